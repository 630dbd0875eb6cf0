// A refusal of a plan, in the page's words and at the field that can mend it.
import { InputError } from "../../src/core/errors.ts";
import { FileError } from "../../src/formats/faults.ts";
import { inWords } from "../../src/formats/remarks.ts";
import type { ColumnFields } from "../page/column-fields.ts";
import { byId } from "../page/dom.ts";
import { FieldError } from "../page/errors.ts";
import type { RecordTable } from "../page/record-table.ts";
import { AS_FIELDS, inPageWords, sentence } from "../page/wording.ts";
import { kindsOf, VAN_KEYS } from "./request.ts";
import type { Van, Vans } from "./state.ts";

/** By the translator's option. */
const VAN_FIELD_OF: Record<string, keyof Van> = {
  capacity: "takes",
  size: "takes",
  start: "from",
  end: "until",
  break: "break",
  fee: "cost",
};
const LEAVE_OUT = "or let stops be left out";

interface Form {
  vans: Vans;
  fleet: RecordTable<keyof Van>;
  columns: ColumnFields;
}

function ofTable(error: FileError, { vans, fleet, columns }: Form): FieldError {
  const { cell, cures = [], option = cures[0]?.option } = error.fields;
  if (cell?.isOfGroup)
    return new FieldError(
      sentence(inWords({ reason: cell.reason, cures }, AS_FIELDS)),
      fleet.fieldOf(kindsOf(vans.fleet)[cell.row], VAN_KEYS[cell.column]),
    );
  const message = sentence(inPageWords(error));
  if (cell) return new FieldError(message, columns.fieldOf(cell.column));
  if (option === "reload")
    return new FieldError(message, byId(vans.reloadMinutes && vans.load ? "reloadMinutes" : "mayReload"));
  return new FieldError(message, fleet.fieldOf(0, VAN_FIELD_OF[option]));
}

export function atItsField(error: unknown, form: Form): unknown {
  if (error instanceof FileError) return ofTable(error, form);
  if (!(error instanceof InputError)) return error;
  // The library says which rule plainly cannot hold, and why.
  const [, rule, cause] = /^(.*?) cannot hold(?::|, since) (.*)/.exec(error.message) ?? [];
  const said = (cause ?? error.message).replace(/\bgroup(s?)\b/g, "van$1").replace(/\bitem(s?)\b/g, "stop$1");
  if (/capacity|size/.test(rule ?? error.message))
    return new FieldError(
      `The vans take too little: ${said}. Add vans, let them reload, ${LEAVE_OUT}.`,
      form.fleet.fieldOf(0, "takes"),
    );
  if (rule === undefined) return new FieldError(sentence(said), null);
  return new FieldError(`${sentence(said)} Change the shifts or the speed, ${LEAVE_OUT}.`, byId("mayLeaveOut"));
}
