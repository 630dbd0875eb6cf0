import type { Fit, Hints } from "../reading.ts";
import { matrixFit } from "./matrix.ts";
import { pairFit } from "./pairs.ts";
import { pointFit } from "./points.ts";
import { shopFit } from "./shop.ts";
import type { Table } from "./table.ts";

/** What each reading of a table has to say for itself. */
export function tableFits(table: Table, hints: Hints): Fit[] {
  return [pointFit, matrixFit, pairFit, shopFit].flatMap((fitOf) => fitOf(table, hints) ?? []);
}
