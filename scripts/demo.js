// Builds the site into build/playground, and serves it on loopback.
import { context } from "esbuild";
import { buildSite } from "./site.js";

const servedir = "build/playground";
await buildSite(servedir);
// With no PORT, esbuild takes the first free one from 8000.
const port = process.env.PORT ? Number(process.env.PORT) : undefined;
const served = await (await context({})).serve({ host: "127.0.0.1", port, servedir });
console.log(`The playground is at http://127.0.0.1:${served.port}/ (Ctrl-C stops it)`);
