import { expect, test } from "vitest";
import { attempt } from "../../playground/stops/attempt.ts";

test.each([
  ["an id", "4711,59.91,10.75\n17,41.90,12.50\n23,48.21,16.37\n8,53.35,-6.26", [1, 2]],
  ["an id, in as many rows as columns", "4711,59.91,10.75\n17,41.90,12.50\n23,48.21,16.37", [1, 2]],
  ["a postcode", "Oslo\t0150\t59,91\t10,75\nRome\t00184\t41,90\t12,50\nWien\t1010\t48,21\t16,37", [2, 3]],
  ["both", "4711,Oslo,59.91,10.75,0150\n17,Rome,41.90,12.50,00184", [2, 3]],
  ["a postcode last", "59.91 10.75 1234\n41.90 12.50 1840\n48.21 16.37 1010\n53.35 -6.26 8000", [0, 1]],
])("a table with no headings and %s is asked about", (_, text, asked) => {
  const upload = { name: "t", bytes: new TextEncoder().encode(text), options: {} };
  expect(attempt(upload)).toMatchObject({ message: "", asked });
  const columns = `lat=${asked[0] + 1},lon=${asked[1] + 1}`;
  expect(attempt({ ...upload, options: { columns } }).problem.points[0]).toEqual([59.91, 10.75]);
});
