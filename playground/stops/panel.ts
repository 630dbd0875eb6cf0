// The panel of stops: it shows a state, solves it, and makes the next state of each edit.
import exampleStops from "../../examples/stops.csv";
import type { Reading } from "../../src/formats/description.ts";
import type { ReadFile } from "../../src/formats/parse-problem.ts";
import { Activity, isSuperseded } from "../page/activity.ts";
import { bindForm, writeSetting } from "../page/address.ts";
import { type Curve, drawChart } from "../page/chart.ts";
import { setUpCode } from "../page/code.ts";
import { ColumnFields } from "../page/column-fields.ts";
import { byId, element, redrawOnChange, surfaceOf } from "../page/dom.ts";
import { save } from "../page/download.ts";
import { clearError, showError } from "../page/errors.ts";
import { History } from "../page/history.ts";
import { fromWhere, sourceOfText } from "../page/table-input.ts";
import { counted, sentence } from "../page/wording.ts";
import type { Answer, Watcher } from "./answer.ts";
import type { Unsettled } from "./attempt.ts";
import { fileOf } from "./export.ts";
import { atItsField } from "./faults.ts";
import { FileInput } from "./file-input.ts";
import { type Editor, Gestures } from "./gestures.ts";
import type { Label } from "./labels.ts";
import { listOf, summaryOf } from "./list.ts";
import { drawMap } from "./map.ts";
import { withFile, withPoints } from "./next-state.ts";
import { columnViews, isOfVans, withReaderRole, withVanRole } from "./roles.ts";
import { solveRounds } from "./solve-rounds.ts";
import { solveTour } from "./solve-tour.ts";
import {
  listedInAddress,
  manyPoints,
  migrateStops,
  ONE_VAN,
  onGrid,
  PLAIN_VAN,
  randomPoints,
  type StopsState,
  type Upload,
} from "./state.ts";
import { isEditable, nextId, readUpload, type Stops, stopsOf, tourIn } from "./stops.ts";
import { TripFields } from "./trip-fields.ts";
import { needsPlan, suggestedColumns } from "./van-columns.ts";
import { type Layout, layoutOf, Viewport } from "./viewport.ts";

function titleOf({ problem, state: { file } }: Stops): string {
  if (!problem) return "";
  const noun = { tsp: "stop", "flow-shop": "job" }[problem.type as string] ?? "item";
  return `${counted(problem.n, noun)}${file ? ` ${fromWhere(file)}` : ""}`;
}

function notesOn({ format, columns, metric, guesses, warnings }: Reading): string[] {
  const roles = Object.entries(columns ?? {}).map(([role, heading]) => `${role}: “${heading}”`);
  const pairs = format === "pairs" ? [`each row is read as a leg (${roles.join(", ")})`] : [];
  const straight = metric === "great-circle" ? ["distances are as the crow flies, not along roads"] : [];
  return [...pairs, ...straight, ...guesses.map((guess) => `we assumed: ${guess}`), ...warnings];
}

class StopsPanel implements Editor {
  stops = stopsOf(onGrid([]), undefined);
  /** The file that was read last, since a large one takes seconds. */
  private known: { file: Upload; read: ReadFile } | undefined;
  readonly history = new History("tour", onGrid(randomPoints(20200708)), (state) => this.show(state), migrateStops);
  labels: Label[] = [];
  private layout: Layout | undefined;
  private selectedId: number | undefined;
  /** The best so far, and the same once the search has ended. */
  private latest: Answer | undefined;
  private answer: Answer | undefined;
  private course: Curve = { colour: "accent", points: [] };
  private readonly canvas = byId<HTMLCanvasElement>("map");
  private readonly status = byId("tour-status");
  private readonly gestures = new Gestures(this.canvas, this);
  private readonly files = new FileInput(
    (upload, read) => this.take(upload, read),
    (pending) => this.change({ pending }),
  );
  private readonly columns = new ColumnFields(byId("tour-columns"), (column, role) => this.giveRole(column, role));
  private readonly tripFields = new TripFields((changes) => this.change(changes));
  /** Of a pending file. */
  private unsettled: Unsettled | undefined;
  private readonly field = bindForm(byId("tour-form"));
  private readonly offerCode = setUpCode("tour");
  readonly activity = new Activity("tour", (signal) => this.solve(signal), {
    isTimed: false,
    onFailure: () => this.showAnswer(undefined, "Not solved."),
  });

