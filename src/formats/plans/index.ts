import { atOnce } from "../../core/stages.ts";
import { tabulate, type Tabulated } from "../../plan/tabulate.ts";
import { isZip } from "../containers/zip.ts";
import { inFile } from "../faults.ts";
import { hintsFor, type ParseOptions } from "../parse-problem.ts";
import { decodeInput, type FileContent, unpackInput } from "../text/decode.ts";
import { Lines } from "../text/lines.ts";
import { textOf } from "../text/utf8.ts";
import { readCvrplib } from "./cvrplib.ts";
import type { Numbering, PlanFile, RoutingHints } from "./instance.ts";
import { readLiLim } from "./li-lim.ts";
import { readSolomon } from "./solomon.ts";
import { readTsptw } from "./tsptw.ts";

const OPENING = /VRP|NUMBER\s+CAPACITY|^\s*(#.*\n\s*)*\d+([^\S\n]+\d+[^\S\n]+[01])?[^\S\n]*\n/i;

export interface RoutingProblem extends PlanFile {
  readonly tabulated: Tabulated<number>;
  readonly numbering: Numbering;
}

/** Reads a routing benchmark. Undefined for any other file. */
export function readRouting(
  content: FileContent,
  fileName: string,
  { groups, metric }: { groups?: RoutingHints["groups"]; metric?: string | undefined } = {},
): RoutingProblem | undefined {
  return inFile(fileName, () => {
    const bytes = unpackInput(content);
    if (typeof bytes !== "string" && isZip(bytes)) return undefined;
    // A large file of another kind should not be decoded for nothing.
    if (!OPENING.test(textOf(decodeInput(bytes.slice(0, 2 ** 14))))) return undefined;
    const lines = new Lines(decodeInput(bytes));
    const hints = {
      ...hintsFor({ metric } as ParseOptions),
      groups,
      name: fileName.replace(/.*[\\/]/, "").replace(/(\.[a-z]{2,3})+$/i, ""),
    };
    const file =
      readCvrplib(lines, hints) ?? readSolomon(lines, hints) ?? readLiLim(lines, hints) ?? readTsptw(lines, hints);
    if (!file) return undefined;
    // Messages number the customers as a .sol does.
    const numbering = {
      firstCustomer: file.vans ? (file.loads?.length ?? 0) - file.customers.length : 1,
      vans: file.vans,
    };
    const label = (item: number): string => `customer ${item + numbering.firstCustomer}`;
    const options = typeof groups === "number" ? { ...file.options, groups } : file.options;
    return { ...file, numbering, tabulated: atOnce(tabulate(file.customers, options, label)) };
  });
}
