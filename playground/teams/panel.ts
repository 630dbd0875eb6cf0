// The panel of teams: it shows a table's columns to choose from, and the groups that follow.
import examplePeople from "../../examples/people.csv";
import { type Broken, plan } from "../../src/entries/plan.ts";
import { inWords } from "../../src/formats/remarks.ts";
import type { Row } from "../../src/formats/rosters/recipe.ts";
import type { Roster } from "../../src/formats/rosters/roster.ts";
import type { Total } from "../../src/formats/rosters/totals.ts";
import { translate } from "../../src/formats/rosters/translate.ts";
import { Activity, isSuperseded } from "../page/activity.ts";
import { codeOf, setUpCode } from "../page/code.ts";
import { columnKeys } from "../page/columns.ts";
import { byId, element, seriesColour } from "../page/dom.ts";
import { csvFile, save } from "../page/download.ts";
import { FieldError, showError } from "../page/errors.ts";
import { History } from "../page/history.ts";
import type { Source } from "../page/keep.ts";
import { fromWhere, setUpTableInput, sourceOfText } from "../page/table-input.ts";
import { AS_FIELDS, counted, sentence } from "../page/wording.ts";
import { readPeople, type Role, ROLES, seemsHeaded, type TeamsState } from "./people.ts";

const SEED = 1;
const NOBODY: TeamsState = { hasHeadings: true, groups: "2", roles: {} };
const EXAMPLE: TeamsState = {
  file: sourceOfText(examplePeople, "the example"),
  hasHeadings: true,
  groups: "4",
  roles: { skill: "balance", gender: "balance", family: "together", rival: "apart" },
};

const people = (count: number): string => counted(count, "person", "people");

function card(roster: Roster, totals: readonly Total[], rows: readonly number[], group: number): HTMLElement {
  const article = element("article");
  const members = element("ul");
  article.style.borderColor = `var(--${seriesColour(group)})`;
  members.append(...rows.map((row) => element("li", roster.names[row])));
  const lines = [people(rows.length), ...totals.map((total) => total(rows, 0))].map((text) =>
    element("p", text, "note"),
  );
  article.append(element("h3", `Group ${group + 1}`), ...lines, members);
  return article;
}

function breachInWords({ rule, items }: Broken<Row>): string {
  const [role, ...column] = rule.split(" ");
  const fault = role === "apart" ? "share a group" : "are not all in one group";
  return `“${column.join(" ")}” is broken: ${items.map(({ name }) => name).join(", ")} ${fault}.`;
}

class TeamsPanel {
  readonly history = new History("teams", NOBODY, (state) => this.show(state));
  private state = NOBODY;
  private roster: Roster | undefined;
  /** The rows of each group. */
  private groups: number[][] = [];
  private readonly offerCode = setUpCode("teams");
  private readonly activity = new Activity("teams", (signal) => this.solve(signal), {
    isTimed: false,
    onFailure: () => this.clearAnswer("No groups were made."),
  });

  change(changes: Partial<TeamsState>): void {
    this.history.change({ ...this.state, ...changes });
  }

  /** A file that cannot be read leaves the present one alone. */
  take(file: Source): void {
    try {
      const hasHeadings = seemsHeaded(file);
      const keys = columnKeys(readPeople(file, hasHeadings).headings);
      const roles = Object.fromEntries(Object.entries(this.state.roles).filter(([key]) => keys.includes(key)));
      this.change({ file, roles, hasHeadings });
    } catch (error) {
      showError("teams", error);
    }
  }

  download(): void {
    const rows = this.groups.flatMap((members, group) => members.map((row) => [row, [group + 1]] as const));
    if (this.roster)
      save(this.state.file?.name ?? "people", "in-groups", csvFile(this.roster, { headings: ["group"], rows }));
  }

  private roleField(key: string): HTMLLabelElement {
    const label = element("label", key);
    const select = label.appendChild(element("select"));
    select.dataset.column = key;
    select.append(new Option("ignore", ""), ...Object.entries(ROLES).map(([role, text]) => new Option(text, role)));
    select.addEventListener("change", () =>
      this.change({ roles: { ...this.state.roles, [key]: select.value as Role } }),
    );
    return label;
  }

