// The `space` of a user's own problem.
import { checkChoice, checkInteger, checkKeys, checkList } from "../core/checks.ts";
import { InputError } from "../core/errors.ts";
import { LIMITS } from "../core/limits.ts";
import { BITS } from "./bits.ts";
import { fixedWeight } from "./fixed-weight.ts";
import { PERMUTATIONS } from "./permutation.ts";
import { severalPermutations } from "./several.ts";
import type { Space } from "./space.ts";

/** One order, which is the default; bits; bits with exactly so many ones; or several orders of these sizes. */
export type SpaceOption =
  "permutation" | "bits" | { readonly ones: number } | { readonly permutations: readonly number[] };

const checkSize = (n: unknown): number => checkInteger("the size n", n, 1, LIMITS.size);

/** Returns a copy, or none for the default, and the size. Several orders need no n. */
export function checkSpace(space: unknown = "permutation", n?: unknown): { space?: SpaceOption; n: number } {
  if (typeof space === "string") {
    const isBits = checkChoice("space", space, ["permutation", "bits"]) === "bits";
    return { space: isBits ? "bits" : undefined, n: checkSize(n) };
  }
  checkKeys("space key", space, ["ones", "permutations"]);
  const { ones, permutations } = space as { ones?: unknown; permutations?: unknown };
  if ((ones === undefined) === (permutations === undefined))
    throw new InputError("a space is either { ones: k } or { permutations: [sizes] }");
  if (ones !== undefined) return { space: { ones: checkInteger("ones", ones, 0, checkSize(n)) }, n: checkSize(n) };
  const sizes = Array.from(checkList("permutations", permutations), (size, k) =>
    checkInteger(`permutations[${k}]`, size, 1, LIMITS.size),
  );
  const total = sizes.reduce((sum, size) => sum + size, 0);
  checkInteger("the sum of the permutations' sizes", total, 1, LIMITS.size);
  if (n !== undefined && n !== total)
    throw new InputError(`the permutations have ${total} items in all, so n must be that or left out, not ${n}`);
  return { space: { permutations: sizes }, n: total };
}

export function spaceFor({ space, n }: { space?: SpaceOption | undefined; n: number }): Space {
  if (typeof space !== "object") return space === "bits" ? BITS : PERMUTATIONS;
  return "ones" in space ? fixedWeight(n, space.ones) : severalPermutations(space.permutations);
}

export function optionOf({ parts, ones, moves }: Space): SpaceOption {
  if (parts) return { permutations: parts.map(({ count }) => count) };
  if (ones !== undefined) return { ones };
  return moves.includes("flip") ? "bits" : "permutation";
}
