import { join } from "node:path";
import { InputError } from "../../core/errors.ts";
import type { Notify } from "../../core/notices.ts";
import { type LandscapeData, readLandscape, writeLandscapeCsv } from "../experiments/landscape/cells.ts";
import { commonManifest } from "../experiments/store/merge.ts";
import { readSweep, type SweepData } from "../experiments/sweep/samples.ts";
import { writeWhole } from "../files/write.ts";
import { captionsFor, checkDrawn } from "./captions.ts";
import { landscapeFigure } from "./figures/landscape-figure.ts";
import { ReportFolder } from "./folder.ts";
import { htmlPage } from "./page.ts";
import { sweepPage } from "./sweep-page.ts";

/** As the flags of the same names. */
export interface Looks {
  label?: string[] | undefined;
  draw?: string[] | undefined;
}

function landscapePage(data: LandscapeData, folder: ReportFolder): string {
  writeLandscapeCsv(folder.path, data);
  const figure = {
    title: "How much each λ gains, by the distance to the optimum",
    note: "",
    svg: landscapeFigure(data),
  };
  return htmlPage("Landscape report", data, [folder.publish("landscape", figure)]);
}

/** Writes report.html, its figures and its tables into `out`. Returns the page's path. `read` spares reading the folders. */
export function writeReport(
  folders: readonly string[],
  out: string,
  onNotice: Notify,
  read?: SweepData,
  { label = [], draw }: Looks = {},
): string {
  const folder = new ReportFolder(out, onNotice);
  const data =
    read ??
    (commonManifest(folders).kind === "sweep" ? readSweep(folders, onNotice) : readLandscape(folders, onNotice));
  if (data.releases.length === 0) throw new InputError(`there are no runs in ${folders.join(", ")} yet`);
  if ((label.length > 0 || draw) && !("samples" in data))
    throw new InputError("--label and --draw are for the curves of a sweep, and this is a landscape");
  const path = join(out, "report.html");
  writeWhole(
    path,
    "samples" in data
      ? sweepPage(data, folder, captionsFor(data, label), draw && checkDrawn(data, draw))
      : landscapePage(data, folder),
  );
  return path;
}
