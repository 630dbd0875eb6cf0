import { quote } from "../../core/errors.ts";
import { FileError } from "../faults.ts";
import { textOf } from "./utf8.ts";

const COMMA = 44;
const POINT = 46;
const NUMBER = /^[-+\u2212]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?$/i;
const COULD_BE_THOUSANDS = /^[-+\u2212]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^[-+\u2212]?[1-9]\d{0,2}([,.'’\s])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?$/;
const POWERS = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

export function isNumber(field: string | undefined): boolean {
  return field !== undefined && NUMBER.test(field) && !field.endsWith(",");
}

/** As in 1,200.5, 1.200.000, 1 200 or 1'200. */
export function hasThousands(field: string): boolean {
  return GROUPED.test(field) && !isNumber(field);
}

/** As in 26:05, 0:15:30 or 900s. */
export function isDuration(field: string): boolean {
  return /^(\d+(:[0-5]\d){1,2}(\.\d+)?|\d+(\.\d+)?s)$/.test(field);
}

/** Two parts are hours and minutes, as in a spreadsheet. */
export function secondsIn(duration: string): number {
  const [hours, minutes, seconds = 0] = duration.split(":").map(parseFloat);
  return minutes === undefined ? hours : 3600 * hours + 60 * minutes + seconds;
}

/** NaN for a field that is no number. */
export function toNumber(field = ""): number {
  return isNumber(field) ? Number(field.replace(",", ".").replace("\u2212", "-")) : NaN;
}

/** Reads the numbers of one file, which may use decimal points or decimal commas, but not both. */
export class NumberReader {
  private mark = 0;
  /** A number like 1,234 or 1.234, while no other has shown that the mark is a decimal one. */
  private ambiguous: { field: string; line: number } | undefined;
  private settled = false;
  private sawWholeNumber = false;
  private firstDuration: { field: string; line: number } | undefined;

  /** Between semicolons a comma is a decimal comma, and a point may well part thousands. */
  constructor(private readonly semicolons: boolean) {}

  /** No latitude or longitude is in the thousands, so a mark in one is a decimal mark. */
  expectDegrees(): void {
    this.settled = true;
  }

  get distanceUnit(): string | undefined {
    return (
      this.firstDuration && (/^\d+:\d+$/.test(this.firstDuration.field) ? "seconds, from hours:minutes" : "seconds")
    );
  }

  /** A number, or a duration in seconds. */
  readDistance(field: string, line: number): number {
    if (!isDuration(field)) return this.read(field, line, "a distance");
    this.firstDuration ??= { field, line };
    return secondsIn(field);
  }

  read(field: string, line: number, what: string): number {
    const value = toNumber(field);
    if (Number.isNaN(value) && hasThousands(field))
      throw new FileError(line, `${quote(field)} has a thousands separator: save the numbers without any`);
    if (Number.isNaN(value))
      throw new FileError(line, `expected ${what}, found ${field === "" ? "nothing" : quote(field)}`);
    if (!Number.isFinite(value)) throw new FileError(line, `${quote(field)} is too large a number`);
    if (field.includes(",")) this.noteMark(COMMA, field, line);
    else if (field.includes(".")) this.noteMark(POINT, field, line);
    else this.sawWholeNumber ||= value !== 0;
    return value;
  }

  /** The number in some bytes, or NaN if it needs `read`. Up to 15 digits, one exact division rounds correctly. */
  scan(bytes: Uint8Array, start: number, end: number): number {
    const first = bytes[start] === 45 ? start + 1 : start;
    let digits = 0;
    let markAt = -1;
    for (let at = first; at < end; at++) {
      const digit = bytes[at] - 48;
      if (digit >= 0 && digit <= 9) digits = 10 * digits + digit;
      else if (markAt < 0 && bytes[at] === this.mark && this.settled) markAt = at;
      else return NaN;
    }
    if (end - first > 15 && markAt < end - 1) return Number(textOf(bytes, start, end)) % Infinity;
    return end > first ? (first > start ? -1 : 1) * this.sizeOf(digits, markAt, end) : NaN;
  }

  /** The same for a cell. */
  scanText(field: string): number {
    const first = field.charCodeAt(0) === 45 ? 1 : 0;
    let digits = 0;
    let markAt = -1;
    for (let at = first; at < field.length; at++) {
      const code = field.charCodeAt(at);
      if (code >= 48 && code <= 57) digits = 10 * digits + code - 48;
      else if (markAt < 0 && code === this.mark && this.settled) markAt = at;
      else return NaN;
    }
    if (field.length - first > 15 && markAt < field.length - 1) return Number(field) % Infinity;
    return field.length > first ? (first > 0 ? -1 : 1) * this.sizeOf(digits, markAt, field.length) : NaN;
  }

  /** Call after the last number. Returns a warning, if there is one. */
  finish(): string | undefined {
    if (this.firstDuration && (this.sawWholeNumber || this.mark !== 0))
      throw new FileError(
        this.firstDuration.line,
        `${quote(this.firstDuration.field)} is a duration, but other distances are bare numbers: write all alike`,
      );
    if (!this.ambiguous || this.settled) return undefined;
    const { field, line } = this.ambiguous;
    if (this.mark === COMMA)
      throw new FileError(
        line,
        `the comma in ${quote(field)} could mark decimals or thousands: write a point, or no separator`,
      );
    if (!this.sawWholeNumber) return `the point in ${quote(field)} is taken to mark decimals, not thousands`;
    throw new FileError(
      line,
      `the point in ${quote(field)} could mark decimals or thousands: write a decimal comma, or no separator`,
    );
  }

  private sizeOf(digits: number, markAt: number, end: number): number {
    if (markAt >= 0) return markAt < end - 1 ? digits / POWERS[end - 1 - markAt] : NaN;
    this.sawWholeNumber ||= digits !== 0;
    return digits;
  }

  private noteMark(mark: number, field: string, line: number): void {
    this.mark ||= mark;
    if (mark !== this.mark) {
      throw new FileError(
        line,
        `${quote(field)} mixes points and commas with the numbers before it: use one decimal mark and no thousands separators`,
      );
    }
    this.settled ||= this.semicolons === (mark === COMMA) || !COULD_BE_THOUSANDS.test(field);
    this.ambiguous ??= { field, line };
  }
}
