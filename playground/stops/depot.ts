import { wordsOf } from "../../src/formats/columns.ts";

const DEPOT = /^(depot|warehouse|lager|hub|headquarters|hq|base|yard|home|start)$/;
/** Beside another word, as in Main Depot, only these still mean it. */
const SURELY_DEPOT = /^(depot|warehouse|lager|hub|headquarters|hq)$/;
const SHOP = /^(home|office) depot$/;

function soundsLikeDepot(name: string): boolean {
  const words = wordsOf(name);
  if (words.length === 1) return DEPOT.test(words[0]);
  return words.length === 2 && words.some((word) => SURELY_DEPOT.test(word)) && !SHOP.test(words.join(" "));
}

/** The one stop whose name says that it is the depot, if there is just one. */
export function depotAmong(names: readonly string[]): number | undefined {
  const found = [...names.keys()].filter((stop) => soundsLikeDepot(names[stop]));
  return found.length === 1 ? found[0] : undefined;
}
