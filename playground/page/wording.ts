import { formatCount } from "../../src/core/text/notation.ts";

const FLAG_WITH_VALUE = /--(format|instance|columns|metric) (?!(?:applies|needs|or)\b)([^\s;]*[^\s;,:])/g;

/** The readers name the command's flags, and this page has fields for those. */
export function inPageWords(message: string): string {
  return message
    .replace(/ \([^()]*--[^()]*\)/g, "")
    .replace(/(?:pass )?--no-mirror/g, "tick “Distances hold one way only”")
    .replace(/\bpass (?=--)/g, "enter ")
    .replace(FLAG_WITH_VALUE, "“$2” in the $1 field")
    .replace(/--(format|instance|columns|metric)/g, "the $1 field");
}

export function sentence(text: string): string {
  const worded = inPageWords(text);
  return `${worded[0].toUpperCase()}${worded.slice(1)}.`;
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

/** Three digits, or all those before the point. */
export function rounded(value: number): string {
  const digits = Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return value.toLocaleString("en", digits);
}
