// The kernel of lambdaperm/plan. src/plan/engines.ts declares the same names for TypeScript.
import { Annealer } from "../src/plan/search/annealer.portable";
import { Input } from "../src/plan/search/input.portable";
import { Caller } from "../src/plan/updates/called.portable";
import { scoreGroup } from "./host";
import { reserve } from "./memory";
import { Floats, Ints, Workspace } from "./workspace";

@final
class HostCaller extends Caller {
  call(table: i32, group: i32, members: Ints, count: i32): f64 {
    return scoreGroup(table, group, changetype<usize>(members), count);
  }
}

let data: usize = 0;
let annealer: Annealer | null = null;

/** Returns the address for so many numbers of input. */
export function reserveInput(length: i32): usize {
  data = reserve(length << 3);
  return data;
}

/** Returns the address of the best plan. */
export function start(): usize {
  annealer = new Annealer(new Input(changetype<Floats>(data), new Workspace()), new HostCaller());
  return changetype<usize>(annealer!.best);
}

export function begin(takesOptional: bool): void {
  annealer!.begin(takesOptional);
}

export function completeStart(): bool {
  return annealer!.completeStart();
}

export function run(count: i32): void {
  annealer!.run(count);
}

export function endStage(progress: f64): void {
  annealer!.endStage(progress);
}

export function work(): f64 {
  return annealer!.work;
}

export function improvedAt(): f64 {
  return annealer!.improvedAt;
}

export function bestCost(): f64 {
  return annealer!.bestCost;
}

export function bestBreach(): f64 {
  return annealer!.bestBreach;
}

export function tapeAddress(): usize {
  return changetype<usize>(annealer!.tape.values);
}

export function transfer(isReading: bool): i32 {
  return annealer!.transfer(isReading);
}
