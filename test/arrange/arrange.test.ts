import { expect, test } from "vitest";
import { arrange, evaluate, tsp } from "../../src/entries/index.ts";
import { range, shuffled } from "../helpers/instances.ts";

const places = [
  [48.85, 2.35],
  [52.52, 13.4],
  [50.85, 4.35],
  [48.2, 16.37],
];
const FORMS = {
  "lat and lng": ([lat, lng]) => ({ lat, lng }),
  "latitude and longitude": ([latitude, longitude]) => ({ latitude, longitude }),
  "a GeoJSON point": ([lat, lon]) => ({ type: "Point", coordinates: [lon, lat, 30] }),
  "a GeoJSON feature": ([lat, lon]) => ({ type: "Feature", geometry: { type: "Point", coordinates: [lon, lat] } }),
};

test.each(Object.keys(FORMS))("%s is a place, for tsp and for arrange", async (form) => {
  const stops = places.map(FORMS[form]);
  expect(tsp({ points: stops })).toEqual(tsp({ points: places, metric: "great-circle" }));
  const { items, stoppedBy } = await arrange(stops, { open: true, first: stops[0] });
  expect([items.map((item) => stops.indexOf(item)), stoppedBy]).toEqual([[0, 2, 1, 3], "optimum"]);
});

const songs = shuffled(200, 1).map((tempo) => ({ title: `Song ${tempo}`, tempo }));
const song = (tempo) => songs.find((each) => each.tempo === tempo);
const distance = (a, b) => Math.abs(a.tempo - b.tempo);

test("a distance makes a path in the kernel", async () => {
  const { items, algorithm, engine } = await arrange(songs, { distance, open: true, last: song(0), seed: 1 });
  expect([items.map(({ tempo }) => tempo), algorithm, engine]).toEqual([range(200).reverse(), "ils", "wasm"]);
});

test("a function gets the items, and pins and pairs name them", async () => {
  const [ann, bob, host] = ["Ann", "Bob", "Host"];
  const maximize = async (order) => order.reduce((sum, name, seat) => sum + seat * name.charCodeAt(0), 0);
  const { items } = await arrange(new Set([ann, "Cy", host, bob]), {
    maximize,
    pinned: [[0, host]],
    before: [[bob, ann]],
  });
  expect(items).toEqual([host, bob, ann, "Cy"]);
});

test("a tour takes pins and pairs too", async () => {
  const stops = range(6).map((x) => ({ name: `S${x}`, location: { x, y: 0 } }));
  const { items, value } = await arrange(stops, {
    open: true,
    pinned: [[1, stops[4]]],
    before: [[stops[0], stops[1]]],
  });
  expect([items.map(({ name }) => name).join(" "), value]).toEqual(["S5 S4 S3 S2 S0 S1", 6]);
});

test.each([{}, { distance }, { minimize: (order) => order.length }])(
  "no items, or one, is no error: %j",
  async (options) => {
    expect(await arrange([], options)).toMatchObject({ items: [], solution: [], n: 0, value: 0 });
    const only = { x: 1, y: 2 };
    expect((await arrange([only], { ...options, first: only, last: only })).items[0]).toBe(only);
  },
);

test.each([
  [() => arrange(songs), /items\[0\] has no coordinates.*give distance/],
  [() => arrange(songs, { distance, first: { ...song(3) } }), /first has "Song 3", which is not one of the items/],
  [() => arrange(["a", "a"], { distance: () => 1, last: "a" }), /twice/],
  [
    () =>
      arrange(songs, {
        distance,
        before: [
          [song(1), song(2)],
          [song(2), song(1)],
        ],
      }),
    /"Song \d" before "Song \d" before "Song \d"/,
  ],
  [() => arrange(songs, { distance: (a, b) => (b.tempo === 7 ? null : 1) }), /"Song 7" has no way in/],
  [() => arrange(songs, { distance: async () => 1 }), /distance returned an object for items\[0\] and items\[1\]/],
  [() => arrange(songs, { distance, minimize: () => 1 }), /whole order/],
  [() => arrange(songs, { distanse: distance }), /did you mean "distance"/],
  [() => arrange([{ lat: 91, lng: 0 }]), /^the latitude of items\[0\] must/],
  [() => arrange([[0, 0], { location: { x: 1, y: NaN } }]), /^each coordinate of items\[1\]/],
  [() => arrange(songs, { distance, metric: "ATT" }), /not to a distance function/],
  [() => arrange(songs, { distance, first: song(1), last: song(1) }), /^first and last are both "Song 1": for a round/],
  [() => arrange(songs, { distance, first: song(1), before: [[song(2), song(1)]] }), /^"Song 1" is first, so/],
  [
    () => arrange(songs, { distance, initial: songs.with(0, { ...song(3) }) }),
    /initial has "Song 3", which is not one/,
  ],
  [() => arrange(songs, { distance, initial: songs.with(0, songs[1]) }), /initial has "Song \d+", too often/],
  [() => arrange("abc"), /must come in an array/],
  [() => tsp({ points: [[120, 30]], metric: "great-circle" }), /latitude of points\[0\], which comes first,/],
  [() => tsp({ points: [[0, 0], { lat: 1, lng: 2 }] }), /has a latitude, but/],
  [() => tsp({ points: [{ north: 1 }] }), /must be an array, .*GeoJSON point/],
  [() => tsp({ points: [[0, 0]], names: [{}] }), /names\[0\] must be a string.*use arrange/],
])("bad call %# is refused", (call, message) => expect(async () => call()).rejects.toThrow(message));

