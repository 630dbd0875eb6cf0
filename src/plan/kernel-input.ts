// The numbers that a search is made from, in the order in which the constructors of search/ and updates/ read them.
import { seedGenerator, Stream } from "../core/random/generator.ts";
import { inChunks, type Stages } from "../core/stages.ts";
import { coolingScheduleFor } from "./cooling-schedule.ts";
import { type Groups, listOf, type PlanData, sumOf } from "./data.ts";
import { nearItems } from "./near.ts";
import { roundingAt } from "./rounding.portable.ts";
import { Role } from "./search/update.portable.ts";
import { meanSize, type UpdatePlan } from "./term.ts";
import { clustersIn, isOrdered, TERM_KINDS } from "./terms/index.ts";
import { UpdateCode } from "./updates/index.portable.ts";

export type Parts = ArrayLike<number>[];

interface Planned extends UpdatePlan {
  readonly table: number;
  readonly role: Role;
  readonly weight: number;
}

/** See `excessOver`. */
const lenient = (limit: number): number => limit + roundingAt(limit);

function clockParts({ clock, items }: PlanData): Parts {
  const none = new Float64Array(items);
  if (!clock) return [[0, 0, items], none, none, none, [0]];
  const { start, end, durations, earliest, latest, travel } = clock;
  return [[start, lenient(end), durations.length], durations, earliest, latest.map(lenient), [travel.length], travel];
}

function latenessOf({ clock }: PlanData): Planned[] {
  if (!clock || (clock.end === Infinity && clock.latest.every((time) => time === Infinity))) return [];
  const unit = meanSize(clock.travel.length > 0 ? clock.travel : clock.durations);
  return [{ code: UpdateCode.Lateness, parts: [], table: -1, role: Role.Rule, weight: 1, unit }];
}

/** Signed ones first, since no move can be rejected before they are known; then the cheap ones. */
export function updatesFor(data: PlanData, start: Groups): Planned[] {
  const planned = data.tables.flatMap((table, index) =>
    TERM_KINDS[table.kind].updates(table, data, start.slice(0, -1)).map((update) => {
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
  return [...planned.filter(({ weight }) => weight !== 0), ...latenessOf(data)].sort(
    (a, b) => Number(b.isSigned === true) - Number(a.isSigned === true) || a.code - b.code,
  );
}

export const lengthOf = (parts: readonly ArrayLike<number>[]): number => sumOf(parts, ({ length }) => length);

export function* kernelInput(data: PlanData, start: Groups, seed: number): Stages<Parts> {
  const { items, groups, nodes, least, most, origins } = data;
  const nextInCluster = new Int32Array(items);
  for (const cluster of clustersIn(data))
    for (const [k, item] of cluster.entries()) nextInCluster[item] = cluster[(k + 1) % cluster.length];
  yield;
  const updates = updatesFor(data, start);
  const { firstShare, lastShare } = coolingScheduleFor(data);
  return [
    [firstShare, lastShare],
    ...[[items, groups, nodes, Number(isOrdered(data))], least, most, origins],
    seedGenerator(seed, Stream.Moves).slice(0, 4),
    ...(yield* nearItems(data)),
    nextInCluster,
    listOf(start, items),
    ...clockParts(data),
    [updates.length],
    ...updates.flatMap(({ code, table, parts, role, weight, unit = 1, isSigned = false }) => [
      [code, table, lengthOf(parts)],
      ...parts,
      [role, weight, unit, Number(isSigned)],
    ]),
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
