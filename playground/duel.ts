import { formatCount } from "../src/base/notation.ts";
import { compareEngines, type Comparison } from "../src/speed/compare-engines.ts";
import { bindForm } from "./address.ts";
import { activity, byId, element } from "./dom.ts";

const NAMES = { rls: "RLS", ea: "(1+1) EA", ga: "GA" };

function card(name: string, { wasm, ts, evaluations, identical }: Comparison): HTMLElement {
  const timing = (engine: string, label: string, nanoseconds: number): HTMLElement[] => {
    const bar = element("div", "", `bar ${engine}`);
    bar.style.width = `${(100 * nanoseconds) / Math.max(wasm, ts)}%`;
    return [element("p", `${label}: ${nanoseconds.toFixed(1)} ns per evaluation`), bar];
  };
  const verdict = identical ? `✓ Identical runs: ${formatCount(evaluations)} evaluations` : "✗ The runs differ";
  const article = element("article");
  article.append(
    element(
      "h3",
      `${name}: ${wasm <= ts ? "Wasm" : "TypeScript"} is ${Math.max(ts / wasm, wasm / ts).toFixed(1)}× as fast`,
    ),
    ...timing("wasm", "Wasm", wasm),
    ...timing("ts", "TypeScript", ts),
    element("p", verdict, identical ? "same" : "different"),
  );
  return article;
}

export function setUpDuel(): void {
  const form = byId<HTMLFormElement>("duel-form");
  const field = bindForm(form);
  const status = byId("duel-status");
  activity(form, byId("duel-error"), async (signal) => {
    const [n, seed] = [Number(field("duelN")), Number(field("duelSeed"))];
    byId("duel-results").replaceChildren();
    try {
      for (const algorithm of ["rls", "ea", "ga"] as const) {
        status.textContent = `Timing ${NAMES[algorithm]}…`;
        const comparison = await compareEngines(algorithm, n, { seed, signal });
        if (signal.aborted) return;
        byId("duel-results").append(card(NAMES[algorithm], comparison));
      }
    } finally {
      status.textContent = signal.aborted ? "Stopped." : "";
    }
  });
}
