// The people and the roles of their columns as a call of `plan`, and as the code of that call.
import { apart, balance, type PlanOptions, type Term, together, weighted } from "../../src/entries/plan.ts";
import { countsOf, isNumeric, listsIn, totalOf } from "../../src/formats/plans/group-columns.ts";
import type { Roster } from "../../src/formats/plans/roster.ts";
import { sumOf } from "../../src/plan/data.ts";
import {
  callText,
  type Code,
  keyText,
  listText,
  memberText,
  objectOf,
  plain,
  termsOf,
  type Written,
} from "../page/code.ts";
import { type Role, ROLES, type TeamsState } from "./people.ts";

const SEED = 1;

export type Person = Record<string, string | number>;

export interface TeamsModel {
  people: Person[];
  options: PlanOptions<Person>;
  /** What to say of the rows of a group, each in a few words. */
  totals: ((rows: readonly number[]) => string)[];
  code(): Code;
}

/** Of numbers, or of the counts of each text. */
function varianceOf(values: readonly (string | number)[]): number {
  const mean = (term: (value: string | number) => number): number => sumOf(values, term) / values.length;
  if (typeof values[0] === "number") {
    const middle = mean(Number);
    return mean((value) => (Number(value) - middle) ** 2);
  }
  const counts = new Map<unknown, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return 1 - mean((value) => (counts.get(value) ?? 0) / values.length);
}

/** Among several, each column counts in units of its own spread. Else salaries would drown out all the rest. */
function balanceOf(key: string, values: readonly (string | number)[], isAlone: boolean): Written<Term<Person>> {
  const [term, text] = [balance((person: Person) => person[key]), `balance((person) => ${memberText("person", key)})`];
  const weight = Number((1 / (varianceOf(values) || 1)).toPrecision(2));
  return isAlone ? [term, text] : [weighted(weight, term), `weighted(${weight}, ${text})`];
}

export function teamsModel(roster: Roster, { groups, roles }: TeamsState): TeamsModel {
  const rows = [...roster.rows.keys()];
  const keysFor = (role: Role): string[] => Object.keys(roles).filter((key) => roles[key] === role);
  const balanced = keysFor("balance").map((key) => {
    const cells = roster.column(ROLES.balance, key);
    const numbers = isNumeric(cells) ? roster.numbers(ROLES.balance, key, rows) : undefined;
    const total = numbers ? totalOf(key, (row) => numbers[row]) : countsOf((row) => cells[row]);
    return { key, values: numbers ?? cells, total };
  });
  const people = rows.map((row): Person => ({
    name: roster.names[row],
    ...Object.fromEntries(balanced.map(({ key, values }) => [key, values[row]])),
  }));
  const ruled = (["together", "apart"] as const).flatMap((role) =>
    keysFor(role).map((key) => ({ role, key, lists: listsIn(roster, "Column", key, rows) })),
  );
  const rules = ruled.map(({ role, key, lists }): [string, Written<Term<Person>>] => {
    const term = { together, apart }[role](lists.map((list) => list.map((row) => people[row])));
    return [key, [term, `${role}(${memberText("lists", key)})`]];
  });
  const costs = balanced.map(({ key, values }) => [key, balanceOf(key, values, balanced.length === 1)]);
  const [options, text] = objectOf<unknown>(
    {
      groups: plain(Number(groups)),
      costs: termsOf(Object.fromEntries(costs)),
      rules: termsOf(Object.fromEntries(rules)),
      seed: plain(SEED),
    },
    "",
  );
  const listsText = ruled.map(({ key, lists }) => {
    const written = lists.map((list) => `[${list.map((row) => `people[${row}]`).join(", ")}]`);
    return `  ${keyText(key)}: [${written.join(", ")}],\n`;
  });
  const code = (): Code => ({
    data: listText("people", people) + (ruled.length > 0 ? `\nconst lists = {\n${listsText.join("")}};` : ""),
    call: callText("people", text, ["apart", "balance", "together", "weighted"]),
  });
  return { people, options, totals: balanced.map(({ total }) => total), code };
}
