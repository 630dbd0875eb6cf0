// The role of each column of a table of people, and the request that they make together.
import { labelOf } from "../../src/formats/columns.ts";
import { labelsOf } from "../../src/formats/rosters/labels.ts";
import type { PlanRequest } from "../../src/formats/rosters/request.ts";
import { Roster } from "../../src/formats/rosters/roster.ts";
import type { ColumnView } from "../page/column-fields.ts";
import { columnKeys } from "../page/columns.ts";
import { ROLE_WORDS, WISHES } from "../page/wording.ts";
import type { NamedGroup, TeamsState } from "./people.ts";

const WISHED = /wish|choice|pref|wunsch|wahl/i;
const RANKS = [/1|first|erst/i, /2|second|zweit/i, /3|third|dritt/i, /4|fourth/i, /5|fifth/i];

export const GROUP_KEYS = ["name", "least", "most"] as const;

const roleOf = ({ roles }: TeamsState, key: string): string => (Object.hasOwn(roles, key) ? roles[key] : "");

/** A name may come from two columns, a first and a last one. */
function holdsNames({ rows, names }: Roster, column: number): boolean {
  const isPart = (name: string, cell = ""): boolean =>
    name === cell || name.startsWith(`${cell} `) || name.endsWith(` ${cell}`);
  return (
    rows.some((cells) => cells[column]) &&
    rows.every((cells, row) => !cells[column] || isPart(names[row], cells[column]))
  );
}

export function columnViews(roster: Roster, state: TeamsState): ColumnView[] {
  const headings = [...roster.headings];
  return columnKeys(headings).map((key, column) => {
    const isName = holdsNames(roster, column);
    const wish = WISHED.test(key)
      ? WISHES[
          Math.max(
            0,
            RANKS.findIndex((rank) => rank.test(key)),
          )
        ]
      : undefined;
    return {
      key,
      heading: labelOf({ headings }, column),
      sample: roster.rows.find((cells) => cells[column])?.[column] ?? "",
      role: roleOf(state, key) || (isName ? "name" : ""),
      choices: { ...(!isName && { "": "not used" }), name: "name", ...ROLE_WORDS },
      offered: Object.values(state.roles).includes(wish ?? "none") ? undefined : wish,
    };
  });
}

/** Each rank of wish has one column. */
export function withRole(state: TeamsState, { key }: ColumnView, column: number, role: string): TeamsState {
  const others = Object.entries(state.roles).filter(
    ([other, own]) => other !== key && !(own === role && WISHES.includes(role)),
  );
  if (role !== "name") return { ...state, roles: Object.fromEntries([...others, [key, role]]) };
  return { ...state, roles: Object.fromEntries(others), ...(roleOf(state, key) === "" && { nameColumn: column }) };
}

export function wishColumns({ roles }: TeamsState): string[] {
  return WISHES.flatMap((wish) => Object.keys(roles).filter((key) => roles[key] === wish));
}

/** Undefined where the groups are only counted. */
export function namedGroups(roster: Roster, state: TeamsState): NamedGroup[] | undefined {
  if (state.named) return state.named;
  const wished = new Set(labelsOf(wishColumns(state).flatMap((key) => roster.column("prefer", key))).filter(Boolean));
  const names = [...wished].sort((a, b) => a.localeCompare(b, undefined, { numeric: true }));
  return names.length > 0 ? names.map((name) => ({ name, least: "", most: "" })) : undefined;
}

export function requestFor(roster: Roster, state: TeamsState): PlanRequest {
  const columnsFor = (option: string): string[] =>
    Object.entries(state.roles).flatMap(([key, role]) =>
      role.split("=")[0] === option ? key + role.slice(option.length) : [],
    );
  const [named, prefer] = [namedGroups(roster, state), wishColumns(state)];
  const rows = named?.map(({ name, least, most }) => [name, least || "0", most || String(roster.rows.length)]);
  return {
    balance: columnsFor("balance"),
    together: columnsFor("together"),
    apart: columnsFor("apart"),
    prefer: prefer.length > 0 ? prefer : undefined,
    groups: rows
      ? new Roster(
          GROUP_KEYS,
          rows,
          rows.map(([name], group) => name || `Group ${group + 1}`),
        )
      : Number(state.groups),
    size: named?.some(({ least, most }) => least + most !== "") ? "least..most" : undefined,
  };
}
