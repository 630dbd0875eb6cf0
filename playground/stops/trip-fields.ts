// The fields for the start, the kind of trip and the vans.
import { formatCount } from "../../src/core/text/notation.ts";
import { sumOf } from "../../src/plan/data.ts";
import { byId } from "../page/dom.ts";
import { type Fields, RecordTable } from "../page/record-table.ts";
import { ONE_VAN, PLAIN_VAN, type StopsState, type Van, type Vans } from "./state.ts";
import { hasChosenStart, isEditable, type Stops, tourIn, unitOf } from "./stops.ts";
import { needsPlan } from "./van-columns.ts";

/** More than a matrix can have, so that the others are always on the map. */
const MOST_OFFERED = 5000;
const VAN_FIELDS: Fields<keyof Van> = {
  name: { heading: "Name", input: { placeholder: "Van" } },
  count: { heading: "How many", input: { type: "number", min: "1", max: "512", required: "", form: "tour-form" } },
  takes: { heading: "Takes", input: { placeholder: "any" } },
  from: { heading: "Shift from", input: { placeholder: "any time" } },
  until: { heading: "Shift until", input: { placeholder: "any time" } },
  break: { heading: "Break starts", input: { placeholder: "12:00-13:30" } },
  minutes: { heading: "Break lasts", input: { placeholder: "minutes" } },
  cost: { heading: "Cost if used", input: { placeholder: "0" } },
};

const field = (id: string): HTMLInputElement => byId(id);

function startOptions({ ids, nameOf, problem, depot }: Stops): HTMLOptionElement[] {
  const offered = new Set(Array(Math.min(ids.length, MOST_OFFERED)).keys()).add(tourIn(problem)?.first ?? 0);
  const rest = new Option(`${formatCount(ids.length - offered.size)} more: click one on the map, then “Start here”`);
  rest.disabled = true;
  return [
    new Option(depot === undefined ? "Not chosen" : `${nameOf(depot)} (by name)`, ""),
    new Option("Wherever is best", "best"),
    ...[...offered].map((stop) => new Option(nameOf(stop), String(ids[stop]))),
    ...(ids.length > offered.size ? [rest] : []),
  ];
}

export class TripFields {
  readonly fleet: RecordTable<keyof Van>;
  private vans = ONE_VAN;

  constructor(onChange: (trip: Partial<StopsState>) => void) {
    const changeVans = (changes: Partial<Vans>): void => onChange({ vans: { ...this.vans, ...changes } });
    const on = (id: string, act: (input: HTMLInputElement) => void): void =>
      field(id).addEventListener("change", () => act(field(id)));
    this.fleet = new RecordTable("fleet", "kind of van", VAN_FIELDS, PLAIN_VAN, (fleet) => changeVans({ fleet }));
    on("start", ({ value }) => {
      const chosen = value === "best" ? null : Number(value);
      onChange({ start: value === "" ? undefined : chosen });
    });
    on("one-way", ({ checked }) => onChange({ oneWay: checked }));
    on("vans", ({ value }) => changeVans({ fleet: [{ ...this.vans.fleet[0], count: value }] }));
    for (const id of ["speed", "reloadMinutes"]) on(id, ({ value }) => changeVans({ [id]: value.trim() }));
    for (const id of ["mayReload", "mayLeaveOut"]) on(id, ({ checked }) => changeVans({ [id]: checked }));
  }

  show(stops: Stops): void {
    const { read, problem, state } = stops;
    const { vans } = state;
    const tour = isEditable(read) ? tourIn(problem) : undefined;
    for (const id of ["trip-fields", "van-options"]) byId(id).hidden = !tour;
    byId("start").replaceChildren(...(tour ? startOptions(stops) : []));
    field("start").value = hasChosenStart(stops) ? String(state.start ?? "best") : "";
    field("one-way").checked = state.oneWay;
    field("vans").value =
      vans.fleet.length > 1 ? String(sumOf(vans.fleet, ({ count }) => Number(count))) : vans.fleet[0].count;
    field("vans").disabled = vans.fleet.length > 1;
    this.fleet.show(vans.fleet);
    for (const id of ["speed", "reloadMinutes"] as const) field(id).value = vans[id];
    field("mayReload").checked = vans.mayReload;
    byId("reload-field").hidden = !vans.mayReload;
    // A column of costs says it for each stop.
    Object.assign(field("mayLeaveOut"), { checked: vans.mayLeaveOut || vans.fine !== "", disabled: vans.fine !== "" });
    byId("load-unit").textContent = vans.load ? `“${vans.load}”` : "stops";
    for (const id of ["speed-unit", "cost-unit"]) byId(id).textContent = unitOf(stops) || "distance";
    if (needsPlan(vans) && vans !== this.vans) byId<HTMLDetailsElement>("van-options").open = true;
    field("algorithm").disabled = needsPlan(vans);
    this.vans = vans;
  }
}
