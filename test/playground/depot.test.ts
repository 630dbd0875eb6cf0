import { expect, test } from "vitest";
import { depotAmong } from "../../playground/stops/depot.ts";

test.each([
  [["Bakery", "Dépôt"], 1],
  [["Inn", "Main warehouse", "Base Camp"], 1],
  [["Home Depot", "Inn"], undefined],
  [["Depot North", "Depot South"], undefined],
  [["Bakery", "Inn"], undefined],
])("among %j the depot is %s", (names, depot) => expect(depotAmong(names)).toBe(depot));
