export { lemma42, lemma43, lemma44 } from "../node/experiments/bounds.ts";
export { landscape, type LandscapeOptions, type LandscapeResult } from "../node/experiments/landscape/landscape.ts";
export { predict, type Prediction, type PredictOptions } from "../node/experiments/prediction/predict.ts";
export { sweep, type SweepOptions, type SweepResult } from "../node/experiments/sweep/sweep.ts";
