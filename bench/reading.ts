// Time and memory for the largest files that the limits allow, and for refusing those past them.
import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runSections, table } from "./harness.ts";

type Line = (index: number) => string;
type Sample = [name: string, head: string, lines: number, line: Line, tail?: string];

const READ = `import { readFileSync } from "node:fs"; import { parseProblem } from "lambdaperm";
  let outcome;
  try { outcome = "n = " + parseProblem(readFileSync(process.argv[1])).n; } catch ({ message }) { outcome = message; }
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  console.log(JSON.stringify([(userCPUTime + systemCPUTime) / 1e6, maxRSS / 1024, outcome]));`;

const decimal = (digits: number): string => (Math.random() * 80).toFixed(digits);
const small = (): number => 1 + Math.floor(Math.random() * 99);
const row =
  (n: number, gap: string, most: number): Line =>
  (i) =>
    Array.from({ length: n }, (_, j) => (i === j ? 0 : 1 + Math.floor(Math.random() * most))).join(gap);
const feature: Line = (k) =>
  `${k > 0 ? "," : ""}{"type":"Feature","properties":{"name":"Stop ${k}"},"geometry":{"type":"Point","coordinates":[${decimal(6)},${decimal(6)}]}}`;
const waypoint: Line = (k) => `<wpt lat="${decimal(6)}" lon="${decimal(6)}"><name>Stop ${k}</name></wpt>`;
const tsplib = (n: number): string => `DIMENSION: ${n}\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n`;

async function measure(title: string, flags: string[], samples: Sample[]): Promise<void> {
  const print = table(title, "file", "MB on disk", "processor seconds", "peak MB", "outcome");
  const folder = mkdtempSync(join(tmpdir(), "lambdaperm-"));
  const path = join(folder, "sample");
  for (const [name, head, lines, line, tail = ""] of samples) {
    const file = openSync(path, "w");
    writeFileSync(file, head);
    for (let at = 0; at < lines; at += 500) {
      writeFileSync(file, Array.from({ length: Math.min(500, lines - at) }, (_, k) => `${line(at + k)}\n`).join(""));
    }
    writeFileSync(file, tail);
    closeSync(file);
    const { stdout } = spawnSync(process.execPath, [...flags, "--input-type=module", "-e", READ, path], {
      encoding: "utf8",
    });
    print(
      name,
      statSync(path).size / 2 ** 20,
      ...(JSON.parse(stdout || '["–", "–", "crashed"]') as (string | number)[]),
    );
  }
  rmSync(folder, { recursive: true });
}

await runSections({
  within: () =>
    measure(
      "Reading the largest files",
      [],
      [
        ["two million points", "x,y\n", 2e6, () => `${decimal(6)},${decimal(6)}`],
        ["the same with names", "id,name,lat,lon\n", 2e6, (k) => `${k},Stop ${k},${decimal(6)},${decimal(6)}\r`],
        ["the same in TSPLIB", tsplib(2e6), 2e6, (k) => `${k + 1} ${decimal(3)}e3 ${decimal(3)}e3`],
        ["a matrix of order 4000", "", 4000, row(4000, ",", 9999)],
        ["the same in JSON", "[", 4000, (i) => `${i > 0 ? "," : ""}[${row(4000, ",", 9999)(i)}]`, "]"],
        ["500,000 points in GeoJSON", '{"type":"FeatureCollection","features":[', 5e5, feature, "]}"],
        ["the same in GPX", "<gpx>", 5e5, waypoint, "</gpx>"],
        [
          "the same as JSON objects",
          "[",
          5e5,
          (k) => `${k > 0 ? "," : ""}{"name":"Stop ${k}","lat":${decimal(6)},"lon":${decimal(6)}}`,
          "]",
        ],
      ],
    ),
  past: () =>
    measure(
      "Refusing, with a heap of 256 MB",
      ["--max-old-space-size=256"],
      [
        ["ten million points", "x,y\n", 1e7, () => `${small()},${small()}`],
        ["the same without headings", "", 1e7, () => `${small()} ${small()}`],
        ["the same in TSPLIB", tsplib(1e7), 7e6, (k) => `${k + 1} ${small()} ${small()}`],
        ["the same in JSON", "[", 1e7, () => `[${small()},${small()}],`, "[1,1]]"],
        ["three million in GPX", "<gpx>", 3e6, () => `<wpt lat="${decimal(1)}" lon="${decimal(1)}"/>`, "</gpx>"],
        ["a matrix of order 6000", "", 6000, row(6000, ",", 99)],
        ["the same in LOLIB", "6000\n", 6000, row(6000, " ", 99)],
        ["pairs of 100,000 stops", "from,to,km\n", 5e6, (k) => `${k % 1e5},${(k >> 7) % 1e5},${small()}`],
        ["a flow shop of ten million times", "job,M1,M2,M3,M4\n", 2.5e6, (k) => `J${k},${row(4, ",", 99)(9)}`],
      ],
    ),
});
