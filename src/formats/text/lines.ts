import { blankAt, LINE_FEED, textOf } from "./utf8.ts";

/** A line's text is for keywords and messages; numbers are read from the bytes. */
const MOST_TEXT = 4096;
const SEMICOLON = 59;

/** In the libraries' formats, fields are parted by blanks or semicolons. Returns the length of such a gap, or 0. */
export function gapAt(bytes: Uint8Array, at: number): number {
  return bytes[at] === SEMICOLON ? 1 : blankAt(bytes, at);
}

/** A segment of a file, read as the lines that hold anything. Nothing is kept for each line. */
export class Lines {
  constructor(
    readonly bytes: Uint8Array,
    readonly start = 0,
    readonly end = bytes.length,
    /** Of the first line, from 1, counting blank lines. */
    readonly number = 1,
  ) {}

  /** Of the first line, trimmed. */
  get text(): string {
    return textOf(this.bytes, this.start, Math.min(this.end, this.start + MOST_TEXT))
      .split("\n", 1)[0]
      .trim();
  }

  /** Whether its first field begins with a letter. */
  get isWordy(): boolean {
    let at = this.start;
    while (at < this.end && gapAt(this.bytes, at) > 0) at += gapAt(this.bytes, at);
    return (this.bytes[at] | 32) >= 97 && (this.bytes[at] | 32) <= 122;
  }

  get fieldCount(): number {
    const { bytes, end } = this;
    let count = 0;
    for (let at = this.start, inGap = true; at < end;) {
      const gap = gapAt(bytes, at);
      if (gap === 0 && inGap) count++;
      inGap = gap > 0;
      at += gap || 1;
    }
    return count;
  }

  /** Each line as a segment of its own. A spreadsheet leaves separators on empty rows, which count as blank. */
  *[Symbol.iterator](): Generator<Line> {
    const { bytes } = this;
    for (let start = this.start, number = this.number; start < this.end; number++) {
      let at = start;
      while (at < this.end && bytes[at] !== LINE_FEED && (bytes[at] === 44 || gapAt(bytes, at) > 0))
        at += gapAt(bytes, at) || 1;
      const isBlank = at === this.end || bytes[at] === LINE_FEED;
      while (at < this.end && bytes[at] !== LINE_FEED) at++;
      if (!isBlank) yield new Lines(bytes, start, at, number);
      start = at + 1;
    }
  }

  head(count: number): Line[] {
    const lines: Line[] = [];
    for (const line of this) {
      lines.push(line);
      if (lines.length === count) break;
    }
    return lines;
  }

  /** The number of the last line that holds anything. */
  get lastNumber(): number {
    let last = this.number;
    for (const { number } of this) last = number;
    return last;
  }

  from(line: Line): Lines {
    return new Lines(this.bytes, line.start, this.end, line.number);
  }

  after(line: Line): Lines {
    return new Lines(this.bytes, line.end, this.end, line.number);
  }

  before(line: Line | undefined): Lines {
    return new Lines(this.bytes, this.start, line?.start ?? this.end, this.number);
  }
}

export type Line = Lines;

/** Titles and preambles are shorter than this, so what tells a format is looked for in so many lines. */
export const HEAD = 200;

export function fieldsOf(line: Line): string[] {
  return line.text.match(/[^\s;]+/g) ?? [];
}
