// Tells whether a black-box function is still the one that a stored run had. Snapshots and folders hold these digests,
// so the orders and the blocks may never change.
import { digest } from "../core/digest.ts";
import { freshStream, Stream } from "../core/random/generator.ts";
import { Words } from "../core/random/words.ts";
import type { Model } from "../problems/model.ts";
import { exchange } from "../spaces/moves.ts";
import { holdsOrders } from "../spaces/permutation.ts";
import { startIn } from "../spaces/space.ts";
import type { Task } from "./task.ts";

/** The digests of a function's values on fixed orders, in blocks that double. A slow function gets fewer blocks. */
export type Probes = readonly string[];

/** It yields orders, and is sent their scores. */
type Questions<Answer> = Generator<Int32Array, Answer, number>;

export interface Probed {
  probes: Probes;
  /** Whether some order got two values. */
  isNoisy: boolean;
  /** Whether every item has stood at every position, and right after every other. */
  isComplete: boolean;
}

const FIRST_BLOCK = 2;
/** Small problems get random orders too, which bring out rare noise. */
const LEAST_ORDERS = 128;
/** No further block is begun after this. */
const MILLISECONDS = 250;

/** The rows of a Williams design: a Latin square in which each item follows each other. An odd size needs two. */
export function designRows(size: number): number {
  return size % 2 === 0 ? size : 2 * size;
}

export function probeOrder(size: number, row: number): Int32Array {
  const order = new Int32Array(size);
  for (let at = 0; at < size; at++) order[at] = (row + (at % 2 === 1 ? (at + 1) / 2 : size - at / 2)) % size;
  if (row < designRows(size)) return row < size ? order : order.reverse();
  const words = new Words(freshStream(row, Stream.Solver));
  for (let at = 1; at < size; at++) exchange(order, at, words.below(at + 1));
  return order;
}

/** Fractions are rounded, since Math.sin and its kin differ in the last place between machines. */
export function comparable(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(10));
}

/** Asks twice, and lets a third answer settle a difference, so that rare noise does not pass for a change. */
export function* usualScore(order: Int32Array, onNoise: () => void): Questions<number> {
  const first = yield order;
  if (comparable(first) === comparable(yield order)) return first;
  onNoise();
  return yield order;
}

/** Probes for a short while; or, given earlier probes, as far as those went. */
export function* probe({ kind, model: { size } }: Task, earlier?: Probes): Questions<Probed> {
  const orderAt = (row: number): Int32Array =>
    holdsOrders(kind.space) ? probeOrder(size, row) : startIn(kind.space, size, row);
  const [start, wanted] = [performance.now(), Math.max(designRows(size), LEAST_ORDERS)];
  const probes: string[] = [];
  let [row, isNoisy] = [0, false];
  const hasTime = (): boolean => probes.length === 0 || performance.now() - start < MILLISECONDS;
  while (row < wanted && (earlier ? probes.length < earlier.length : hasTime())) {
    const scores: number[] = [];
    for (const end = Math.min(wanted, 2 * row || FIRST_BLOCK); row < end; row++) {
      const score = yield* usualScore(orderAt(row), () => {
        isNoisy = true;
      });
      scores.push(comparable(score));
    }
    probes.push(digest(scores));
  }
  return { probes, isNoisy, isComplete: row >= designRows(size) };
}

/** As far as both go. */
export function probesAgree(first: Probes = [], second: Probes = []): boolean {
  return first.every((block, k) => block === (second[k] ?? block));
}

export function answerNow<Answer>(questions: Questions<Answer>, model: Model): Answer {
  let step = questions.next();
  while (!step.done) step = questions.next(model.score(step.value));
  return step.value;
}

/** The same for a function that may return promises. */
export async function answerSoon<Answer>(questions: Questions<Answer>, model: Model): Promise<Answer> {
  let step = questions.next();
  while (!step.done) step = questions.next(await (model.blackBox?.scoreSoon ?? model.score)(step.value));
  return step.value;
}
