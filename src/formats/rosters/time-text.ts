// Single cells of times and durations, as people write them.
import { parseISO } from "date-fns/parseISO";
import { quote } from "../../core/errors.ts";
import { wordsOf } from "../columns.ts";
import { isDuration, isNumber, secondsIn, toNumber } from "../text/numbers.ts";
import { type Cell, isBlank } from "./roster.ts";

export const DAY = 1440;

const UNITS: [words: RegExp, minutes: number][] = [
  [/^(s|secs?|seconds?)$/, 1 / 60],
  [/^(mins?|minutes?|minuten)$/, 1],
  [/^(h|hrs?|hours?|std|stunden?)$/, 60],
  [/^(d|days?|tage?)$/, DAY],
  [/^(weeks?|wks?)$/, 7 * DAY],
];
const CLOCK = /^(\d{1,2})(?:[:h.]([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?)?\s*(?:([ap])\.?m?\.?|uhr)?$/i;
const DATE = /^(?:(\d{4})[-/](\d\d?)[-/](\d\d?)|(\d\d?)([./])(\d\d?)\5(\d{4}))(?:(?:,?\s+|T)(.+))?$/;
/** After a blank and without seconds, -11:00 would be the end of a window. */
const ZONED =
  /^(\d{4}-\d\d-\d\d(?:T[\d:.]+?|\s\d\d:\d\d:[\d.]+?|\s[\d:]+?(?=\s?[Z+U])))\s?(Z|UTC|[-+]\d\d(?::?\d\d)?)$/;
const DASH = /\s*(?:[-–—]|\bto\b|\bbis\b)\s*/i;

/** The minutes in the unit that a heading names, if any. */
export function unitIn(heading: string): number | undefined {
  const words = wordsOf(heading.replace(/[([]|'s\b/g, " "));
  return words.map((word) => UNITS.find(([names]) => names.test(word))?.[1]).findLast(Boolean);
}

/** For 15 min, 1 h 30, PT1H30M or 1:30. The unit is undefined where the text has several. */
export function lengthOfTime(text: string): { minutes: number; unit: number | undefined } | undefined {
  if (text.includes(":")) return isDuration(text) ? { minutes: secondsIn(text) / 60, unit: undefined } : undefined;
  const spelt = text
    .toLowerCase()
    .replace(/^pt/, "")
    .replace(/(\dm|')$/, (end) => (end === "'" ? "min" : `${end}in`))
    .replace(/(h\s*\d\d)$/, "$1min");
  const pieces = [...spelt.matchAll(/\s*(\d+(?:[.,]\d+)?)\s*([a-z]+)\.?/gy)];
  const units = pieces.map(([, , word]) => unitIn(word === "m" ? "min" : word) ?? NaN);
  const minutes = pieces.reduce((sum, [, number], k) => sum + toNumber(number) * units[k], 0);
  const isWhole = pieces.map(([piece]) => piece).join("") === spelt && !/\d[.,]\d{3}\b/.test(spelt);
  return isWhole && pieces.length > 0 && minutes >= 0
    ? { minutes, unit: pieces.length === 1 ? units[0] : undefined }
    : undefined;
}

export function minutesOfDay(text: string): number | undefined {
  const plain = text.replace(/^noon$/i, "12:00").replace(/^midnight$/i, "00:00");
  const [, hours, minutes = 0, seconds = 0, half] = CLOCK.exec(plain) ?? [];
  if (hours === undefined || (half && (Number(hours) > 12 || Number(hours) === 0))) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  return 60 * hour + Number(minutes) + Number(seconds) / 60;
}

/** A time by itself. The other times of its table may yet show that a number is a time of day. */
export interface Moment {
  readonly cell: Cell;
  readonly form: "numbers" | "times of day" | "dates" | "dates with a zone";
  /** Minutes, but for a number, which has its `unit` in minutes if it or its heading names one. */
  readonly value: number;
  readonly unit?: number | undefined;
  readonly isWholeDay?: boolean;
  /** The minutes by which its zone is ahead of UTC. */
  readonly offset?: number;
}

const minutesAt = (iso: string): number => parseISO(iso).getTime() / 60_000;

/** Whether dates with slashes have the day first, if one of them shows it. */
export function isDayFirst(cells: readonly Cell[]): boolean | undefined {
  const dates = cells.map(({ text }) => /^(\d\d?)\/(\d\d?)\//.exec(text) ?? []);
  const [byFirst, bySecond] = [1, 2].map((part) => dates.some((date) => Number(date[part]) > 12));
  return byFirst === bySecond ? undefined : byFirst;
}

function dateIn(cell: Cell, dayFirst: boolean | undefined): Moment | undefined {
  const { text } = cell;
  const [, local, zone] = ZONED.exec(text) ?? [];
  if (zone) {
    const value = minutesAt(local + zone.replace("UTC", "Z"));
    return { cell, form: "dates with a zone", value, offset: minutesAt(`${local}Z`) - value };
  }
  const [isDate, year, month, day, first, mark, second, lastYear, time] = DATE.exec(text) ?? [];
  if (!isDate) return undefined;
  if (mark === "/" && dayFirst === undefined)
    cell.refuse(`${quote(text)} could have the day or the month first: write it as 2025-05-20`);
  const parts = year
    ? [year, month, day]
    : [lastYear, ...(mark === "." || dayFirst ? [second, first] : [first, second])];
  const midnight = minutesAt(`${parts.map((part) => part.padStart(2, "0")).join("-")}T00:00Z`);
  return { cell, form: "dates", value: midnight + (minutesOfDay(time ?? "0") ?? NaN), isWholeDay: time === undefined };
}

export function momentIn(cell: Cell, dayFirst: boolean | undefined): Moment {
  const { text, heading } = cell;
  if (isNumber(text)) return { cell, form: "numbers", value: toNumber(text), unit: unitIn(heading) };
  const [ofDay, length] = [minutesOfDay(text), lengthOfTime(text)];
  if (ofDay !== undefined) return { cell, form: "times of day", value: ofDay };
  if (length?.unit) return { cell, form: "numbers", value: length.minutes / length.unit, unit: length.unit };
  const date = dateIn(cell, dayFirst);
  if (date && !Number.isNaN(date.value)) return date;
  return cell.refuse(`expected a time such as 8:30, 2:30 pm or 2025-05-20 10:00, found ${quote(text)}`);
}

/** In 1:00-3:00 pm and in 11-1 pm, the first time takes its half of the day from the second. */
function withHalfOfDay(opens: string, closes: string): string {
  const isBare = (text: string): boolean => /^\d\d?([:.]\d\d)?$/.test(text);
  if (!isBare(opens) || !/[ap]\.?m?\.?$/i.test(closes) || !(parseInt(opens) <= 12)) return opens;
  const ahead = (half: string): number => ((minutesOfDay(closes) ?? 0) - (minutesOfDay(opens + half) ?? 0) + DAY) % DAY;
  return `${opens} ${ahead("am") < ahead("pm") ? "am" : "pm"}`;
}

function endsOf(text: string): string[] {
  const [, word, time] = /^(before|until|by|after|from)\s+([^-–]*)$/i.exec(text) ?? [];
  if (word && !DASH.test(time)) return /^[af]/i.test(word) ? [time, ""] : ["", time];
  const dated = /^(\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4})(?!\d)/;
  const [date] = dated.exec(text) ?? [];
  const inFull = text.split(/\s*(?:[-–—/]|\bto\b)\s*(?=\d{4}-|\d\d?[./]\d\d?[./]\d{4})/);
  if (date && inFull.length === 2) return inFull;
  const ends = text
    .replace(/^from\s+/i, "")
    .slice(date?.length)
    .trim()
    .split(DASH);
  if (ends.length !== 2 || ZONED.test(text)) return [text, text];
  return [withHalfOfDay(ends[0], ends[1]), ends[1]].map((end) => (date ? `${date} ${end}` : end));
}

/** The windows in a cell such as 9-12, 14-18: both ends of each, which may be blank. A single time is an appointment. */
export function windowsIn(cell: Cell): Cell[][] {
  if (isBlank(cell.text) || /^(any ?(time)?|all day|always|24 ?h|24\/7)$/i.test(cell.text)) return [];
  // The hours of a heading such as Opening hours are no unit.
  const heading = unitIn(cell.heading) === 60 ? "" : cell.heading;
  const spans = cell.text
    .split(/\s*(?:[;&\n]|\band\b|\bor\b)\s*/i)
    .flatMap((part) =>
      /\d{4}, /.test(part) && /^\d\d?[./]/.test(part) ? part : part.split(/\s*,\s*|\s+\/\s+(?!\d{4}-)/),
    );
  return spans.filter(Boolean).map((span) => endsOf(span).map((text) => ({ ...cell, heading, text })));
}
