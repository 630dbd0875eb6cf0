import { join } from "node:path";
import { InputError } from "../../core/errors.ts";
import type { Notify } from "../../core/notices.ts";
import { toCsv } from "../../formats/text/csv.ts";
import { writeOwnedFiles } from "../files/owned-files.ts";
import { writeWhole } from "../files/write.ts";
import type { Figure } from "./figures/svg.ts";
import { dataFileOf, htmlFigure } from "./page.ts";

/** Every folder has been ours under these names, since its first writer refused any that it found. */
const RESERVED = /^(landscape|(runtime|fixed-target|lambda)-.*)\.svg$/;

/** Where a report's figures and tables go. */
export class ReportFolder {
  private readonly used = new Set<string>();

  constructor(
    readonly path: string,
    private readonly onNotice: Notify,
  ) {}

  /** A file that may be the user's is left, with a notice. */
  write(name: string, text: string): void {
    if (RESERVED.test(name)) return writeWhole(join(this.path, name), text);
    try {
      writeOwnedFiles(this.path, new Map([[name, text]]), () => false);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.onNotice(error.message, "folder");
    }
  }

  /** Writes a figure's files, and returns its place in the page. */
  publish(title: string, figure: Figure | undefined): string {
    if (!figure) return "";
    const stem = title.replace(/[^\w-]+/g, "-");
    let name = `${stem}.svg`;
    for (let copy = 2; this.used.has(name.toLowerCase()); copy++) name = `${stem}-${copy}.svg`;
    this.used.add(name.toLowerCase());
    this.write(name, figure.svg);
    if (figure.data) this.write(dataFileOf(name), toCsv(figure.data));
    return htmlFigure(name, figure);
  }
}
