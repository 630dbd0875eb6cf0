import { quote } from "../../core/errors.ts";
import { sumOf, usesAll } from "../data.ts";
import { checkFunction, type Context, type Cost, term, type TermKind } from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";

const WAYS = ["mean", "total", "share"] as const;

/** What is evened out: the groups' averages, their totals, or the proportion of each label in them. */
export type BalanceBy = (typeof WAYS)[number];

/** Each item adds an amount to one class of its group. `scale` is a typical square of that. */
interface Amounts {
  classOf: number[];
  amounts: number[];
  scale: number;
}

const isLabel = (answer: unknown): boolean => typeof answer === "string" || typeof answer === "boolean";

const meanOf = (numbers: readonly number[], valueOf: (number: number) => number): number =>
  sumOf(numbers, valueOf) / numbers.length;

function areNumerals(answers: readonly unknown[]): boolean {
  const filled = answers.filter((answer) => String(answer).trim() !== "");
  const isNumeral = (answer: unknown): boolean =>
    typeof answer === "string" && Number.isFinite(Number(answer.replaceAll(",", "")));
  return filled.length > 0 && filled.every(isNumeral);
}

function ofLabels(labels: readonly unknown[], how: BalanceBy): Amounts {
  const classes = new Map([...new Set(labels)].map((label, index) => [label, index]));
  const classOf = labels.map((label) => classes.get(label) ?? 0);
  const counts = new Float64Array(classes.size);
  for (const index of classOf) counts[index]++;
  const variance = 1 - meanOf(classOf, (index) => counts[index]) / labels.length;
  return { classOf, amounts: labels.map(() => 1), scale: how === "total" ? 1 : variance };
}

function ofNumbers(numbers: readonly number[], how: BalanceBy): Amounts {
  // Averages differ alike from any zero. From this one, equal numbers have no variance by rounding.
  const amounts = numbers.map((number) => (how === "total" ? number : number - numbers[0]));
  const middle = how === "total" ? 0 : meanOf(amounts, Number);
  const scale = meanOf(amounts, (amount) => (amount - middle) * (amount - middle));
  return { classOf: numbers.map(() => 0), amounts, scale };
}

/** Where a group may be nearly empty, equal averages would say little. */
function usualWay<Item, Group>({ groups, least, most }: Context<Item, Group>): BalanceBy {
  return groups.every((_, group) => most[group] <= 2 * least[group]) ? "mean" : "total";
}

/**
 * A cost: how uneven the groups are, in units that make all columns count alike. By default text and truth values are
 * balanced by `share`, and numbers by `mean`, or by `total` where the sizes are loose.
 */
export function balance<Item, Group = unknown>(
  amount: (item: Item) => number | string | boolean,
  how?: BalanceBy,
): Cost<Item, Group> {
  return term("balance", (context) => {
    const { items, label, refuse } = context;
    checkFunction(context, amount, "item");
    if (how !== undefined && !WAYS.includes(how)) refuse(`it evens out "mean", "total" or "share", not ${quote(how)}`);
    const answers = items.map((item) => amount(item));
    const hasLabels = isLabel(answers[0]);
    for (const [item, answer] of answers.entries()) {
      if (!hasLabels) context.finite(answer, () => label(item));
      else if (!isLabel(answer)) refuse(`it got ${quote(answer)} for ${label(item)}, but text for ${label(0)}`);
    }
    if (how !== "share" && areNumerals(answers))
      refuse(
        `its answers are numbers in text, such as ${quote(answers.find(Boolean))}: convert them with Number(…) to even out amounts, or pass "share" to take them for labels`,
      );
    const way = how ?? (hasLabels ? "share" : usualWay(context));
    const { classOf, amounts, scale } =
      hasLabels || way === "share" ? ofLabels(answers, way) : ofNumbers(answers as number[], way);
    // The number of classes, each item's class, each item's amount, and whether a group's due goes by its size.
    const numbers = [1 + Math.max(0, ...classOf), ...classOf, ...amounts, Number(way !== "total")];
    return [{ ...context.table("balance", numbers), weight: 1 / (scale || 1) }];
  });
}

export const BALANCE: TermKind = {
  value({ numbers }, groups, { items }) {
    const totals = groups.map(() => new Float64Array(numbers[0]));
    for (const [group, members] of groups.entries())
      for (const item of members) totals[group][numbers[1 + item]] += numbers[1 + items + item];
    const portions = groups.map(({ length }) => (numbers[1 + 2 * items] === 1 ? length : 1));
    const allPortions = sumOf(portions, Number) || 1;
    return sumOf(totals[0].keys(), (kind) => {
      const used = sumOf(totals, (own) => own[kind]);
      return sumOf(groups.keys(), (group) => {
        const deviation = totals[group][kind] - (portions[group] * used) / allPortions;
        return deviation * deviation;
      });
    });
  },
  updates: ({ numbers }, data) => [{ code: UpdateCode.Imbalance, parts: [numbers], isSigned: !usesAll(data) }],
  isNeverNegative: () => true,
};
