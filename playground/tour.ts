import { formatCount, formatValue } from "../src/base/notation.ts";
import { formatSolution, usualFormat } from "../src/formats/solutions/write.ts";
import { createRun, type Problem, type Result, type RunOptions, tsp } from "../src/index.ts";
import { planarPoints } from "../src/problems/planar.ts";
import { quantityOf } from "../src/problems/quantity.ts";
import { bindForm, readSetting, writeSetting } from "./address.ts";
import { type Curve, drawChart } from "./chart.ts";
import { activity, byId, element, redrawOnChange, stopActivity } from "./dom.ts";
import { setUpFileInput } from "./file-input.ts";
import { GRID, type Scene, TourMap } from "./map.ts";
import { animate } from "./pace.ts";

const SOLVE_SECONDS = 3;
const RANDOM_STOPS = 250;
const EVALUATIONS_PER_ITEM = 4000;
const MANY_STOPS = 10_000;
const MOST_ITEMS_LISTED = 60;

function titleOf({ name, type, n }: Problem): string {
  if (name !== "stops") return `${name} (${type}, n = ${n})`;
  return `${formatCount(n)} ${n === 1 ? "stop" : "stops"}`;
}

function randomStops(seed: number): number[][] {
  const next = (extent: number): number => {
    seed = (seed * 48271) % 2147483647;
    return 12 + Math.floor((seed / 2147483647) * (extent - 24));
  };
  return Array.from({ length: RANDOM_STOPS }, () => [next(GRID.width), next(GRID.height)]);
}

function manyStops(): Problem {
  const points = Array.from({ length: MANY_STOPS }, () => [GRID.width * Math.random(), GRID.height * Math.random()]);
  return tsp({ points, name: "stops" });
}

function stopsInAddress(): number[][] | undefined {
  const text = readSetting("stops");
  return text === null
    ? undefined
    : [...text.matchAll(/(\d{1,3})-(\d{1,3})/g)].map(([, x, y]) => [Number(x), Number(y)]);
}

function download(problem: Problem, result: Result): void {
  // Clicked stops exist nowhere else, so their file has the coordinates.
  const format = problem.name === "stops" ? "csv" : usualFormat(problem);
  const link = element("a");
  link.href = URL.createObjectURL(
    new Blob([formatSolution(problem, result, format)], { type: "application/octet-stream" }),
  );
  link.download = `${problem.name.replace(/[^\w.-]+/g, "-").slice(0, 60)}.${format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function setUpTour(): void {
  const form = byId<HTMLFormElement>("tour-form");
  const field = bindForm(form);
  const canvas = byId<HTMLCanvasElement>("map");
  const downloadButton = byId<HTMLButtonElement>("download");
  const status = byId("tour-status");
  let problem: Problem | undefined;
  let result: Result | undefined;
  let scene: Scene = { points: [], onGrid: true };
  let history: Curve = { colour: "accent", points: [] };

  // A problem with no places to draw shows its value falling or rising instead.
  const draw = (): void =>
    scene.points.length === 0 && history.points.length > 0 ? drawChart(canvas, [history]) : map.draw(scene);

  const show = (next: Problem | undefined, onGrid: boolean): void => {
    stopActivity(form);
    [problem, result] = [next, undefined];
    scene = {
      points: (next && planarPoints(next)) ?? [],
      onGrid,
      open: next?.type === "tsp" && next.open,
      names: next?.type === "tsp" ? next.names : undefined,
    };
    history = { colour: "accent", points: [] };
    downloadButton.disabled = true;
    for (const id of ["tour-error", "tour-order", "tour-note"]) byId(id).textContent = "";
    byId("tour-name").textContent = next ? titleOf(next) : "";
    status.textContent = next ? "" : "No stops yet.";
    draw();
  };

  const setStops = (points: number[][], remember = true): void => {
    if (remember) writeSetting("stops", points.map((point) => point.join("-")).join("_"));
    byId("file-options").hidden = true;
    show(points.length > 0 ? tsp({ points, name: "stops" }) : undefined, true);
  };

  const addStop = (point: number[]): void => {
    if (scene.onGrid) return setStops([...scene.points, point]);
    byId("tour-error").textContent = "Stops cannot be added to these. Press Clear to place your own.";
  };
  const map = new TourMap(canvas, addStop, draw);

  activity(form, byId("tour-error"), async (signal) => {
    const solving = problem;
    if (!solving) throw new Error("Add some stops first, or open a file.");
    const maxEvaluations = Number(field("budget")) || undefined;
    const algorithm = field("algorithm") as RunOptions["algorithm"];
    const onNotice = (notice: string): void => byId("tour-note").append(` ${notice}`);
    const run = await createRun(solving, { algorithm, maxEvaluations, seed: Number(field("tourSeed")), onNotice });
    const update = (): void => {
      if (problem !== solving) return;
      const { solution, value, evaluations } = run.progress();
      scene.tour = scene.points.length > 0 ? solution : undefined;
      history.points.push([evaluations, value]);
      const { quantity, unit } = quantityOf(solving);
      status.textContent = `· ${quantity} ${formatValue(Math.round(value * 100) / 100)}${unit ? ` ${unit}` : ""} after ${formatCount(evaluations)} evaluations`;
      draw();
    };
    history.points = [];
    status.ariaBusy = "true";
    // Most of the untangling happens early, so the pace starts slow.
    const scale = maxEvaluations ?? EVALUATIONS_PER_ITEM * solving.n;
    await animate([run], (seconds) => scale * (seconds / SOLVE_SECONDS) ** 4, signal, update);
    update();
    status.ariaBusy = "false";
    if (problem === solving) {
      result = run.result();
      downloadButton.disabled = false;
      const listed = result.names ?? (scene.points.length > 0 ? [] : result.solution.map((item) => item + 1));
      byId("tour-order").textContent =
        listed.slice(0, MOST_ITEMS_LISTED).join(" → ") + (listed.length > MOST_ITEMS_LISTED ? " → …" : "");
    }
    run.dispose();
  });

  byId("random").addEventListener("click", () => {
    setStops(randomStops(1 + Math.floor(Math.random() * 2e9)));
    form.requestSubmit();
  });
  byId("many").addEventListener("click", () => {
    show(manyStops(), false);
    form.requestSubmit();
  });
  byId("clear").addEventListener("click", () => setStops([]));
  downloadButton.addEventListener("click", () => problem && result && download(problem, result));
  setUpFileInput((loaded) => show(loaded, false));
  redrawOnChange(draw);
  setStops(stopsInAddress() ?? randomStops(20200708), false);
  if (problem) form.requestSubmit();
}
