// The quality and the speed of `plan`: npm run bench:plans [sections]
import { arrange } from "../src/entries/index.ts";
import { pinned, plan, travel } from "../src/entries/plan.ts";
import { runSections, table } from "./harness.ts";
import { hasInstances } from "./instances.ts";
import { again, days, fleets, insertions } from "./plans/days.ts";
import { besideC, crowd } from "./plans/groups.ts";
import { type Instance, instances, meanOf, range, SEEDS } from "./plans/instances.ts";
import { randomFrom } from "./quality/tour-cases.ts";

const isLarge = ({ items }: Instance): boolean => items.length >= 1000;

/** In percent of the best known value; Infinity for a plan that breaks a rule. */
async function gapsOf({ items, options, best }: Instance, seeds: number[], timeLimit: number): Promise<number[]> {
  const found = [];
  for (const seed of seeds) {
    const { value, feasible } = await plan(items, { ...options, seed, timeLimit });
    found.push(feasible ? (100 * (value - best)) / Math.abs(best || 1) : Infinity);
  }
  return found;
}

async function gaps(kinds: string[], isWanted: (instance: Instance) => boolean, timeLimit: number): Promise<void> {
  if (!hasInstances()) return;
  const print = table(`Mean gap in percent after ${timeLimit} s`, "kind", "gap", "by instance");
  const wanted = instances().filter(isWanted);
  for (const kind of kinds) {
    const means = new Map<string, number>();
    for (const instance of wanted.filter((each) => each.kind === kind))
      means.set(instance.name, meanOf(await gapsOf(instance, SEEDS, timeLimit)));
    print(
      kind,
      meanOf([...means.values()]).toFixed(2),
      [...means].map(([name, gap]) => `${name} ${gap.toFixed(2)}`).join(", "),
    );
  }
}

async function diversity(): Promise<void> {
  if (!hasInstances()) return;
  const print = table("Diversity after one second", "instance", "runs of ten at the best known value");
  for (const instance of instances().filter(({ kind }) => kind === "diversity"))
    print(instance.name, (await gapsOf(instance, range(10), 1)).filter((gap) => gap <= 0).length);
}

async function moves(): Promise<void> {
  if (!hasInstances()) return;
  const print = table("Millions of moves a second", "instance", "Wasm", "TypeScript", "Wasm / TypeScript");
  const lastOfKind = new Map(
    instances()
      .filter((each) => !isLarge(each))
      .map((each) => [each.kind, each]),
  );
  for (const { kind, name, items, options } of lastOfKind.values()) {
    const rates = [];
    for (const engine of ["wasm", "ts"] as const) {
      const { evaluations, seconds } = await plan(items, { ...options, engine, seed: 1, maxEvaluations: 4e6 });
      rates.push(evaluations / seconds / 1e6);
    }
    print(`${kind} ${name}`, ...rates, rates[0] / rates[1]);
  }
}

async function tours(): Promise<void> {
  const print = table("200 stops after one second", "pins", "plan / arrange");
  for (const count of [0, 10]) {
    const ratios = [];
    for (const seed of SEEDS) {
      const random = randomFrom(seed);
      const stops = range(200).map((): [number, number] => [1000 * random(), 1000 * random()]);
      const pins = range(count).map((k) => [20 * k, stops[k]] as const);
      const limits = { seed, timeLimit: 1, onNotice: (): void => undefined };
      const planned = await plan(stops, {
        ...limits,
        costs: { length: travel() },
        rules: count > 0 ? { pins: pinned(pins) } : {},
      });
      const arranged = await arrange(stops, { ...limits, pinned: pins });
      ratios.push(planned.feasible ? planned.value / arranged.value : Infinity);
    }
    print(count, meanOf(ratios).toFixed(3));
  }
}

await runSections({
  days,
  crowd,
  again,
  fleets,
  insertions,
  groups: besideC,
  diversity,
  gaps: () =>
    gaps(["cvrp", "vrptw", "tsptw", "tardiness", "arrangement"], (each) => each.kind !== "cvrp" || !isLarge(each), 1),
  large: () => gaps(["cvrp"], isLarge, 10),
  moves,
  tours,
});
