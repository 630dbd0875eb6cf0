import { messageOf } from "../src/base/errors.ts";
import { checkFileSize } from "../src/formats/decode.ts";
import { type Format, FORMATS } from "../src/formats/detect.ts";
import { inFile } from "../src/formats/lines.ts";
import { parseProblem, type Problem } from "../src/index.ts";
import { byId, element } from "./dom.ts";

/** Takes files from the picker and from drops anywhere on the page. A bad one leaves the current problem alone. */
export function setUpFileInput(onProblem: (problem: Problem) => void): void {
  const picker = byId<HTMLInputElement>("file");
  const format = byId<HTMLSelectElement>("format");
  const instance = byId<HTMLInputElement>("instance");
  const options = byId("file-options");
  const errors = byId("tour-error");
  let current: File | undefined;

  const read = async (file: File): Promise<void> => {
    try {
      inFile(file.name, () => checkFileSize(file.size));
      const choice = {
        format: (format.value || undefined) as Format | undefined,
        instance: instance.value.trim() || undefined,
      };
      onProblem(parseProblem(await file.arrayBuffer(), { fileName: file.name, ...choice }));
    } catch (error) {
      if (/--(format|instance)/.test(messageOf(error))) options.hidden = false;
      errors.textContent = messageOf(error).replace(/--(format|instance)/, "the $1 field below");
      errors.scrollIntoView({ block: "nearest" });
    }
  };

  const take = (file: File | undefined): void => {
    if (!file) return;
    format.value = instance.value = "";
    options.hidden = true;
    void read((current = file));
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
