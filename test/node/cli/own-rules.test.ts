import { expect, test } from "vitest";
import { cli, scratchFolders } from "../../helpers/processes.ts";
import { writeFiles } from "../../helpers/project.ts";

const folder = scratchFolders()();
const tour = (rules) => `export default { type: "tsp", points: [[0, 0], [1, 0], [2, 1], [0, 3], [4, 4]], ${rules} };`;
writeFiles(folder, {
  "p.sop": `TYPE: SOP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION
    0 1 2 9\n-1 0 3 4\n-1 -1 0 5\n-1 -1 -1 0\n`,
  "pinned.mjs": tour("pinned: [[4, 1], [2, 3]]"),
  "before.mjs": tour("before: [[0, 2]]"),
  "wrong.txt": "1 3 2 4",
  "unpinned.txt": "1 3 5 4 2",
});

test.each([
  ["solve p.sop --first 2", "--first 2 contradicts the problem, whose first stop is stop 1"],
  ["solve p.sop --last 3", "--last 3 contradicts the problem, whose last stop is stop 4"],
  ["solve pinned.mjs --last 3", "whose last stop is stop 2"],
  ["solve pinned.mjs --first 4", "pins that stop to position 3"],
  ["solve before.mjs --first 3", "stop 3 is first, so stop 1 cannot come before it"],
  ["evaluate p.sop wrong.txt", "does not have item 2 before item 3"],
  ["evaluate pinned.mjs unpinned.txt", "does not have item 4 at its pinned position 3"],
])("%s is refused, counting from 1", async (command, cause) => {
  expect(await cli(command, folder)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});

test("flags that agree with the problem are taken", async () => {
  const { stdout } = await cli("solve p.sop --first 1 --last 4 --algorithm auto --json", folder);
  expect(JSON.parse(stdout)).toMatchObject({ value: 9, solution: [0, 1, 2, 3] });
});
