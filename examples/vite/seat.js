import { arrange } from "lambdaperm";
import { totalGap } from "./total-gap.js";

onmessage = ({ data: ages }) =>
  arrange(ages, { minimize: totalGap }).then(postMessage, (error) => postMessage({ error: String(error) }));
