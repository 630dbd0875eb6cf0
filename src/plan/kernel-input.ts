// The numbers that a search is made from, in the order in which the constructors of search/ and updates/ read them.
import { seedGenerator, Stream } from "../core/random/generator.ts";
import { inChunks, type Stages } from "../core/stages.ts";
import { clockParts, lenient, needsDays, type Parts, vehicleParts } from "./clock-input.ts";
import { coolingScheduleFor } from "./cooling-schedule.ts";
import { type Groups, hasReloads, listOf, type PlanData, type Reloads, sumOf } from "./data.ts";
import { nearItems } from "./near.ts";
import { Role } from "./search/update.portable.ts";
import { scaleOf, strategyParts } from "./strategy.ts";
import { meanSize, type UpdatePlan } from "./term.ts";
import { inOrderOfRules } from "./terms/before.ts";
import { clustersIn, TERM_KINDS } from "./terms/index.ts";
import { UpdateCode } from "./updates/index.portable.ts";

interface Planned extends UpdatePlan {
  readonly table: number;
  readonly role: Role;
  readonly weight: number;
}

function latenessOf(data: PlanData): Planned[] {
  const { clock, vehicles } = data;
  if (!clock || !(needsDays(data) || vehicles.some(({ end }) => end < Infinity) || clock.latest.some(Number.isFinite)))
    return [];
  const unit = meanSize(clock.travel.length > 0 ? clock.travel : clock.durations) * vehicles[0].pace;
  return [{ code: UpdateCode.Lateness, parts: [], table: -1, role: Role.Rule, weight: 1, unit }];
}

/** Signed ones first, since no move can be rejected before they are known; then the cheap ones. */
function updatesFor(data: PlanData): Planned[] {
  const planned = data.tables.flatMap((table, index) =>
    TERM_KINDS[table.kind].updates(table, data).map((update) => {
      const weight = table.weight * (update.factor ?? 1);
      const role = update.isGuide ? Role.Guide : Role.Cost;
      return {
        ...update,
        table: index,
        role: table.isRule ? Role.Rule : role,
        weight,
        isSigned: update.isSigned || weight < 0,
      };
    }),
  );
  const rankOf = ({ code, inner }: UpdatePlan): number => (inner ? rankOf(inner) + 0.5 : code);
  return [...planned.filter(({ weight }) => weight !== 0), ...latenessOf(data)].sort(
    (a, b) => Number(b.isSigned === true) - Number(a.isSigned === true) || rankOf(a) - rankOf(b),
  );
}

export const lengthOf = (parts: Readonly<Parts>): number => sumOf(parts, ({ length }) => length);

function updateParts({ code, table, inner, parts, role, weight, unit = 1, isSigned = false }: Planned): Parts {
  const head = inner ? updateParts({ ...inner, table, role: Role.Guide, weight: 1 }) : [[table, lengthOf(parts)]];
  return [[code, role, weight], ...head, ...parts, [unit, Number(isSigned)]];
}

/** Each in an order that keeps the rules. */
function orderedClusters(data: PlanData): Groups {
  const ranks = new Float64Array(data.items);
  for (const [rank, item] of inOrderOfRules(data).entries()) ranks[item] = rank;
  return clustersIn(data).map((cluster) => cluster.sort((a, b) => ranks[a] - ranks[b]));
}

export function* kernelInput(data: PlanData, start: Groups, seed: number, reloads?: Reloads): Stages<Parts> {
  const { items, groups, nodes, least, most, vehicles, locked, isOrdered } = data;
  const clusters = orderedClusters(data);
  const [nextInCluster, leaderOf] = [new Int32Array(items), new Int32Array(items)];
  for (const cluster of clusters)
    for (const [k, item] of cluster.entries())
      [nextInCluster[item], leaderOf[item]] = [cluster[(k + 1) % cluster.length], cluster[0]];
  yield;
  const updates = updatesFor(data);
  yield;
  const { firstShare, lastShare } = coolingScheduleFor(data);
  const [hasDays, travel] = [needsDays(data), data.clock?.travel ?? []];
  return [
    [firstShare, lastShare, scaleOf(data)],
    ...[
      [items, groups, nodes, Number(isOrdered), Number(hasReloads(data))],
      least,
      most,
      locked.map(({ length }) => length),
    ],
    ...vehicles.flatMap((vehicle) => vehicleParts(hasDays ? vehicle : { ...vehicle, end: lenient(vehicle.end) })),
    seedGenerator(seed, Stream.Moves).slice(0, 4),
    ...[...(yield* nearItems(data)), nextInCluster, leaderOf],
    listOf(start, items, reloads),
    ...[[travel.length], travel, ...clockParts(data, !hasDays), [Number(hasDays)]],
    [updates.length],
    ...updates.flatMap(updateParts),
    ...strategyParts(data, clusters),
  ];
}

export function* writeParts(parts: Parts, target: Float64Array): Stages<Float64Array> {
  let at = 0;
  for (const part of parts) {
    if (part instanceof Float64Array)
      yield* inChunks(part.length, (start, end) => target.set(part.subarray(start, end), at + start));
    else target.set(part, at);
    at += part.length;
  }
  return target;
}
