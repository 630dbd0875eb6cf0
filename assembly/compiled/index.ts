// The kernel of a user's own function. src/node/compile/entry.ts writes the entry that calls this.
import { Search, searchOn } from "../search";
import { setup } from "../state";
import { CallHeap, keepLoadedObjects } from "./heap";
import { PinnedOrder } from "./pinned";
import { Compiled } from "./problem";

export function startCompiled<Own>(): bool {
  keepLoadedObjects();

  const pins = setup.wholeSize - setup.size;
  setup.dataLength -= 2 * pins;
  const pinned = pins > 0 ? new PinnedOrder(setup.data + (setup.dataLength << 3)) : null;
  Search.current = searchOn(new Compiled<Own>(pinned));
  if (changetype<Own>(0).allocates) CallHeap.open();
  return true;
}
