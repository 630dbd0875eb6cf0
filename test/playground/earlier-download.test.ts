import { expect, test } from "vitest";
import { asBeforeDownload } from "../../playground/stops/earlier-download.ts";

test.each([
  ["a tour", "\ufeffName;X;Y;position;km to next\nÄ;0;1,5;1;2,5\nB;1;2;2;2,5\n", "Name;X;Y\nÄ;0;1,5\nB;1;2"],
  [
    "rounds, with a column that was added since",
    "id,x,y,van,position,aboard,distance to next,note\nD,0,0,1,1,5,1,\nA,1,0,1,2,0,1,hi\nD,0,0,1,3,5,2,\nB,2,0,1,4,0,2,\nD,0,0,2,1,5,3,\nC,3,0,2,2,0,3,\nE,9,9,left out,,,,",
    "id,x,y,note\nD,0,0,\nA,1,0,hi\nB,2,0,\nC,3,0,\nE,9,9,",
  ],
  ["rounds with no depot", "x,y,van,position,km to next\n0,0,1,1,\n1,1,2,1,", "x,y\n0,0\n1,1"],
  [
    "the user's own van and position",
    "x,y,position,van,lambdaperm_position,km to next\n0,0,rear,7,1,1\n1,0,front,8,2,1",
    "x,y,position,van\n0,0,rear,7\n1,0,front,8",
  ],
  ["no download", "x,y,position,steps to next door\n0,0,1,1\n", "x,y,position,steps to next door\n0,0,1,1\n"],
])("what the page has added is taken away again: %s", (_, text, before) => {
  const { bytes } = asBeforeDownload({ name: "a.csv", bytes: new TextEncoder().encode(text) });
  expect(new TextDecoder().decode(bytes)).toBe(before);
});
