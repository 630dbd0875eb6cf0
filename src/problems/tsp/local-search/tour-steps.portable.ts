import { swapInts } from "../../../core/integers.portable.ts";
import { Steps } from "../../local-search/steps.portable.ts";
import { Tape } from "../../local-search/tape.portable.ts";
import { Finder } from "../neighbours/finder.portable.ts";
import { MatrixFinder } from "../neighbours/matrix-finder.portable.ts";
import { Neighbours } from "../neighbours/neighbours.portable.ts";
import { PointFinder } from "../neighbours/point-finder.portable.ts";
import { Chain, DEEPEST, MOST_EVALUATIONS } from "./chain.portable.ts";
import { DoubleBridge } from "./double-bridge.portable.ts";
import { GapWalk, MOST_STEPS } from "./gap-walk.portable.ts";
import { GreedyTour } from "./greedy-tour.portable.ts";
import { LongLegs } from "./long-legs.portable.ts";
import { SiteQueue } from "./site-queue.portable.ts";
import { Sites } from "./sites.portable.ts";
import { JOURNAL_CAPACITY, Tour } from "./tour.portable.ts";

/** As a share of a typical leg. */
const TEMPERATURE: number = 0.7;
const LEGS_SAMPLED = 1000;
/** A leg so many times as long as a typical one leads from town to town. */
const LONG_LEG: number = 6;
/** The kicks between two that move towns: few after one that gained, and more after each that did not. */
const LEAST_INTERVAL: number = 4;
const INTERVAL_GROWTH: number = 1.02;
/** Moving towns costs O(n), so on a large map there is at least one other kick for each so many sites. */
const SITES_PER_KICK: number = 2000;

/** Tours: the greedy start, chains of changes from the sites whose legs have changed, and a local double bridge. */
export class TourSteps extends Steps {
  protected readonly sites: Sites;
  private readonly finder: Finder;
  private readonly greedy: GreedyTour;
  protected readonly tour: Tour;
  protected readonly neighbours: Neighbours;
  protected chain: Chain;
  private readonly kicker: DoubleBridge;
  private readonly gapWalk: GapWalk;
  private readonly longLegs: LongLegs;
  protected readonly queue: SiteQueue;
  private readonly scratch: Ints;
  /** Infinity during the first descent, which is never undone. */
  private keptLength: number = Infinity;
  private keptSkew: number = 0;
  private typicalLeg: number = 0;
  /** Whether the legs are nearly the same both ways, so that reversals are worth looking for. */
  private reversible: i32 = 1;
  private interval: number = LEAST_INTERVAL;
  private kicksSinceTowns: number = 0;

  constructor(size: i32, data: Floats, workspace: Workspace) {
    super();
    const sites = new Sites(size, data, workspace);
    const finder: Finder = sites.tabulated
      ? (new MatrixFinder(sites, workspace) as Finder)
      : new PointFinder(sites, workspace);
    const tour = new Tour(sites, workspace);
    const neighbours = new Neighbours(sites, finder, workspace);
    const queue = new SiteQueue(sites.stops, workspace);
    this.sites = sites;
    this.finder = finder;
    this.tour = tour;
    this.neighbours = neighbours;
    this.greedy = new GreedyTour(sites, finder, workspace);
    this.chain = new Chain(sites, tour.cycle, neighbours, workspace);
    this.kicker = new DoubleBridge(sites, tour, queue, workspace);
    this.longLegs = new LongLegs(sites, tour, queue, workspace);
    this.gapWalk = new GapWalk(sites, tour, neighbours, queue, workspace);
    this.queue = queue;
    this.scratch = workspace.ints(sites.stops);
    this.greatestCost = 4 * MOST_EVALUATIONS + (sites.forbidden < Infinity ? MOST_STEPS : 0);
    this.stateLength = 2 * sites.stops + 2 * JOURNAL_CAPACITY + 24;
  }

  prepare(): boolean {
    const ready = this.finder.prepare();
    this.firstRound = this.sites.count;
    this.takeWork();
    return ready;
  }

  /** The order of the k-d tree's leaves is about twice as long as a good tour, where a random one is √n times. */
  sketch(): boolean {
    const sites = this.sites;
    if (sites.tabulated || !sites.merges) return false;
    for (let at = 0, count = 0; at < sites.stops; at++)
      if (sites.members[at] < sites.movable) this.scratch[count++] = sites.members[at];
    this.tour.loadStops(this.scratch);
    this.score = -this.tour.length;
    this.work += sites.stops;
    return true;
  }

  build(): boolean {
    const built = this.greedy.advance();
    this.takeWork();
    if (!built) return false;
    this.greedy.write(this.scratch);
    this.tour.loadSites(this.scratch);
    if (this.sites.oneWay) this.runStrokesForwards();
    this.begin();
    return true;
  }

  load(order: Ints): void {
    this.tour.loadStops(order);
    this.begin();
  }

  descend(): boolean {
    const queue = this.queue;
    if (this.keptLength === Infinity) this.tour.changes = 0;
    if (this.tour.changes > JOURNAL_CAPACITY - 4 * DEEPEST || this.sites.count < 4) queue.clear();
    if (queue.length === 0) return true;
    this.improve(queue.pop());
    // Most descents just undo the kick, and there is nothing more to find there.
    if (this.tour.length === this.keptLength) queue.clear();
    this.score = -this.tour.length;
    this.takeWork();
    return queue.length === 0;
  }

