import { Tape } from "../../local-search/tape.portable.ts";
import { Cycle } from "./cycle.portable.ts";

/** The sites that wait to be looked at, first in and first out, each at most once. */
export class SiteQueue {
  length: i32 = 0;
  private head: i32 = 0;
  private readonly ring: Ints;
  private readonly waits: Ints;

  constructor(
    private readonly capacity: i32,
    workspace: Workspace,
  ) {
    this.ring = workspace.ints(capacity);
    this.waits = workspace.ints(capacity);
  }

  push(site: i32): void {
    if (this.waits[site] === 1) return;
    this.waits[site] = 1;
    const at = this.head + this.length++;
    this.ring[at < this.capacity ? at : at - this.capacity] = site;
  }

  /** The two ends of a path, and the sites beyond them. */
  pushAround(cycle: Cycle, first: i32, last: i32): void {
    this.push(first);
    this.push(last);
    this.push(cycle.beside(first, -1));
    this.push(cycle.beside(last, 1));
  }

  pop(): i32 {
    const site = this.ring[this.head++];
    if (this.head === this.capacity) this.head = 0;
    this.length--;
    this.waits[site] = 0;
    return site;
  }

  clear(): void {
    while (this.length > 0) this.pop();
  }

  /** Saving passes each site once round the queue. */
  persist(tape: Tape): void {
    for (let left = tape.int(this.length); left > 0; left--) this.push(tape.int(tape.reading ? 0 : this.pop()));
  }
}
