// A model for solve and sweep: five vans from one depot to 40 stops.
// Try: lambdaperm solve examples/rounds.mjs --max-evaluations 1e5
import { capacity, model, travel } from "lambdaperm/plan";

const stops = Array.from({ length: 40 }, (_, k) => ({
  x: ((k * k * 37 + k * 11) % 101) - 50,
  y: ((k * k * k * 13 + k * 59) % 103) - 51,
  kg: 5 + ((k * 7) % 11),
}));

export default model(stops, {
  name: "rounds",
  groups: 5,
  origin: { x: 0, y: 0 },
  costs: { km: travel() },
  rules: { load: capacity((stop) => stop.kg, 110) },
});
