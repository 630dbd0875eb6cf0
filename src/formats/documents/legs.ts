// What one cell of a JSON matrix says, as routing servers write it: a number, "900s", or an object of measures.
import { quote } from "../../core/errors.ts";
import { FileError, inUnit, unsettled } from "../faults.ts";
import type { JsonObject } from "../items.ts";
import type { Hints } from "../reading.ts";
import { cure } from "../remarks.ts";
import { NumberReader } from "../text/numbers.ts";
import type { Notes } from "./document.ts";
import { cellOf } from "./fields.ts";
import { isObject } from "./json-text.ts";

/** The measures that servers name, by their words. One that a cell lacks may have a stand-in. */
const MEASURES: { words: RegExp; unit?: string; standIn?: string }[] = [
  { words: /^(distances?|(distance|length)(in)?met(er|re)s)$/, unit: "metres" },
  { words: /^((static)?durations?|(travel)?time(in)?seconds)$/, unit: "seconds" },
  { words: /^durationintraffic$/, unit: "seconds", standIn: "duration" },
  { words: /^((travel)?(times?|distance|duration)|costs?|weights?|km|minutes|seconds)$/ },
];
/** The fields by which a cell says that it has no route, and those that wrap its measures. */
const NO_ROUTE: Record<string, (value: unknown) => boolean> = {
  status: (value) => (isObject(value) ? Boolean(value.code) : typeof value === "string" && !/^ok$/i.test(value)),
  statuscode: (value) => value !== 200,
  condition: (value) => value === "ROUTE_NOT_FOUND",
  error: Boolean,
  detailederror: Boolean,
};
const WRAPPERS = /^(response|(route)?summary)$/;
/** The fields that number a cell's two stops. */
export const END_FIELDS = [/^(origin|from|source)index$/, /^(destination|to|target)index$/];

/** The same for camelCase and snake_case. */
export const plainKey = (key: string): string => key.replaceAll("_", "").toLowerCase();

export function measureCalled(key: string): (typeof MEASURES)[number] | undefined {
  return MEASURES.find(({ words }) => words.test(plainKey(key)));
}

/** The one of several measures that is meant. */
export function pickWeight(keys: readonly string[], { columns: { weight } }: Hints): string {
  const key =
    weight === undefined && keys.length === 1
      ? keys[0]
      : keys.find((each) => plainKey(each) === plainKey(String(weight)));
  if (key !== undefined) return key;
  throw unsettled(
    `it holds ${keys.map(quote).join(" and ")}`,
    ...keys.map((each) => cure("columns", `weight=${quote(each).slice(1, -1)}`)),
  );
}

function fieldsOfCell(cell: JsonObject): [string, unknown][] {
  return Object.entries(cell).flatMap(([key, value]): [string, unknown][] =>
    WRAPPERS.test(plainKey(key)) && isObject(value) ? fieldsOfCell(value) : [[key, value]],
  );
}

const hasNoRoute = (fields: [string, unknown][]): boolean =>
  fields.some(([key, value]) => Object.hasOwn(NO_ROUTE, plainKey(key)) && NO_ROUTE[plainKey(key)](value));

export function isLeg(cell: unknown): boolean {
  if (!isObject(cell)) return typeof cell === "number" || cell === null;
  return hasNoRoute(fieldsOfCell(cell)) || fieldsOfCell(cell).some(([key]) => measureCalled(key));
}

/** Reads one measure from the cells of a matrix. Infinity stands for no road. */
export class LegReader {
  readonly key: string | undefined;
  private readonly numbers = new NumberReader(false);
  /** Whether any number came with its unit or its text, as a server's do. */
  private hasUnits = false;
  private standIns = 0;

  constructor(rows: readonly (readonly unknown[])[], hints: Hints) {
    const keys = new Set<string>();
    const isWanted = (key: string): boolean => measureCalled(key) !== undefined || key === hints.columns.weight;
    for (const row of rows.filter((cells) => cells.some(isObject)))
      for (const cell of row.filter(isObject)) for (const [key] of fieldsOfCell(cell)) if (isWanted(key)) keys.add(key);
    this.key = keys.size > 0 ? pickWeight([...keys], hints) : undefined;
  }

  get notes(): Notes {
    const { key = "", standIns } = this;
    const { unit, standIn } = measureCalled(key) ?? {};
    return {
      unit: this.numbers.distanceUnit ?? (this.hasUnits || /met(er|re)s$|seconds$/i.test(key) ? unit : undefined),
      warnings: [standIns > 0 && `${standIns} legs have a route but no ${key}, so their ${standIn} stands in`],
    };
  }

  read(cell: unknown, entry: number, isDiagonal: boolean): number {
    if (typeof cell === "number") return cell;
    if (cell === null) return Infinity;
    if (!isObject(cell)) return inUnit("entry", 0, () => this.numbers.readDistance(cellOf(cell), entry));
    const fields = fieldsOfCell(cell);
    if (hasNoRoute(fields)) return Infinity;
    const valueOf = (name = ""): unknown => fields.find(([key]) => key === name)?.[1];
    let value = valueOf(this.key);
    // Protocol buffers leave out a number that is 0.
    if (value === undefined && (isDiagonal || valueOf("duration") === "0s")) return 0;
    if (value === undefined) {
      value = valueOf(measureCalled(this.key ?? "")?.standIn);
      this.standIns++;
    }
    if (value === undefined)
      throw new FileError(entry, `a leg has no ${this.key ?? "distance"}, and does not say that it has no route`, {
        unit: "entry",
      });
    this.hasUnits ||= isObject(value);
    return this.read(isObject(value) ? value.value : value, entry, isDiagonal);
  }
}
