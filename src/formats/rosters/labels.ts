// What a column says about groups: it labels rows, marks some with yes, or names other rows.
import { editDistance } from "../../core/checks.ts";
import { quote } from "../../core/errors.ts";
import { wordsOf } from "../columns.ts";
import { cure } from "../remarks.ts";
import { type Cell, isBlank, keyOf, type Roster } from "./roster.ts";

const YES = /^(yes|y|true|x|ja|oui|✓|✔)$/;
const NO = /^(no|n|false|nein|non|nobody)$/;
const OF_NAMES = /^((partner|rival|friend|spouse|mentor|avoid)s?|budd(y|ies)|enem(y|ies)|with|from)$/;
const OF_LABELS = /^(team|group|family|class|household|party|table|department|club|company|school|surname|last)s?$/;

export type CellsHold = "names" | "labels";

/** Each cell's label as it was first spelt, or "" for none. */
export function labelsOf(cells: readonly Cell[]): string[] {
  const keys = cells.map(({ text }) => (isBlank(text) ? "" : keyOf(text)));
  const areMarks =
    keys.every((key) => key === "" || YES.test(key) || NO.test(key)) && !(keys.includes("x") && keys.includes("y"));
  if (areMarks) return keys.map((key) => (YES.test(key) ? "yes" : ""));
  const spellings = new Map(keys.map((key, k) => [key, cells[k].text] as const).reverse());
  return keys.map((key) => (key === "" || key === "no" || key === "nobody" ? "" : (spellings.get(key) ?? "")));
}

function rowsByKey(entries: Iterable<readonly [text: string, row: number]>): Map<string, number[]> {
  const lists = new Map<string, number[]>();
  for (const [text, row] of entries) {
    const list = lists.get(keyOf(text)) ?? [];
    if (text !== "" && !list.includes(row)) lists.set(keyOf(text), [...list, row]);
  }
  return lists;
}

/** Finds rows by their name, in either order of its words, by their id, or by a first name. */
export function rowFinder(roster: Roster, ownHeading?: string): (text: string) => number[] {
  const { names, rows, headings } = roster;
  const isId = (heading: string): boolean =>
    heading !== ownHeading &&
    /^(id|no|nr|number|email|code)$/.test(wordsOf(heading).at(-1) ?? (heading === "#" ? "id" : ""));
  const tiers = [
    names.map((name, row) => [name, row] as const),
    names.map((name, row) => [name.replace(/^(.*),(.*)$|^(.*) (\S+)$/, "$2$1$4$3"), row] as const),
    ...headings.flatMap((heading, column) =>
      isId(heading) ? [rows.map((cells, row) => [cells[column] ?? "", row] as const)] : [],
    ),
    names.map((name, row) => [/^row \d+$/.test(name) ? "" : name.replace(/.*,\s*/, "").split(" ")[0], row] as const),
  ].map(rowsByKey);
  return (text) => {
    const keys = [keyOf(text), keyOf(text).replace(/,|\.0$/, "")];
    return tiers.flatMap((tier) => keys.map((key) => tier.get(key))).find(Boolean) ?? [];
  };
}

/** A cell may list several. Commas part them only where `isWhole` knows the cell no better than a part of it. */
export function partsOf(text: string, isKnown: (text: string) => boolean): string[] {
  return text.split(/\s*[;\n]\s*/).flatMap((part) => {
    const smaller = part.split(/\s*(?:[,/&+]|\band\b)\s*/).filter(Boolean);
    return isKnown(part) || !smaller.some(isKnown) ? part || [] : smaller;
  });
}

export interface Mention {
  readonly cell: Cell;
  readonly text: string;
  readonly rows: readonly number[];
}

/** The one row that is meant. */
export function rowMeant({ cell, text, rows }: Mention, roster: Roster): number {
  if (rows.length === 1) return rows[0];
  if (rows.length === 0) return cell.refuse(`no row is called ${quote(text)}: correct it`);
  return cell.refuse(
    `${quote(text)} could be ${roster.label(rows[0])} or ${roster.label(rows[1])}: write the whole name, or an id`,
  );
}

