import { escapeMarkup } from "../../core/text/markup.ts";
import { describe } from "../experiments/statistics.ts";
import {
  compareAlgorithms,
  groupBy,
  namesWithout,
  type Sample,
  seriesName,
  settingOf,
  type SweepData,
} from "../experiments/sweep/samples.ts";
import { summaryOf, type SummaryRow, summaryRows, writeSummary } from "../experiments/sweep/summary.ts";
import type { Captions } from "./captions.ts";
import type { Traced } from "./figures/courses.ts";
import { heatMaps } from "./figures/heat-map.ts";
import { type Growth, runtimeFigure } from "./figures/runtime-figure.ts";
import { type Styler, stylerFor } from "./figures/series.ts";
import { ecdfFigure, fixedBudgetFigure, fixedTargetFigure, gapFigure, lambdaFigure } from "./figures/trace-figures.ts";
import { variedSettings, varyFigure } from "./figures/vary-figure.ts";
import type { ReportFolder } from "./folder.ts";
import { latexTable } from "./latex.ts";
import { htmlPage, htmlTable } from "./page.ts";
import { instancesNeeded, MOST_PAIRED, placesOf, rankTable, signedRankTable } from "./rank-tables.ts";
import { gapTable, recordNote, restartNote, summaryTable } from "./tables.ts";
import { changeWithSize, firstPlaces, verdictOn } from "./verdicts.ts";

/** There are colours for so many curves. */
const MOST_CURVES = 9;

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

function stemOf([{ problem }]: readonly Sample[], name = problem.name): string {
  return `${name.replace(/[^\w-]+/g, "-").slice(0, 60)}-${problem.n}`;
}

/** The algorithms that get curves: those with the best mean place. */
function drawnOf(samples: readonly Sample[]): Sample[] {
  const places = byProblem(samples).flatMap((group) =>
    placesOf(group).map((place, k) => ({ place, label: group[k].algorithm })),
  );
  const meanPlaceOf = (label: string): number =>
    describe(places.flatMap((each) => (each.label === label ? each.place : []))).mean ?? 0;
  const labels = [...new Set(samples.map(({ algorithm }) => algorithm))].sort(compareAlgorithms);
  const drawn = new Set(labels.sort((a, b) => meanPlaceOf(a) - meanPlaceOf(b)).slice(0, MOST_CURVES));
  return samples.filter(({ algorithm }) => drawn.has(algorithm));
}

/** Where every size of a family has stated one. */
function ownGrowthOf(family: readonly Sample[]): Growth | undefined {
  const values = new Map(family.map(({ problem }) => [problem.n, problem.growth?.value ?? NaN]));
  const labels = [...new Set(family.map(({ problem }) => problem.growth?.label))];
  return labels.length === 1 && labels[0] !== undefined ? [labels[0], (n) => values.get(n) ?? NaN] : undefined;
}

function runtimeSections(
  { manifest, samples }: SweepData,
  drawn: readonly Sample[],
  folder: ReportFolder,
  styler: Styler,
): string[] {
  const { variant, move, target } = manifest.settings;
  const hasGrid = variedSettings(samples, manifest.varied).length > 0;
  return groupBy(drawn, ({ problem }) => problem.name).flatMap((family) => {
    const { name, type, optimum } = family[0].problem;
    const hasSizes = byProblem(family).length > 1;
    if (hasSizes ? optimum === null && target === null : optimum === null || hasGrid) return [];
    const isModelled =
      type === "ham" && variant === "practical" && (move ?? "exchange") === "exchange" && target === null;
    const figure = runtimeFigure(family.map(summaryOf), styler, {
      ownGrowth: ownGrowthOf(family),
      isBuiltIn: type !== "custom" && optimum !== null,
      isModelled,
    });
    return folder.publish(`runtime-${name.slice(0, 60)}`, figure);
  });
}

/** A setting's figure has a curve for all its values, so it needs every algorithm. A param's figure has one for each. */
function varySections(
  samples: readonly Sample[],
  drawn: readonly Sample[],
  setting: string,
  folder: ReportFolder,
  captions: Captions,
  choice: string,
): string[] {
  const isParam = samples.some(({ problem }) => problem.params?.[setting] !== undefined);
  const nameOf = (sample: Sample): string => namesWithout(sample, [setting]).problem;
  const shown = isParam ? drawn.filter((sample) => settingOf(sample, setting) !== undefined) : samples;
  return groupBy(shown, (sample) => `${sample.problem.n} ${nameOf(sample)}`).map((group) =>
    folder.publish(
      `vary-${setting}-${stemOf(group, nameOf(group[0]))}`,
      varyFigure(group, setting, captions, isParam ? choice : ""),
    ),
  );
}

function traceSections(data: SweepData, drawn: readonly Sample[], folder: ReportFolder, styler: Styler): string[] {
  const chosen = problemsToTrace(byProblem(drawn));
  const runs = data.firstRunsOf(chosen.flat());
  return chosen.flatMap((group) => {
    const traced = group.map((sample): Traced => ({ sample, runs: runs.get(sample) ?? [] }));
    return [
      folder.publish(`gap-${stemOf(group)}`, gapFigure(traced, styler)),
      folder.publish(`fixed-budget-${stemOf(group)}`, fixedBudgetFigure(traced, styler)),
      folder.publish(`fixed-target-${stemOf(group)}`, fixedTargetFigure(traced, styler)),
      folder.publish(`ecdf-${stemOf(group)}`, ecdfFigure(traced, styler)),
      folder.publish(`lambda-${stemOf(group)}`, lambdaFigure(traced, styler)),
    ];
  });
}

