// A state as a problem to solve: the file, read and edited.
import { type Problem, tsp, type TspProblem } from "../../src/entries/index.ts";
import { labelOf, wordsOf } from "../../src/formats/columns.ts";
import { type ReadFile, readProblem } from "../../src/formats/parse-problem.ts";
import { isRemark } from "../../src/formats/stops/names.ts";
import { MOST_ITEMS } from "../../src/plan/data.ts";
import { quantityOf } from "../../src/problems/quantity.ts";
import { AS_FIELDS, rounded } from "../page/wording.ts";
import { depotAmong } from "./depot.ts";
import type { StopsState, Upload } from "./state.ts";

const NUMBERED = /^(store|shop|branch|site|location|customer|client|stop|order|no|nr|number)$/;

export interface Stops {
  state: StopsState;
  /** The file as it was before any edit. */
  read: ReadFile | undefined;
  /** Undefined where there are no stops. */
  problem: Problem | undefined;
  /** The id of each stop of the problem. */
  ids: number[];
  /** The stop that is called so. It is the start unless another is chosen. */
  depot?: number | undefined;
  nameOf(stop: number): string;
}

/** A file in a state has been accepted, perhaps by a release that had no doubts about it. */
export function readUpload({ name, bytes, options }: Upload, despiteDoubts = true): ReadFile {
  return readProblem(bytes, { ...options, fileName: name }, { despiteDoubts, wording: AS_FIELDS, canPlan: true });
}

export function tourIn(problem: Problem | undefined): TspProblem | undefined {
  return problem?.type === "tsp" ? problem : undefined;
}

/** A file that has rules of its own, or no stops, is solved as it is. */
export function isEditable(read: ReadFile | undefined): boolean {
  return !read || (read.problem.type === "tsp" && read.problem.last === undefined);
}

export function nextId({ read, state }: Stops): number {
  return Object.keys(state.edits).reduce((next, id) => Math.max(next, Number(id) + 1), read?.problem.n ?? 0);
}

/** The column of a table's names, or −1. One of numbers such as Store serves where there is nothing better than notes. */
export function nameColumnOf(read: ReadFile | undefined, file: Upload | undefined): number {
  const { headings = [] } = read?.items ?? {};
  const named = read?.reading.columns?.name;
  const isChosen = /\bname\s*=/i.test(String(file?.options.columns));
  const isNumbered = (heading: string): boolean => NUMBERED.test(wordsOf(heading)[0] ?? "");
  const numbered = !isChosen && (named === undefined || isRemark(named)) ? headings.findIndex(isNumbered) : -1;
  return numbered < 0 ? headings.indexOf(named ?? "") : numbered;
}

/** Names by id. */
function namerFor(read: ReadFile | undefined, file: Upload | undefined): (id: number) => string {
  if (read && read.problem.type !== "tsp")
    return (id) => `${read.problem.type === "flow-shop" ? "Job" : "Item"} ${id + 1}`;
  const [items, column] = [read?.items, nameColumnOf(read, file)];
  const own = (id: number): string | undefined => {
    if (!items || column < 0 || items.headings[column] === read?.reading.columns?.name)
      return tourIn(read?.problem)?.names?.[id];
    const cell = items.cellsOf(id)[column];
    return cell && `${labelOf(items, column)} ${cell}`;
  };
  return (id) => (id < (read?.problem.n ?? 0) && own(id)) || `Stop ${id + 1}`;
}

function editedTour(own: TspProblem | undefined, ids: readonly number[], { edits }: StopsState): TspProblem {
  if (own && Object.keys(edits).length === 0) return own;
  const { name, metric, points, matrix, display, names } = own ?? {};
  const common = { names: names && ids.map((id) => names[id] ?? `Stop ${id + 1}`) };
  if (!own || !matrix)
    return tsp({
      ...common,
      name,
      metric: metric ?? "euclidean",
      points: ids.map((id) => edits[id] ?? points?.[id] ?? []),
    });
  // It is checked when it is solved, so that a stop with no road can be seen and deleted.
  const rows = ids.map((from) => ids.map((to) => matrix[from][to]));
  return { ...own, ...common, n: ids.length, matrix: rows, display: display && ids.map((id) => display[id]) };
}

/** `read` is the state's file, as it was read. */
export function stopsOf(state: StopsState, read: ReadFile | undefined): Stops {
  const { edits, start, oneWay } = state;
  const all = new Set([...Array(read?.problem.n ?? 0).keys(), ...Object.keys(edits).map(Number)]);
  const ids = [...all].filter((id) => edits[id] !== null);
  const nameById = namerFor(read, state.file);
  const stops = { state, read, ids, nameOf: (stop: number) => nameById(ids[stop]) };
  if (!isEditable(read) || ids.length === 0) return { ...stops, problem: ids.length > 0 ? read?.problem : undefined };
  const tour = editedTour(tourIn(read?.problem), ids, state);
  const chosen = typeof start === "number" && ids.includes(start) ? ids.indexOf(start) : undefined;
  const depot = ids.length <= MOST_ITEMS ? depotAmong(tour.names ?? []) : undefined;
  return { ...stops, depot, problem: { ...tour, first: start === null ? undefined : (chosen ?? depot), open: oneWay } };
}

/** A start that has been deleted is no choice any more. */
export function hasChosenStart({ state: { start }, ids }: Stops): boolean {
  return start === null || (start !== undefined && ids.includes(start));
}

export function unitOf({ problem, read }: Stops): string {
  return (problem && quantityOf(problem).unit) || (read?.reading.unit?.split(",")[0] ?? "");
}

export function measure(value: number, stops: Stops): string {
  return Number.isFinite(value) ? `${rounded(value)} ${unitOf(stops)}`.trim() : "no road";
}
