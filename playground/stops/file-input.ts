import { messageOf } from "../../src/core/errors.ts";
import type { Reading } from "../../src/formats/description.ts";
import { inFile } from "../../src/formats/faults.ts";
import { type ParseOptions, readProblem } from "../../src/formats/parse-problem.ts";
import { FORMATS } from "../../src/formats/reading.ts";
import { checkFileSize } from "../../src/formats/text/decode.ts";
import { byId, element } from "../page/dom.ts";
import type { Stops } from "./stops.ts";

const FIELDS = ["format", "instance", "columns", "metric"];
const METRICS = ["euclidean", "great-circle", "manhattan", "chebyshev"];
const FLAG = /--(format|instance|columns|metric|no-mirror)/;

/** The readers name the command's flags, and this page has fields for those. */
function inPageWords(message: string): string {
  return message
    .replace(/ \([^()]*--[^()]*\)/g, "")
    .replace(/(?:pass )?--no-mirror/g, "tick “Distances hold one way only”")
    .replace(/pass --(\w+)/g, "set the $1 field to")
    .replace(/--(format|instance|columns|metric)/g, "the $1 field");
}

export function sentence(text: string): string {
  return `${text[0].toUpperCase()}${inPageWords(text).slice(1)}.`;
}

function notesOn({ metric, guesses, warnings }: Reading): string[] {
  const straight = metric === "great-circle" ? ["distances are as the crow flies, not along roads"] : [];
  return [...straight, ...guesses.map((guess) => `we assumed: ${guess}`), ...warnings].map(sentence);
}

async function stopsIn(file: File): Promise<Stops> {
  inFile(file.name, () => checkFileSize(file.size));
  const choices = Object.fromEntries(FIELDS.map((id) => [id, byId<HTMLInputElement>(id).value.trim() || undefined]));
  const options = {
    ...choices,
    fileName: file.name,
    mirror: !byId<HTMLInputElement>("no-mirror").checked,
  } as ParseOptions;
  const { problem, reading, items } = readProblem(await file.arrayBuffer(), options);
  const tour = problem.type === "tsp" ? problem : undefined;
  return {
    problem,
    file: { name: file.name, items, unit: reading.unit ?? undefined, notes: notesOn(reading) },
    // People put their depot first.
    start: tour && (tour.first ?? 0),
    oneWay: tour?.open ?? false,
  };
}

function setUpPasting(take: (text: string) => void): void {
  const dialog = byId<HTMLDialogElement>("paste-dialog");
  const pasted = byId<HTMLTextAreaElement>("pasted");
  byId("paste").addEventListener("click", () => {
    dialog.returnValue = "";
    dialog.showModal();
  });
  dialog.addEventListener("close", () => dialog.returnValue === "use" && take(pasted.value));
  addEventListener("paste", ({ target, clipboardData }) => {
    const isTyping = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
    if (!isTyping) take(clipboardData?.getData("text/plain") ?? "");
  });
}

/** Takes files from the picker, and drops and pastes anywhere on the page. A bad one leaves the current stops alone. */
export function setUpFileInput(onStops: (stops: Stops) => void): void {
  const picker = byId<HTMLInputElement>("file");
  const options = byId<HTMLDetailsElement>("file-options");
  const errors = byId("tour-error");
  let current: File | undefined;

  const read = async (file: File): Promise<void> => {
    try {
      onStops(await stopsIn(file));
    } catch (error) {
      if (FLAG.test(messageOf(error))) Object.assign(options, { hidden: false, open: true });
      errors.textContent = inPageWords(messageOf(error));
      errors.scrollIntoView({ block: "nearest" });
    }
  };
  const take = (file: File | undefined): void => {
    if (!file) return;
    for (const id of FIELDS) byId<HTMLInputElement>(id).value = "";
    byId<HTMLInputElement>("no-mirror").checked = false;
    options.open = false;
    current = file;
    void read(file);
  };
  const takeText = (text: string): void => take(text.trim() ? new File([text], "Your table") : undefined);

  byId("format").append(...FORMATS.map((name) => element("option", name)));
  byId("metric").append(...METRICS.map((name) => element("option", name)));
  options.addEventListener("change", () => current && read(current));
  byId("open").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    take(picker.files?.[0]);
    picker.value = "";
  });
  setUpPasting(takeText);
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, (event) => {
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type !== "drop" || !event.dataTransfer) return;
      if (event.dataTransfer.files.length > 0) take(event.dataTransfer.files[0]);
      else takeText(event.dataTransfer.getData("text/plain"));
    });
  }
}
