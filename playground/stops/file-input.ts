// Reads a file of stops, and asks the user what it leaves open.
import type { ReadFile } from "../../src/formats/parse-problem.ts";
import { FORMATS } from "../../src/formats/reading.ts";
import { byId, element } from "../page/dom.ts";
import { setUpTableInput } from "../page/table-input.ts";
import { attempt, type Unsettled } from "./attempt.ts";
import { asBeforeDownload } from "./earlier-download.ts";
import type { Upload } from "./state.ts";
import { type Stops } from "./stops.ts";

const FIELDS = ["format", "instance", "columns", "metric"] as const;
const METRICS = ["euclidean", "great-circle", "manhattan", "chebyshev"];

/** As the option `columns`. `roles` is such as "lat,lon". */
const columnsText = (roles: string, columns: readonly number[]): string =>
  roles
    .split(",")
    .map((role, k) => `${role}=${columns[k] + 1}`)
    .join();

export class FileInput {
  /** The file that the fields are about: that of the stops, or one that has yet to be read. */
  private upload: Upload | undefined;
  private tried: { pending: Upload; outcome: ReadFile | Unsettled } | undefined;
  private stops: Stops | undefined;
  private readonly options = byId<HTMLDetailsElement>("file-options");
  private readonly answers = [...byId("question").querySelectorAll("button")];

  /** A file that cannot be read yet leaves the stops alone, and goes to `onPending`. */
  constructor(
    private readonly onRead: (upload: Upload, read: ReadFile) => void,
    private readonly onPending: (upload: Upload) => void,
  ) {
    byId("format").append(...FORMATS.map((name) => element("option", name)));
    byId("metric").append(...METRICS.map((name) => element("option", name)));
    setUpTableInput("tour", (source) => {
      this.options.open = false;
      this.read({ ...asBeforeDownload(source), options: {} });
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
      this.readAgain({ columns: columnsText("lon,lat", this.stops?.read?.axes?.columns ?? []) });
    });
  }

  /** Returns what is unsettled about a pending file. */
  show(stops: Stops): Unsettled | undefined {
    const { file, pending } = stops.state;
    this.stops = stops;
    this.showUpload(pending ?? file);
    const [lat, lon] = stops.read?.axes?.columns ?? [];
    byId("swap").hidden =
      stops.read?.reading.metric !== "great-circle" || lat === lon || this.upload?.asked !== undefined || !!pending;
    if (pending !== this.tried?.pending) this.tried = pending && { pending, outcome: attempt(pending) };
    const outcome = this.tried?.outcome;
    // A later release may read what an earlier one kept as pending.
    if (outcome && "problem" in outcome) return { message: "Open this file again: it can now be read." };
    if (outcome?.needsOption) this.options.open = true;
    return outcome;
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

  readAgain(options: Upload["options"]): void {
    if (this.upload) this.read({ ...this.upload, options: { ...this.upload.options, ...options } });
  }

  private read(upload: Upload): void {
    const outcome = attempt(upload);
    if ("problem" in outcome) return this.onRead(upload, outcome);
    const pending = { ...upload, asked: outcome.asked ?? upload.asked };
    this.tried = { pending, outcome };
    this.onPending(pending);
  }
}
