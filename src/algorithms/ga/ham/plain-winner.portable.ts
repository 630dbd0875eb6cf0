import { isAtLeast } from "./reader.portable.ts";
import { Slots } from "./slots.portable.ts";

/**
 * A best mutant is plain if each of its moves either has a fresh placed end, and so loses in any offspring, or is a
 * neutral exchange of two fresh labels. Its offspring gain nothing, and the first that takes only neutral moves is the
 * best. So only the moves of that one need their labels.
 *
 * Returns whether the mutant is plain. For each move it writes the most that it gains: 0 only if it is neutral.
 */
export function judgePlain(slots: Ints, length: i32, misplaced: i32, gains: Ints): boolean {
  let high = misplaced;
  let doubts = 0;
  for (let move = 0; move < length; move++) {
    const first = slots[2 * move];
    const second = slots[2 * move + 1];
    const highBefore = high;
    high += isAtLeast(first, high);
    high += isAtLeast(second, high);
    gains[move] = highBefore - high;
    const low = misplaced - 2 * move;
    const mayGain = isAtLeast(first, low) | isAtLeast(second, low) | isAtLeast(Slots.AfterPartners - 1, second);
    doubts |= mayGain & isAtLeast(highBefore, high);
  }
  return doubts === 0;
}
