import type { Matrix } from "../../problems/matrix.ts";
import type { Roster } from "./roster.ts";

type Range = readonly [least: number, most: number];

/** What the user asks of a table, under the names of the command's flags. A column is named by its heading, or its position from 1. */
export interface PlanRequest {
  /** A count, or a table with a row for each. What holds for a group may then be one of its columns in place of a value. */
  groups?: number | Roster | undefined;
  /** As 8 or 8..10. A column that stands alone is the most. */
  size?: string | undefined;
  fewest?: boolean | undefined;
  fee?: string | undefined;
  prefer?: readonly string[] | undefined;
  /** As needs=has. */
  skills?: readonly string[] | undefined;
  optional?: string | undefined;
  choose?: Range | undefined;
  /** Each of these three may end in =labels or =names, to say what its cells hold. */
  balance?: readonly string[] | undefined;
  together?: readonly string[] | undefined;
  apart?: readonly string[] | undefined;
  reward?: readonly string[] | undefined;
  /** As kg=800. */
  capacity?: readonly string[] | undefined;
  collect?: string | undefined;
  pickup?: string | undefined;
  /** A row, or one for each group. */
  origin?: number | readonly number[] | undefined;
  destination?: number | readonly number[] | undefined;
  open?: boolean | undefined;
  /** In pairs, of which one column may be "". */
  window?: readonly string[] | undefined;
  duration?: string | undefined;
  /** Per hour. */
  speed?: number | string | undefined;
  /** In minutes, from row to row. */
  travelTimes?: Matrix | undefined;
  /** As 12:00-13:30=30. */
  break?: readonly string[] | undefined;
  /** How long it takes. */
  reload?: string | undefined;
  longest?: string | undefined;
  /** What a unit of time in the spread of the working times costs. */
  fair?: number | undefined;
  start?: string | undefined;
  end?: string | undefined;
  due?: string | undefined;
  weight?: string | undefined;
  makespan?: boolean | undefined;
}

export function columnsNamedIn(
  request: Omit<PlanRequest, "groups" | "origin" | "destination" | "travelTimes">,
): string[] {
  const { balance, together, apart, reward, capacity, window, duration, due, weight } = request;
  const { prefer, skills, optional, collect, pickup } = request;
  const named = [balance, together, apart, reward, capacity, window, duration, due, weight];
  return [...named, prefer, skills, optional, collect, pickup]
    .flatMap((names) => names ?? [])
    .map((name) => name.replace(/=[^=]*$/, ""));
}
