import { formatCount } from "../../src/core/text/notation.ts";
import { createRun, type Problem, type Result, type RunOptions } from "../../src/entries/index.ts";
import { planarPoints } from "../../src/problems/tsp/planar.ts";
import { bindForm } from "../page/address.ts";
import { type Curve, drawChart } from "../page/chart.ts";
import { activity, byId, redrawOnChange, stopActivity } from "../page/dom.ts";
import { animate } from "../page/pace.ts";
import { download, listOf, summaryOf } from "./answer.ts";
import { sentence, setUpFileInput } from "./file-input.ts";
import { type Scene, TourMap } from "./map.ts";
import { manyStops, putInAddress, randomStops, type Stops, stopsInAddress, stopsOnGrid, tripOf } from "./stops.ts";
import { setUpTripFields } from "./trip-fields.ts";

/** Under an algorithm that is picked to be watched, a run is drawn out to about so long. */
const WATCHED_SECONDS = 3;
const EVALUATIONS_PER_ITEM = 4000;
const MOST_UNDONE = 100;

function titleOf({ problem, file }: Stops): string {
  if (!problem) return "";
  const noun = { tsp: "stop", "flow-shop": "job" }[problem.type as string] ?? "item";
  return `${formatCount(problem.n)} ${noun}${problem.n === 1 ? "" : "s"}${file ? ` from ${file.name.replace(/^Your/, "your")}` : ""}`;
}

function sceneOf({ problem, clicked, oneWay }: Stops): Scene {
  const points = (problem && planarPoints(problem)?.points) ?? [];
  return {
    points,
    onGrid: clicked !== undefined,
    open: oneWay,
    names: problem?.type === "tsp" ? problem.names : undefined,
  };
}

class TourPanel {
  stops: Stops = stopsOnGrid([]);
  private readonly earlier: Stops[] = [];
  private solved: { problem: Problem; result: Result } | undefined;
  private scene = sceneOf(this.stops);
  private history: Curve = { colour: "accent", points: [] };
  private readonly form = byId<HTMLFormElement>("tour-form");
  private readonly field = bindForm(this.form);
  private readonly showTrip = setUpTripFields((trip) => this.change({ ...this.stops, ...trip }));
  private readonly map = new TourMap(
    byId("map"),
    (point) => this.add(point),
    () => this.draw(),
  );

  constructor() {
    activity(this.form, byId("tour-error"), (signal) => this.solve(signal));
  }

  change(stops: Stops): void {
    if (this.earlier.push(this.stops) > MOST_UNDONE) this.earlier.shift();
    putInAddress(stops);
    this.show(stops);
  }

  undo(): void {
    const stops = this.earlier.pop();
    if (!stops) return;
    putInAddress(stops);
    this.show(stops);
  }

  /** Shows some stops, and solves them. */
  show(stops: Stops): void {
    stopActivity(this.form);
    this.stops = stops;
    this.scene = sceneOf(stops);
    this.showTrip(stops);
    this.setSolved(undefined);
    byId<HTMLButtonElement>("undo").disabled = this.earlier.length === 0;
    byId("file-options").hidden = !stops.file;
    byId("tour-error").textContent = "";
    byId("tour-note").textContent = "";
    byId("tour-name").textContent = titleOf(stops);
    byId("tour-status").textContent = stops.problem ? "Solving…" : "No stops yet.";
    this.draw();
    if (stops.problem) this.form.requestSubmit();
  }

  download(): void {
    if (this.solved) download(this.solved.problem, this.solved.result, this.stops);
  }

  /** A problem with no places to draw shows its value falling or rising instead. */
  draw(): void {
    if (this.stops.problem && this.scene.points.length === 0) drawChart(byId("map"), [this.history]);
    else this.map.draw(this.scene);
  }

  private add(point: number[]): void {
    const { clicked, start } = this.stops;
    if (clicked) this.change({ ...stopsOnGrid([...clicked, point], this.stops), start });
    else byId("tour-error").textContent = "Stops cannot be added to these. Press Clear to place your own.";
  }

  private setSolved(solved: TourPanel["solved"]): void {
    this.solved = solved;
    byId<HTMLButtonElement>("download").disabled = !solved;
    byId("tour-order").replaceChildren(...(solved ? listOf(solved.problem, solved.result.solution, this.stops) : []));
  }

  private async solve(signal: AbortSignal): Promise<void> {
    const { stops, field } = this;
    const problem = tripOf(stops);
    if (!problem) throw new Error("Add some stops first, or open a file.");
    const status = byId("tour-status");
    const notes = new Set(stops.file?.notes);
    const onNotice = (notice?: string): void => {
      if (this.stops === stops)
        byId("tour-note").textContent = [...(notice ? notes.add(sentence(notice)) : notes)].join(" ");
    };
    onNotice();
    this.setSolved(undefined);
    this.history = { colour: "accent", points: [] };
    const maxEvaluations = Number(field("budget")) || undefined;
    const algorithm = field("algorithm") as RunOptions["algorithm"];
    const run = await createRun(problem, {
      algorithm,
      maxEvaluations,
      seed: Number(field("tourSeed")),
      onNotice,
    }).catch((error: unknown) => {
      if (this.stops === stops) status.textContent = "Not solved.";
      throw error;
    });
    const update = (): void => {
      if (this.stops !== stops) return;
      const { solution, value, evaluations } = run.progress();
      this.scene.tour = this.scene.points.length > 0 ? solution : undefined;
      if (Number.isFinite(value)) this.history.points.push([evaluations, value]);
      status.textContent = summaryOf(problem, value, stops);
      this.draw();
    };
    status.ariaBusy = "true";
    // Most of the untangling happens early, so the pace starts slow.
    const scale = maxEvaluations ?? EVALUATIONS_PER_ITEM * problem.n;
    await animate(
      [run],
      (seconds) => (algorithm === "auto" ? Infinity : scale * (seconds / WATCHED_SECONDS) ** 4),
      signal,
      update,
    );
    update();
    status.ariaBusy = "false";
    if (this.stops === stops) this.setSolved({ problem, result: run.result() });
    run.dispose();
  }
}

export function setUpTour(): void {
  const panel = new TourPanel();
  const actions: Record<string, () => void> = {
    random: () => panel.change(randomStops(1 + Math.floor(Math.random() * 2e9))),
    many: () => panel.change(manyStops()),
    clear: () => panel.change(stopsOnGrid([])),
    undo: () => panel.undo(),
    download: () => panel.download(),
  };
  for (const [id, action] of Object.entries(actions)) byId(id).addEventListener("click", action);
  byId("map").addEventListener(
    "keydown",
    ({ key, ctrlKey, metaKey }) => key === "z" && (ctrlKey || metaKey) && panel.undo(),
  );
  setUpFileInput((stops) => panel.change(stops));
  redrawOnChange(() => panel.draw());
  panel.show(stopsInAddress() ?? randomStops(20200708));
}
