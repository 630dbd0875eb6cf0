import { solve } from "/node_modules/lambdaperm/dist/lambdaperm.worker.min.js";

const result = await solve({ module: "./seating.mjs" }, { seed: 1, maxEvaluations: 1e5 });
document.querySelector("output").textContent = `total age gap ${result.value}`;
