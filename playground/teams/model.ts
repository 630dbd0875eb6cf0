// The people and the roles of their columns as a call of `plan`, and as the code of that call.
import { apart, balance, type PlanOptions, type Term, together } from "../../src/entries/plan.ts";
import { countsOf, isNumeric, listsIn, totalAndMeanOf } from "../../src/formats/plans/group-columns.ts";
import type { Roster } from "../../src/formats/plans/roster.ts";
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

function balanceOf(key: string): Written<Term<Person>> {
  return [balance((person: Person) => person[key]), `balance((person) => ${memberText("person", key)})`];
}

export function teamsModel(roster: Roster, { groups, roles }: TeamsState): TeamsModel {
  const rows = [...roster.rows.keys()];
  const keysFor = (role: Role): string[] => Object.keys(roles).filter((key) => roles[key] === role);
  const balanced = keysFor("balance").map((key) => {
    const cells = roster.column(ROLES.balance, key);
    const numbers = isNumeric(cells) ? roster.numbers(ROLES.balance, key, rows) : undefined;
    const total = numbers ? totalAndMeanOf(key, (row) => numbers[row]) : countsOf((row) => cells[row]);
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
  const costs = balanced.map(({ key }) => [key, balanceOf(key)]);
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
    call: callText("people", text, ["apart", "balance", "together"]),
  });
  return { people, options, totals: balanced.map(({ total }) => total), code };
}
