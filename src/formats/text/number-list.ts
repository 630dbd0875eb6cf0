import { InputError } from "../../core/errors.ts";
import { FileError, inFile } from "../faults.ts";
import { decodeInput, type FileContent, unpackInput } from "./decode.ts";
import { NumberReader } from "./numbers.ts";
import { textOf } from "./utf8.ts";

/** All the numbers of a file, in order: parted by blanks, commas, semicolons or the brackets of JSON. */
export function parseNumberList(content: FileContent, fileName: string): Float64Array {
  return inFile(fileName, () => {
    const text = textOf(decodeInput(unpackInput(content)));
    const semicolons = text.includes(";");
    const reader = new NumberReader(semicolons);
    const numbers: number[] = [];
    text.split("\n").forEach((line, index) => {
      const row = line
        .replace(/[[\]]/g, " ")
        .trim()
        .replace(semicolons ? /;$/ : /,$/, "")
        .trim();
      const fields = row === "" ? [] : row.split(semicolons ? /\s*;\s*|\s+/ : /\s*,\s*|\s+/);
      if (!semicolons && /\d,\d/.test(row) && /\d\s+[-\d]/.test(row))
        throw new FileError(index + 1, "its commas could part numbers or mark decimals: use decimal points");
      for (const field of fields) numbers.push(reader.read(field, index + 1, "a number"));
    });
    reader.finish();
    if (numbers.length === 0) throw new InputError("it holds no numbers");
    return Float64Array.from(numbers);
  });
}
