import { expect, test } from "vitest";
import { inPageWords } from "../../playground/page/wording.ts";
import { parseProblem } from "../../src/entries/read.ts";

test("the command and the page word one refusal each in its own way", () => {
  const refusal = (() => {
    try {
      return parseProblem("0,1\n5,6\n7,9\n", { fileName: "--metric.csv" });
    } catch (error) {
      return error;
    }
  })();
  const reason = "--metric.csv, line 1: 0 and 1 could be headings or a point";
  expect(refusal.code).toBe("unsettled");
  expect(refusal.message).toBe(`${reason}: pass --columns x=0,y=1 for headings, or --columns x=1,y=2 for a point`);
  expect(inPageWords(refusal)).toBe(
    `${reason}: enter “x=0,y=1” in the columns field for headings, or enter “x=1,y=2” in the columns field for a point`,
  );
});
