import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const BUNDLES = readdirSync("dist").filter((name) => /\.(min|global)\.js$/.test(name));

// The linter sees our own source only, and not the libraries that are built in.
test.each(BUNDLES)("%s holds no lookbehind, which Safari before 16.4 cannot parse", (name) => {
  expect(readFileSync(`dist/${name}`, "utf8").match(/.{0,30}\(\?<[=!].{0,30}/g)).toBeNull();
});
