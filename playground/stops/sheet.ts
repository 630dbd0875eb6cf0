// A round on one page, for its driver.
import { byId, element } from "../page/dom.ts";
import type { Round, Rounds } from "./answer.ts";
import { spanOf, whatHappens, whatIsAboard, whenItHappens } from "./day.ts";
import { rosterOf } from "./roster.ts";
import { nameColumnOf, type Stops } from "./stops.ts";

/** What A4 and Letter both leave inside the margins of style.css, in CSS pixels. */
const PAPER = { width: 700, height: 940 };
const LARGEST_FONT = 14;

/** The user's own columns hold what a driver needs: addresses, phones and notes. Coordinates serve where there is no other. */
function tableOf({ steps }: Round, rounds: Rounds, stops: Stops): HTMLTableElement {
  const { headings, rows } = rosterOf(stops);
  const { read, state } = stops;
  const all = [...headings.keys()].filter(
    (column) => column !== (read?.items ? nameColumnOf(read, state.file) : 0) && headings[column] !== state.vans.fine,
  );
  const others = all.filter((column) => !read?.axes?.columns.includes(column));
  const columns = others.length > 0 ? others : all;
  let number = 0;
  const lines = steps.map((step) => [
    step.kind === "stop" ? String(++number) : "",
    whenItHappens(step, rounds),
    whatHappens(step, stops),
    ...columns.map((column) => (step.kind === "stop" ? (rows[step.stop ?? -1][column] ?? "") : "")),
    whatIsAboard(step),
  ]);
  const head = ["No.", "Time", "Stop", ...columns.map((column) => headings[column]), "Then aboard"];
  const filled = [...head.keys()].filter((k) => lines.some((cells) => cells[k] !== ""));
  const table = element("table");
  table.insertRow().append(...filled.map((k) => element("th", head[k])));
  for (const cells of lines) table.insertRow().append(...filled.map((k) => element("td", cells[k])));
  return table;
}

/** Finds the largest letters in which a sheet fits the paper. */
function fitToPaper(sheet: HTMLElement): void {
  const trial = document.body.appendChild(sheet.cloneNode(true) as HTMLElement);
  trial.style.width = `${PAPER.width}px`;
  let size = LARGEST_FONT;
  for (; size > 1; size *= 0.95) {
    trial.style.fontSize = `${size}px`;
    if (trial.offsetHeight <= PAPER.height && trial.scrollWidth <= PAPER.width) break;
  }
  trial.remove();
  sheet.style.setProperty("--printed-size", `${size}px`);
}

export function showSheet(round: Round, rounds: Rounds, stops: Stops): void {
  const sheet = element("div", "", "sheet");
  const summary = [round.totals, spanOf(round, rounds)].filter(Boolean).join(", ");
  sheet.append(
    element("h2", round.name),
    element("p", summary),
    ...rounds.broken.slice(0, 3).map((text) => element("p", text)),
    tableOf(round, rounds, stops),
  );
  fitToPaper(sheet);
  byId("sheet").replaceChildren(sheet);
  byId<HTMLDialogElement>("sheet-dialog").showModal();
}
