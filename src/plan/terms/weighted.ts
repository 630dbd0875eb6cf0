import { InputError, quote } from "../../core/errors.ts";
import { type Cost, kindOfTerm, tablesOf, term } from "../term.ts";

/** A cost: so many times another. */
export function weighted<Item, Group = unknown>(times: number, cost: Cost<Item, Group>): Cost<Item, Group> {
  const kind = kindOfTerm(cost);
  if (!kind) throw new InputError(`weighted takes a number and a cost, such as balance(…), not ${quote(cost)}`);
  return term(kind, function* (context) {
    if (context.isRule) context.refuse("a rule has no weight: it must hold");
    context.finite(times, () => "its weight");
    const tables = yield* tablesOf(cost, context);
    return tables.map((table) => (table.isRule ? table : { ...table, weight: times * table.weight }));
  });
}
