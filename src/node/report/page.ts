import { escapeMarkup } from "../../core/text/markup.ts";
import type { Manifest } from "../experiments/store/manifest.ts";
import { type Figure, FONT } from "./figures/svg.ts";

/** On a phone, a figure has a layout of its own or else scrolls, and each row of a table is a paragraph of labelled cells. */
const STYLE = `
:root { color-scheme: light dark; --muted: #555; --line: #ddd }
@media screen and (prefers-color-scheme: dark) {
  :root { --muted: #b0b0b0; --line: #444 }
  svg { color: #e8e8e8; fill: #e8e8e8 } svg > rect, svg [fill="white"] { fill: Canvas } svg [fill="#555"] { fill: var(--muted) }
  svg [fill="#000000"] { fill: #fff } svg [stroke="#000000"] { stroke: #fff } svg [stroke="#444"] { stroke: #999 }
}
body { font: 15px/1.5 ${FONT}; max-width: 66rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word }
h2 { margin-top: 2.5rem; border-bottom: 1px solid var(--line) }
figure { margin: 1.5rem 0 } figcaption, .note { color: var(--muted); font-size: 13px }
svg { max-width: 100%; height: auto } .narrow { display: none }
.scroll { overflow-x: auto }
table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; margin: 0.5rem 0 }
th, td { padding: 0.2rem 0.6rem; text-align: right; border-bottom: 1px solid var(--line); white-space: nowrap }
th { border-bottom-color: #888 } .left { text-align: left }
summary { cursor: pointer; margin: 0.3rem 0 } li { margin: 0.3rem 0 }
@media (max-width: 44rem) {
  .wide, tr:first-child { display: none } .narrow { display: inline } .scroll svg { max-width: none }
  table, tbody { display: block }
  tr + tr { display: flex; flex-wrap: wrap; gap: 0 0.8rem; padding: 0.3rem 0; border-bottom: 1px solid var(--line) }
  td { padding: 0; border: 0; text-align: left; white-space: normal; overflow-wrap: anywhere } td.left { font-weight: bold }
  td::before { content: attr(data-label) " "; color: var(--muted); font-weight: normal }
}`;

export function htmlTable([head, ...rows]: readonly string[][], leftColumns: number): string {
  const cell = (tag: string, text: string, k: number, label = ""): string =>
    `<${tag}${k < leftColumns ? ' class="left"' : ""}${label}>${escapeMarkup(text)}</${tag}>`;
  const row = (cells: string[]): string =>
    `<tr>${cells.map((text, k) => cell("td", text, k, ` data-label="${escapeMarkup(head[k])}"`)).join("")}</tr>`;
  const headings = head.map((text, k) => cell("th", text, k)).join("");
  return `<div class="scroll" tabindex="0"><table><tr>${headings}</tr>${rows.map(row).join("\n")}</table></div>`;
}

export const dataFileOf = (figureFile: string): string => figureFile.replace(/svg$/, "csv");

export function htmlFigure(fileName: string, { title, note, svg, narrow }: Figure): string {
  const drawing = narrow
    ? `<div class="wide">${svg}</div><div class="narrow">${narrow}</div>`
    : `<div class="scroll" tabindex="0">${svg}</div>`;
  const link = `As <a href="${escapeMarkup(fileName)}">SVG</a> or <a href="${escapeMarkup(dataFileOf(fileName))}">CSV</a>.`;
  return `<figure>${drawing}<figcaption><strong>${escapeMarkup(title)}.</strong> <span class="narrow">${escapeMarkup(note)}</span> ${link}</figcaption></figure>`;
}

/** One page that needs nothing else: no script, no font, no request. */
export function htmlPage(
  title: string,
  { manifest: { settings }, releases, shortfall }: { manifest: Manifest; releases: string[]; shortfall?: string },
  body: readonly string[],
): string {
  const stated = Object.entries(settings).flatMap(([key, value]) => (value === null ? [] : [`${key} ${value}`]));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escapeMarkup(title)}</title>
<style>${STYLE}</style>
<main>
<h1>${escapeMarkup(title)}</h1>
<p class="note">${escapeMarkup(`lambdaperm ${releases.join(", ")}; ${stated.join(", ")}`)}</p>
${shortfall ? `<p><strong>Incomplete:</strong> ${escapeMarkup(shortfall)}.</p>\n` : ""}${body.join("\n")}
</main>
</html>
`;
}
