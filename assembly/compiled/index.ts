// The kernel of a user's own function. src/node/compile/entry.ts writes the entry that calls this.
import { Search, searchOn } from "../search";
import { CallHeap, keepLoadedObjects } from "./heap";
import { Compiled } from "./problem";

export function startCompiled<Own>(): bool {
  keepLoadedObjects();
  const own = instantiate<Own>();
  Search.current = searchOn(new Compiled<Own>(own));
  if (own.allocates) CallHeap.open();
  return true;
}
