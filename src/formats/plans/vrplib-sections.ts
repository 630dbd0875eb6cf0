// The headers and sections that VRPLIB adds to TSPLIB.
import { checkInteger, checkNumber } from "../../core/checks.ts";
import { needIn } from "../benchmarks/tsplib.ts";
import type { Entry } from "../benchmarks/tsplib-outline.ts";
import { atLine, FileError } from "../faults.ts";
import type { Lines } from "../text/lines.ts";
import { NumberStream } from "../text/number-stream.ts";

export class Sections {
  readonly need: (key: string) => Entry;

  constructor(
    readonly entries: Map<string, Entry>,
    lines: Lines,
  ) {
    this.need = needIn(entries, lines);
  }

  number(key: string): number | undefined {
    const entry = this.entries.get(key);
    return entry && atLine(entry.line, () => checkNumber(key, new NumberStream(entry.body).next(`the ${key}`), 0));
  }

  /** So many numbers after the id of each node or van. */
  rows(key: string, count: number, width: number, what: string, owner = "node"): number[][] {
    const stream = new NumberStream(this.need(key).body);
    const rows = new Array<number[]>(count);
    for (let read = 0; read < count; read++) {
      const id = stream.next(`a ${owner}'s id`);
      atLine(stream, () => checkInteger(`a ${owner}'s id`, id, 1, count));
      if (id - 1 in rows) throw new FileError(stream.number, `${owner} ${id} has two ${what}s`);
      rows[id - 1] = Array.from({ length: width }, () => stream.next(`a ${what}`));
    }
    stream.finish(`the ${what}s of ${count} ${owner}s`);
    return rows;
  }

  /** Undefined where the file has no such section. */
  column(key: string, count: number, what: string, owner = "node"): number[] | undefined {
    return this.entries.has(key) ? this.rows(key, count, 1, what, owner).flat() : undefined;
  }

  /** The nodes, from 0, that stand on each van's line. */
  nodesByVan(key: string, vans: number, nodes: number): number[][] | undefined {
    const entry = this.entries.get(key);
    if (!entry) return undefined;
    const lists = new Array<number[]>(vans);
    for (const line of entry.body) {
      const [[id, ...list]] = new NumberStream(line).rows(1, () => line.fieldCount, "a van's nodes");
      if (atLine(line, () => checkInteger("a van's id", id, 1, vans)) - 1 in lists)
        throw new FileError(line.number, `van ${id} occurs twice`);
      lists[id - 1] = list.map((node) => atLine(line, () => checkInteger("a node", node, 1, nodes)) - 1);
    }
    const missing = lists.findIndex((list) => list === undefined);
    if (missing >= 0) throw new FileError(entry.line.number, `${key} lacks van ${missing + 1}`);
    return lists;
  }

  /** From 0. Without the section, that is the first node, where `isImplied`. */
  depots(nodes: number, isImplied: boolean): number[] {
    if (isImplied && !this.entries.has("DEPOT_SECTION")) return [0];
    const { body } = this.need("DEPOT_SECTION");
    const stream = new NumberStream(body);
    const count = [...body].reduce((fields, line) => fields + line.fieldCount, 0);
    const listed = Array.from({ length: Math.max(1, count) }, () => stream.next("the depot"));
    if (listed.length > 1 && listed.at(-1) === -1) listed.pop();
    const depots = listed.map((depot) => atLine(stream, () => checkInteger("the depot", depot, 1, nodes)) - 1);
    if (depots.length > 1 && !this.entries.has("VEHICLES_DEPOT_SECTION"))
      throw new FileError(stream.number, "several depots need a VEHICLES_DEPOT_SECTION");
    if (depots.length > 1 && depots.some((depot, k) => depot !== k))
      throw new FileError(stream.number, "several depots must be the first nodes, in their order");
    return depots;
  }
}