  kick(): void {
    this.evaluations++;
    if (this.sites.count >= 4) this.shake();
    this.score = -this.tour.length;
  }

  keep(): void {
    if (this.keptLength === Infinity) this.surveyLegs();
    if (this.kicksSinceTowns === 0 && this.tour.length < this.keptLength - LONG_LEG * this.typicalLeg)
      this.interval = LEAST_INTERVAL;
    this.tour.changes = 0;
    this.keptLength = this.tour.length;
    this.keptSkew = this.tour.skew;
  }

  revert(): void {
    this.tour.undoTo(0, this.keptLength, this.keptSkew);
    this.score = -this.keptLength;
  }

  temperature(): number {
    return TEMPERATURE * this.typicalLeg;
  }

  store(order: Ints): void {
    this.tour.storeStops(order);
  }

  storeKept(order: Ints): void {
    this.tour.storeStopsBeforeChanges(order);
  }

  persist(tape: Tape): void {
    this.tour.persist(tape);
    this.queue.persist(tape);
    this.keptLength = tape.float(this.keptLength);
    this.keptSkew = tape.float(this.keptSkew);
    this.typicalLeg = tape.float(this.typicalLeg);
    this.reversible = tape.int(this.reversible);
    this.interval = tape.float(this.interval);
    this.kicksSinceTowns = tape.float(this.kicksSinceTowns);
    this.score = -this.tour.length;
  }

  protected improve(site: i32): void {
    const sites = this.sites;
    const improved = (!sites.symmetric || sites.oneWay || sites.isRuled) && this.improveAt(site, true);
    if (!improved && this.reversible === 1 && !sites.oneWay) this.improveAt(site, false);
  }

  protected shake(): void {
    const hasGap = this.sites.symmetric && this.tour.length >= this.sites.forbidden;
    this.work += hasGap ? this.sites.count : 0;
    if (hasGap && this.gapWalk.kick()) this.evaluations += this.tour.changes;
    else if (!this.kickTowns()) this.kicker.kick();
  }

  private runStrokesForwards(): void {
    const order = this.scratch;
    this.tour.storeStops(order);
    const runsBackwards = (order[0] & 1) === 1;
    for (let low = 0, high = this.sites.movable - 1; low < high && runsBackwards; low++, high--)
      swapInts(order, low, high);
    this.tour.loadStops(order);
  }

  private begin(): void {
    this.score = -this.tour.length;
    for (let site = 0; site < this.sites.count; site++) this.queue.push(site);
    this.work += this.sites.stops;
  }

  /** Returns whether it was the towns' turn, and there are any. */
  private kickTowns(): boolean {
    this.kicksSinceTowns += 1;
    if (this.kicksSinceTowns < Math.max(this.interval, (this.sites.count as number) / SITES_PER_KICK)) return false;
    const kicked = this.longLegs.kick(LONG_LEG * this.typicalLeg);
    this.kicksSinceTowns = 0;
    this.interval = Math.min(this.interval * (kicked ? INTERVAL_GROWTH : 2), 500 + (this.sites.count as number));
    this.work += this.sites.count;
    return kicked;
  }

  /** On an asymmetric tour a search over both ways of each leg only suggests a change, and the true length decides. */
  protected improveAt(site: i32, directed: boolean): boolean {
    const chain = this.chain;
    const tour = this.tour;
    for (let direction = 1; direction >= -1; direction -= 2) {
      const found = chain.search(site, direction, directed);
      this.evaluations += chain.evaluations;
      if (!found) continue;
      const changes = tour.changes;
      const length = tour.length;
      const skew = tour.skew;
      const offset = direction > 0 ? 0 : 1;
      for (let k = 0; k < 2 * chain.bestCount; k += 2) tour.reverse(chain.best[k + offset], chain.best[k + 1 - offset]);
      if (chain.bestTurns) tour.turn();
      tour.orient();
      this.work += 20 * chain.bestCount;
      if (tour.length < length) {
        for (let k = 0; k < 2 * chain.bestCount; k += 2)
          this.queue.pushAround(tour.cycle, chain.best[k], chain.best[k + 1]);
        return true;
      }
      tour.undoTo(changes, length, skew);
    }
    return false;
  }

  /** Takes a typical leg from those of the first local optimum: a trimmed mean, which a forbidden leg cannot throw. */
  private surveyLegs(): void {
    const sites = this.sites;
    const stride = Math.ceil((sites.count as number) / LEGS_SAMPLED) as i32;
    let bound: number = Infinity;
    for (let pass = 0; pass < 3; pass++) {
      let sum: number = 0;
      let count: number = 0;
      for (let site = 0; site < sites.count; site += stride) {
        const next = this.tour.cycle.beside(site, 1);
        const leg = Math.abs(
          sites.distance(site, sites.isStroke(site, next) ? this.tour.cycle.beside(site, -1) : next),
        );
        if (leg > bound) continue;
        sum += leg;
        count += 1;
      }
      this.typicalLeg = sum / count;
      bound = 4 * this.typicalLeg;
    }
    let similar = 0;
    for (let site = 0; site < sites.count && !sites.symmetric; site++) {
      const next = this.tour.cycle.beside(site, 1);
      similar += sites.distance(next, site) - sites.distance(site, next) <= 0.25 * this.typicalLeg ? 1 : -1;
    }
    this.reversible = similar >= 0 ? 1 : 0;
  }

  private takeWork(): void {
    this.work += this.finder.work + this.chain.work;
    this.finder.work = 0;
    this.chain.work = 0;
  }
}