function verdictSection(samples: readonly Sample[], captions?: Captions): string[] {
  const groups = byProblem(samples);
  const compared = problemsToTrace(groups).filter(({ length }) => length > 1);
  if (compared.length === 0) return [];
  const lines = compared.map((group) => {
    const { name, n } = group[0].problem;
    const family = groups.filter(([{ problem }]) => problem.name === name);
    const verdict = verdictOn(group, captions) + changeWithSize(group, family, captions);
    return `<li><strong>${escapeMarkup(name)}, n = ${n}:</strong> ${escapeMarkup(verdict)}</li>`;
  });
  const method =
    "First is the algorithm with the least expected runtime, or where no run was solved the best mean value. It is called best only if the rank tests below put it ahead of every other. " +
    "± is the 95% confidence interval of the mean.";
  return [
    "<h2>Which algorithm is best</h2>",
    compared.length > 2 ? `<p>${escapeMarkup(firstPlaces(compared, captions))}</p>` : "",
    `<ul>${lines.join("\n")}</ul>`,
    `<p class="note">${method}</p>`,
  ];
}

const AGAINST_BEST = `Of more than ${MOST_PAIRED} algorithms, each is listed against the best only.`;

function rankSections(samples: readonly Sample[]): string[] {
  const groups = byProblem(samples).filter(({ length }) => length > 1);
  if (groups.length === 0) return [];
  const tables = groups.map((group, k) => {
    const title = escapeMarkup(`${group[0].problem.name}, n = ${group[0].problem.n}`);
    return `<details${k === groups.length - 1 ? " open" : ""}><summary>${title}</summary>${htmlTable(rankTable(group), 3)}</details>`;
  });
  const method =
    "Two-sided Mann–Whitney tests (exact for small samples), adjusted by Holm's method within each problem. " +
    "Solved runs rank by their evaluations; the others rank behind them, by their value. " +
    (groups.some(({ length }) => length > MOST_PAIRED) ? AGAINST_BEST : "");
  return ["<h2>Pairwise rank tests</h2>", `<p class="note">${method}</p>`, ...tables];
}

function acrossSections(samples: readonly Sample[], summary: readonly SummaryRow[], folder: ReportFolder): string[] {
  const [gaps, tests] = [gapTable(summary), signedRankTable(samples)];
  const algorithms = new Set(samples.filter(({ problem }) => problem.optimum === null).map(seriesName)).size;
  if (gaps) folder.write("gaps.tex", latexTable(gaps, 1, true));
  const method =
    "Wilcoxon's two-sided signed-rank test on the mean gaps, adjusted by Holm's method. " +
    `With ${algorithms} algorithms it takes ${instancesNeeded(algorithms)} instances that are no ties to reach 5%.`;
  return [
    gaps || tests ? "<h2>Across instances</h2>" : "",
    gaps ? htmlTable(gaps, 1) : "",
    tests ? `<p class="note">${method}</p>${htmlTable(tests, 3)}` : "",
  ];
}

export function sweepPage(
  data: SweepData,
  folder: ReportFolder,
  captions: Captions,
  chosen?: ReadonlySet<string>,
): string {
  const { samples, manifest } = data;
  const summary = summaryRows(data);
  const table = summaryTable(summary, manifest);
  writeSummary(folder.path, summary);
  // Like the CSV, it leaves out the last column, the timings.
  folder.write(
    "summary.tex",
    latexTable(
      table.map((row) => row.slice(0, -1)),
      2,
    ),
  );
  const notes = { Restarts: restartNote(summary), Records: recordNote(summary) };
  const varied = variedSettings(samples, manifest.varied);
  const best = varied.length > 0 ? drawnOf(samples) : samples;
  const drawn = chosen ? samples.filter(({ algorithm }) => chosen.has(algorithm)) : best;
  const choice =
    drawn.length < samples.length ? ` Only the ${chosen ? "chosen" : `${MOST_CURVES} best`} algorithms are drawn.` : "";
  const styler = stylerFor(drawn, captions, choice);
  return htmlPage("Sweep report", data, [
    ...Object.entries(notes).map(([title, note]) =>
      note ? `<p><strong>${title}:</strong> ${escapeMarkup(note)}.</p>` : "",
    ),
    ...verdictSection(samples, captions),
    ...varied.flatMap((setting) => varySections(samples, drawn, setting, folder, captions, choice)),
    ...heatMaps(samples, varied, captions).map(([stem, figure]) => folder.publish(stem, figure)),
    ...runtimeSections(data, drawn, folder, styler),
    ...acrossSections(samples, summary, folder),
    "<h2>Course of a run</h2>",
    ...traceSections(data, drawn, folder, styler),
    "<h2>Summary</h2>",
    htmlTable(table, 2),
    ...rankSections(samples),
  ]);
}
