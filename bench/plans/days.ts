// Whole working days, the fleet benchmarks, and the insertion scan.
import { readFileSync } from "node:fs";
import { atOnce } from "../../src/core/stages.ts";
import { evaluate, solve } from "../../src/entries/index.ts";
import { assignment, capacity, plan, travel, windows } from "../../src/entries/plan.ts";
import { readRouting } from "../../src/formats/plans/index.ts";
import { parseRoutes } from "../../src/formats/plans/routes.ts";
import { createPlanEngine } from "../../src/plan/engines.ts";
import { kernelInput } from "../../src/plan/kernel-input.ts";
import { problemOf } from "../../src/plan/model.ts";
import type { ModelOptions } from "../../src/plan/options.ts";
import { bareStart } from "../../src/plan/start.ts";
import { tabulate } from "../../src/plan/tabulate.ts";
import { median, ratio, sideBySide, table } from "../harness.ts";
import { FOLDER, hasInstances } from "../instances.ts";
import { randomFrom } from "../quality/tour-cases.ts";
import { meanOf, range } from "./instances.ts";

interface Stop {
  x: number;
  y: number;
  kg: number;
  hours: [number, number][] | null;
}

/** In minutes and km. Two stops in three have two opening times. */
function stopsOf(count: number, seed: number): Stop[] {
  const random = randomFrom(seed);
  return range(count).map((k) => {
    const [opens, again] = [480 + 120 * random(), 780 + 120 * random()];
    const hours: Stop["hours"] =
      k % 3 === 0
        ? null
        : [
            [opens, opens + 90],
            [again, again + 90],
          ];
    return { x: 40 * random(), y: 40 * random(), kg: 20 + Math.floor(100 * random()), hours };
  });
}

/** A van for each fifteen stops, in three shifts. Each must reload about once. */
function dayOf(stops: readonly Stop[]): ModelOptions<Stop> {
  const shift = (van: number): number => 420 + 60 * (van % 3);
  return {
    groups: Math.round(stops.length / 15),
    origin: { x: 20, y: 20 },
    metric: "euclidean",
    reloads: { duration: 20, most: 2 },
    clock: {
      speed: 0.6,
      duration: () => 12,
      start: shift,
      end: (van) => shift(van) + 510,
      breaks: [{ window: [690, 810], duration: 30 }],
    },
    costs: { km: travel() },
    rules: { kg: capacity({ delivered: ({ kg }) => kg }, 600), hours: windows(({ hours }) => hours) },
  };
}

export async function days(): Promise<void> {
  const print = table("A day with no limit set", "stops", "seed", "feasible", "km", "seconds", "peak MB");
  for (const [count, seed] of [
    [120, 1],
    [120, 2],
    [120, 3],
    [1000, 1],
  ]) {
    const stops = stopsOf(count, seed);
    const { feasible, value, seconds } = await plan(stops, { ...dayOf(stops), seed });
    print(count, seed, String(feasible), value, seconds, process.resourceUsage().maxRSS / 1024);
  }
}

export async function again(): Promise<void> {
  const print = table("Three new stops beside 120, at 10 km for a change of van", "seed", "feasible", "others moved");
  for (const seed of [1, 2, 3]) {
    const stops = stopsOf(123, seed);
    const day = dayOf(stops);
    const morning = await plan(stops.slice(3), { ...day, seed });
    const vanOf = (groups: Stop[][], stop: Stop): number => groups.findIndex((members) => members.includes(stop));
    const changes = (stop: Stop, van: number): boolean => ![-1, van].includes(vanOf(morning.groups, stop));
    const moved = assignment((stop: Stop, van: number) => (changes(stop, van) ? 10 : 0));
    const { groups, feasible } = await plan(stops, {
      ...day,
      costs: { ...day.costs, moved },
      initial: morning.groups,
      seed,
    });
    print(seed, String(feasible), stops.filter((stop) => changes(stop, vanOf(groups, stop))).length);
  }
}

/** Li and Lim's get the vans of their published solutions. */
export async function fleets(): Promise<void> {
  if (!hasInstances()) return;
  const print = table("Mean gap in percent to the published solutions", "kind", "gap", "by instance");
  const read = (file: string): string => readFileSync(`${FOLDER}/${file}`, "utf8");
  const rows = read("fleets.csv")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(","));
  for (const kind of new Set(rows.map(([each]) => each))) {
    const gaps = [];
    for (const [, file, seconds] of rows.filter(([each]) => each === kind)) {
      const routes = read(file.replace(/\w+$/, "sol"));
      const routing = readRouting(
        read(file),
        file,
        kind === "shipments" ? { groups: routes.match(/^Route/gm)?.length } : {},
      );
      if (!routing) throw new Error(`${file} is no routing benchmark`);
      const problem = Object.assign(problemOf(routing.tabulated), { numbering: routing.numbering });
      const best = evaluate(problem, parseRoutes(routes, problem, file)?.solution ?? []);
      gaps.push(100 * ((await solve(problem, { seed: 1, timeLimit: Number(seconds) })).value / best - 1));
    }
    print(kind, meanOf(gaps).toFixed(2), gaps.map((gap) => gap.toFixed(2)).join(", "));
  }
}

/** A greedy start is the scan alone: each stop is tried at every position of every route. */
export async function insertions(): Promise<void> {
  const print = table(
    "Nanoseconds for a position, in a greedy start of 1000 stops",
    "rules",
    "Wasm",
    "TypeScript",
    "TypeScript / Wasm",
  );
  const stops = stopsOf(1000, 1);
  const day = dayOf(stops);
  const loads = { ...day, reloads: undefined, clock: undefined, rules: { kg: capacity(({ kg }: Stop) => kg, 1200) } };
  const hours = windows(({ hours: own }: Stop) => own && [own[0][0], own[1][1]]);
  const cases = {
    loads,
    windows: { ...loads, clock: { speed: 0.6, duration: () => 5 }, rules: { ...loads.rules, hours } },
    day,
  };
  for (const [name, options] of Object.entries(cases)) {
    const { data } = atOnce(tabulate<Stop, number>(stops, options));
    const contenders = [];
    for (const engine of ["wasm", "ts"] as const) {
      const parts = atOnce(kernelInput(data, bareStart(data), 1));
      const search = await createPlanEngine(data, parts, { engine, onNotice: console.warn });
      const bare = search.best.slice();
      contenders.push(() => {
        const began = performance.now();
        search.best.set(bare);
        search.begin(false);
        while (!search.completeStart());
        return (1e6 * (performance.now() - began)) / (stops.length ** 2 / 2);
      });
    }
    const [wasm, ts] = await sideBySide(contenders);
    print(name, median(wasm), median(ts), ratio(ts, wasm));
  }
}
