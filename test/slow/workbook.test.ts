import { expect, test } from "vitest";
import { parseProblem } from "../../src/entries/index.ts";
import { workbookParts, zipped } from "../helpers/workbook.ts";

// prettier-ignore
const SHEETS = {
  Stops: [["Round of May"], [], [null, "seen", "who", "lat", "lon"], [null, { days: 45797.5 }, "A\n& B", 52.1, 1.234], [null, { days: 45798 }, "Ç", 51.9, 4.48, true]],
  Roads: [[null, "A", "B", "C"], ["A", 0, 1, 2], ["B", 3, 0, "#N/A"], ["C", 4, 5, 0]],
  Damaged: [["x", "y", "note"], [1, 2, "two\nlines"], [], [3, "four"]],
};

test("an archive that unpacks to too much is refused, whatever sizes it states", () => {
  const bomb = Buffer.from(zipped({ ...workbookParts(SHEETS), "xl/worksheets/s0.xml": new Uint8Array(129 * 2 ** 20) }));
  bomb.writeUInt32LE(100, bomb.lastIndexOf("xl/worksheets/s0.xml") - 22);
  expect(() => parseProblem(bomb)).toThrow(/unpacks to more than the limit/);
  const parts = workbookParts({ Wide: [["x".repeat(2 ** 20)]] });
  parts["xl/worksheets/s0.xml"] =
    `<worksheet><sheetData><row>${'<c t="s"><v>0</v></c>'.repeat(200)}</row></sheetData></worksheet>`;
  expect(() => parseProblem(zipped(parts))).toThrow(/larger than the limit/);
});
