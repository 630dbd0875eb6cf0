import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

/** Runs `work` with some functions of node:fs replaced. Each replacement gets the real function first. */
export async function withPatchedFs(patches, work) {
  const originals = Object.fromEntries(Object.keys(patches).map((name) => [name, fs[name]]));
  for (const [name, patch] of Object.entries(patches)) fs[name] = (...args) => patch(originals[name], ...args);
  syncBuiltinESMExports();
  try {
    return await work();
  } finally {
    Object.assign(fs, originals);
    syncBuiltinESMExports();
  }
}

export const systemError = (code) => Object.assign(new Error(`${code}: injected`), { code });
