import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

export const STAMP_FILE = "build/stamp";

function filesUnder(path) {
  if (!statSync(path).isDirectory()) return path.endsWith(".generated.ts") ? [] : [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/** A hash of everything that the build reads. */
export function sourceStamp() {
  const hash = createHash("sha256");
  const inputs = ["assembly", "src", "scripts", "asconfig.json", "package.json", "tsconfig.json"];
  for (const file of inputs.flatMap(filesUnder)) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}
