import type { Roster } from "../../src/formats/rosters/roster.ts";
import { type Added, csvWith } from "../../src/formats/rosters/write.ts";

/** A file's ending and its text. */
export type Download = [ending: string, text: string];

/** What is pasted from a spreadsheet has tabs, with which none would open a .csv. */
export function csvFile(roster: Roster, added: Added): Download {
  const usual = roster.hasDecimalCommas ? ";" : ",";
  return ["csv", csvWith(roster, added, roster.delimiter === "\t" ? usual : undefined)];
}

/** `suffix` keeps the name apart from that of the user's own file, which it could otherwise replace. */
export function save(sourceName: string, suffix: string, [ending, text]: Download): void {
  const stem = sourceName.replace(/(\.\w{1,7})+$/, "").replace(/[^\p{L}\d_.-]+/gu, "-");
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.download = `${stem.slice(0, 60)}-${suffix}.${ending}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