  get view(): Viewport | undefined {
    return (
      this.layout &&
      new Viewport(this.layout, this.canvas.clientWidth, this.canvas.clientHeight, this.gestures.zooming.now)
    );
  }

  get selected(): number | undefined {
    const stop = this.stops.ids.indexOf(this.selectedId ?? -1);
    return stop < 0 ? undefined : stop;
  }

  change(changes: Partial<StopsState>): void {
    this.history.change({ ...this.stops.state, pending: undefined, ...changes });
  }

  replace(state: StopsState): void {
    this.selectedId = undefined;
    this.history.change(state);
    this.showAll();
  }

  showAll(): void {
    this.gestures.zooming.showAll();
  }

  select(stop: number | undefined): void {
    this.selectedId = stop === undefined || !isEditable(this.stops.read) ? undefined : this.stops.ids[stop];
    const { selected } = this;
    byId("selection").hidden = selected === undefined;
    const here = this.stopsAtSelected();
    const rank = here.length > 1 ? ` (${here.indexOf(selected ?? -1) + 1} of ${here.length} here)` : "";
    byId("selected-name").textContent = selected === undefined ? "" : this.stops.nameOf(selected) + rank;
    byId("next-here").hidden = here.length < 2;
    const { view } = this;
    const pixel = selected === undefined ? undefined : view?.toPixel(view.layout.places[selected]);
    if (pixel && !view?.shows(pixel)) this.gestures.zooming.centre(pixel);
    this.draw();
  }

  selectNextHere(): void {
    const here = this.stopsAtSelected();
    this.select(here[(here.indexOf(this.selected ?? -1) + 1) % here.length]);
  }

  private stopsAtSelected(): number[] {
    const [places, { selected }] = [this.layout?.places ?? [], this];
    if (selected === undefined) return [];
    return [...places.keys()].filter((stop) => places[stop].every((value, axis) => value === places[selected][axis]));
  }

  selectNext(step: 1 | -1): void {
    const order = [...new Set([...(this.answer?.trips.flat() ?? []), ...this.stops.ids.keys()])];
    const at = this.selected === undefined ? Math.min(0, -step) : order.indexOf(this.selected);
    this.select(order.at((at + step) % order.length));
  }

  add(point: number[]): void {
    this.select(undefined);
    if (this.checkPlaceable()) this.edit(nextId(this.stops), point);
  }

  moveSelected(point: number[]): void {
    if (this.selectedId !== undefined && this.checkPlaceable()) this.edit(this.selectedId, point);
  }

  deleteSelected(): void {
    if (this.selectedId !== undefined) this.edit(this.selectedId, null);
  }

  startAtSelected(): void {
    if (this.selectedId !== undefined) this.change({ start: this.selectedId });
  }

  /** A problem with no places to draw shows its value falling or rising instead. */
  draw(): void {
    const { view, canvas, stops, selected } = this;
    if (!view) return drawChart(canvas, [this.course]);
    const [trips, tour] = [this.latest?.trips ?? [], tourIn(stops.problem)];
    this.labels = drawMap(surfaceOf(canvas).pen, view, {
      trips,
      open: tour?.open ?? false,
      starts: tour?.open || tour?.first !== undefined ? trips.map(([start]) => start) : [],
      nameOf: stops.nameOf,
      selected,
      dragged: this.gestures.dragged,
      cursor: canvas.matches(":focus-visible") ? this.gestures.cursor : undefined,
    });
  }

