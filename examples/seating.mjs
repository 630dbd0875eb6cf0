// Seat guests on a bench so that neighbours are close in age. Try: lambdaperm solve examples/seating.mjs
const ages = [34, 8, 71, 45, 19, 62, 27, 53, 12, 40];

export default {
  n: ages.length,
  minimize: (order) => order.slice(1).reduce((sum, guest, k) => sum + Math.abs(ages[guest] - ages[order[k]]), 0),
};
