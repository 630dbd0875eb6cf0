import { expect, test } from "vitest";
import { evaluate } from "../../../src/entries/index.ts";
import { readRouting } from "../../../src/formats/plans/index.ts";
import { parseRoutes, routesOf } from "../../../src/formats/plans/routes.ts";
import { problemOf } from "../../../src/plan/model.ts";
import { range } from "../../helpers/instances.ts";

const section = (key, rows) => `${key}_SECTION\n${rows.map((row, k) => [k + 1, row].flat().join(" ")).join("\n")}`;
const vrplib = (type, points, ...parts) =>
  [
    `NAME: small\nTYPE: ${type}\nDIMENSION: ${points.length}\nEDGE_WEIGHT_TYPE: EUC_2D`,
    section("NODE_COORD", points),
    ...parts,
    "EOF",
  ].join("\n");
const LINE = [
  [0, 0],
  [3, 4],
  [6, 8],
];
const LOADS = section("DEMAND", [0, 5, 5]);
const HOURS = section("TIME_WINDOW", Array(3).fill([0, 100]));
const DEPOT = "DEPOT_SECTION\n1";

const FILES = {
  mixed: vrplib(
    "HFVRP",
    LINE,
    "VEHICLES: 2000",
    LOADS,
    section(
      "CAPACITY",
      range(2000).map((van) => (van < 1000 ? 5 : 10)),
    ),
    section(
      "VEHICLES_FIXED_COST",
      range(2000).map((van) => (van < 1000 ? 100 : 700)),
    ),
    section(
      "VEHICLES_UNIT_DISTANCE_COST",
      range(2000).map((van) => (van < 1000 ? 100 : 150)),
    ),
    DEPOT,
  ),
  depots: vrplib(
    "MDVRPTW",
    [
      [0, 0],
      [9, 12],
      [3, 4],
      [6, 8],
    ],
    "VEHICLES: 2\nCAPACITY: 10\nVEHICLES_MAX_DURATION: 15",
    section("DEMAND", [0, 0, 5, 5]),
    section("TIME_WINDOW", Array(4).fill([0, 100])),
    section("VEHICLES_DEPOT", [1, 2]),
    "DEPOT_SECTION\n1\n2",
  ),
  sites: vrplib(
    "SDVRPTW",
    LINE,
    "VEHICLES: 2",
    LOADS,
    HOURS,
    section("CAPACITY", [10, 10]),
    section("VEHICLES_ALLOWED_CLIENTS", [[2], [2, 3]]),
  ),
  reloads: vrplib(
    "MTVRPTWR",
    LINE,
    "VEHICLES: 1\nCAPACITY: 5",
    LOADS,
    HOURS,
    section("RELEASE_TIME", [0, 0, 75]),
    section("VEHICLES_RELOAD_DEPOT", [1]),
    DEPOT,
  ),
  prizes: vrplib("PCVRPTW", LINE, "VEHICLES: 1\nCAPACITY: 10", LOADS, HOURS, section("PRIZE", [0, 20, 3]), DEPOT),
  pairs: "2\t10\t1\n0 0 0 0 0 100 0 0 0\n1 3 4 -5 0 100 1 2 0\n2 6 8 5 0 100 1 0 1\n",
};

function problemIn(text) {
  const { tabulated, numbering } = readRouting(text, "small.vrp");
  return Object.assign(problemOf(tabulated), { numbering });
}

test.each([
  ["mixed", "Route #1777: 1 2", 37],
  ["mixed", "Route #998: 1\nRoute #999: 2", 32],
  ["mixed", "Route #5: 1 2", Infinity],
  ["depots", "Route #1: 2\nRoute #2: 3\nCost: 20000", 20],
  ["depots", "Route #1: 2 3\nRoute #2:", Infinity],
  ["sites", "Route #1:\nRoute #2: 1 2", 20],
  ["sites", "Route #1: 1 2", Infinity],
  ["reloads", "Route #1: 1 0 2\nCost: 300", 30],
  ["reloads", "Route #1: 1 2", Infinity],
  ["reloads", "Route #1: 2 0 1", Infinity],
  ["prizes", "Route #1: 1", 13],
  ["pairs", "Route 0 : 2 1", 20],
  ["pairs", "Route 0 : 1 2", Infinity],
])("%s: %j costs %d, also when it is written and read again", (kind, routes, cost) => {
  const problem = problemIn(FILES[kind]);
  const { solution, note } = parseRoutes(routes, problem, "small.sol");
  expect([evaluate(problem, solution), note === undefined]).toEqual([cost, cost < Infinity]);
  expect(parseRoutes(routesOf(problem, solution), problem, "again.sol").solution).toEqual(solution);
});

test.each([
  [FILES.depots.replace("VEHICLES_DEPOT_SECTION\n1 1", "VEHICLES_DEPOT_SECTION\n1 3"), /one of the depots for van 1/],
  [FILES.sites.replace("\n2 2 3", ""), /lacks van 2/],
  [FILES.pairs.replace("0 1\n", "0 0\n"), /node 1 has no partner/],
  [FILES.mixed.replace("EOF", "BACKHAUL_SECTION\n1 0"), /BACKHAUL_SECTION is not supported/],
])("a damaged file is refused: %#", (text, message) => expect(() => problemIn(text)).toThrow(message));
