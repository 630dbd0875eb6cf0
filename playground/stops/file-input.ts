// Reads a file of stops, and asks the user what it leaves open.
import { FileError } from "../../src/formats/faults.ts";
import type { ReadFile } from "../../src/formats/parse-problem.ts";
import { FORMATS } from "../../src/formats/reading.ts";
import { byId, element } from "../page/dom.ts";
import { showError } from "../page/errors.ts";
import { setUpTableInput } from "../page/table-input.ts";
import { inPageWords } from "../page/wording.ts";
import type { Upload } from "./state.ts";
import { readUpload, type Stops, tourIn } from "./stops.ts";

const FIELDS = ["format", "instance", "columns", "metric"] as const;
const METRICS = ["euclidean", "great-circle", "manhattan", "chebyshev"];

/** The columns of bare coordinates that could be a latitude and a longitude, in either order. */
function columnsInDoubt({ axes, problem }: ReadFile): number[] | undefined {
  const points = tourIn(problem)?.points;
  if (!axes?.isGuessed || axes.columns.length !== 2 || !points) return undefined;
  const isWithin = (axis: number, most: number): boolean => points.every((point) => Math.abs(point[axis]) <= most);
  const hasDecimals = points.some((point) => !point.every(Number.isInteger));
  return hasDecimals && [0, 1].some((axis) => isWithin(axis, 90) && isWithin(1 - axis, 360)) ? axes.columns : undefined;
}

/** As the option `columns`. `roles` is such as "lat,lon". */
const columnsText = (roles: string, columns: readonly number[]): string =>
  roles
    .split(",")
    .map((role, k) => `${role}=${columns[k] + 1}`)
    .join();

export class FileInput {
  /** The file that the fields are about: that of the stops, or one that has yet to be read. */
  private upload: Upload | undefined;
  private stops: Stops | undefined;
  private readonly options = byId<HTMLDetailsElement>("file-options");
  private readonly answers = [...byId("question").querySelectorAll("button")];

  /** A file that cannot be read leaves the stops alone, and never gets to `onRead`. */
  constructor(private readonly onRead: (upload: Upload, read: ReadFile) => void) {
    byId("format").append(...FORMATS.map((name) => element("option", name)));
    byId("metric").append(...METRICS.map((name) => element("option", name)));
    setUpTableInput("tour", (source) => {
      this.options.open = false;
      this.read({ ...source, options: {} });
    });
    this.options.addEventListener("change", () => {
      const chosen = FIELDS.map((id) => [id, byId<HTMLInputElement>(id).value.trim() || undefined]);
      this.readAgain({ ...Object.fromEntries(chosen), mirror: !byId<HTMLInputElement>("no-mirror").checked });
    });
    for (const answer of this.answers)
      answer.addEventListener("click", () =>
        this.readAgain({
          columns: columnsText(answer.value, this.upload?.asked ?? []),
          metric: answer.value === "x,y" ? "euclidean" : undefined,
        }),
      );
    byId("swap").addEventListener("click", () => {
      this.upload = this.stops?.state.file;
      this.readAgain({ columns: columnsText("lon,lat", this.stops?.read?.axes?.columns ?? []) });
    });
  }

  show(stops: Stops): void {
    this.stops = stops;
    this.showUpload(stops.state.file);
    const [lat, lon] = stops.read?.axes?.columns ?? [];
    byId("swap").hidden =
      stops.read?.reading.metric !== "great-circle" || lat === lon || this.upload?.asked !== undefined;
  }

  private showUpload(upload: Upload | undefined): void {
    this.upload = upload;
    const { options = {}, asked } = upload ?? {};
    this.options.hidden = !upload;
    for (const id of FIELDS) byId<HTMLInputElement>(id).value = String(options[id] ?? "");
    byId<HTMLInputElement>("no-mirror").checked = options.mirror === false;
    byId("question").hidden = !asked;
    if (!asked) return;
    const [first, second] = asked.map((column) => column + 1);
    const subject = first === second ? `the two numbers in column ${first}` : `columns ${first} and ${second}`;
    byId("question-text").textContent = `Are ${subject} degrees on the globe?`;
    for (const answer of this.answers)
      answer.setAttribute("aria-pressed", String(options.columns === columnsText(answer.value, asked)));
  }

  private readAgain(options: Upload["options"]): void {
    if (this.upload) this.read({ ...this.upload, options: { ...this.upload.options, ...options } });
  }

  private read(upload: Upload): void {
    try {
      const read = readUpload(upload, false);
      const doubted = columnsInDoubt(read);
      if (doubted) this.ask({ ...upload, asked: doubted }, "");
      else this.onRead(upload, read);
    } catch (error) {
      const { axes, cures } = error instanceof FileError ? error.fields : ({} as FileError["fields"]);
      // The question takes the place of the cures, but a line at fault is worth naming.
      if (axes && error instanceof FileError)
        return this.ask(
          { ...upload, asked: [...axes].sort((a, b) => a - b) },
          error.line > 0 ? `Line ${error.line}: ${error.reason}.` : "",
        );
      this.ask(upload, inPageWords(error));
      if (cures?.length) this.options.open = true;
    }
  }

  private ask(upload: Upload, message: string): void {
    this.showUpload(upload);
    showError("tour", message);
    if (!message) byId("question").scrollIntoView({ block: "nearest" });
  }
}
