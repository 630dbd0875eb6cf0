import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { Bundler } from "./bundles/bundler.js";
import { buildKernels } from "./bundles/kernels.js";
import { buildForNode } from "./bundles/node.js";
import { buildForPages } from "./bundles/pages.js";
import { buildTypes } from "./bundles/types.js";
import { sourceStamp, STAMP_FILE } from "./stamp.js";

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
await buildKernels();
copyFileSync("build/lambdaperm.wasm", "dist/lambdaperm.wasm");
const bundler = new Bundler();
await buildForPages(bundler);
await buildForNode(bundler);
writeFileSync("dist/licences.txt", bundler.licences());
await buildTypes();
writeFileSync(STAMP_FILE, sourceStamp());
