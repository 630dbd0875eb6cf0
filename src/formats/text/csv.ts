import Papa from "papaparse";

/** CSV in which no cell can run as a formula. A number with its sign is none. Text that looks guarded already is guarded again, so reading can undo it. */
export function toCsv(rows: readonly (readonly unknown[])[], delimiter = ","): string {
  const escapeFormulae = /^(?![-+]\d*[.,]?\d+(e[-+]?\d+)?$)'*[=+\-@\t\r]/i;
  return `${Papa.unparse(rows as unknown[][], { delimiter, newline: "\n", escapeFormulae })}\n`;
}

/** A space as the delimiter stands for any run of blanks. */
export class CsvSplitter {
  private readonly parser: Papa.Parser;
  private readonly beforeQuotes: RegExp;

  constructor(readonly delimiter: string) {
    this.parser = new Papa.Parser({ delimiter, newline: "\n" });
    this.beforeQuotes = new RegExp(`(^|[${delimiter}])[^\\S\\n${delimiter}]*((?:"[^"]*")+)`, "gm");
  }

  /** Also returns the first row whose quotes are wrong. */
  split(text: string): { rows: string[][]; faultyRow: number | undefined } {
    const parsed = this.parser.parse(`${this.withoutSpareBlanks(text)}\n`, 0, false) as Papa.ParseResult<string[]>;
    return { rows: parsed.data, faultyRow: parsed.errors[0]?.row };
  }

  /** People type a blank between a comma and a quote, after which the library takes the quote for text. */
  private withoutSpareBlanks(text: string): string {
    if (this.delimiter !== " ") return text.includes('"') ? text.replace(this.beforeQuotes, "$1$2") : text;
    return text.replace(
      /(?:^[^\S\n]*|([^\S\n])+)((?:"[^"]*")*)/gm,
      (_, gap: string | undefined, quoted: string) => (gap ? " " : "") + quoted,
    );
  }
}
