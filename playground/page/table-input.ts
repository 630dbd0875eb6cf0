// Takes a file by the picker, a drop or a paste.
import { inFile } from "../../src/formats/faults.ts";
import { checkFileSize } from "../../src/formats/text/decode.ts";
import { byId } from "./dom.ts";
import { showError } from "./errors.ts";
import type { Source } from "./keep.ts";

export const PASTED = "Your table";

export function sourceOfText(text: string, name = PASTED): Source {
  return { name, bytes: new TextEncoder().encode(text) };
}

export const fromWhere = ({ name }: Source): string => `from ${name === PASTED ? "your table" : name}`;

/** What is dropped or pasted outside the teams' panel is taken for stops. */
const panelAt = (target: EventTarget | null): string =>
  target instanceof Element && target.closest("#teams") ? "teams" : "tour";

/** Uses the elements `<panel>-paste`, `-dialog`, `-pasted`, `-open`, `-file` and `-error`. */
export function setUpTableInput(panel: string, take: (source: Source) => void): void {
  const picker = byId<HTMLInputElement>(`${panel}-file`);
  const dialog = byId<HTMLDialogElement>(`${panel}-dialog`);
  const pasted = byId<HTMLTextAreaElement>(`${panel}-pasted`);

  const takeFile = async (file: File | undefined): Promise<void> => {
    if (!file) return;
    try {
      inFile(file.name, () => checkFileSize(file.size));
      take({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    } catch (error) {
      showError(panel, error);
    }
  };
  const takeText = (text: string): void => {
    if (text.trim()) take(sourceOfText(text));
    else showError(panel, "Nothing was pasted. Copy the rows of your table first, with their headings.");
  };

  byId(`${panel}-open`).addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    void takeFile(picker.files?.[0]);
    picker.value = "";
  });
  byId(`${panel}-paste`).addEventListener("click", () => {
    pasted.value = "";
    dialog.showModal();
  });
  dialog.addEventListener("submit", ({ submitter }) => {
    if (submitter?.matches(".primary")) takeText(pasted.value);
  });
  addEventListener("paste", ({ target, clipboardData }) => {
    const isTyping = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
    if (!isTyping && panelAt(target) === panel) takeText(clipboardData?.getData("text/plain") ?? "");
  });
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, (event) => {
      event.preventDefault();
      const isOwn = panelAt(event.target) === panel;
      byId(panel).classList.toggle("dropping", isOwn && type === "dragover");
      if (type !== "drop" || !isOwn || !event.dataTransfer) return;
      if (event.dataTransfer.files.length > 0) void takeFile(event.dataTransfer.files[0]);
      else takeText(event.dataTransfer.getData("text/plain"));
    });
  }
}
