// The panel of teams: it shows a table's columns to choose from, and the groups that follow.
import examplePeople from "../../examples/people.csv";
import { InputError } from "../../src/core/errors.ts";
import { plan } from "../../src/entries/plan.ts";
import { FileError } from "../../src/formats/faults.ts";
import { inWords } from "../../src/formats/remarks.ts";
import type { Roster } from "../../src/formats/rosters/roster.ts";
import { translate } from "../../src/formats/rosters/translate.ts";
import { MOST_GROUPS } from "../../src/plan/data.ts";
import { Activity, isSuperseded } from "../page/activity.ts";
import { codeOf, setUpCode } from "../page/code.ts";
import { ColumnFields, type ColumnView } from "../page/column-fields.ts";
import { byId, element } from "../page/dom.ts";
import { csvFile, save } from "../page/download.ts";
import { FieldError, showError } from "../page/errors.ts";
import { History } from "../page/history.ts";
import type { Source } from "../page/keep.ts";
import { type Fields, RecordTable } from "../page/record-table.ts";
import { fromWhere, setUpTableInput, sourceOfText } from "../page/table-input.ts";
import { AS_FIELDS, counted, inPageWords, sentence } from "../page/wording.ts";
import { breachInWords, card, people } from "./cards.ts";
import { type NamedGroup, readPeople, seemsHeaded, type TeamsState } from "./people.ts";
import { columnViews, GROUP_KEYS, namedGroups, requestFor, withRole } from "./roles.ts";

const SEED = 1;
const NO_CHOICES = { roles: {}, named: undefined, nameColumn: undefined };
const NOBODY: TeamsState = { ...NO_CHOICES, hasHeadings: true, groups: "2" };
const EXAMPLE: TeamsState = {
  file: sourceOfText(examplePeople, "the example"),
  hasHeadings: true,
  groups: "4",
  roles: { skill: "balance", gender: "balance", family: "together", rival: "apart" },
};

const SIZE = { type: "number", min: "0", form: "teams-form" };
const GROUP_FIELDS: Fields<keyof NamedGroup> = {
  name: { heading: "Name" },
  least: { heading: "At least", input: SIZE },
  most: { heading: "At most", input: SIZE },
};
const UNNAMED: NamedGroup = { name: "", least: "", most: "" };

class TeamsPanel {
  readonly history = new History("teams", NOBODY, (state) => this.show(state));
  private state = NOBODY;
  private roster: Roster | undefined;
  /** The rows of each group. */
  private groups: number[][] = [];
  private views: ColumnView[] = [];
  private readonly columns = new ColumnFields(byId("roles"), (column, role) =>
    this.history.change(withRole(this.state, this.views[column], column, role)),
  );
  private readonly namedGroups = new RecordTable("named-groups", "group", GROUP_FIELDS, UNNAMED, (named) =>
    this.change({ named }),
  );
  private readonly offerCode = setUpCode("teams");
  private readonly activity = new Activity(
    "teams",
    (signal) => this.solve(signal).catch((error: unknown) => Promise.reject(this.atItsField(error))),
    {
      isTimed: false,
      onFailure: () => this.clearAnswer("No groups were made."),
    },
  );

  change(changes: Partial<TeamsState>): void {
    this.history.change({ ...this.state, ...changes });
  }

  /** A file that cannot be read leaves the present one alone. A corrected copy of a table keeps all that was chosen. */
  take(file: Source): void {
    try {
      const hasHeadings = seemsHeaded(file);
      const { headings } = readPeople(file, hasHeadings);
      const isSameTable = hasHeadings && String(headings) === String(this.roster?.headings);
      this.change({ ...(!isSameTable && NO_CHOICES), file, hasHeadings });
    } catch (error) {
      showError("teams", error);
    }
  }

  download(): void {
    const { roster, state } = this;
    if (!roster) return;
    const named = namedGroups(roster, state);
    const rows = this.groups.flatMap((members, group) =>
      members.map((row) => [row, [named?.[group].name || group + 1]] as const),
    );
    save(state.file?.name ?? "people", "in-groups", csvFile(roster, { headings: ["group"], rows }));
  }

  nameGroups(): void {
    const count = Math.min(Math.max(1, Math.round(Number(this.state.groups)) || 1), MOST_GROUPS);
    this.change({ named: Array.from({ length: count }, (_, group) => ({ ...UNNAMED, name: `Group ${group + 1}` })) });
  }

