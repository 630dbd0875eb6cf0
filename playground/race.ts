import { parseLambda } from "../src/algorithms/algorithm-text.ts";
import { formatCount } from "../src/core/text/notation.ts";
import { createRun, ham, type LambdaOption, type Progress, type Run, type RunOptions } from "../src/entries/index.ts";
import { bindForm } from "./page/address.ts";
import { type Curve, drawChart } from "./page/chart.ts";
import { activity, byId, colour, element, redrawOnChange, stopActivity, surfaceOf } from "./page/dom.ts";
import { animate } from "./page/pace.ts";

const RACE_SECONDS = 7;

class Lane {
  readonly row = element("li");
  readonly fitness: Curve;
  readonly lambda: Curve;
  latest: Progress | undefined;
  private readonly figures = element("span", "ready");
  private readonly strip = element("canvas");

  constructor(
    readonly name: string,
    readonly options: RunOptions,
    index: number,
  ) {
    this.fitness = { colour: `series-${index}`, points: [] };
    this.lambda = { colour: `series-${index}`, points: [] };
    const title = element("strong", name);
    title.style.color = `var(--series-${index})`;
    this.strip.ariaHidden = "true";
    this.row.append(title, this.figures, this.strip);
  }

  record(run: Run): void {
    const progress = run.progress();
    if (progress.evaluations === this.latest?.evaluations) return;
    this.latest = progress;
    const { value, evaluations, lambda, solution, iterations } = progress;
    this.fitness.points.push([evaluations, value]);
    if (lambda !== null && iterations > 0) this.lambda.points.push([evaluations, lambda]);
    this.figures.textContent = `${run.done ? "solved in" : `${value} of ${solution.length} after`} ${formatCount(evaluations)} evaluations`;
  }

  /** A stripe for each position that holds its item. */
  draw(): void {
    const { pen, width, height } = surfaceOf(this.strip);
    const solution = this.latest?.solution ?? [];
    const stripe = width / solution.length;
    pen.fillStyle = colour(this.fitness.colour);
    solution.forEach((item, position) => item === position && pen.rect(position * stripe, 0, stripe, height));
    pen.fill();
  }
}

export function setUpRace(): void {
  const form = byId<HTMLFormElement>("race-form");
  const field = bindForm(form);
  const status = byId("race-status");
  let lanes: Lane[] = [];
  let n = 2;

  const draw = (): void => {
    lanes.forEach((lane) => lane.draw());
    const x = 2 * n * n;
    drawChart(
      byId("fitness-chart"),
      lanes.map(({ fitness }) => fitness),
      { x, y: n },
    );
    drawChart(
      byId("lambda-chart"),
      lanes.map(({ lambda }) => lambda),
      { x, y: 2 * Math.log(n + 1) + 1 },
    );
  };

  const lineUp = (): void => {
    if (!form.checkValidity()) return;
    n = Number(field("n"));
    const racers: [string, RunOptions][] = [
      ["RLS", { algorithm: "rls" }],
      ["(1+1) EA", { algorithm: "ea" }],
      ["GA, λ = log", { lambda: "log" }],
      [`GA, λ = ${field("lambda")}`, { lambda: parseLambda(field("lambda")) as LambdaOption }],
    ];
    lanes = racers.map(([name, options], index) => new Lane(name, options, index));
    byId("lanes").replaceChildren(...lanes.map(({ row }) => row));
    status.textContent = "";
    draw();
  };

  activity(form, byId("race-error"), async (signal) => {
    lineUp();
    const racing = lanes;
    const runs = await Promise.all(
      racing.map(({ options }) => createRun(ham(n), { ...options, seed: Number(field("seed")) })),
    );
    // About what the slowest racer, the EA, needs.
    const perSecond = field("pace") === "full" ? Infinity : (0.8 * n * n * Math.log(n + 1)) / RACE_SECONDS;
    await animate(
      runs,
      (seconds) => perSecond * (seconds + 0.01),
      signal,
      () => {
        racing.forEach((lane, k) => lane.record(runs[k]));
        draw();
      },
    );
    racing.forEach((lane, k) => lane.record(runs[k]));
    draw();
    const finished = racing
      .filter((_, k) => runs[k].done)
      .sort((a, b) => (a.latest?.evaluations ?? 0) - (b.latest?.evaluations ?? 0));
    if (racing === lanes)
      status.textContent = signal.aborted
        ? "Stopped."
        : `Finishing order: ${finished.map(({ name }) => name).join("; ")}.`;
    runs.forEach((run) => run.dispose());
  });

  form.addEventListener("change", () => {
    stopActivity(form);
    lineUp();
  });
  redrawOnChange(draw);
  lineUp();
}
