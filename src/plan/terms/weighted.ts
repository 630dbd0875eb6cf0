import { InputError, quote } from "../../core/errors.ts";
import { type Cost, kindOfTerm, type Rule, tablesOf, termAround } from "../term.ts";

/** A cost: so many times another, or so much for each unit by which a rule is broken. */
export function weighted<Item, Group = unknown>(
  times: number,
  given: Cost<Item, Group> | Rule<Item, Group>,
): Cost<Item, Group> {
  const kind = kindOfTerm(given);
  if (!kind)
    throw new InputError(`weighted takes a number and a cost or a rule, such as balance(…), not ${quote(given)}`);
  return termAround(kind, given, function* (context) {
    if (context.isRule) context.refuse("a rule has no weight: it must hold, or else stand under costs");
    context.finite(times, () => "its weight");
    const tables = yield* tablesOf(given, context);
    return tables.map((table) => (table.isRule ? table : { ...table, weight: times * table.weight }));
  });
}
