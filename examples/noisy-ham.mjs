// Ham, seen through uniform noise. The data may give the noise's width.
// Try: lambdaperm solve examples/noisy-ham.mjs --size 16 --reevaluate
const hit = (item, position) => (item === position ? 1 : 0);

export default ({ n, data: [width = 2] = [] }) => ({
  n,
  optimum: n,
  maximize: (order) => order.filter(hit).length,
  delta: { exchange: (at, i, j) => hit(at(j), i) + hit(at(i), j) - hit(at(i), i) - hit(at(j), j) },
  noise: (value, random) => value + width * (random() - 0.5),
  growth: (n) => n * n,
});
