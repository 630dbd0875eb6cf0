import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build as esbuild } from "esbuild";
import { build as vite } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import * as node from "../../src/entries/index.ts";
import { plan, travel } from "../../src/entries/plan.ts";
import { CHROMIUM, serve, useBrowser } from "../helpers/browser.ts";
import { grid } from "../helpers/instances.ts";
import { installInto, packInto } from "../helpers/package.ts";
import { scratchFolders } from "../helpers/processes.ts";
import { essence } from "../helpers/runs.ts";

const newFolder = scratchFolders();

async function bundleOf(names, entry) {
  const stdin = { contents: `export { ${names} } from "${entry}";`, resolveDir: "." };
  return (await esbuild({ stdin, bundle: true, minify: true, format: "esm", write: false })).outputFiles[0].text;
}

test.each([
  ["lambdaperm", 131],
  ["lambdaperm.tours", 54],
  ["lambdaperm.ga", 59],
  ["lambdaperm.plan", 70],
])("%s.min.js stays under %d kB gzipped", (name, kilobytes) => {
  expect(gzipSync(readFileSync(`dist/${name}.min.js`)).length).toBeLessThan(1000 * kilobytes);
});

test.each([
  ["solve, tsp", false],
  ["arrange", false],
  ["parseProblem", true],
])("a bundle of %s holds the file readers: %s", async (names, reads) => {
  expect(/EDGE_WEIGHT_TYPE|FeatureCollection|gzip data|unclosed tag/.test(await bundleOf(names, "lambdaperm"))).toBe(
    reads,
  );
});

test("a page that does not import plan does not pay for it", async () => {
  const holdsPlan = (name) => readFileSync(`dist/${name}.min.js`, "utf8").includes("needs the option clock");
  expect(["lambdaperm", "lambdaperm.tours", "lambdaperm.plan"].map(holdsPlan)).toEqual([false, false, true]);
  const fromWorker = async (name) =>
    (await bundleOf(name, "lambdaperm/worker")).includes("only a start: raise the limit");
  expect([await fromWorker("solve"), await fromWorker("plan")]).toEqual([false, true]);
});