const ring = (n) =>
  shuffled(n, 2).map((k) => ({
    name: `S${k}`,
    x: Math.cos((2 * Math.PI * k) / n),
    y: Math.sin((2 * Math.PI * k) / n),
  }));

test.each([[9, "auto"], [40, "auto"], ...["ga", "ea", "rls", "anneal"].map((algorithm) => [9, algorithm])])(
  "a round trip of %d stops by %s is returned from item 0",
  async (n, algorithm) => {
    const stops = ring(n);
    for (const how of [{}, { distance: (a, b) => Math.abs(a.x - b.x) + Math.max(0, a.y - b.y) }]) {
      const { items, solution, names, value } = await arrange(stops, {
        ...how,
        algorithm,
        seed: 1,
        maxEvaluations: 5000,
      });
      expect([solution[0], items]).toEqual([0, solution.map((index) => stops[index])]);
      if (how.distance) expect(names).toEqual(items.map(({ name }) => name));
      else expect(value).toBe(evaluate(tsp({ points: stops }), solution));
    }
  },
);

test("but a fixed end, a pin or a pair is never broken for that", async () => {
  const stops = ring(8);
  for (const k of range(7)) {
    expect((await arrange(stops, { last: stops[k + 1] })).items.at(-1)).toBe(stops[k + 1]);
    const { solution } = await arrange(stops, {
      before: [[stops[k + 1], stops[0]]],
      algorithm: "rls",
      maxEvaluations: 99,
    });
    expect(solution.indexOf(k + 1)).toBeLessThan(solution.indexOf(0));
  }
});

test("no items are never shown to the function", async () => {
  expect(await arrange([], { minimize: (order) => order[0].tempo })).toMatchObject({ items: [], value: 0 });
});

test.each([{ geometry: "round" }, { geometry: { type: "Polygon" } }, { coordinates: "n/a" }, { x: 3 }])(
  "the unrelated %j hides no location",
  async (other) => {
    const stops = [0, 3].map((x) => ({ ...other, location: { x, y: 0 } }));
    expect((await arrange(stops)).value).toBe(6);
  },
);

test("initial takes the items or their indices, and refuses what could be either", async () => {
  const notices = [];
  const startOf = async (items, initial) =>
    (
      await arrange(items, {
        initial,
        minimize: () => 0,
        algorithm: "rls",
        maxEvaluations: 1,
        onNotice: (notice) => notices.push(notice),
      })
    ).items;
  expect(await startOf(songs, songs.toReversed())).toEqual(songs.toReversed());
  expect(await startOf(["a", "b", "a"], ["a", "a", "b"])).toEqual(["a", "a", "b"]);
  expect(await startOf([1, 2, 3], [3, 1, 2])).toEqual([3, 1, 2]);
  expect([await startOf([1, 2, 3], [2, 0, 1]), notices]).toEqual([[3, 1, 2], []]);
  await expect(startOf([2, 0, 1], [0, 1, 2])).rejects.toThrow(/items or their indices.*Int32Array/);
  expect(await startOf([2, 0, 1], Int32Array.of(0, 1, 2))).toEqual([2, 0, 1]);
});

test.each([30, 2 ** 17 + 1])("onProgress gives the items, of %d", async (n) => {
  const stops = range(n).map((k) => [(k * 37) % 1009, (k * 59) % 997]);
  let last;
  const onProgress = ({ items, solution }) => (last = [items.at(-1), solution.at(-1), solution[0]]);
  const { items, solution } = await arrange(stops, {
    onProgress,
    progressInterval: 1e9,
    algorithm: "rls",
    maxEvaluations: 99,
  });
  expect(last).toEqual([items.at(-1), solution.at(-1), 0]);
});
