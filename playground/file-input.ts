import { messageOf } from "../src/base/errors.ts";
import { checkFileSize } from "../src/formats/decode.ts";
import { type Reading, readingInWords } from "../src/formats/description.ts";
import { inFile } from "../src/formats/faults.ts";
import { type Format, FORMATS } from "../src/formats/reading.ts";
import { parseProblem, type Problem } from "../src/index.ts";
import { byId, element } from "./dom.ts";

/** Takes files from the picker and from drops anywhere on the page. A bad one leaves the current problem alone. */
export function setUpFileInput(onProblem: (problem: Problem) => void): void {
  const picker = byId<HTMLInputElement>("file");
  const format = byId<HTMLSelectElement>("format");
  const instance = byId<HTMLInputElement>("instance");
  const columns = byId<HTMLInputElement>("columns");
  const options = byId("file-options");
  const errors = byId("tour-error");
  let current: File | undefined;

  const read = async (file: File): Promise<void> => {
    try {
      inFile(file.name, () => checkFileSize(file.size));
      const choice = {
        format: (format.value || undefined) as Format | undefined,
        instance: instance.value.trim() || undefined,
        columns: columns.value.trim() || undefined,
      };
      const notes: string[] = [];
      const onRead = (reading: Reading): unknown =>
        notes.unshift(...readingInWords(reading).map((line) => line.join(": ")));
      const onNotice = (notice: string): unknown => notes.push(notice);
      onProblem(parseProblem(await file.arrayBuffer(), { fileName: file.name, ...choice, onRead, onNotice }));
      byId("tour-note").textContent = notes.join(" · ").replace(/ \(--format [\w-]+\)/g, "");
    } catch (error) {
      if (/--(format|instance|columns)/.test(messageOf(error))) options.hidden = false;
      errors.textContent = messageOf(error).replace(/--(format|instance|columns)/g, "the $1 field below");
      errors.scrollIntoView({ block: "nearest" });
    }
  };

  const take = (file: File | undefined): void => {
    if (!file) return;
    for (const field of [format, instance, columns]) field.value = "";
    options.hidden = true;
    current = file;
    void read(file);
  };

  format.append(...FORMATS.map((name) => element("option", name)));
  options.addEventListener("change", () => current && read(current));
  byId("open").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    take(picker.files?.[0]);
    picker.value = "";
  });
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, (event) => {
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type !== "drop" || !event.dataTransfer) return;
      const text = event.dataTransfer.getData("text/plain");
      take(event.dataTransfer.files[0] ?? (text ? new File([text], "dropped text") : undefined));
    });
  }
}
