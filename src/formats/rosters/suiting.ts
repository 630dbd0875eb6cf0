// Which groups suit a row: by its wishes, and by the skills that it needs.
import { quote } from "../../core/errors.ts";
import { cure } from "../remarks.ts";
import { labelsOf, rowFinder, rowMeant } from "./labels.ts";
import { termOf } from "./recipe.ts";
import { type Cell, isBlank, keyOf, optionCell } from "./roster.ts";
import { countsText } from "./totals.ts";
import { cellsOf, type Work } from "./work.ts";

/** The k-th wish from 0 costs k². A group that is not wished for costs four times what one more wish would. */
export function addWishes(work: Work, names: readonly string[]): void {
  const { recipe, groups } = work;
  const find = rowFinder(groups.roster);
  const columns = names.map((name) => cellsOf(work, "prefer", name));
  const groupOf = (cell: Cell): number => {
    const rows = find(cell.text);
    return rows.length > 0
      ? rowMeant({ cell, text: cell.text, rows }, groups.roster)
      : cell.refuse(`no group is called ${quote(cell.text)}: correct it`);
  };
  const wishes = recipe.items.map((_, k) => columns.map((cells) => (isBlank(cells[k].text) ? -1 : groupOf(cells[k]))));
  const regrets = wishes.map((own) => {
    const otherwise = own.some((group) => group >= 0) ? (2 * names.length) ** 2 : 0;
    return Array.from({ length: groups.count }, (_, group) =>
      own.includes(group) ? own.indexOf(group) ** 2 : otherwise,
    );
  });
  recipe.costs.wishes = termOf("assignment", recipe.entries("regret", regrets));
  const wishOf = (row: number, group: number): string => {
    const own = wishes[recipe.items.indexOf(row)];
    return names[own.indexOf(group)] ?? (own.some((each) => each >= 0) ? "not wished" : "");
  };
  work.wishOf = wishOf;
  work.totals.push((rows, group) => countsText("wish", (row) => wishOf(row, group))(rows, group));
}

/** A cell lists its skills with commas. In a column of yes and no, the one skill is its heading. */
export function addSkills(work: Work, text: string): void {
  const { recipe, groups } = work;
  const [, needed = text, offered = text] = /^(.+)=(.+)$/.exec(text) ?? [];
  if (!groups.hasColumn(offered))
    optionCell("skills", text).refuse(
      `it needs a table of the groups with the column ${quote(offered)}`,
      cure("groups"),
    );
  const skillsIn = (cells: readonly Cell[]): string[][] =>
    labelsOf(cells).map((label) =>
      label
        .split(/[,;\n]/)
        .map(keyOf)
        .filter(Boolean),
    );
  const cells = cellsOf(work, "skills", needed);
  const has = skillsIn(groups.cells("skills", offered));
  const suits = skillsIn(cells).map((needs, k) => {
    const may = has.map((own) => needs.every((skill) => own.includes(skill)));
    return may.includes(true) ? may : cells[k].refuse(`no group has ${quote(cells[k].text)}: correct it`);
  });
  recipe.rules[`skills ${needed}`] = termOf("allowed", recipe.entries("suits", suits));
}