  useSuggestions(): void {
    const take = (state: TeamsState, view: ColumnView, column: number): TeamsState =>
      view.offered && view.role === "" ? withRole(state, view, column, view.offered) : state;
    this.history.change(this.views.reduce(take, this.state));
  }

  private show(state: TeamsState): void {
    const roster = state.file && readPeople(state.file, state.hasHeadings, state.nameColumn);
    [this.roster, this.state] = [roster, state];
    this.activity.supersede();
    this.clearAnswer("");
    const named = roster && namedGroups(roster, state);
    this.namedGroups.show(named ?? []);
    byId("teams-chosen").hidden = !roster;
    if (!roster || !state.file) return;
    byId("teams-name").textContent = `${people(roster.rows.length)} ${fromWhere(state.file)}`;
    Object.assign(byId("groups"), { value: named?.length ?? state.groups, disabled: !!named });
    byId<HTMLInputElement>("has-headings").checked = state.hasHeadings;
    byId("name-groups").hidden = !!named;
    byId("named").hidden = !named;
    byId("unname-groups").hidden = !state.named;
    this.views = columnViews(roster, state);
    this.columns.show(this.views);
    byId("teams-suggested").hidden = !this.views.some(({ offered, role }) => offered && role === "");
    void this.activity.start();
  }

  private atItsField(error: unknown): unknown {
    if (!(error instanceof InputError)) return error;
    const { cell } = error instanceof FileError ? error.fields : { cell: undefined };
    if (cell?.isOfGroup)
      return new FieldError(sentence(cell.reason), this.namedGroups.fieldOf(cell.row, GROUP_KEYS[cell.column]));
    const message = sentence(inPageWords(error).replace(/\bitems\b/g, "people"));
    const ruled = this.views.findIndex(({ key, role }) => message.includes(`"${role.split("=")[0]} ${key}"`));
    const ofGroups = this.namedGroups.fieldOf(0, "most") ?? byId("groups");
    return new FieldError(message, this.columns.fieldOf(cell?.column ?? ruled) ?? ofGroups);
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
    const named = namedGroups(roster, state);
    if (!named && Number(state.groups) > roster.rows.length)
      throw new FieldError(`There are more groups than the ${people(roster.rows.length)}.`, byId("groups"));
    this.clearAnswer("Solving…");
    const request = requestFor(roster, state);
    const { recipe, totals, notes: read, wishOf } = translate(roster, request);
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
      ...(named && !request.size ? ["with no least or most, the groups are of even size"] : []),
    ];
    const summary = counted(this.groups.length, "group") + (result.feasible ? "" : ", with a rule broken");
    byId("teams-status").textContent =
      result.stoppedBy === "abort" ? `Stopped before the end, so this is unfinished. ${summary}` : summary;
    byId("teams-note").textContent = notes.map(sentence).join(" ");
    byId("teams-broken").replaceChildren(...result.broken.map((breach) => element("li", breachInWords(breach))));
    const cards = this.groups.map((members, group) =>
      card(
        named?.[group].name || `Group ${group + 1}`,
        group,
        totals.map((total) => total(members, group)),
        members.map((row) => ({ name: roster.names[row], wish: wishOf?.(row, group) ?? "" })),
      ),
    );
    byId("teams-list").replaceChildren(...cards);
    byId<HTMLButtonElement>("teams-download").disabled = false;
    this.offerCode(() => codeOf(recipe, "people", { seed: SEED }));
  }
}

export function setUpTeams(): Promise<void> {
  const panel = new TeamsPanel();
  const [groups, hasHeadings] = ["groups", "has-headings"].map((id) => byId<HTMLInputElement>(id));
  setUpTableInput("teams", (source) => panel.take(source));
  byId("teams-example").addEventListener("click", () => panel.history.change(EXAMPLE));
  byId("teams-clear").addEventListener("click", () => panel.history.change(NOBODY));
  byId("teams-download").addEventListener("click", () => panel.download());
  byId("teams-suggested").addEventListener("click", () => panel.useSuggestions());
  byId("name-groups").addEventListener("click", () => panel.nameGroups());
  byId("unname-groups").addEventListener("click", () => panel.change({ named: undefined }));
  groups.addEventListener("change", () => panel.change({ groups: groups.value }));
  hasHeadings.addEventListener("change", () => panel.change({ hasHeadings: hasHeadings.checked, ...NO_CHOICES }));
  return panel.history.restore();
}
