// The fields for the start, the kind of trip and the vans.
import { formatCount } from "../../src/core/text/notation.ts";
import { byId } from "../page/dom.ts";
import { type StopsState } from "./state.ts";
import { hasChosenStart, isEditable, type Stops, tourIn, unitOf } from "./stops.ts";
import { hasTimes, needsPlan } from "./van-columns.ts";

/** More than a matrix can have, so that the others are always on the map. */
const MOST_OFFERED = 5000;
const VAN_FIELDS = ["vans", "capacity", "speed", "setOut"] as const;

const field = (id: string): HTMLInputElement => byId(id);

function startOptions({ ids, nameOf, problem, depot }: Stops): HTMLOptionElement[] {
  const offered = new Set(Array(Math.min(ids.length, MOST_OFFERED)).keys()).add(tourIn(problem)?.first ?? 0);
  const rest = new Option(`${formatCount(ids.length - offered.size)} more: click one on the map, then “Start here”`);
  rest.disabled = true;
  return [
    new Option(depot === undefined ? "Not chosen" : `${nameOf(depot)} (by its name)`, ""),
    new Option("Wherever is best", "best"),
    ...[...offered].map((stop) => new Option(nameOf(stop), String(ids[stop]))),
    ...(ids.length > offered.size ? [rest] : []),
  ];
}

export function setUpTripFields(now: () => StopsState, onChange: (trip: Partial<StopsState>) => void): void {
  field("start").addEventListener("change", () => {
    const { value } = field("start");
    onChange({ start: value === "best" ? null : value === "" ? undefined : Number(value) });
  });
  field("one-way").addEventListener("change", () => onChange({ oneWay: field("one-way").checked }));
  for (const id of VAN_FIELDS)
    field(id).addEventListener("change", () => onChange({ vans: { ...now().vans, [id]: field(id).value.trim() } }));
}

export function showTripFields(stops: Stops): void {
  const { read, problem, state } = stops;
  const tour = isEditable(read) ? tourIn(problem) : undefined;
  for (const id of ["trip-fields", "van-options"]) byId(id).hidden = !tour;
  byId("start").replaceChildren(...(tour ? startOptions(stops) : []));
  field("start").value = hasChosenStart(stops) ? String(state.start ?? "best") : "";
  field("one-way").checked = state.oneWay;
  for (const id of VAN_FIELDS) field(id).value = state.vans[id];
  byId("load-unit").textContent = state.vans.load || "stops";
  byId("speed-unit").textContent = unitOf(stops) || "distance";
  if (state.vans.load !== "" || hasTimes(state.vans)) byId<HTMLDetailsElement>("van-options").open = true;
  field("algorithm").disabled = needsPlan(state.vans);
}
