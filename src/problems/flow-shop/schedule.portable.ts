import { least } from "../../core/integers.portable.ts";

/**
 * Evaluates every place for one more job in a sequence, from Taillard's heads and tails. Rows are kept by the number of
 * jobs before or after a cut, so a change spoils only those across it, and they are made again only when needed.
 */
export class Schedule {
  /** How many jobs of `order` are in the sequence. */
  length: i32 = 0;
  /** With the job in the last place that `bestPlace` found. */
  makespan: i32 = 0;
  /** Rows made, as a measure of work. */
  rowsMade: i32 = 0;
  private readonly heads: Ints;
  private readonly tails: Ints;
  private validHeads: i32 = 0;
  private validTails: i32 = 0;

  constructor(
    private readonly order: Ints,
    private readonly times: Ints,
    jobs: i32,
    private readonly machines: i32,
    private readonly workspace: Workspace,
  ) {
    this.heads = workspace.ints((jobs + 1) * machines);
    this.tails = workspace.ints((jobs + 1) * machines);
  }

  reset(length: i32): void {
    this.length = length;
    this.validHeads = 0;
    this.validTails = 0;
  }

  /** The job goes to the first position past the sequence. */
  remove(place: i32): i32 {
    const job = this.order[place];
    this.order.copyWithin(place, place + 1, this.length);
    this.order[--this.length] = job;
    this.spoilAround(place);
    return job;
  }

  /** Takes the job at the first position past the sequence. */
  insertNext(place: i32): void {
    const job = this.order[this.length];
    this.spoilAround(place);
    this.order.copyWithin(place + 1, place, this.length++);
    this.order[place] = job;
  }

  /**
   * The place from `from` to `to`, other than `except`, that gives the next job the least makespan; or −1 if that is
   * above `limit`. Ties are drawn if `drawsTies`, and otherwise go to the place that leaves the machines least idle.
   */
  bestPlace(from: i32, to: i32, except: i32, limit: i32, drawsTies: boolean): i32 {
    this.extendHeads(to);
    this.extendTails(this.length - from);
    const machines = this.machines;
    const heads = this.heads;
    const tails = this.tails;
    const times = this.times;
    const job = this.order[this.length] * machines;
    let bestPlace = -1;
    let bestRank: number = Infinity;
    let critical = 0;
    for (let place = from; place <= to; place++) {
      const head = place * machines;
      const tail = (this.length - place) * machines;
      // The machine that ruled out the last place mostly rules out this one too.
      if (heads[head + critical] + times[job + critical] + tails[tail + critical] > limit || place === except) continue;
      let finish = 0;
      let makespan = 0;
      let delay: number = 0;
      for (let machine = 0; machine < machines && makespan <= limit; machine++) {
        const free = heads[head + machine];
        finish = (finish > free ? finish : free) + times[job + machine];
        const path = finish + tails[tail + machine];
        delay += finish - free;
        critical = path > makespan ? machine : critical;
        makespan = path > makespan ? path : makespan;
      }
      if (makespan > limit) continue;
      const rank = drawsTies ? this.workspace.fraction() : delay;
      if (makespan === limit && rank >= bestRank) continue;
      limit = makespan;
      bestRank = rank;
      bestPlace = place;
    }
    if (bestPlace >= 0) this.makespan = limit;
    return bestPlace;
  }

  private spoilAround(place: i32): void {
    this.validHeads = least(this.validHeads, place);
    this.validTails = least(this.validTails, this.length - place);
  }

  private extendHeads(jobs: i32): void {
    const machines = this.machines;
    const heads = this.heads;
    const times = this.times;
    for (; this.validHeads < jobs; this.validHeads++, this.rowsMade++) {
      let finish = 0;
      let time = this.order[this.validHeads] * machines;
      for (let at = this.validHeads * machines, end = at + machines; at < end; at++) {
        const free = heads[at];
        finish = (finish > free ? finish : free) + times[time++];
        heads[at + machines] = finish;
      }
    }
  }

  private extendTails(jobs: i32): void {
    const machines = this.machines;
    const tails = this.tails;
    const times = this.times;
    for (; this.validTails < jobs; this.validTails++, this.rowsMade++) {
      let rest = 0;
      let time = (this.order[this.length - 1 - this.validTails] + 1) * machines;
      for (let end = this.validTails * machines, at = end + machines - 1; at >= end; at--) {
        const later = tails[at];
        rest = (rest > later ? rest : later) + times[--time];
        tails[at + machines] = rest;
      }
    }
  }
}
