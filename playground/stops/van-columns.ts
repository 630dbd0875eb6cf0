// Which columns of a table seem to hold loads, opening hours and durations.
import { wordsOf } from "../../src/formats/columns.ts";
import type { ReadFile } from "../../src/formats/parse-problem.ts";
import { isDuration, isNumber } from "../../src/formats/text/numbers.ts";
import { MOST_ITEMS } from "../../src/plan/data.ts";
import { columnKeys } from "../page/columns.ts";
import { ONE_VAN, type Vans } from "./state.ts";

const LOAD = /^(kg|loads?|demands?|weight|pallets|parcels|packages|boxes|quantity|qty|volume|gewicht)$/;
const OPENS = /^(opens?|opening|earliest|ready|from|start|von)$/;
const CLOSES = /^(clos(es?|ing)|latest|due|deadline|until|to|end|bis)$/;
const HOURS = /^(hours|opens?|opening|windows?|slot)$/;
const FINE = /^(penalty|fine|skip|optional)$/;
const DURATION = /^(duration|minutes|mins?|service|dauer)$/;
const SAMPLED_ROWS = 200;

const isTime = (cell: string): boolean =>
  /^\d{4}-\d\d-\d\d|^\d\d?(:\d\d)*\s*([ap]\.?m\.?)?$/i.test(cell) && !isNumber(cell);
const isSpan = (cell: string): boolean => /^\d\d?(:\d\d|\s*[ap]).*(-|–|to)\s*\d/i.test(cell);

/** Distances that are times need no speed: an hour has 3600 of them. */
export const vansFor = ({ reading }: ReadFile): Vans => ({
  ...ONE_VAN,
  speed: reading.unit?.startsWith("seconds") ? "3600" : ONE_VAN.speed,
});

/** These are only offered: a heading such as Due date may mean anything. */
export function suggestedColumns({ items, problem }: ReadFile): Partial<Vans> {
  if (!items || problem.type !== "tsp" || problem.n > MOST_ITEMS) return {};
  const keys = columnKeys(items.headings);
  const rows = Array.from({ length: Math.min(problem.n, SAMPLED_ROWS) }, (_, row) => items.cellsOf(row));
  const find = (word: RegExp, ...forms: ((cell: string) => boolean)[]): string =>
    keys.find(
      (key, column) =>
        wordsOf(key).some((each) => word.test(each)) &&
        rows.some((cells) => forms.some((has) => has(cells[column] ?? ""))),
    ) ?? "";
  const span = find(HOURS, isSpan);
  const opens = span || find(OPENS, isTime) || find(/^(opens|earliest|ready)$/, isNumber);
  const closes = span || find(CLOSES, isTime) || find(/^(closes|latest|due)$/, isNumber);
  const duration = find(DURATION, isNumber, isDuration);
  const found = { load: find(LOAD, isNumber), opens, closes, duration, fine: find(FINE, isNumber) };
  return Object.fromEntries(Object.entries(found).filter(([, key]) => key !== ""));
}

export function hasTimes({ opens, closes, duration, fleet, mayReload, reloadMinutes }: Vans): boolean {
  const ofVans = fleet.flatMap((van) => [van.from, van.until, van.break, van.minutes]);
  return [opens, closes, duration, mayReload ? reloadMinutes : "", ...ofVans].some(Boolean);
}

/** One van without limits makes a plain tour, for which the tour solver is better. */
export function needsPlan(vans: Vans): boolean {
  const [{ count, takes, cost }, second] = vans.fleet;
  return (
    count !== "1" ||
    [second, takes, cost, vans.load, vans.fine, vans.mayReload, vans.mayLeaveOut, hasTimes(vans)].some(Boolean)
  );
}
