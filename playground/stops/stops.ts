// What the tour's panel shows, and how that stands in the address.
import { type Problem, tsp } from "../../src/entries/index.ts";
import type { Items } from "../../src/formats/items.ts";
import { readSetting, writeSetting } from "../page/address.ts";

/** Clicked stops lie on a grid of this size. */
export const GRID = { width: 400, height: 300 };

const RANDOM_STOPS = 30;
const MANY_STOPS = 10_000;

export interface Stops {
  /** Undefined where there are none. */
  problem?: Problem;
  /** Those of the grid, to which a click adds one. */
  clicked?: number[][];
  file?: { name: string; items?: Items; unit?: string; notes: string[] };
  /** Undefined for whichever is best. */
  start?: number;
  oneWay: boolean;
}

export function stopsOnGrid(clicked: number[][], { start = 0, oneWay = false }: Partial<Stops> = {}): Stops {
  const problem = clicked.length > 0 ? tsp({ points: clicked }) : undefined;
  return { problem, clicked, start: start < clicked.length ? start : 0, oneWay };
}

export function randomStops(seed: number): Stops {
  const next = (extent: number): number => {
    seed = (seed * 48271) % 2147483647;
    return 12 + Math.floor((seed / 2147483647) * (extent - 24));
  };
  return stopsOnGrid(Array.from({ length: RANDOM_STOPS }, () => [next(GRID.width), next(GRID.height)]));
}

export function manyStops(): Stops {
  const points = Array.from({ length: MANY_STOPS }, () => [GRID.width * Math.random(), GRID.height * Math.random()]);
  return { problem: tsp({ points }), oneWay: false };
}

/** The problem with the start and the kind of trip that were picked. */
export function tripOf({ problem, start, oneWay }: Stops): Problem | undefined {
  return problem?.type === "tsp" ? { ...problem, first: start, open: oneWay } : problem;
}

export function stopsInAddress(): Stops | undefined {
  const text = readSetting("stops");
  if (text === null) return undefined;
  const clicked = [...text.matchAll(/(\d{1,3})-(\d{1,3})/g)].map(([, x, y]) => [Number(x), Number(y)]);
  const start = readSetting("start") ?? "";
  const stops = stopsOnGrid(clicked, {
    start: /^[1-9]\d*$/.test(start) ? Number(start) - 1 : 0,
    oneWay: readSetting("trip") === "one-way",
  });
  return start === "best" ? { ...stops, start: undefined } : stops;
}

/** Only stops on the grid fit into an address. For any others it holds none. */
export function putInAddress({ clicked, start, oneWay }: Stops): void {
  writeSetting("stops", clicked?.map((point) => point.join("-")).join("_") ?? null);
  writeSetting("start", !clicked || start === 0 ? null : String(start === undefined ? "best" : start + 1));
  writeSetting("trip", clicked && oneWay ? "one-way" : null);
}
