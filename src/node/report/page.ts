import { escapeMarkup } from "../../core/text/markup.ts";
import type { Manifest } from "../experiments/store/manifest.ts";
import { FONT } from "./figures/svg.ts";

const STYLE = `
body { font: 15px/1.5 ${FONT}; color: #111; background: #fff; max-width: 66rem; margin: 2rem auto; padding: 0 1rem }
h2 { margin-top: 2.5rem; border-bottom: 1px solid #ccc }
figure { margin: 1.5rem 0 } figcaption, .note { color: #555; font-size: 13px }
svg { max-width: 100%; height: auto }
.scroll { overflow-x: auto }
table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; margin: 0.5rem 0 }
th, td { padding: 0.2rem 0.6rem; text-align: right; border-bottom: 1px solid #e4e4e4; white-space: nowrap }
th { border-bottom-color: #888 } .left { text-align: left }
summary { cursor: pointer; margin: 0.3rem 0 }`;

export function htmlTable([head, ...rows]: readonly string[][], leftColumns: number): string {
  const row = (cells: string[], tag: string): string =>
    `<tr>${cells.map((cell, k) => `<${tag}${k < leftColumns ? ' class="left"' : ""}>${escapeMarkup(cell)}</${tag}>`).join("")}</tr>`;
  return `<div class="scroll" tabindex="0"><table>${row(head, "th")}${rows.map((cells) => row(cells, "td")).join("\n")}</table></div>`;
}

export function htmlFigure(fileName: string, svg: string): string {
  return `<figure>${svg}<figcaption>${escapeMarkup(fileName)}</figcaption></figure>`;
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
