// The kernel of a user's own function. src/node/compile/entry.ts writes the entry that calls this.
import { Search, searchOn } from "../search";
import { settings, setup } from "../state";
import { CallHeap, keepLoadedObjects } from "./heap";
import { Compiled } from "./problem";
import { SolutionView } from "./solution-view";

export function startCompiled<Own>(): bool {
  keepLoadedObjects();

  const pins = setup.wholeSize - setup.size;
  setup.dataLength -= 2 * pins;
  const ones = <i32>settings.ones;
  const view = pins > 0 || ones >= 0 ? new SolutionView(setup.data + (setup.dataLength << 3), ones) : null;
  Search.current = searchOn(new Compiled<Own>(view));
  if (changetype<Own>(0).allocates) CallHeap.open();
  return true;
}
