import { quote } from "../core/errors.ts";
import { formatCount } from "../core/text/notation.ts";
import { kindOf, type Problem } from "../problems/index.ts";
import { isSymmetric } from "../problems/matrix.ts";
import { isSpherical } from "../problems/tsp/distances/points.ts";
import { wordsOf } from "./columns.ts";
import type { Items } from "./items.ts";
import type { Format, Found, Note, Read } from "./reading.ts";
import { inWords, type Wording } from "./remarks.ts";

/** What a file was taken for. */
export interface Reading {
  format: Format;
  /** The problem's `type`. */
  kind: Problem["type"];
  n: number;
  goal: "minimize" | "maximize";
  /** For a table: the heading, or else the position, of the column in each role. */
  columns: NonNullable<Found["columns"]> | null;
  /** For a tour: its metric, or `symmetric matrix` or `asymmetric matrix`. */
  metric: string | null;
  /** Null where values are in the file's own unit. */
  unit: string | null;
  /** What the file left open, and how that was settled. */
  guesses: string[];
  warnings: string[];
}

const AIMS: Record<string, string> = {
  tsp: "a tour of # stops, to make as short as possible",
  qap: "a quadratic assignment of # facilities, to minimise its cost",
  "flow-shop": "a flow shop of # jobs, to minimise the makespan",
  "linear-ordering": "a linear ordering of # items, to maximise the sum above the diagonal",
};

const isLoad = (heading: string): boolean =>
  wordsOf(heading).some((word) => /^(kg|loads?|demands?|pallets|parcels)$/.test(word));

const HOURS = /^(earliest|latest|open(s|ing)?|clos(es?|ing)|windows?|tw|ready|due|deadline)$/;

function unkeptHours({ headings, cellsOf }: Items, n: number): string | false {
  const hasTimes = (column: number): boolean =>
    Array.from({ length: Math.min(n, 200) }).some((_, stop) => /\d/.test(cellsOf(stop)[column] ?? ""));
  const columns = headings.filter(
    (heading, column) => wordsOf(heading).some((word) => HOURS.test(word)) && hasTimes(column),
  );
  return (
    columns.length > 0 &&
    `a tour does not keep the times in ${columns.slice(0, 9).map(quote).join(", ")}: lambdaperm plan does`
  );
}

/** What a tour leaves aside of a table, and a plan does not. */
function leftAside({ problem, items }: Pick<Read, "problem" | "items">): {
  loads?: string | false;
  hours?: string | false;
} {
  if (problem.type !== "tsp" || !items) return {};
  return {
    loads: items.headings.some(isLoad) && "the loads are left aside: for vans with a capacity, use lambdaperm plan",
    hours: unkeptHours(items, problem.n),
  };
}

/** Who is told of a file. */
export interface Audience {
  wording?: Wording;
  /** Then loads and opening hours are not left aside. */
  canPlan?: boolean;
}

export function describe(
  { problem, format, columns, unit, guesses, warnings, items }: Read,
  { wording, canPlan }: Audience,
): Reading {
  const said = (notes: Note[]): string[] => notes.flatMap((note) => (note ? inWords(note, wording) : []));
  const tour = problem.type === "tsp" ? problem : undefined;
  const { loads, hours } = canPlan ? {} : leftAside({ problem, items });
  const metric = tour?.matrix ? `${isSymmetric(tour.matrix) ? "" : "a"}symmetric matrix` : (tour?.metric ?? null);
  return {
    format,
    kind: problem.type,
    n: problem.n,
    goal: kindOf(problem).minimizes(problem) ? "minimize" : "maximize",
    columns: columns ?? null,
    metric,
    unit: unit ?? (isSpherical(tour?.metric) ? "kilometres" : null),
    guesses: said([...(guesses ?? []), loads]),
    warnings: said([...(warnings ?? []), kindOf(problem).messages?.warning(problem), hours]),
  };
}

/** The same for people, as labelled lines. */
export function readingInWords({ format, kind, n, columns, metric, unit, guesses }: Reading): [string, string][] {
  const lines: [string, string | null][] = [
    ["read as", `${AIMS[kind].replace("#", formatCount(n))} (--format ${format})`],
    [
      "columns",
      columns &&
        Object.entries(columns)
          .map(([role, label]) => `${role} = ${label}`)
          .join(", "),
    ],
    ["metric", metric && `${metric}, in ${unit ?? "the file's own unit"}`],
    ...guesses.map((guess): [string, string] => ["guessed", guess]),
  ];
  return lines.filter((line): line is [string, string] => line[1] !== null);
}
