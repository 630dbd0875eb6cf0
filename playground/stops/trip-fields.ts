import { byId } from "../page/dom.ts";
import { nameOf } from "./answer.ts";
import type { Stops } from "./stops.ts";

const MOST_OFFERED = 2000;

/** The fields for the start and the kind of trip. Returns a function that shows some stops in them. */
export function setUpTripFields(onChange: (trip: Pick<Stops, "start" | "oneWay">) => void): (stops: Stops) => void {
  const start = byId<HTMLSelectElement>("start");
  const oneWay = byId<HTMLInputElement>("one-way");
  for (const field of [start, oneWay]) {
    field.addEventListener("change", () =>
      onChange({ start: start.value === "" ? undefined : Number(start.value), oneWay: oneWay.checked }),
    );
  }
  return (stops) => {
    const { problem } = stops;
    // A file that fixes its own ends leaves nothing to pick.
    const tour = problem?.type === "tsp" && problem.last === undefined ? problem : undefined;
    const offered = Array.from(
      { length: Math.min(tour?.n ?? 0, MOST_OFFERED) },
      (_, stop) => new Option(tour && nameOf(tour, stop), String(stop)),
    );
    start.replaceChildren(new Option("Wherever is best", ""), ...offered);
    start.value = String(stops.start ?? "");
    oneWay.checked = stops.oneWay;
    for (const id of ["start-field", "one-way-field"]) byId(id).hidden = !tour;
  };
}
