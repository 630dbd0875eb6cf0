import { solve, tsp } from "/node_modules/lambdaperm/dist/lambdaperm.min.js";

const points = [
  [0, 0],
  [4, 3],
  [4, 0],
  [0, 3],
];
const result = await solve(tsp({ points }));
document.querySelector("output").textContent = `length ${result.value}`;
