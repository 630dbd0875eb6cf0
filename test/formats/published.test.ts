import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { evaluate, parseProblem, solve } from "../../src/entries/index.ts";
import { parseSolution } from "../../src/formats/solutions/parse.ts";
import { hasInstances, SHARED } from "../helpers/processes.ts";

const path = (file) => join(SHARED, "instances", file);
const load = (file, instance?) => parseProblem(readFileSync(path(file)), { fileName: file, instance });
const listed = (folder, ending) =>
  hasInstances()
    ? readdirSync(path(folder)).flatMap((name) => (name.endsWith(ending) ? [`${folder}/${name}`] : []))
    : [];
const BEST = hasInstances()
  ? readFileSync(path("best-known.csv"), "utf8")
      .trim()
      .split(/\r?\n/)
      .slice(1)
      .map((row) => row.split(","))
  : [];
const bestOf = (file) => Number(BEST.find(([name]) => name === file)[3]);

describe.skipIf(!hasInstances())("the public instances", () => {
  test("all load with their published size", () => {
    for (const [file, instance, n] of BEST)
      expect(load(file, file.includes("taillard") ? instance : undefined).n).toBe(Number(n));
    expect(load("flowshop/orlib/flowshop1.txt", "car1").times[0]).toEqual([375, 12, 142, 245, 412]);
    expect(() => load("flowshop/orlib/flowshop1.txt")).toThrow(/31 instances/);
    expect(() => load("tsplib/linhp318.tsp")).toThrow(/FIXED_EDGES_SECTION/);
  });

  test("one flow shop is the same in every layout", () => {
    const { times } = load("flowshop/taillard/tai20_5.txt", 1);
    for (const file of ["taillard-pairs/tfs001.txt", "variants/Ta001.txt", "variants/ta001_20x5.txt"]) {
      expect(load(`flowshop/${file}`).times).toEqual(times);
    }
    expect(load("flowshop/variants/VFR10_5_1_Gap.txt").times).toEqual(load("flowshop/vrf/VFR10_5_1_Gap.txt").times);
  });

  test.each(listed("tsplib", ".opt.tour"))("%s has its published length", (tour) => {
    const file = tour.replace(".opt.tour", ".tsp");
    const problem = load(file);
    expect(evaluate(problem, parseSolution(readFileSync(path(tour)), problem).solution)).toBe(bestOf(file));
  });

  test.each(listed("qaplib", ".sln"))("%s has its published cost, or a note", (sln) => {
    const file = sln.replace(".sln", ".dat");
    const problem = load(file);
    const { solution, note } = parseSolution(readFileSync(path(sln)), problem);
    if (sln.includes("kra30a")) return expect(note).toMatch(/88900.*inverse matches/);
    expect(evaluate(problem, solution)).toBe(bestOf(file));
    expect(note).toEqual(sln.includes("kra32") ? expect.stringMatching(/88900.*88700.*does not match/) : undefined);
  });

  test.each([
    "tsplib/burma14.tsp",
    "tsplib/br17.atsp",
    "tsplib/gr24.tsp",
    "qaplib/esc8b.dat",
    "qaplib/nug12.dat",
    "flowshop/vrf/VFR10_5_1_Gap.txt",
    "lop/original/t59f11xx",
  ])("annealing reaches the published optimum of %s", async (file) => {
    expect((await solve(load(file), { algorithm: "anneal", seed: 1, target: bestOf(file) })).value).toBe(bestOf(file));
  });
});
