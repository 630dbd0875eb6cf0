import { type Headed, wordsOf } from "../columns.ts";
import { AXES } from "./coordinates.ts";

const OWN_NAME = /name$|^(label|stop|title|nom|nombre)$/;
const SITE = /^(place|store|shop|branch|site|location|venue|sight|customer|client|destination)$/;
/** Many stops may share one. */
const TOWN = /^(city|town|ort|stadt|ville)(name)?$/;
const REMARK = /^(notes?|comments?|remarks?|instructions?|tips?|notiz(en)?|bemerkung(en)?)$/;
const NO_NAME =
  /^(time|timestamp|date|zeitstempel|zip|zipcode|plz|postcode|postalcode)$|^(tel|fax)(no|nr|number)?$|phone|telefon|mobil|handy/;
/** A date or a time, an address on the web, a postcode with letters, a list, or a truth value. */
const NO_NAME_CELL =
  /^(\d{1,4}[-/.]\d\d?[-/.]\d{1,4}\b.*|\d\d?:\d\d.*|https?:.*|\d{4} ?[A-Z]{2}|\d{5}-\d{4}|[A-Z]{1,2}\d[A-Z\d]? \d[A-Z][A-Z\d]|[[{].*|true|false|TRUE|FALSE)$/s;

export const isRemark = (heading: string): boolean => REMARK.test(wordsOf(heading).join(""));

const ID = /^(id|no|nr|number)$|^(student|player|person|employee|member|job|task|order|item)(id|no|nr|number)$/;

/** A column called name or label; else, of those that may hold names, the first that best tells the stops apart. −1 for none. */
export function nameColumn({ headings, roles }: Headed, sample: readonly (readonly string[])[]): number {
  const keys = headings.map((heading) => wordsOf(heading).join(""));
  const called = keys.findIndex((key) => /^(name|label)$/.test(key));
  if (called >= 0) return called;
  const mayName = (column: number): boolean =>
    !AXES.some((role) => roles[role] === column) &&
    !NO_NAME.test(keys[column] ?? "") &&
    sample.filter((cells) => NO_NAME_CELL.test(cells[column] ?? "")).length <= sample.length / 2;
  const free = [...new Set([...(sample[0] ?? []).keys(), ...keys.keys()])].filter(mayName);
  const hasWords = (column: number): boolean => {
    const filled = sample.filter((cells) => cells[column]);
    return (
      2 *
        filled.filter(
          (cells) => /\p{L}/u.test(cells[column]) && !/^[-+\d.,\s]+(%|kg|min|h|e[-+]?\d+)$/i.test(cells[column]),
        ).length >
      filled.length
    );
  };
  const isTown = (column: number): boolean => TOWN.test(keys[column] ?? "");
  const isOwnName = (column: number): boolean =>
    !isTown(column) && (OWN_NAME.test(keys[column] ?? "") || (SITE.test(keys[column] ?? "") && hasWords(column)));
  const all = [...free.filter((column) => isOwnName(column) || isTown(column)), ...free.filter(hasWords)];
  const others = all.filter((column) => !isRemark(headings[column] ?? ""));
  const candidates = others.length > 0 ? others : all;
  const varieties = candidates.map((column) => new Set(sample.map((cells) => cells[column]).filter(Boolean)).size);
  const most = varieties.reduce((greatest, variety) => Math.max(greatest, variety), 0);
  // Stops may share a name of their own, as the two sides of a street do. Any other column gives way if it repeats more.
  const best = candidates.find((column, k) => varieties[k] === most || (isOwnName(column) && varieties[k] > most / 2));
  const id = keys.findIndex((key) => ID.test(key));
  return best === undefined || !(isOwnName(best) || most === sample.length || (id < 0 && 2 * most > sample.length))
    ? id
    : best;
}
