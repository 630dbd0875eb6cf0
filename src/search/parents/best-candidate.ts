import { MoveList } from "../move-list.ts";

/** The best of an iteration's candidates. They are independent, so keeping the first of equals is a fair pick. */
export class BestCandidate {
  readonly list = new MoveList();
  /** NaN while there is none. */
  score = NaN;

  forget(): void {
    this.score = NaN;
  }

  offer(list: MoveList, score: number): void {
    if (score <= this.score) return;
    this.score = score;
    this.list.copy(list);
  }
}