const page = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><script type="module" src="${script}"></script>`;
const app = (main, worker, readers = main) =>
  `import * as main from "${main}"; import * as worker from "${worker}"; import { parseProblem } from "${readers}";
  Object.assign(window, { main: { ...main, parseProblem }, worker: { ...worker, parseProblem } });`;
const DIST = "./node_modules/lambdaperm/dist";

const CASES = [
  ["ham", 300, { seed: 1, lambda: "power-law" }],
  ["ham", 1024, { seed: 2, fastForward: true }],
  [
    "parseProblem",
    readFileSync("examples/capitals.csv", "utf8"),
    { seed: 3, algorithm: "anneal", maxEvaluations: 3000 },
  ],
];

describe.skipIf(!CHROMIUM)("in Chromium, from the packed package", () => {
  const open = useBrowser();
  const folder = newFolder();
  let server;

  beforeAll(async () => {
    await installInto(folder, await packInto(folder));

    const files = {
      "plain.html": page("plain.js"),
      "plain.js": app(
        `${DIST}/lambdaperm.min.js`,
        `${DIST}/lambdaperm.worker.min.js`,
        `${DIST}/lambdaperm.read.min.js`,
      ),
      "index.html": page("app.js"),
      "app.js": app("lambdaperm", "lambdaperm/worker"),
      "esbuild.html": page("bundle.js"),
      "throws.mjs": "export default { n: 4, minimize() { throw new RangeError('my own'); } };",
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    await vite({ root: folder, base: "./", configFile: false, logLevel: "error" });
    server = await serve(folder);
  });
  afterAll(() => server?.close());

  async function openApp(path) {
    const opened = await open(`${server.origin}/${path}`);
    await expect.poll(() => opened.page.evaluate("typeof main"), { timeout: 20_000 }).toBe("object");
    return opened;
  }

  test("bundlers take in no Node built-in, and nothing of the command or the plots", async () => {
    const { metafile, warnings } = await esbuild({
      absWorkingDir: folder,
      entryPoints: ["app.js"],
      outfile: "bundle.js",
      bundle: true,
      format: "esm",
      metafile: true,
    });
    const packages = new Set(
      Object.keys(metafile.inputs).flatMap((path) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []),
    );
    expect([warnings, [...packages].sort()]).toEqual([[], ["lambdaperm"]]);
    const assets = readdirSync(join(folder, "dist/assets"));
    expect(assets).toHaveLength(1);
    expect(readFileSync(join(folder, "dist/assets", assets[0]), "utf8")).not.toMatch(
      /browser-external|summary\.csv|--help/,
    );
  });

  test.each(["plain.html", "dist/index.html", "esbuild.html"])(
    "%s gives Node's results, on the main thread and in a worker",
    async (path) => {
      const { page, faults } = await openApp(path);
      for (const [maker, argument, options] of CASES) {
        const expected = essence(await node.solve(node[maker](argument), options));
        for (const entry of ["main", "worker"]) {
          const result = await page.evaluate(
            `${entry}.solve(${entry}.${maker}(${JSON.stringify(argument)}), ${JSON.stringify(options)})`,
          );
          expect([result.engine, essence(result)]).toEqual(["wasm", expected]);
        }
      }
      expect(faults).toEqual([]);
    },
  );

  test.each(["wasm", "ts"])("plan gives Node's plan in a Web Worker, on %s", async (engine) => {
    const points = grid(30, 2, 1);
    const options = { engine, groups: 3, size: 10, seed: 1, maxEvaluations: 50_000 };
    const script = `import { plan, travel } from "${DIST}/lambdaperm.plan.min.js";
      plan(${JSON.stringify(points)}, { ...${JSON.stringify(options)}, costs: { km: travel() } }).then((result) => postMessage(result));`;
    writeFileSync(join(folder, "planner.js"), script);
    const { page, faults } = await openApp("plain.html");
    const result = await page.evaluate(`new Promise((resolve, reject) => Object.assign(
      new Worker("planner.js", { type: "module" }), { onmessage: ({ data }) => resolve(data), onerror: reject }))`);
    const { groups, value } = await plan(points, { ...options, costs: { km: travel() } });
    expect([result, faults]).toMatchObject([{ groups, value, engine }, []]);
  });

  test("the worker's plan gives the page's own items, and the same run as Node", async () => {
    const stops = grid(20, 2, 1).map(([x, y], k) => ({ name: `stop ${k}`, x, y }));
    const options = { groups: 2, size: 10, seed: 1, maxEvaluations: 20_000 };
    const { page, faults } = await openApp("plain.html");
    const outcome = await page.evaluate(`(async () => {
      const { eachGroup, travel } = await import("${DIST}/lambdaperm.plan.min.js");
      const [stops, options] = ${JSON.stringify([stops, options])};
      let last;
      const { groups, value } = await worker.plan(stops, { ...options, costs: { km: travel() }, onProgress: (said) => (last = said) });
      const refusal = await worker.plan(stops, { costs: { own: eachGroup(() => 0) } }).catch(String);
      return { groups, value, refusal, areOwn: [...groups, ...last.groups].flat().every((stop) => stops.includes(stop)) };
    })()`);
    const { groups, value } = await plan(stops, { ...options, costs: { km: travel() } });
    expect([outcome, faults]).toEqual([
      { groups, value, areOwn: true, refusal: expect.stringMatching(/"own" is an eachGroup/) },
      [],
    ]);
  });

  test.each(["main", "worker"])(
    "on %s, progress carries the solution and a timer's abort returns the best so far",
    async (entry) => {
      const { page, faults } = await openApp("plain.html");
      const outcome = await page.evaluate(`(async () => {
      const controller = new AbortController();
      const problem = main.ham(100000);
      const checks = [];
      const onProgress = ({ value, solution }) => {
        if (checks.push(value === main.evaluate(problem, solution)) === 2) setTimeout(() => controller.abort());
      };
      const { stoppedBy, value, solution } = await ${entry}.solve(problem, { onProgress, signal: controller.signal });
      return { stoppedBy, sound: checks.every(Boolean) && value === main.evaluate(problem, solution) };
    })()`);
      expect([outcome, faults]).toEqual([{ stoppedBy: "abort", sound: true }, []]);
    },
  );

  test("a worker's errors reach the caller, and functions are refused", async () => {
    const { page } = await openApp("plain.html");
    const failure = (call) =>
      page.evaluate(`${call}.catch((error) => [error.name, error.message, error instanceof worker.InputError])`);
    expect(await failure("worker.solve({ module: 'throws.mjs' })")).toEqual(["RangeError", "my own", false]);
    expect(await failure("worker.solve(worker.ham(5), { seed: -1 })")).toEqual([
      "InputError",
      expect.stringMatching(/seed/),
      true,
    ]);
    expect((await failure("worker.solve(main.custom({ n: 3, minimize: () => 1 }))"))[1]).toMatch(/module: url/);
  });

  test("reactive state reaches the worker, though it is made of proxies", async () => {
    const { page } = await openApp("plain.html");
    const values = await page.evaluate(`(async () => {
      const reactive = (value) =>
        typeof value === "object" && value !== null ? new Proxy(value, { get: (own, key) => reactive(own[key]) }) : value;
      const points = [[0, 0], [3, 4], [3, 0], [0, 4]];
      const options = reactive({ initial: [0, 1, 2, 3], algorithm: "ga", lambda: { name: "log" }, maxEvaluations: 999 });
      const results = [await worker.arrange(reactive(points), options), await worker.solve(reactive(worker.tsp({ points })), options)];
      const refusal = await worker.solve(worker.ham(5), { seed: Symbol() }).catch(({ name }) => name);
      return [...results.map(({ value }) => value), refusal];
    })()`);
    expect(values).toEqual([14, 14, "InputError"]);
  });

  test("under a policy that forbids Wasm it falls back and says so, and a demand for Wasm names the keyword", async () => {
    const { page, faults } = await openApp("plain.html?policy=script-src 'self'; worker-src blob:");
    const expected = essence(await node.solve(node.ham(100), { seed: 1 }));
    for (const entry of ["main", "worker"]) {
      const result = await page.evaluate(
        `${entry}.solve(main.ham(100), { seed: 1, onNotice: (text) => (window.notice = text) })`,
      );
      expect([result.engine, essence(result)]).toEqual(["ts", expected]);
      expect(await page.evaluate("[notice, delete window.notice][0]")).toMatch(/TypeScript engine.*wasm-unsafe-eval/);
      expect(await page.evaluate(`${entry}.solve(main.ham(9), { engine: "wasm" }).catch(String)`)).toMatch(
        /InputError.*wasm-unsafe-eval/,
      );
    }
    expect(faults).toEqual([]);
  });

  test("a host can serve the worker and compile the module itself", async () => {
    const { page, faults } = await openApp("plain.html?policy=script-src 'self' 'wasm-unsafe-eval'");
    const result =
      await page.evaluate(`WebAssembly.compileStreaming(fetch("${DIST}/lambdaperm.wasm")).then((wasmModule) =>
      worker.solve(worker.ham(50), { wasmModule, workerUrl: "${DIST}/worker-thread.js" }))`);
    expect([result.engine, result.value, faults]).toEqual(["wasm", 50, []]);
    expect(await page.evaluate("worker.solve(worker.ham(50)).catch(String)")).toMatch(/worker-src.*workerUrl/);
  });

  test.each([
    ["plain", "length 14"],
    ["worker", "value 2048, stopped by optimum"],
    ["custom", "total age gap 63"],
  ])("the example %s.html runs", async (name, text) => {
    const { page, faults, requests } = await open(`${server.origin}/node_modules/lambdaperm/examples/${name}.html`);
    await page.getByText(text, { exact: true }).waitFor();
    expect(faults).toEqual([]);
    if (name === "plain") expect(requests).toHaveLength(4);
  });
});
