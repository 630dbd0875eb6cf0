import { printable } from "../errors.ts";

/** Without the characters that XML forbids. */
export function xmlSafe(text: string): string {
  return printable(text).replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

/** For text inside HTML or SVG, and for attributes. */
export function escapeMarkup(text: string): string {
  return xmlSafe(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