  /** Fields that stay are not made anew, so that they keep the focus. */
  private showRoles({ headings, rows, names }: Roster): void {
    const nameColumn = headings.findIndex((_, column) =>
      rows.every((cells, row) => !cells[column] || cells[column] === names[row]),
    );
    const keys = columnKeys(headings).filter((_, column) => column !== nameColumn);
    const selects = (): HTMLSelectElement[] => [...byId("roles").querySelectorAll("select")];
    if (JSON.stringify(selects().map(({ dataset }) => dataset.column)) !== JSON.stringify(keys))
      byId("roles").replaceChildren(...keys.map((key) => this.roleField(key)));
    for (const [k, select] of selects().entries())
      select.value = new Map(Object.entries(this.state.roles)).get(keys[k]) ?? "";
  }

  private show(state: TeamsState): void {
    this.roster = state.file && readPeople(state.file, state.hasHeadings);
    this.state = state;
    this.activity.supersede();
    this.clearAnswer("");
    byId("teams-chosen").hidden = !this.roster;
    if (!this.roster || !state.file) return;
    byId("teams-name").textContent = `${people(this.roster.rows.length)} ${fromWhere(state.file)}`;
    byId<HTMLInputElement>("groups").value = state.groups;
    byId<HTMLInputElement>("has-headings").checked = state.hasHeadings;
    this.showRoles(this.roster);
    void this.activity.start();
  }

  private clearAnswer(status: string): void {
    this.groups = [];
    byId("teams-status").textContent = status;
    for (const id of ["teams-list", "teams-broken", "teams-note"]) byId(id).replaceChildren();
    byId<HTMLButtonElement>("teams-download").disabled = true;
    this.offerCode();
  }

  private async solve(signal: AbortSignal): Promise<void> {
    const { roster, state } = this;
    if (!roster) return;
    if (Number(state.groups) > roster.rows.length)
      throw new FieldError(`There are more groups than the ${people(roster.rows.length)}.`, byId("groups"));
    this.clearAnswer("Solving…");
    const request = Object.fromEntries(
      Object.keys(ROLES).map((role) => [role, Object.keys(state.roles).filter((key) => state.roles[key] === role)]),
    );
    const { recipe, totals, notes: read } = translate(roster, { ...request, groups: Number(state.groups) });
    const [items, options] = recipe.call();
    // Broken rules have a list of their own, and there are no other notices.
    const result = await plan(items, { ...options, seed: SEED, signal, onNotice: () => {} });
    if (isSuperseded(signal)) return;
    const rows = new Map(items.map((person, row) => [person, row]));
    this.groups = result.groups.map((members) => members.map((person) => rows.get(person) ?? 0));
    const isChosen = Object.values(state.roles).some(Boolean);
    const notes = [
      ...read.flatMap((note) => (note ? inWords(note, AS_FIELDS) : [])),
      ...(isChosen ? [] : ["no column is used yet, so any groups are as good"]),
    ];
    const summary = counted(this.groups.length, "group") + (result.feasible ? "" : ", with a rule broken");
    byId("teams-status").textContent =
      result.stoppedBy === "abort" ? `Stopped before the end, so this is unfinished. ${summary}` : summary;
    byId("teams-note").textContent = notes.map(sentence).join(" ");
    byId("teams-broken").replaceChildren(...result.broken.map((breach) => element("li", breachInWords(breach))));
    byId("teams-list").replaceChildren(...this.groups.map((members, group) => card(roster, totals, members, group)));
    byId<HTMLButtonElement>("teams-download").disabled = false;
    this.offerCode(() => codeOf(recipe, "people", { seed: SEED }));
  }
}

export function setUpTeams(): Promise<void> {
  const panel = new TeamsPanel();
  const [groups, hasHeadings] = ["groups", "has-headings"].map((id) => byId<HTMLInputElement>(id));
  setUpTableInput("teams", (source) => panel.take(source));
  byId("teams-example").addEventListener("click", () => panel.change(EXAMPLE));
  byId("teams-clear").addEventListener("click", () => panel.history.change(NOBODY));
  byId("teams-download").addEventListener("click", () => panel.download());
  groups.addEventListener("change", () => panel.change({ groups: groups.value }));
  hasHeadings.addEventListener("change", () => panel.change({ hasHeadings: hasHeadings.checked, roles: {} }));
  return panel.history.restore();
}
