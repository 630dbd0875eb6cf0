import { Input } from "../search/input.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Update } from "../search/update.portable.ts";
import { ByGroup } from "./by-group.portable.ts";
import { ByPosition } from "./by-position.portable.ts";
import { Called, Caller } from "./called.portable.ts";
import { Clock } from "./clock.portable.ts";
import { Imbalance } from "./imbalance.portable.ts";
import { Lateness } from "./lateness.portable.ts";
import { Legs } from "./legs.portable.ts";
import { LinkLengths } from "./link-lengths.portable.ts";
import { Overdue } from "./overdue.portable.ts";
import { Overload } from "./overload.portable.ts";
import { PartedPairs } from "./parted-pairs.portable.ts";
import { MissedPins } from "./pins.portable.ts";
import { Precedence } from "./precedence.portable.ts";
import { RunningLoad } from "./running-load.portable.ts";
import { SharedPairs } from "./shared-pairs.portable.ts";
import { LongestSpan, SquaredSpans } from "./spans.portable.ts";

/** Cheap ones first, since a move is rejected as soon as the rest cannot save it. */
export enum UpdateCode {
  Legs,
  Overload,
  ByGroup,
  SharedPairs,
  Imbalance,
  PartedPairs,
  MissedPins,
  Lateness,
  Overdue,
  SquaredSpans,
  LongestSpan,
  ByPosition,
  LinkLengths,
  RunningLoad,
  Precedence,
  Called,
}

/** Reads one term as plan/kernel-input.ts writes it. */
export function readUpdate(layout: Layout, clock: Clock, caller: Caller, input: Input): Update {
  const code = input.int();
  const table = input.int();
  const length = input.int();
  const update = updateFor(code, table, length, layout, clock, caller, input);
  update.role = input.int();
  update.weight = input.float();
  update.unit = input.float();
  update.isSigned = input.int() === 1;
  return update;
}

function updateFor(
  code: UpdateCode,
  table: i32,
  length: i32,
  layout: Layout,
  clock: Clock,
  caller: Caller,
  input: Input,
): Update {
  if (code === UpdateCode.Legs) return new Legs(layout, input);
  if (code === UpdateCode.Overload) return new Overload(layout, input);
  if (code === UpdateCode.ByGroup) return new ByGroup(layout, input);
  if (code === UpdateCode.SharedPairs) return new SharedPairs(layout, input, length);
  if (code === UpdateCode.Imbalance) return new Imbalance(layout, input);
  if (code === UpdateCode.PartedPairs) return new PartedPairs(layout, input);
  if (code === UpdateCode.MissedPins) return new MissedPins(layout, input, length);
  if (code === UpdateCode.Lateness) return new Lateness(layout, input.memory, clock);
  if (code === UpdateCode.Overdue) return new Overdue(layout, input, clock);
  if (code === UpdateCode.SquaredSpans) return new SquaredSpans(layout, input.memory, clock);
  if (code === UpdateCode.LongestSpan) return new LongestSpan(layout, input.memory, clock);
  if (code === UpdateCode.ByPosition) return new ByPosition(layout, input);
  if (code === UpdateCode.LinkLengths) return new LinkLengths(layout, input);
  if (code === UpdateCode.RunningLoad) return new RunningLoad(layout, input);
  if (code === UpdateCode.Precedence) return new Precedence(layout, input);
  return new Called(layout, input, caller, table);
}
