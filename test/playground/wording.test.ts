import { expect, test } from "vitest";
import { inPageWords } from "../../playground/page/wording.ts";

test.each([
  [
    "pass --columns name=1 for labels, or --columns name=none",
    "enter “name=1” in the columns field for labels, or “name=none” in the columns field",
  ],
  [
    "--metric applies to points; say which with --format",
    "the metric field applies to points; say which with the format field",
  ],
  ["they may be swapped (--columns lon=1,lat=2)", "they may be swapped"],
])("the page says %j in its own words", (message, worded) => expect(inPageWords(message)).toBe(worded));
