export { lemma42, lemma43, lemma44 } from "./bounds.ts";
export { landscape, type LandscapeOptions, type LandscapeResult } from "./landscape/landscape.ts";
export { predict, type Prediction, type PredictOptions } from "./prediction/predict.ts";
export { sweep, type SweepOptions, type SweepResult } from "./sweep/sweep.ts";
