import type { Broken } from "../../src/entries/plan.ts";
import type { Row } from "../../src/formats/rosters/recipe.ts";
import { element, seriesColour } from "../page/dom.ts";
import { counted } from "../page/wording.ts";

export const people = (count: number): string => counted(count, "person", "people");

export interface Member {
  name: string;
  /** Which of their wishes the group is, where they have any. */
  wish: string;
}

export function card(title: string, group: number, totals: readonly string[], members: readonly Member[]): HTMLElement {
  const [article, list] = [element("article"), element("ul")];
  article.style.borderColor = `var(--${seriesColour(group)})`;
  for (const { name, wish } of members)
    list.appendChild(element("li", name)).append(wish && element("small", ` ${wish}`));
  article.append(
    element("h3", title),
    ...[people(members.length), ...totals].map((text) => element("p", text, "note")),
    list,
  );
  return article;
}

export function breachInWords({ rule, items }: Broken<Row>): string {
  const [role, ...column] = rule.split(" ");
  const names = items.map(({ name }) => name).join(", ");
  if (role === "size") return `A group has too many or too few people: ${names}.`;
  return `“${column.join(" ")}” is broken: ${names} ${role === "apart" ? "share a group" : "are not all in one group"}.`;
}
