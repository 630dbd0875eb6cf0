import { execFileSync } from "node:child_process";
import {
  affinity,
  apart,
  balance,
  type ModelOptions,
  plan,
  type Term,
  together,
  weighted,
} from "../../src/entries/plan.ts";
import { compileC } from "../compile-c.ts";
import { table } from "../harness.ts";
import { randomFrom } from "../quality/tour-cases.ts";
import { meanOf, range, SEEDS } from "./instances.ts";

interface Case {
  name: "wedding" | "teams";
  /** A row for each person, as groups.c reads it. */
  rows: number[][];
  options: ModelOptions<number> & { groups: number };
}

const FEUD = -1000;

/** Circles of 12 like each other, tables seat 10, and ten pairs of friends have fallen out. */
function wedding(): Case {
  const random = randomFrom(1);
  const rows = range(150).map(() => Array<number>(150).fill(0));
  const relate = (a: number, b: number, liking: number): void => {
    [rows[a][b], rows[b][a]] = [liking, liking];
  };
  for (const a of range(150))
    for (const b of range(a)) {
      const isClose = Math.floor(a / 12) === Math.floor(b / 12);
      if (random() < (isClose ? 0.4 : 0.06)) relate(a, b, 1 + Math.floor(random() * 5));
    }
  const feuds = range(10).map((k) => [12 * k, 12 * k + 1]);
  for (const [a, b] of feuds) relate(a, b, FEUD);
  const likes = affinity<number>((a, b) => Math.max(0, rows[a][b]));
  return { name: "wedding", rows, options: { groups: 15, costs: { likes }, rules: { feuds: apart(feuds) } } };
}

/** Six teams of ten, even in three skills and in the counts of two roles. */
function teams(): Case {
  const random = randomFrom(2);
  const rows = range(60).map((k) => [
    ...range(3).map(() => Math.floor(100 * random() ** 2)),
    Number(k % 5 < 2),
    Number(k % 5 >= 2),
  ]);
  // The weights undo the scaling, since groups.c adds up plain squares.
  const plainSquares = (k: number): Term<number> =>
    weighted(
      meanOf(rows.map((row) => row[k] * row[k])),
      balance((person) => rows[person][k], "total"),
    );
  const costs = Object.fromEntries(range(5).map((k) => [`feature ${k}`, plainSquares(k)]));
  return { name: "teams", rows, options: { groups: 6, costs } };
}

export async function besideC(): Promise<void> {
  const binary = compileC("bench/plans/groups.c");
  if (binary === undefined) return;
  const print = table("Mean cost after one second", "problem", "plan", "C", "plan / C");
  for (const { name, rows, options } of [wedding(), teams()]) {
    const input = [rows.length, options.groups, ...rows.flat()].join(" ");
    const [ours, theirs]: number[][] = [[], []];
    for (const seed of SEEDS) {
      const { value, feasible } = await plan(range(rows.length), { ...options, seed, timeLimit: 1 });
      ours.push(feasible ? value : Infinity);
      theirs.push(Number(execFileSync(binary, [name, String(seed)], { input, encoding: "utf8" })));
    }
    print(name, meanOf(ours).toFixed(1), meanOf(theirs).toFixed(1), (meanOf(ours) / meanOf(theirs)).toFixed(3));
  }
}

/** The peak memory is that of the process, so this comes first. */
export async function crowd(): Promise<void> {
  const random = randomFrom(3);
  const skills = range(2000).map(() => Math.floor(100 * random()));
  const friends = range(10_000).map((k) => [k % 2000, (k + 1 + Math.floor(1998 * random())) % 2000, 1] as const);
  const { feasible, seconds } = await plan(range(2000), {
    ...{ groups: 200, seed: 1, timeLimit: 4 },
    costs: { skill: balance((person) => skills[person]), friends: affinity(friends) },
    rules: {
      families: together(range(300).map((k) => [3 * k, 3 * k + 1, 3 * k + 2])),
      leaders: apart([range(200).map((k) => 1000 + k)]),
      rivals: apart(range(400).map((k) => [2 * k, 1200 + k])),
    },
  });
  const print = table("2,000 people in 200 groups", "rules kept", "seconds", "peak MB");
  print(String(feasible), seconds, process.resourceUsage().maxRSS / 1000);
}
