import { parseLambda } from "../src/algorithms/algorithm-text.ts";
import { formatCount } from "../src/core/text/notation.ts";
import { createRun, ham, type LambdaOption, type Progress, type Run, type RunOptions } from "../src/entries/index.ts";
import { Activity, isSuperseded } from "./page/activity.ts";
import { bindForm } from "./page/address.ts";
import { type Curve, drawChart } from "./page/chart.ts";
import { byId, colour, element, redrawOnChange, surfaceOf } from "./page/dom.ts";
import { animate } from "./page/pace.ts";

const RACE_SECONDS = 7;

const POLICIES: Record<string, string> = {
  log: "λ stays at 2 ln(n + 1), as in the paper",
  optimal: "the λ that a model of Ham finds best at each stage",
  spread: "λ grows while the mutants’ values tie, and shrinks when they differ",
  theory: "λ follows the paper’s proof: large at the start and the end, 1 between",
  "one-fifth-log": "λ shrinks after a success and grows otherwise, up to 2 ln(n + 1)",
  "one-fifth": "λ shrinks after a success and grows otherwise, up to n",
  "power-law": "λ is drawn anew for each round, mostly small",
  "log-moves": "λ stays at 2 ln(the number of possible exchanges + 1)",
  "10": "λ stays at 10",
};

class Lane {
  readonly row = element("li");
  readonly fitness: Curve;
  readonly lambda: Curve;
  latest: Progress | undefined;
  private readonly figures = element("span", "ready");
  private readonly strip = element("canvas");
  private readonly place = element("mark");

  constructor(
    readonly name: string,
    about: string,
    readonly options: RunOptions,

    index: number,
  ) {
    this.fitness = { colour: `series-${index}`, points: [] };
    this.lambda = { colour: `series-${index}`, points: [] };
    const title = element("strong", name);
    title.style.color = `var(--series-${index})`;
    this.strip.ariaHidden = "true";
    title.append(this.place);
    this.row.append(title, this.figures, this.strip, element("small", about));
  }

  get evaluations(): number {
    return this.latest?.evaluations ?? 0;
  }

  crown(isShared: boolean): void {
    this.place.textContent = isShared ? "joint winner" : "winner";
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

/** Marks the winners, and returns the finishing order. Racers with equal counts share a place. */
function judge(lanes: readonly Lane[]): string {
  const counts = [...new Set(lanes.map(({ evaluations }) => evaluations))].sort((a, b) => a - b);
  const places = counts.map((count) => lanes.filter(({ evaluations }) => evaluations === count));
  for (const winner of places[0]) winner.crown(places[0].length > 1);
  const inWords = (tied: Lane[]): string => tied.map(({ name }) => name).join(" tied with ");
  return `Finishing order, fewest evaluations first: ${places.map(inWords).join("; ")}.`;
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
    if (form.checkValidity()) n = Number(field("n"));
    const policy = field("lambda");
    const racers: [name: string, about: string, RunOptions][] = [
      ["RLS", "Random local search: tries one exchange, and keeps it unless it is worse", { algorithm: "rls" }],
      ["(1+1) EA", "Evolutionary algorithm: the same with a random few exchanges at once", { algorithm: "ea" }],
      ["GA, λ = log", `Genetic algorithm: ${POLICIES.log}`, { lambda: "log" }],
      [`GA, λ = ${policy}`, `Genetic algorithm: ${POLICIES[policy]}`, { lambda: parseLambda(policy) as LambdaOption }],
    ];
    lanes = racers.map(([name, about, options], index) => new Lane(name, about, options, index));
    byId("lanes").replaceChildren(...lanes.map(({ row }) => row));
    status.textContent = "";
    draw();
  };

  const race = async (signal: AbortSignal): Promise<void> => {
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
    if (!isSuperseded(signal)) status.textContent = signal.aborted ? "Stopped." : judge(racing);
    runs.forEach((run) => run.dispose());
  };

  const activity = new Activity("race", race, { isTimed: true, onFailure: lineUp });
  form.addEventListener("change", ({ target }) => {
    // The pace changes no count.
    if (target === form.elements.namedItem("pace")) return;
    activity.withdraw();
    lineUp();
  });
  redrawOnChange(draw);
  lineUp();
}
