import { formatCount } from "../src/core/text/notation.ts";
import {
  compareEngines,
  type Comparison,
  fasterEngine,
  type Heat,
  isNoisy,
  type Timing,
  withRange,
} from "../src/solver/compare-engines.ts";
import { Activity, isSuperseded } from "./page/activity.ts";
import { bindForm } from "./page/address.ts";
import { byId, element } from "./page/dom.ts";

const NAMES = { rls: "RLS", ea: "(1+1) EA", ga: "GA" };

const RACERS = ["rls", "ea", "ga"] as const;
/** With five runs each, equally fast engines have ranges apart less than once in a hundred times. */
const ROUNDS = 5;

type Racer = (typeof RACERS)[number];

function verdictOn(comparison: Comparison): string {
  const { wasm, ts } = comparison;
  const faster = fasterEngine(comparison);
  const name = faster === "wasm" ? "Wasm" : "TypeScript";
  if (isNoisy(comparison)) return faster ? `${name} is faster, but too noisy for a ratio` : "too noisy to call";
  if (!faster) return "too close to call";
  return `${name} is ${Math.max(ts / wasm, wasm / ts).toFixed(1)}× as fast`;
}

function card(name: string, settings: string, comparison: Comparison): HTMLElement {
  const { wasm, ts, wasmRange, tsRange, evaluations, identical } = comparison;
  const timing = (engine: string, label: string, nanoseconds: number, range: [number, number]): HTMLElement[] => {
    const bar = element("div", "", `bar ${engine}`);
    bar.style.width = `${(100 * nanoseconds) / Math.max(wasm, ts)}%`;
    return [element("p", `${label}: ${withRange(nanoseconds, range)} ns per evaluation`), bar];
  };
  const verdict = identical ? `✓ Identical runs: ${formatCount(evaluations)} evaluations` : "✗ The runs differ";
  const article = element("article");
  article.append(
    element("h3", `${name}: ${verdictOn(comparison)}`),
    element("p", settings, "note"),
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
  const field = bindForm(byId("duel-form"));
  const [status, results, progress] = [
    byId("duel-status"),
    byId("duel-results"),
    byId<HTMLProgressElement>("duel-progress"),
  ];
  const clear = (): void => {
    for (const part of [status, results]) part.replaceChildren();
    progress.hidden = true;
  };
  const compare = async (signal: AbortSignal): Promise<void> => {
    const [n, seed] = [Number(field("duelN")), Number(field("duelSeed"))];
    const timeAlone = async (heat: Heat): Promise<Timing> => {
      status.textContent = `Timing ${NAMES[heat.algorithm as Racer]}: run ${progress.value + 1} of ${progress.max}…`;
      const timing = await timeInWorker(heat, signal);
      signal.throwIfAborted();
      progress.value++;
      return timing;
    };
    clear();
    Object.assign(progress, { max: 2 * ROUNDS * RACERS.length, value: 0, hidden: false });
    try {
      for (const algorithm of RACERS)
        results.append(
          card(
            NAMES[algorithm],
            `${formatCount(n)} items, seed ${seed}`,
            await compareEngines({ algorithm, n, seed }, timeAlone, ROUNDS),
          ),
        );
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      if (!isSuperseded(signal)) {
        status.textContent = signal.aborted ? "Stopped." : "";
        progress.hidden = true;
      }
    }
  };
  const activity = new Activity("duel", compare, { isTimed: true, onFailure: clear });
  byId("duel-form").addEventListener("change", () => {
    activity.withdraw();
    clear();
  });
}
