// Amounts as people write them: 180, 180 kg, € 12,50 or 70%.
import { quote } from "../../core/errors.ts";
import { rewording } from "../faults.ts";
import { NumberReader } from "../text/numbers.ts";
import { type Cell, isBlank } from "./roster.ts";

const AMOUNT = /^(\p{Sc}?)\s*([-+\u2212]?[.,]?\d(?:[\d.,'’\s]*\d)?(?:e[-+]?\d+)?)\s*([%\p{L}\p{Sc}][\p{L}.²³23]*)?$/iu;
/** A bare number beside one of these has that unit too. Beside t, k or % it may well not. */
const PLAIN_UNIT = /^(kg|lb|l|cm|min|pc|pallet|box|parcel|year|pt|point|eur|usd|\p{Sc})$/u;
const OTHER_UNIT = /^(%|t|g|ml|m3|h)$/;
const SPELLINGS: Record<string, string> = {
  kilo: "kg",
  kilogram: "kg",
  ton: "t",
  tonne: "t",
  minute: "min",
  percent: "%",
};

function unitCalled(word: string): string {
  const singular = word
    .normalize("NFKC")
    .toLowerCase()
    .replaceAll(".", "")
    .replace(/(x)es$|(..)s$/, "$1$2");
  return Object.hasOwn(SPELLINGS, singular) ? SPELLINGS[singular] : singular;
}

const isKnown = (unit: string): boolean => PLAIN_UNIT.test(unit) || OTHER_UNIT.test(unit);

function partsOf(text: string): { number: string; unit: string } | undefined {
  const [, sign, number, word = ""] = AMOUNT.exec(text) ?? [];
  return number === undefined ? undefined : { number, unit: unitCalled(sign + word) };
}

/** Whether most filled cells are amounts. The others are then faults. Classes such as 5a are no amounts. */
export function holdsAmounts(cells: readonly Cell[]): boolean {
  const filled = cells.filter(({ text }) => !isBlank(text)).map(({ text }) => partsOf(text));
  return 2 * filled.filter((parts) => parts && (parts.unit === "" || isKnown(parts.unit))).length > filled.length;
}

/** Reads the numbers of one column, so that a complaint names its row. */
export function numbersOf(cells: readonly Cell[], texts: readonly string[], delimiter: string): number[] {
  const reader = new NumberReader(delimiter === ";");
  return rewording(
    () => {
      const numbers = texts.map((text, k) => reader.read(text, k + 1, "a number"));
      reader.finish();
      return numbers;
    },
    ({ line, reason }) => cells[line - 1].refuse(reason),
  );
}

/** A column has one unit, which this also returns. A blank cell stands for `blank`, and is refused without that. */
export function amountsOf(
  cells: readonly Cell[],
  delimiter: string,
  blank?: number,
): { amounts: number[]; unit: string } {
  const parts = cells.map(({ text, refuse }) => {
    if (isBlank(text)) return blank === undefined ? refuse("it has no number: fill one in") : undefined;
    return partsOf(text) ?? refuse(`expected a number such as 180 or 180 kg, found ${quote(text)}`);
  });
  const headed = (cells[0]?.heading.match(/%|\p{L}+[3³]?/gu) ?? []).map(unitCalled).filter(isKnown);
  const first = parts.findIndex((each) => each?.unit);
  const unit = parts[first]?.unit ?? headed.at(-1) ?? "";
  const numbers = numbersOf(
    cells,
    parts.map((each) => each?.number ?? "0"),
    delimiter,
  );
  const isImplied = first < 0 || headed.includes(unit) || PLAIN_UNIT.test(unit);
  const odd = parts.findIndex((each, k) => each && each.unit !== unit && numbers[k] !== 0 && (each.unit || !isImplied));
  if (odd >= 0)
    cells[odd].refuse(`${quote(cells[odd].text)} is not in the unit of ${quote(cells[first].text)}: write all alike`);
  if (isKnown(unit) && headed.length > 0 && !headed.includes(unit) && !/^\p{Sc}$/u.test(unit))
    cells[first].refuse(`${quote(cells[first].text)} is not in the unit of its heading: write both alike`);
  return { amounts: numbers.map((number, k) => (parts[k] ? number : (blank ?? NaN))), unit };
}

/** Limits on a column of amounts in some unit. A blank one is no limit. */
export function limitsOf(cells: readonly Cell[], delimiter: string, ofLoads: string): number[] {
  const { amounts, unit } = amountsOf(cells, delimiter, Infinity);
  if (unit !== "" && ofLoads !== "" && unit !== ofLoads)
    cells[0].refuse(`the limit is in ${unit}, and the loads are in ${ofLoads}: write both alike`);
  return amounts;
}
