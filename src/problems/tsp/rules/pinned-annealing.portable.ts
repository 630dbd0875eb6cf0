import { Rules } from "../../../spaces/rules/rules.portable.ts";
import { Tape } from "../../local-search/tape.portable.ts";
import { Sites } from "../local-search/sites.portable.ts";
import { Tour } from "../local-search/tour.portable.ts";
import { Neighbours } from "../neighbours/neighbours.portable.ts";
import { PinnedLine } from "./pinned-line.portable.ts";
import { PinnedMoves } from "./pinned-moves.portable.ts";

export const MOVES_PER_TURN = 256;
const FIRST_MOVES_PER_SITE: number = 100;
/** After a round, the other kicks get a turn for so many of its moves and each cut: they gain less, the more runs. */
const MOVES_PER_KICK: number = 2000;
/** The temperature at which a round begins, as a multiple of that of the other kicks. */
const HEAT: number = 3;

/**
 * Between pins, hardly any chain of changes keeps the counts, so the chains cannot change how the map is shared out among
 * the runs. Rounds of annealing can. They work on a copy of the tour, and each is twice as long as the one before.
 */
export class PinnedAnnealing {
  readonly line: PinnedLine;
  private readonly moves: PinnedMoves;
  private roundLength: number;
  private movesLeft: number = 0;
  private kicksToWait: number = 0;

  constructor(
    sites: Sites,
    tour: Tour,
    neighbours: Neighbours,
    private readonly rules: Rules,
    workspace: Workspace,
  ) {
    const line = new PinnedLine(sites, tour, rules, workspace);
    this.line = line;
    this.moves = new PinnedMoves(sites, line, neighbours, workspace);
    this.roundLength = (FIRST_MOVES_PER_SITE / 2) * (sites.stops as number);
  }

  /** Whether the next kick is for `advance`. */
  takesTurn(): boolean {
    this.kicksToWait -= 1;
    return this.kicksToWait < 0;
  }

  /** Returns whether the round has ended. */
  advance(temperature: number): boolean {
    if (this.movesLeft <= 0) {
      this.line.readTour();
      this.roundLength *= 2;
      this.movesLeft = this.roundLength;
    }
    const share = this.movesLeft / this.roundLength;
    this.moves.temperature = HEAT * temperature * share * share;
    for (let k = 0; k < MOVES_PER_TURN; k++) this.moves.tryOne();
    this.movesLeft -= MOVES_PER_TURN;
    if (this.movesLeft > 0) return false;
    this.kicksToWait = this.roundLength / (MOVES_PER_KICK * ((this.rules.runCount - 1) as number));
    return true;
  }

  persist(tape: Tape): void {
    this.roundLength = tape.float(this.roundLength);
    this.movesLeft = tape.float(this.movesLeft);
    this.kicksToWait = tape.float(this.kicksToWait);
    if (this.movesLeft > 0) this.line.persist(tape);
  }
}
