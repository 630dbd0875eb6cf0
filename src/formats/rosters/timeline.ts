import { quote } from "../../core/errors.ts";
import { formatValue } from "../../core/text/notation.ts";
import { numbersOf } from "./amounts.ts";
import { type Cell, isBlank } from "./roster.ts";
import { DAY, isDayFirst, lengthOfTime, minutesOfDay, type Moment, momentIn, unitIn } from "./time-text.ts";

/** All that a table and its options say of time. */
export interface TimeCells {
  times: readonly Cell[];
  /** Those of the times that open or close a window, and those that stand in one cell with their other end. */
  windowEnds: readonly Cell[];
  spanEnds: readonly Cell[];
  /** By column. */
  durations: readonly (readonly Cell[])[];
  hasTravel: boolean;
  delimiter: string;
}

export const writeNumber = (time: number): string => formatValue(Number(time.toFixed(2)));

const isHhmm = (text: string): boolean => /^([01]?\d|2[0-4])[0-5]\d$/.test(text);
const AS_CLOCK = "write them as 8:00, or put the unit in the heading, as in opens (min)";

/** Bare numbers are times of day beside such times, in 9-17, and where one is written as 0830. */
function withHoursOfDay(moments: Moment[], { spanEnds }: TimeCells): Moment[] {
  const isBare = ({ form, unit = 60 }: Moment): boolean => form === "numbers" && unit === 60;
  const bare = moments.filter(isBare);
  const hasZeroFirst = bare.some(({ cell }) => /^0\d{3}$/.test(cell.text));
  const areHours = spanEnds.length > 0 && bare.every(({ value }) => value <= 24);
  if (!hasZeroFirst && !areHours && !moments.some(({ form }) => form === "times of day")) return moments;
  const inSpans = new Set(spanEnds);
  return moments.map((moment) => {
    const { text } = moment.cell;
    if (!isBare(moment)) return moment;
    const clock = hasZeroFirst && isHhmm(text) ? text.replace(/\d\d$/, ":$&") : text;
    const isPlain =
      clock !== text || (moment.value <= 24 && (Number.isInteger(moment.value) || inSpans.has(moment.cell)));
    const value = isPlain ? minutesOfDay(clock) : undefined;
    return value === undefined ? moment : { cell: moment.cell, form: "times of day", value };
  });
}

/** 2:30 beside 9:00 is in the afternoon, unless the table counts to 24. */
function refuseUnsaidHalves(moments: readonly Moment[]): void {
  const unsaid = moments.filter(({ cell }) => /^[\d:.]+$/.test(cell.text));
  const small = unsaid.find(({ cell }) => /^[1-5](\D|$)/.test(cell.text));
  const countsTo24 = unsaid.some(({ value }) => value >= 13 * 60);
  if (small && !countsTo24 && moments.some(({ value }) => value >= 7 * 60))
    small.cell.refuse(`${quote(small.cell.text)} could be before or after noon: add am or pm`);
}

/** The times of one table, on one line and in one unit: minutes, unless they are bare numbers in another. */
export class Timeline {
  readonly form: Moment["form"];
  /** In minutes. */
  readonly unit: number;
  private readonly moments: Map<Cell, Moment>;
  private readonly offset: number;

  constructor(private readonly cells: TimeCells) {
    const filled = cells.times.filter(({ text }) => !isBlank(text));
    const dayFirst = isDayFirst(filled);
    const moments = withHoursOfDay(
      filled.map((cell) => momentIn(cell, dayFirst)),
      cells,
    );
    const [first] = moments;
    const odd = moments.find(({ form }) => form !== first.form);
    odd?.cell.refuse(`${quote(odd.cell.text)} is not written as ${quote(first.cell.text)} is: write all times alike`);
    this.form = first?.form ?? "numbers";
    this.offset = first?.offset ?? 0;
    this.moments = new Map(moments.map((moment) => [moment.cell, moment]));
    this.unit = this.form === "numbers" ? this.unitOfNumbers(moments) : 1;
    if (this.form === "times of day") refuseUnsaidHalves(moments);
  }

