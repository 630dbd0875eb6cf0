// Each panel has one message, `<panel>-error`, which moves to where its cause is.
import { byId } from "./dom.ts";
import { inPageWords } from "./wording.ts";

export class FieldError extends Error {
  constructor(
    message: string,
    readonly field: Element | null,
  ) {
    super(message);
  }
}

export function clearError(panel: string): void {
  byId(`${panel}-error`).textContent = "";
  for (const field of byId(panel).querySelectorAll("[aria-invalid]"))
    for (const name of ["aria-invalid", "aria-errormessage"]) field.removeAttribute(name);
}

/** Below the row of the field at fault; or else below `usual`, which by default is the panel's head. */
export function showError(panel: string, error: unknown, usual = byId(panel).firstElementChild): void {
  clearError(panel);
  const message = byId(`${panel}-error`);
  const field = error instanceof FieldError ? error.field : null;
  (field?.closest(".row, .records, form") ?? usual)?.after(message);
  message.textContent = inPageWords(error);
  field?.setAttribute("aria-invalid", "true");
  field?.setAttribute("aria-errormessage", message.id);
  field?.closest("details")?.setAttribute("open", "");
  // The user may be at work in another panel.
  const active = document.activeElement?.closest("section");
  if (!active || active.id === panel) for (const part of [field, message]) part?.scrollIntoView({ block: "nearest" });
}
