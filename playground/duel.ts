import { formatCount } from "../src/core/text/notation.ts";
import { compareEngines, type Comparison, type Heat, type Timing, withRange } from "../src/solver/compare-engines.ts";
import { bindForm } from "./page/address.ts";
import { activity, byId, element } from "./page/dom.ts";

const NAMES = { rls: "RLS", ea: "(1+1) EA", ga: "GA" };

function card(name: string, { wasm, ts, wasmRange, tsRange, evaluations, identical }: Comparison): HTMLElement {
  const timing = (engine: string, label: string, nanoseconds: number, range: [number, number]): HTMLElement[] => {
    const bar = element("div", "", `bar ${engine}`);
    bar.style.width = `${(100 * nanoseconds) / Math.max(wasm, ts)}%`;
    return [element("p", `${label}: ${withRange(nanoseconds, range)} ns per evaluation`), bar];
  };
  const verdict = identical ? `✓ Identical runs: ${formatCount(evaluations)} evaluations` : "✗ The runs differ";
  const article = element("article");
  article.append(
    element(
      "h3",
      `${name}: ${wasm <= ts ? "Wasm" : "TypeScript"} is ${Math.max(ts / wasm, wasm / ts).toFixed(1)}× as fast`,
    ),
    ...timing("wasm", "Wasm", wasm, wasmRange),
    ...timing("ts", "TypeScript", ts, tsRange),
    element("p", verdict, identical ? "same" : "different"),
  );
  return article;
}

function timeInWorker(heat: Heat, signal: AbortSignal): Promise<Timing> {
  const worker = new Worker("heat.js", { type: "module" });
  return new Promise<Timing>((resolve, reject) => {
    signal.throwIfAborted();
    signal.onabort = reject;
    worker.onerror = () => reject(new Error("The worker that times the runs did not start."));
    worker.onmessage = ({ data }: MessageEvent<Timing | string>) =>
      typeof data === "string" ? reject(new Error(data)) : resolve(data);
    worker.postMessage(heat);
  }).finally(() => worker.terminate());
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
        const comparison = await compareEngines({ algorithm, n, seed }, (heat) => timeInWorker(heat, signal));
        byId("duel-results").append(card(NAMES[algorithm], comparison));
      }
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      status.textContent = signal.aborted ? "Stopped." : "";
    }
  });
}
