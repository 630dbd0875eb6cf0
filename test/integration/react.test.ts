import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { CHROMIUM, serve, useBrowser } from "../helpers/browser.ts";
import { scratchFolders } from "../helpers/processes.ts";

const [, RECIPE] = /^```jsx\n([^]*?)^```/m.exec(readFileSync("docs/guides/web-page.md", "utf8"));

/** It notes each answer that it renders. Its first stops give way to others while they are being solved. */
const APP = `
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
const stopsOf = (n) => Array.from({ length: n }, (_, k) => ({ x: (k * 37) % 1009, y: (k * k) % 997 }));
window.shown = new Set();
function App() {
  const [stops, setStops] = useState(() => stopsOf(3000));
  useEffect(() => void setTimeout(() => setStops((old) => (old.length > 30 ? stopsOf(30) : old)), 30), []);
  const { route } = useRoute(stops);
  if (route) shown.add(route.items.length + " " + route.stoppedBy);
  return <p>{route ? route.items.length + " stops" : "working"}</p>;
}
createRoot(document.querySelector("main")).render(<StrictMode><App /></StrictMode>);`;

describe.skipIf(!CHROMIUM)("under StrictMode", () => {
  const open = useBrowser();
  const newFolder = scratchFolders();

  async function answersShownBy(recipe) {
    const folder = newFolder();
    const stdin = { contents: recipe + APP, resolveDir: ".", loader: "jsx" };
    await build({
      stdin,
      bundle: true,
      jsx: "automatic",
      outfile: join(folder, "app.js"),
      define: { "process.env.NODE_ENV": '"development"' },
    });
    writeFileSync(
      join(folder, "index.html"),
      '<link rel="icon" href="data:,"><main></main><script src="app.js"></script>',
    );
    const server = await serve(folder);
    try {
      const { page, faults } = await open(`${server.origin}/index.html`);
      await page.waitForFunction("shown.has('30 evaluations')");
      expect(faults).toEqual([]);
      return await page.evaluate("[...shown]");
    } finally {
      server.close();
    }
  }

  test("the docs' recipe shows no answer but the last, where an effect that ignores its signal shows an aborted one", async () => {
    expect(await answersShownBy(RECIPE)).toEqual(["30 evaluations"]);
    const careless = RECIPE.replace("signal.aborted || ", "").replace("answer?.stops === stops", "answer");
    expect(await answersShownBy(careless)).toContain("3000 abort");
  });
});
