type Range = readonly [least: number, most: number];

/** What the user asks of a table, under the names of the command's flags. A column is named by its heading, or its position from 1. */
export interface PlanRequest {
  groups?: number | undefined;
  size?: Range | undefined;
  choose?: Range | undefined;
  /** Each of these three may end in =labels or =names, to say what its cells hold. */
  balance?: readonly string[] | undefined;
  together?: readonly string[] | undefined;
  apart?: readonly string[] | undefined;
  reward?: readonly string[] | undefined;
  /** As kg=800. */
  capacity?: readonly string[] | undefined;
  /** A row. */
  origin?: number | undefined;
  open?: boolean | undefined;
  /** In pairs, of which one column may be "". */
  window?: readonly string[] | undefined;
  duration?: string | undefined;
  /** Per hour. */
  speed?: number | undefined;
  start?: string | undefined;
  end?: string | undefined;
  due?: string | undefined;
  weight?: string | undefined;
  makespan?: boolean | undefined;
}

export function columnsNamedIn(request: PlanRequest): string[] {
  const { balance, together, apart, reward, capacity, window, duration, due, weight } = request;
  const named = [balance, together, apart, reward, capacity, window, duration, due, weight];
  return named.flatMap((names) => names ?? []).map((name) => name.replace(/=[^=]*$/, ""));
}