function labelLists(cells: readonly Cell[], labels: readonly string[]): number[][] {
  const whole = new Set(labels.filter((label) => !/[,/&+]|\band\b/.test(label)).map(keyOf));
  const entries = cells.flatMap(({ row }, k) =>
    partsOf(labels[k], (part) => whole.has(keyOf(part))).map((part) => [part, row] as const),
  );
  return [...rowsByKey(entries).values()].filter(({ length }) => length > 1);
}

function whatCellsHold(option: string, mentions: readonly Mention[], hasLists: boolean, roster: Roster): CellsHold {
  const { heading } = mentions[0].cell;
  const says = (words: RegExp): boolean => wordsOf(heading).some((word) => words.test(word));
  const isNear = (text: string): boolean =>
    /^\D{3,40}$/.test(text) &&
    roster.names.some((name) =>
      [name, name.split(" ")[0]].some((own) => Math.abs(own.length - text.length) < 2 && editDistance(text, own) < 2),
    );
  const known = mentions.filter(({ rows }) => rows.length > 0);
  const areAllKnown = known.length === mentions.length;
  if (areAllKnown && (!hasLists || known.some(({ text }) => !/^\d+$/.test(text)))) return "names";
  if (says(OF_LABELS) && !says(OF_NAMES)) return "labels";
  const doubtful = known[0] ?? mentions.slice(0, 200).find(({ text }) => isNear(text));
  if (!doubtful) return hasLists ? "labels" : "names";
  if (says(OF_NAMES) || !hasLists) return "names";
  return doubtful.cell.refuse(
    `${quote(doubtful.text)} could name a row or be a label`,
    cure(option, `${heading}=names`),
    cure(option, `${heading}=labels`),
  );
}

/** The lists of rows that a column of a rule gives, and how it was read. */
export function listsIn(
  option: string,
  roster: Roster,
  cells: readonly Cell[],
  holds?: CellsHold,
): { lists: number[][]; holds: CellsHold } {
  const find = rowFinder(roster, cells[0]?.heading);
  const labels = labelsOf(cells);
  const filled = cells.filter((_, k) => labels[k] !== "");
  if (filled.length === 0) return { lists: [], holds: "labels" };
  const mentions = filled.flatMap((cell) =>
    partsOf(cell.text, (part) => find(part).length > 0).map((text) => ({ cell, text, rows: find(text) })),
  );
  const byLabel = labelLists(cells, labels);
  const areMarks = labels.every((label) => label === "" || label === "yes");
  const read = holds ?? (areMarks ? "labels" : whatCellsHold(option, mentions, byLabel.length > 0, roster));
  const zeros = filled.filter(({ text }) => text === "0");
  const isZeroOdd =
    labels.every((label) => /^[01]?$/.test(label)) ||
    byLabel.filter(({ length }) => length >= zeros.length).length === 1;
  if (read === "labels" && !holds && zeros.length > 1 && isZeroOdd)
    zeros[0].refuse(
      "0 could be a label or stand for none: leave such cells empty",
      cure(option, `${zeros[0].heading}=labels`),
    );
  const planned = new Set(cells.map(({ row }) => row));
  const pairOf = (mention: Mention): number[] => {
    const other = rowMeant(mention, roster);
    if (!planned.has(other))
      mention.cell.refuse(`${quote(mention.text)} is where the rounds start, and is in no group: remove it`);
    if (other === mention.cell.row && option === "apart") mention.cell.refuse("it names its own row: correct it");
    return [mention.cell.row, other];
  };
  const lists = read === "labels" ? byLabel : mentions.map(pairOf).filter(([row, other]) => row !== other);
  if (lists.length === 0)
    filled[0].refuse(`no other row has ${quote(filled[0].text)}, so the column gives no rule: correct it`);
  return { lists, holds: read };
}
