import { ham, solve } from "/node_modules/lambdaperm/dist/lambdaperm.worker.min.js";

const output = document.querySelector("output");
const result = await solve(ham(2048), {
  onProgress: ({ value }) => (output.textContent = `${value} in place so far`),
  signal: AbortSignal.timeout(60_000),
});
output.textContent = `value ${result.value}, stopped by ${result.stoppedBy}`;
