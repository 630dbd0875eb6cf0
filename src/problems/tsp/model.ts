import { ProblemCode } from "../../core/codes.portable.ts";
import type { Coding } from "../../spaces/space.ts";
import { MOST_FOR_DYNAMIC_PROGRAMMING } from "../dynamic-programming.ts";
import type { Model } from "../model.ts";
import { type Distances, fromMatrix, fromPoints } from "./distances/distances.ts";
import { forbidUnusableLegs } from "./distances/penalties.ts";
import { shortestTour } from "./held-karp.ts";
import { TourData } from "./layout.portable.ts";
import { rulesOf, type TourRules } from "./rules/tour-rules.ts";
import { FREE, type Tour } from "./tour.ts";

/** Renumbered, every variant is one closed tour: the movable stops, then last, free and first. */
interface Numbering {
  head: number[];
  movable: number[];
  tail: number[];
  stops: number[];
}

function numberingOf({ n, open, first, last }: Tour, rules?: TourRules): Numbering {
  const head = first === undefined ? [] : [first];
  const tail = last === undefined || last === first ? [] : [last];
  const movable = rules?.movable ?? [];
  for (let stop = 0; stop < n && !rules; stop++) if (stop !== first && stop !== last) movable.push(stop);
  return { head, movable, tail, stops: movable.concat(tail, open ? [FREE] : [], head) };
}

/** With all that the kernel reads in their `data`. */
function distancesOf(tour: Tour, { movable, stops }: Numbering, rules?: TourRules): Distances {
  const { matrix, points = [], metric = "euclidean", strokes } = tour;
  const ruleData = rules?.data ?? [];
  const adjust = (rows: Float64Array[], symmetric: boolean): void => {
    if (movable.length > MOST_FOR_DYNAMIC_PROGRAMMING) forbidUnusableLegs(rows, symmetric);
    // Any two stops may end and begin a round trip that has no fixed one.
    if (!symmetric && movable.length < stops.length) rules?.lengthenBarredLegs(rows);
  };
  const distances = matrix
    ? fromMatrix(matrix, stops, ruleData.length, adjust)
    : fromPoints(points, metric, stops, ruleData.length);
  const { data } = distances;
  data[TourData.Stops] = stops.length;
  data[TourData.Metric] = distances.metric;
  data[TourData.FreeStop] = stops.indexOf(FREE);
  data[TourData.Symmetric] = Number(distances.symmetric);
  data[TourData.Scale] = distances.scale;
  data[TourData.Forbidden] = distances.penalties?.penalty ?? Infinity;
  data[TourData.Width] = strokes ? 2 : 1;
  data[TourData.OneWay] = Number(strokes === "one-way");
  data[TourData.Rules] = ruleData.length && data.length - ruleData.length;
  data.set(ruleData, data.length - ruleData.length);
  return distances;
}

function codingOf(n: number, { head, movable, tail }: Numbering, rules?: TourRules): Coding {
  return {
    encode(solution, order) {
      const numbers = new Int32Array(n);
      movable.forEach((stop, number) => {
        numbers[stop] = number;
      });
      for (let k = 0; k < movable.length; k++) order[k] = numbers[solution[head.length + k]];
    },
    decode: (order) =>
      head.concat(
        (rules?.repair(order) ?? order).map((number) => movable[number]),
        tail,
      ),
  };
}

export function tourModel(tour: Tour): Model {
  const rules = rulesOf(tour);
  const numbering = numberingOf(tour, rules);
  const distances = distancesOf(tour, numbering, rules);
  const { data, scale, symmetric, between, unrounded = between } = distances;
  const [size, stops] = [numbering.movable.length, numbering.stops.length];
  const dynamicProgram: Model["dynamicProgram"] = (labels) => {
    const small = { labels, stops, mayComeAfter: rules?.mayComeAfter };
    // Where every tour is infinite, the penalties tell which has the fewest forbidden legs.
    return shortestTour({ ...small, between: unrounded }) ?? shortestTour({ ...small, between }) ?? [];
  };
  return {
    code: rules ? ProblemCode.RuledTour : ProblemCode.Tsp,
    size,
    scale,
    slack: distances.whole ? 0 : stops,
    penalties: distances.penalties,
    defaultMove: symmetric && !rules ? "reverse" : "jump",
    data,
    score(given) {
      const order = rules?.repair(given) ?? given;
      let length = 0;
      let from = size < stops ? stops - 1 : order[size - 1];
      for (let k = 0; k < stops; k++) {
        const to = k < size ? order[k] : k;
        const isStroke = tour.strokes && k < size && k % 2 === 1;
        if (!isStroke) length += between(from, to);
        from = to;
      }
      return -length;
    },

    dynamicProgram: tour.strokes ? undefined : dynamicProgram,
    coding: codingOf(tour.n, numbering, rules),
  };
}
