import { join } from "node:path";
import { InputError } from "../base/errors.ts";
import { escapeMarkup } from "../base/markup.ts";
import { type LandscapeData, readLandscape, writeLandscapeCsv } from "../experiments/landscape/cells.ts";
import { commonManifest } from "../experiments/store/merge.ts";
import type { Notify } from "../experiments/store/store.ts";
import { groupBy, readSweep, type Sample, type SweepData } from "../experiments/sweep/samples.ts";
import { summaryOf, writeSummary } from "../experiments/sweep/summary.ts";
import { writeWhole } from "../files/write.ts";
import { landscapeFigure } from "./landscape-figure.ts";
import { htmlFigure, htmlPage, htmlTable } from "./page.ts";
import { runtimeFigure } from "./runtime-figure.ts";
import { stylerFor } from "./series.ts";
import { rankTable, restartNote, summaryTable } from "./tables.ts";
import { fixedTargetFigure, lambdaFigure, type Traced } from "./trace-figures.ts";

/** Writes a figure's file, and returns its place in the page. */
type Publish = (name: string, svg: string | undefined) => string;

function byProblem(samples: readonly Sample[]): Sample[][] {
  return groupBy(samples, ({ problem }) => problem);
}

/** Every instance; and of a family of sizes the largest, and the largest that has the most algorithms. */
function problemsToTrace(groups: readonly Sample[][]): Sample[][] {
  return groups.filter((group) => {
    const family = groups.filter(([{ problem }]) => problem.name === group[0].problem.name);
    const most = Math.max(...family.map(({ length }) => length));
    return group === family.at(-1) || group === family.findLast(({ length }) => length === most);
  });
}

function traceSections(data: SweepData, publish: Publish): string[] {
  const chosen = problemsToTrace(byProblem(data.samples));
  const runs = data.firstRunsOf(chosen.flat());
  const groups = chosen.map((group) => group.map((sample): Traced => ({ sample, runs: runs.get(sample) ?? [] })));
  const styler = stylerFor(data.samples);
  return groups.flatMap((traced) => {
    const { name, n } = traced[0].sample.problem;
    const stem = `${name.replace(/[^\w-]+/g, "-").slice(0, 60)}-${n}`;
    return [
      publish(`fixed-target-${stem}`, fixedTargetFigure(traced, styler)),
      publish(`lambda-${stem}`, lambdaFigure(traced, styler)),
    ];
  });
}

function rankSections(samples: readonly Sample[]): string[] {
  const groups = byProblem(samples).filter(({ length }) => length > 1);
  if (groups.length === 0) return [];
  const tables = groups.map((group, k) => {
    const title = escapeMarkup(`${group[0].problem.name}, n = ${group[0].problem.n}`);
    return `<details${k === groups.length - 1 ? " open" : ""}><summary>${title}</summary>${htmlTable(rankTable(group), 3)}</details>`;
  });
  const method =
    "Two-sided Mann–Whitney tests (exact for small samples), adjusted by Holm's method within each problem. " +
    "Solved runs rank by their evaluations; the others rank behind them, by their value.";
  return ["<h2>Pairwise rank tests</h2>", `<p class="note">${method}</p>`, ...tables];
}

function sweepPage(data: SweepData, out: string, publish: Publish): string {
  const { samples } = data;
  const summary = samples.map(summaryOf);
  writeSummary(out, summary);
  const { variant, move, target } = data.manifest.settings;
  const families = groupBy(
    samples.filter(({ problem }) => problem.optimum !== null),
    ({ problem }) => problem.name,
  );
  const runtimes = families.map((family) => {
    const { name, type } = family[0].problem;
    const isModelled =
      type === "ham" && variant === "practical" && (move ?? "exchange") === "exchange" && target === null;
    return publish(`runtime-${name}`, runtimeFigure(family.map(summaryOf), stylerFor(samples), isModelled));
  });
  const restarts = restartNote(summary);
  return htmlPage("Sweep report", data, [
    restarts ? `<p><strong>Restarts:</strong> ${escapeMarkup(restarts)}.</p>` : "",
    ...runtimes,
    "<h2>Course of a run</h2>",
    ...traceSections(data, publish),
    "<h2>Summary</h2>",
    htmlTable(summaryTable(summary, data.manifest), 2),
    ...rankSections(samples),
  ]);
}

function landscapePage(data: LandscapeData, out: string, publish: Publish): string {
  writeLandscapeCsv(out, data);
  return htmlPage("Landscape report", data, [publish("landscape", landscapeFigure(data))]);
}

/** Writes report.html, its figures as SVG files and the CSV into `out`. Returns the page's path. `read` spares reading the folders. */
export function writeReport(folders: readonly string[], out: string, onNotice: Notify, read?: SweepData): string {
  const used = new Set<string>();
  const publish: Publish = (stem, svg) => {
    if (svg === undefined) return "";
    let name = `${stem}.svg`;
    for (let copy = 2; used.has(name.toLowerCase()); copy++) name = `${stem}-${copy}.svg`;
    used.add(name.toLowerCase());
    writeWhole(join(out, name), svg);
    return htmlFigure(name, svg);
  };
  const data =
    read ??
    (commonManifest(folders).kind === "sweep" ? readSweep(folders, onNotice) : readLandscape(folders, onNotice));
  if (data.releases.length === 0) throw new InputError(`there are no runs in ${folders.join(", ")} yet`);
  const path = join(out, "report.html");
  writeWhole(path, "samples" in data ? sweepPage(data, out, publish) : landscapePage(data, out, publish));
  return path;
}
