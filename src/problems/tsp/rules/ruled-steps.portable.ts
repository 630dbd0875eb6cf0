import { Rules } from "../../../spaces/rules/rules.portable.ts";
import { Tape } from "../../local-search/tape.portable.ts";
import { TourData } from "../layout.portable.ts";
import { TourSteps } from "../local-search/tour-steps.portable.ts";
import { MOVES_PER_TURN, PinnedAnnealing } from "./pinned-annealing.portable.ts";
import { hasDenseRules, isAnnealed, isSwept } from "./rule-density.portable.ts";
import { RuledChain } from "./ruled-chain.portable.ts";
import { RuledKicks } from "./ruled-kicks.portable.ts";
import { RuledStart } from "./ruled-start.portable.ts";
import { EVALUATIONS_PER_SITE, SwapSearch } from "./swap-search.portable.ts";

/** A kick that has to be checked is tried about once in as many kicks as there are rules over this. */
const RULES_CHECKED: number = 50;
const DEEPEST_IF_DENSE = 3;

/** Tours under precedence and pins. Every tour that it holds between two steps keeps them. */
export class RuledSteps extends TourSteps {
  private readonly rules!: Rules;
  private readonly ruledChain!: RuledChain;
  private readonly kicks!: RuledKicks;
  private readonly start!: RuledStart;
  private readonly random!: Workspace;
  /** Null where the neighbour lists serve. */
  private swaps: SwapSearch | null = null;
  private annealing: PinnedAnnealing | null = null;
  /** Whether `swaps` knows the tour as it stands. */
  private isRead: boolean = false;
  private hasFreeTour: boolean = false;

  constructor(size: i32, data: Floats, workspace: Workspace) {
    super(size, data, workspace);
    const rules = new Rules(data.subarray(data[TourData.Rules] as i32), workspace);
    const chain = new RuledChain(this.sites, this.tour, this.neighbours, rules, workspace);
    this.rules = rules;
    this.ruledChain = chain;
    this.kicks = new RuledKicks(this.sites, this.tour, rules, this.queue, workspace);
    this.start = new RuledStart(this.sites, rules, workspace);
    this.random = workspace;
    this.chain = chain;
    if (hasDenseRules(data)) chain.deepest = DEEPEST_IF_DENSE;
    if (isSwept(data)) {
      this.swaps = new SwapSearch(this.sites, this.tour, rules, workspace);
      this.greatestCost += (EVALUATIONS_PER_SITE + 2) * this.sites.stops;
    }
    if (isAnnealed(data)) {
      this.annealing = new PinnedAnnealing(this.sites, this.tour, this.neighbours, rules, workspace);
      this.greatestCost += MOVES_PER_TURN;
      this.stateLength += this.sites.stops + 5;
    }
  }

  override prepare(): boolean {
    const swaps = this.swaps;
    const ready = super.prepare();
    if (ready && swaps !== null) swaps.prepare();
    return ready;
  }

  override build(): boolean {
    this.work += this.hasFreeTour ? this.sites.stops : 0;
    if (!this.hasFreeTour) {
      this.hasFreeTour = super.build();
      if (this.hasFreeTour) this.tour.storeStops(this.start.stops);
      return false;
    }
    if (!this.start.advance()) return false;
    this.load(this.start.best);
    return true;
  }

  override load(order: Ints): void {
    super.load(order);
    this.isRead = false;
    const sites = this.sites;
    if (sites.movable < sites.stops) return;
    // On a round trip, positions count from a pinned item if there is one, so that it never holds a change back.
    this.tour.offset = this.rules.pinCount > 0 ? sites.width * this.rules.pinOf[this.rules.pinned(0)] : 0;
    this.tour.origin = sites.siteOf[order[this.tour.offset]];
  }

  override persist(tape: Tape): void {
    const annealing = this.annealing;
    super.persist(tape);
    if (annealing !== null) annealing.persist(tape);
  }

  protected override improve(site: i32): void {
    const swaps = this.swaps;
    if (swaps === null) return super.improve(site);
    if (!this.isRead) swaps.readTour();
    const found = swaps.search(site);
    this.evaluations += swaps.evaluations;
    this.work += swaps.work;
    swaps.work = 0;
    if (found) this.kicks.swap(swaps.first, swaps.middle, swaps.last);
    this.isRead = !found && !(this.sites.symmetric && this.improveAt(site, false));
  }

  protected override shake(): void {
    this.isRead = false;
    const annealing = this.annealing;
    if (annealing !== null && annealing.takesTurn()) return this.anneal(annealing);
    const rules = this.rules;
    if (this.random.fraction() * (2 + ((rules.pairCount + rules.pinCount) as number) / RULES_CHECKED) < 1) {
      this.shakeBlindly();
      if (this.tour.changes > 0 && this.ruledChain.isSound()) return;
      this.revert();
      this.queue.clear();
    }
    this.kicks.swapSome();
  }

  /** Loading empties the journal. That is safe, since a shorter tour is never taken back. */
  private anneal(annealing: PinnedAnnealing): void {
    const line = annealing.line;
    const ended = annealing.advance(this.temperature());
    this.evaluations += MOVES_PER_TURN;
    this.work += line.work;
    line.work = 0;
    if (!ended || line.length >= this.tour.length) return;
    line.storeStops(this.start.best);
    this.load(this.start.best);
  }

  private shakeBlindly(): void {
    const way = this.random.below(4);
    if (this.rules.pinCount > 0 && way > 0) {
      for (let left = 1 + this.random.below(2); left > 0; left--) {
        if (way === 1) this.kicks.exchange();
        else this.kicks.slip();
      }
    } else if (this.sites.movable === this.sites.stops && way === 1) this.kicks.rotate();
    else super.shake();
  }
}
