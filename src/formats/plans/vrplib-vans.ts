// Vans that differ, in PyVRP's dialect of VRPLIB.
import { checkInteger } from "../../core/checks.ts";
import { MOST_GROUPS } from "../../plan/data.ts";
import { atLine, FileError } from "../faults.ts";
import { enoughVans } from "./instance.ts";
import type { Sections } from "./vrplib-sections.ts";

const MOST_IN_FILE = 100_000;

export interface Van {
  readonly depot: number;
  readonly limit: number;
  readonly fee: number;
  readonly rate: number;
  readonly allowed?: readonly number[] | undefined;
  readonly reloadsAt?: number | undefined;
}

/** All that the file lists. Undefined where it has no section on vans. Costs are written in hundredths. */
export function listedVans(sections: Sections, nodes: number, depots: readonly number[]): Van[] | undefined {
  if (![...sections.entries.keys()].some((key) => /^(CAPACITY|VEHICLES_\w+)_SECTION$/.test(key))) return undefined;
  const stated = sections.number("VEHICLES");
  const count = atLine(sections.need("VEHICLES").line, () => checkInteger("VEHICLES", stated, 1, MOST_IN_FILE));
  const limits = sections.column("CAPACITY_SECTION", count, "capacity", "van");
  const fees = sections.column("VEHICLES_FIXED_COST_SECTION", count, "cost", "van");
  const rates = sections.column("VEHICLES_UNIT_DISTANCE_COST_SECTION", count, "cost", "van");
  const allowed = sections.nodesByVan("VEHICLES_ALLOWED_CLIENTS_SECTION", count, nodes);
  const [homes, reloads] = ["VEHICLES_DEPOT_SECTION", "VEHICLES_RELOAD_DEPOT_SECTION"].map((key) =>
    sections.nodesByVan(key, count, nodes)?.map((list, van) => {
      if (list.length === 1 && depots.includes(list[0])) return list[0];
      throw new FileError(sections.need(key).line.number, `${key} must name one of the depots for van ${van + 1}`);
    }),
  );
  const limit = limits ? NaN : (sections.number("CAPACITY") ?? Number(sections.need("CAPACITY").line.text));
  return Array.from({ length: count }, (_, van) => ({
    depot: homes?.[van] ?? depots[0],
    limit: limits?.[van] ?? limit,
    fee: (fees?.[van] ?? 0) / 100,
    rate: rates ? rates[van] / 100 : 1,
    allowed: allowed?.[van],
    reloadsAt: reloads?.[van],
  }));
}

/** For each van, the first that is just like it. */
export function kindsOfVans(vans: readonly Van[]): number[] {
  const keys = vans.map((van) => JSON.stringify(van));
  const firsts = new Map(keys.map((key, van) => [key, van] as const).reverse());
  return keys.map((key) => firsts.get(key) ?? 0);
}

/** Files spell an unlimited fleet as hundreds of equal vans. These are as many of each kind as a plan can want. */
export function neededVans(vans: readonly Van[], loads: readonly number[], isTimed: boolean): number[] {
  const kinds = kindsOfVans(vans);
  const counts = vans.map(() => 0);
  const ranks = kinds.map((kind) => counts[kind]++);
  const wanted = [...vans.keys()].filter(
    (van) => ranks[van] < (isTimed ? loads.length : enoughVans(loads, vans[van].limit)),
  );
  const kept = wanted.sort((a, b) => ranks[a] - ranks[b]).slice(0, MOST_GROUPS);
  return kept.sort((a, b) => a - b);
}