  download(): void {
    const { stops, answer } = this;
    if (stops.problem && answer)
      save(
        stops.state.file?.name ?? "stops",
        answer.rounds ? "rounds" : "in-order",
        fileOf(stops.problem, stops, answer),
      );
  }

  private checkPlaceable(): boolean {
    const { read } = this.stops;
    if (!read || (isEditable(read) && tourIn(read.problem)?.points?.[0].length === 2)) return true;
    showError("tour", "The distances in this file do not follow from the map, so stops cannot be added or moved.");
    return false;
  }

  private edit(id: number, point: number[] | null): void {
    this.change({ edits: { ...this.stops.state.edits, [id]: point } });
  }

  private giveRole(column: number, role: string): void {
    const { stops, unsettled } = this;
    const { key, role: before } = columnViews(stops, unsettled?.glimpse)[column];
    if (isOfVans(role || before)) this.change({ vans: withVanRole(stops.state.vans, key, role) });
    else this.files.readAgain(withReaderRole(stops, unsettled?.glimpse, column, role));
  }

  private take(upload: Upload, read: ReadFile): void {
    const { edits, file } = this.stops.state;
    const state = { ...withFile(this.stops, upload, read), pending: undefined };
    this.known = { file: upload, read };
    this.replace(state);
    if (upload.bytes === file?.bytes && Object.keys(edits).length > Object.keys(state.edits).length)
      showError("tour", "Your edits do not fit this reading of the file, and were left out. Undo brings them back.");
  }

  private show(state: StopsState): void {
    const isSame = (key: string): boolean =>
      key === "pending" || Reflect.get(state, key) === Reflect.get(this.stops.state, key);
    const hasSameStops =
      (state.pending ?? this.stops.state.pending) && Object.keys({ ...state, ...this.stops.state }).every(isSame);
    if (hasSameStops) this.stops = { ...this.stops, state };
    else this.showStops(state);
    if (hasSameStops) clearError("tour");
    this.showReading();
  }

  private showReading(): void {
    const { stops } = this;
    this.unsettled = this.files.show(stops);
    const views = columnViews(stops, this.unsettled?.glimpse);
    this.columns.show(views);
    byId("tour-reading").hidden = views.length === 0;
    byId("use-suggested").hidden = !views.some(({ offered }) => offered);
    if (this.unsettled?.message)
      showError("tour", this.unsettled.message, views.length > 0 ? byId("tour-reading") : undefined);
    else if (this.unsettled) byId("question").scrollIntoView({ block: "nearest" });
  }

  private showStops(state: StopsState): void {
    const { file } = state;
    if (file !== this.known?.file) this.known = file && { file, read: readUpload(file) };
    const stops = stopsOf(state, this.known?.read);
    this.activity.supersede();
    this.stops = stops;
    this.layout = layoutOf(stops);
    byId("zoom").hidden = !this.layout;
    this.tripFields.show(stops);
    byId("tour-name").textContent = titleOf(stops);
    byId("tour-note").textContent = "";
    this.showAnswer(undefined, "No stops yet.");
    this.select(this.selected);
    if (stops.problem) void this.activity.start();
  }

  private showAnswer(answer: Answer | undefined, status: string): void {
    [this.latest, this.answer] = [answer, answer];
    this.status.textContent = status;
    this.status.removeAttribute("aria-busy");
    byId<HTMLButtonElement>("tour-download").disabled = !answer;
    byId("tour-order").replaceChildren(...(answer ? listOf(this.stops, answer) : []));
    byId("tour-broken").replaceChildren(...(answer?.rounds?.broken ?? []).map((text) => element("li", text)));
    this.offerCode(answer?.rounds?.code);
    this.draw();
  }