  /** Undefined for a blank. A date without a time is the start of that day, or for a deadline its end. */
  time(cell: Cell | undefined, isDeadline = false): number | undefined {
    const moment = cell && this.moments.get(cell);
    if (!moment) return undefined;
    const { value, unit = this.unit, isWholeDay } = moment;
    return (unit === this.unit ? value : (value * unit) / this.unit) + (isWholeDay && isDeadline ? DAY : 0);
  }

  /** A blank is 0. */
  durations(cells: readonly Cell[]): number[] {
    const lengths = cells.map(({ text }) => lengthOfTime(text));
    const bare = cells.map(({ text }, k) => (lengths[k] || isBlank(text) ? "0" : text));
    const numbers = numbersOf(cells, bare, this.cells.delimiter);
    const spelt = cells.find((_, k) => lengths[k] && (lengths[k].unit ?? 1) !== this.unit);
    const areDays = this.moments.size > 0 && [...this.moments.values()].every(({ isWholeDay }) => isWholeDay);
    return cells.map((cell, k) => {
      const unit = unitIn(cell.heading);
      if (numbers[k] < 0) cell.refuse("a duration cannot be negative");
      if (numbers[k] > 0 && unit === undefined && (spelt ?? areDays))
        cell.refuse(`${quote(cell.text)} could be minutes, hours or days: put the unit in the cell or the heading`);
      return (lengths[k]?.minutes ?? 0) / this.unit + numbers[k] * ((unit ?? this.unit) / this.unit);
    });
  }

  /** To the minute, unless they are bare numbers. */
  write(time: number): string {
    if (this.form === "numbers") return writeNumber(time);
    const [date, clock] = new Date(60_000 * Math.round(time + this.offset)).toISOString().slice(0, 16).split("T");
    if (this.form === "times of day")
      return Math.round(time) >= DAY ? `${clock} +${Math.floor(Math.round(time) / DAY)}d` : clock;
    const ahead = new Date(60_000 * Math.abs(this.offset)).toISOString().slice(11, 16);
    return this.form === "dates" ? `${date} ${clock}` : `${date}T${clock}${this.offset < 0 ? "-" : "+"}${ahead}`;
  }

  /** That which the times name, or else the durations. */
  private unitOfNumbers(moments: readonly Moment[]): number {
    const named = moments.find(({ unit }) => unit)?.unit;
    if (named) return named;
    const { durations, windowEnds, hasTravel } = this.cells;
    const filled = durations.flat().filter(({ text }) => !isBlank(text) && Number(text) !== 0);
    const units = new Set(
      filled.map(({ text, heading }) => (lengthOfTime(text) ?? { unit: unitIn(heading) ?? 1 }).unit),
    );
    const [unit = 1] = units.size === 1 ? units : [];
    const [first] = moments;
    if (first && (units.size > 1 || units.has(undefined)))
      first.cell.refuse(
        `${quote(first.cell.text)} could be hours or minutes: put the unit in the heading, or write it as 8:00`,
      );
    const ends = windowEnds.flatMap((cell) => this.moments.get(cell) ?? []);
    const areSmall = moments.every(({ value }) => value <= 24);
    if (
      first &&
      unit === 1 &&
      areSmall &&
      (hasTravel || (ends.some(({ value }) => value >= 6) && filled.some(({ text }) => parseFloat(text) > 24)))
    )
      first.cell.refuse(`the times are bare numbers up to 24, which could be hours or minutes: ${AS_CLOCK}`);
    if (ends.length > 0 && ends.every(({ cell, value }) => isHhmm(cell.text) && value >= 500))
      ends[0].cell.refuse(
        `${quote(ends[0].cell.text)} could be a time of day without its colon, or a count of minutes: ${AS_CLOCK}`,
      );
    return unit;
  }
}
