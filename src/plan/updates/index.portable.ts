import { Input } from "../search/input.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Role, Update } from "../search/update.portable.ts";
import { ByGroup } from "./by-group.portable.ts";
import { ByPosition } from "./by-position.portable.ts";
import { Called, Caller } from "./called.portable.ts";
import { Clock } from "./clock.portable.ts";
import { DayCost, DayLateness, DayMeasure, Days, Measure } from "./days.portable.ts";
import { Rated, Squared, Statistic } from "./derived.portable.ts";
import { Imbalance } from "./imbalance.portable.ts";
import { Lateness } from "./lateness.portable.ts";
import { Legs } from "./legs.portable.ts";
import { LinkLengths } from "./link-lengths.portable.ts";
import { Overdue } from "./overdue.portable.ts";
import { Overload } from "./overload.portable.ts";
import { PartedPairs } from "./parted-pairs.portable.ts";
import { MissedPins } from "./pins.portable.ts";
import { Precedence } from "./precedence.portable.ts";
import { ReloadCount } from "./reload-count.portable.ts";
import { RunningLoad } from "./running-load.portable.ts";
import { SharedPairs } from "./shared-pairs.portable.ts";
import { Span } from "./span.portable.ts";
import { UsedGroups } from "./used-groups.portable.ts";
import { WorkingTime } from "./working-time.portable.ts";

/** Cheap ones first, since a move is rejected as soon as the rest cannot save it. */
export enum UpdateCode {
  Legs,
  UsedGroups,
  Overload,
  ByGroup,
  SharedPairs,
  Imbalance,
  PartedPairs,
  MissedPins,
  ReloadCount,
  RunningLoad,
  Lateness,
  Overdue,
  Span,
  WorkingTime,
  ByPosition,
  LinkLengths,
  Precedence,
  Called,
  // Each of these holds another.
  Rated,
  Squared,
  Greatest,
  Deviation,
}

/** Reads terms as plan/kernel-input.ts writes them. */
export class UpdateReader {
  /** The first cost of legs, by which insertions are screened; and the lateness, if that is a rule. */
  legs: Legs | null = null;
  lateness: Update | null = null;

  constructor(
    private readonly layout: Layout,
    private readonly clock: Clock,
    private readonly days: Days | null,
    private readonly caller: Caller,
    private readonly input: Input,
  ) {}

  next(): Update {
    const input = this.input;
    const code = input.int();
    const role = input.int();
    const weight = input.float();
    const update =
      code >= UpdateCode.Rated ? this.derived(code, this.next()) : this.plain(code, role === Role.Cost && weight > 0);
    update.role = role;
    update.weight = weight;
    update.unit = input.float();
    update.isSigned = input.int() === 1;
    if (code === UpdateCode.Lateness) this.lateness = update;
    return update;
  }

  private derived(code: i32, inner: Update): Update {
    const layout = this.layout;
    const input = this.input;
    if (code === UpdateCode.Rated) return new Rated(layout, input, inner);
    if (code === UpdateCode.Squared) return new Squared(layout, input.memory, inner);
    return new Statistic(layout, input.memory, inner, code === UpdateCode.Deviation);
  }

  private plain(code: i32, isCost: boolean): Update {
    const layout = this.layout;
    const input = this.input;
    const table = input.int();
    const length = input.int();
    if (code === UpdateCode.Legs) {
      const legs = new Legs(layout, input, this.clock);
      if (isCost && !this.legs) this.legs = legs;
      return legs;
    }
    if (code >= UpdateCode.Lateness && code <= UpdateCode.WorkingTime) return this.timed(code);
    if (code === UpdateCode.UsedGroups) return new UsedGroups(layout, input);
    if (code === UpdateCode.Overload) return new Overload(layout, input);
    if (code === UpdateCode.ByGroup) return new ByGroup(layout, input);
    if (code === UpdateCode.SharedPairs) return new SharedPairs(layout, input, length);
    if (code === UpdateCode.Imbalance) return new Imbalance(layout, input);
    if (code === UpdateCode.PartedPairs) return new PartedPairs(layout, input);
    if (code === UpdateCode.MissedPins) return new MissedPins(layout, input, length);
    if (code === UpdateCode.ReloadCount) return new ReloadCount(layout, input.memory);
    if (code === UpdateCode.RunningLoad) return new RunningLoad(layout, input);
    if (code === UpdateCode.ByPosition) return new ByPosition(layout, input);
    if (code === UpdateCode.LinkLengths) return new LinkLengths(layout, input);
    if (code === UpdateCode.Precedence) return new Precedence(layout, input);
    return new Called(layout, input, this.caller, table);
  }

  private timed(code: i32): Update {
    const layout = this.layout;
    const memory = this.input.memory;
    const days = this.days;
    if (days) {
      if (code === UpdateCode.Lateness) return new DayLateness(layout, memory, days);
      if (code === UpdateCode.Overdue) return new DayCost(layout, this.input, days);
      return new DayMeasure(layout, memory, days, code === UpdateCode.Span ? Measure.Span : Measure.WorkingTime);
    }
    if (code === UpdateCode.Lateness) return new Lateness(layout, memory, this.clock);
    if (code === UpdateCode.Overdue) return new Overdue(layout, this.input, this.clock);
    if (code === UpdateCode.Span) return new Span(layout, memory, this.clock);
    return new WorkingTime(layout, memory, this.clock);
  }
}
