import { expect, test } from "vitest";
import { tablePlanner } from "../helpers/tables.ts";

const planOf = tablePlanner();

/** Two customers that fit into one van: the legs are √200, √800 and √200. */
const vrp = ({ name = "two", type = "CVRP", metric = "EUC_2D", more = "", sections = "", far = 10 }) =>
  `NAME : ${name}\nTYPE : ${type}\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : ${metric}\nCAPACITY : 9\n${more}
NODE_COORD_SECTION\n1 0 0\n2 ${far} ${far}\n3 -${far} -${far}\nDEMAND_SECTION\n1 0\n2 4\n3 4\n${sections}DEPOT_SECTION\n1\n-1\nEOF\n`;
const EXACT = expect.closeTo(40 * Math.SQRT2, 9);
const WINDOWS = "TIME_WINDOW_SECTION\n1 0 99\n2 0 15\n3 0 15\n";

test.each([
  [{}, "", { value: 56 }],
  [{ more: "BEST_KNOWN : 56\nDISTANCE : 0" }, "", { value: 56 }],
  [{ metric: "EXACT_2D" }, "", { value: EXACT }],
  [{ name: "tai2a" }, "", { value: EXACT }],
  [{ more: "COMMENT : 56.57" }, "", { value: EXACT }],
  [{ name: "tai2a" }, "--metric EUC_2D", { value: 56 }],
  [{ far: 0.1 }, "--metric euclidean", { value: expect.closeTo(0.4 * Math.SQRT2, 9) }],
  [{ name: "E-n3-k2" }, "", { sets: ["1", "2"] }],
  [{ name: "E-n3-k2" }, "--groups 1", { sets: ["1 2"] }],
  [{ more: "VEHICLES : 1" }, "", { sets: ["1 2"] }],
  [{ type: "VRPTW", sections: WINDOWS }, "", { sets: ["1", "2"], value: expect.closeTo(56.4, 9) }],
  [{ type: "CVRPTW", sections: WINDOWS, more: "VEHICLES : 1" }, "", { feasible: false }],
])("a file with %j and the flags %j", async (parts, flags, expected) =>
  expect(await planOf(vrp(parts), flags)).toMatchObject(expected),
);

test.each([
  [{ far: 0.1 }, /round away.*--metric euclidean/],
  [{ more: "SCALE : 100" }, /SCALE/],
])("a file with %j is refused", (parts, cause) => expect(planOf(vrp(parts))).rejects.toThrow(cause));