  private watcher(signal: AbortSignal): Watcher {
    const notes = new Set<string>();
    return {
      signal,
      onNotice: (notice) => {
        if (!isSuperseded(signal)) byId("tour-note").textContent = [...notes.add(sentence(notice))].join(" ");
      },
      onProgress: (answer, evaluations) => {
        if (signal.aborted) return;
        this.latest = answer;
        if (Number.isFinite(answer.value)) this.course.points.push([evaluations, answer.value]);
        this.status.textContent = `Solving… ${summaryOf(this.stops, answer)}`;
        this.draw();
      },
    };
  }

  private async solve(signal: AbortSignal): Promise<void> {
    const { stops, field } = this;
    const { problem, read, state } = stops;
    if (!problem) throw new Error("Add some stops first, or open a file.");
    this.course = { colour: "accent", points: [] };
    this.showAnswer(undefined, "Solving…");
    this.status.setAttribute("aria-busy", "true");
    byId("tour-note").textContent = "";
    const watcher = this.watcher(signal);
    if (read) notesOn(read.reading).forEach(watcher.onNotice);
    const settings = {
      algorithm: field("algorithm"),
      maxEvaluations: Number(field("budget")) || undefined,
      seed: Number(field("tourSeed")),
    };
    const answer = await (problem.type === "tsp" && needsPlan(state.vans)
      ? solveRounds(problem, stops, settings, watcher).catch((error: unknown) => {
          throw atItsField(error, { vans: state.vans, fleet: this.tripFields.fleet, columns: this.columns });
        })
      : solveTour(problem, settings, watcher));
    if (isSuperseded(signal)) return;
    const summary = summaryOf(stops, answer);
    this.showAnswer(answer, signal.aborted ? `Stopped before the end, so this is unfinished. ${summary}` : summary);
  }
}

function roundsExample(): StopsState {
  const file = { ...sourceOfText(exampleStops, "the example"), options: {} };
  return {
    ...onGrid([]),
    file,
    vans: {
      ...ONE_VAN,
      ...suggestedColumns(readUpload(file)),
      fleet: [{ ...PLAIN_VAN, count: "3", takes: "800", break: "12:00-13:30", minutes: "30" }],
    },
  };
}

export async function setUpStops(): Promise<void> {
  const panel = new StopsPanel();
  const actions: Record<string, () => void> = {
    random: () => panel.replace(withPoints(panel.stops, randomPoints(1 + Math.floor(Math.random() * 2e9)))),
    many: () => panel.replace(withPoints(panel.stops, manyPoints())),
    clear: () => panel.replace(withPoints(panel.stops, [])),
    "tour-example": () => panel.replace(roundsExample()),
    "tour-download": () => panel.download(),
    "start-here": () => panel.startAtSelected(),
    "sheet-print": () => print(),
    "next-here": () => panel.selectNextHere(),
    "let-go": () => panel.select(undefined),
    delete: () => {
      panel.deleteSelected();
      byId("map").focus({ preventScroll: true });
    },
  };
  actions["use-suggested"] = () => {
    const { state } = panel.stops;
    const offered = columnViews(panel.stops, undefined).filter((view) => view.offered);
    const vans = offered.reduce((all, { key, offered: role = "" }) => withVanRole(all, key, role), state.vans);
    panel.change({ vans });
  };
  for (const [id, action] of Object.entries(actions)) byId(id).addEventListener("click", action);
  byId("tour-order").addEventListener("click", ({ target }) => {
    const stop = (target as HTMLElement).closest("li")?.dataset.stop;
    if (stop !== undefined) panel.select(Number(stop));
  });
  byId("solve-options").addEventListener("change", () => panel.stops.problem && void panel.activity.start());
  let width = byId("map").clientWidth;
  redrawOnChange(() => {
    // A zoom is in pixels. On a phone, the height changes whenever the address bar does.
    if (width !== byId("map").clientWidth) panel.showAll();
    width = byId("map").clientWidth;
    panel.draw();
  });
  const listed = listedInAddress();
  for (const name of ["stops", "start", "trip"]) writeSetting(name, null);
  if (listed) panel.history.enter(listed);
  else await panel.history.restore();
}
