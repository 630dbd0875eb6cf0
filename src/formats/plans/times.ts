import { InputError, quote } from "../../core/errors.ts";
import { formatValue } from "../../core/text/notation.ts";
import { wordsOf } from "../columns.ts";
import { isNumber, toNumber } from "../text/numbers.ts";

const MINUTES_PER_DAY = 1440;
const TIME = /^(\d{1,2})(?::([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?)?\s*(?:([ap])\.?m\.?)?$/i;
const DATE = /^(\d{4}-\d\d-\d\d)(?:[ T](.+))?$/;

type Form = "numbers" | "times of day" | "dates";

function minutesOfDay(text: string): number | undefined {
  const [, hours, minutes, seconds = 0, half] = TIME.exec(text) ?? [];
  if (hours === undefined || (!half && minutes === undefined) || (half && (Number(hours) > 12 || Number(hours) === 0)))
    return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  return 60 * hour + Number(minutes ?? 0) + Number(seconds) / 60;
}

/** Reads the times of one table as minutes, and writes them back in their form. They must all have the same. */
export class Timeline {
  form: Form | undefined;
  /** The greatest of the bare numbers. */
  greatest = -Infinity;

  /** A date without a time is the start of that day, or for a deadline its end. */
  read(text: string, isDeadline = false): number {
    const [, date, time] = DATE.exec(text) ?? [];
    const ofDay = minutesOfDay(time ?? text);
    if (
      date &&
      !Number.isNaN(Date.parse(date)) &&
      new Date(date).toISOString().startsWith(date) &&
      (time === undefined || ofDay !== undefined)
    )
      return this.noted("dates", text, Date.parse(date) / 60_000 + (ofDay ?? (isDeadline ? MINUTES_PER_DAY : 0)));
    if (!date && ofDay !== undefined) return this.noted("times of day", text, ofDay);
    if (isNumber(text)) return this.noted("numbers", text, toNumber(text));
    if (/^\d\d?[./]\d\d?[./]\d{2,4}\b/.test(text))
      throw new InputError(`${quote(text)} could have the day or the month first: write it as 2025-05-20`);
    throw new InputError(
      `expected a time such as 8:30, 2:30 pm or 2025-05-20 10:00, found ${text === "" ? "nothing" : quote(text)}`,
    );
  }

  /** To the minute, unless they are bare numbers. */
  write(minutes: number): string {
    if (this.form === undefined || this.form === "numbers") return formatValue(Number(minutes.toFixed(2)));
    const whole = Math.round(minutes);
    if (this.form === "dates") return new Date(60_000 * whole).toISOString().slice(0, 16).replace("T", " ");
    return [Math.floor(whole / 60), whole % 60].map((part) => String(part).padStart(2, "0")).join(":");
  }

  private noted(form: Form, text: string, minutes: number): number {
    this.form ??= form;
    if (form !== this.form)
      throw new InputError(`${quote(text)} is not written as the ${this.form} before it are: write all times alike`);
    this.greatest = Math.max(this.greatest, minutes);
    return minutes;
  }
}

/** A number is in minutes, unless the heading names another unit. */
export function minutesPerUnit(heading: string): number {
  const has = (unit: RegExp): boolean => wordsOf(heading.replace(/[([]/g, " ")).some((word) => unit.test(word));
  if (has(/^(h|hrs?|hours?)$/)) return 60;
  if (has(/^days?$/)) return MINUTES_PER_DAY;
  return has(/^(s|secs?|seconds?)$/) ? 1 / 60 : 1;
}
