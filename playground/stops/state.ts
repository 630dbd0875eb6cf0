// All that the user has chosen about the stops, as plain data: what Undo goes back to, and what is kept.
import type { ParseOptions } from "../../src/formats/parse-problem.ts";
import { readSetting } from "../page/address.ts";
import type { Source } from "../page/keep.ts";

/** Stops without a file lie on a grid of this size. */
export const GRID = { width: 400, height: 300 };

const RANDOM_STOPS = 30;
const MANY_STOPS = 10_000;

export interface Upload extends Source {
  options: Pick<ParseOptions, "format" | "instance" | "columns" | "metric" | "mirror">;
  /** The columns, from 0, about which the user was asked whether they hold degrees. */
  asked?: number[] | undefined;
}

export const VAN_COLUMNS = ["load", "opens", "closes", "duration", "fine"] as const;

/** A kind of van, as its fields were filled in. */
export type Van = Record<"name" | "count" | "takes" | "from" | "until" | "break" | "minutes" | "cost", string>;

/** Those in `VAN_COLUMNS` name a column, or are empty. A `fine` is what leaving a stop out costs. */
export interface Vans extends Record<"speed" | "reloadMinutes" | (typeof VAN_COLUMNS)[number], string> {
  fleet: Van[];
  mayReload: boolean;
  mayLeaveOut: boolean;
}

export const PLAIN_VAN: Van = {
  name: "",
  count: "1",
  takes: "",
  from: "",
  until: "",
  break: "",
  minutes: "",
  cost: "",
};

export const ONE_VAN: Vans = {
  ...{ fleet: [PLAIN_VAN], speed: "40", mayReload: false, reloadMinutes: "", mayLeaveOut: false },
  ...{ load: "", opens: "", closes: "", duration: "", fine: "" },
};

/** A stop's id is its row in the file, from 0. Added stops have the ids after those. */
export interface StopsState {
  file?: Upload | undefined;
  pending?: Upload | undefined;
  /** By id: where a stop was put or moved to, or null if it was deleted. */
  edits: Record<number, number[] | null>;
  /** An id, or null for wherever is best. Left out until the user has chosen. */
  start?: number | null | undefined;
  oneWay: boolean;
  vans: Vans;
}

/** Format 1 had one kind of van. */
export function migrateStops(stored: StopsState, version: number): StopsState {
  if (version > 1) return stored;
  const {
    vans: count,
    capacity: takes,
    setOut: from,
    ...kept
  } = stored.vans as Vans & Record<"vans" | "capacity" | "setOut", string>;
  return { ...stored, vans: { ...ONE_VAN, ...kept, fleet: [{ ...PLAIN_VAN, count, takes, from }] } };
}

export function onGrid(points: readonly number[][]): StopsState {
  return { edits: { ...points }, oneWay: false, vans: ONE_VAN };
}

export function randomPoints(seed: number): number[][] {
  const next = (extent: number): number => {
    seed = (seed * 48271) % 2147483647;
    return 12 + Math.floor((seed / 2147483647) * (extent - 24));
  };
  return Array.from({ length: RANDOM_STOPS }, () => [next(GRID.width), next(GRID.height)]);
}

export function manyPoints(): number[][] {
  const within = (extent: number): number => Math.round(100 * extent * Math.random()) / 100;
  return Array.from({ length: MANY_STOPS }, () => [within(GRID.width), within(GRID.height)]);
}

/** An address may also list stops on the grid, as in #stops=10-20_30-40&start=2&trip=one-way. */
export function listedInAddress(): StopsState | undefined {
  const text = readSetting("stops");
  if (text === null) return undefined;
  const points = [...text.matchAll(/(\d{1,3})-(\d{1,3})/g)].map(([, x, y]) => [Number(x), Number(y)]);
  const start = readSetting("start") ?? "1";
  return {
    ...onGrid(points),
    start: start === "best" ? null : Number(start) - 1,
    oneWay: readSetting("trip") === "one-way",
  };
}
