import { messageOf } from "../../src/core/errors.ts";
import { formatCount } from "../../src/core/text/notation.ts";
import { FileError } from "../../src/formats/faults.ts";
import type { Wording } from "../../src/formats/remarks.ts";

/** Those of a plan. An error stands beside their fields, and need not name them. */
const OF_PLANS = /^(start|end|break|reload|fee|size|window|duration|capacity|optional|prefer|balance|together|apart)$/;

export const WISHES = ["wish 1", "wish 2", "wish 3", "wish 4", "wish 5"];

/** The roles of a column of people. An ending says what its cells hold, where they could hold either. */
export const ROLE_WORDS: Readonly<Record<string, string>> = {
  balance: "balance",
  together: "keep together",
  apart: "keep apart",
  ...Object.fromEntries(WISHES.map((wish) => [wish, wish])),
  "balance=labels": "balance each value",
  "together=labels": "together if the same",
  "together=names": "together with those named",
  "apart=labels": "apart if the same",
  "apart=names": "apart from those named",
};

const fieldCalled = (option: string): string => `the ${option} field`;

export const AS_FIELDS: Wording = {
  optionName: (option) => (OF_PLANS.test(option) ? "" : fieldCalled(option)),
  action({ option, value }) {
    if (option === "no-mirror") return "tick “Distances hold one way only”";
    const role = `${option}=${value?.split("=").at(-1)}`;
    if (role in ROLE_WORDS) return `choose “${ROLE_WORDS[role]}”`;
    if (option === "start") return "fill in “Shift from”";
    if (option === "columns" && (value?.includes("…") ?? true)) return "give the columns their roles";
    return value === undefined ? `fill in ${fieldCalled(option)}` : `enter “${value}” in ${fieldCalled(option)}`;
  },
};

export function inPageWords(error: unknown): string {
  return error instanceof FileError ? error.inWords(AS_FIELDS) : messageOf(error);
}

export function sentence(text: string): string {
  return `${text[0].toUpperCase()}${text.slice(1).replace(/\.$/, "")}.`;
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

/** Three digits, or all those before the point. */
export function rounded(value: number): string {
  const digits = Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return value.toLocaleString("en", digits);
}
