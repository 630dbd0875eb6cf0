// Random working days in whole minutes, and their assessment as docs/reference/plan.md words it: by trying every minute.
import * as terms from "../../src/entries/plan.ts";
import { randomSource, range } from "./instances.ts";

export const FEATURES = [
  ...["destination", "profile", "locked", "reloads", "shifts", "breaks", "ready", "two windows", "two-way loads"],
  ...["rates", "groupsUsed", "workingTime", "evenTime", "skipped", "atMost", "before", "allowed"],
];
const sum = (list, valueOf) => list.reduce((total, ...each) => total + valueOf(...each), 0);
const RELOAD = "reload";
const LAST_DEPARTURE = 90;

export function randomDay(features, n, seed) {
  const random = randomSource(seed);
  const [has, below] = [(name) => features.includes(name), (k) => Math.floor(k * random())];
  const place = () => ({ x: below(8), y: below(8) });
  const hours = (opens) => [
    [opens, opens + 4 + below(10)],
    [opens + 25, opens + 10 * n + below(20)],
  ];
  const stops = range(n).map((id) => ({
    ...{ id, ...place(), minutes: below(4), out: below(6), back: has("two-way loads") ? below(6) : 0 },
    hours: has("two windows") && below(4) > 0 ? hours(below(30)) : null,
    ready: has("ready") ? below(3) * below(12) : 0,
    fine: has("skipped") && id > 0 ? 5 + below(25) : null,
  }));
  const pause = (opens) => ({ window: [opens, opens + below(7)], duration: 1 + below(5) });
  const vans = range(Math.ceil(n / 3)).map((id) => {
    const home = place();
    return {
      ...{ id, home, garage: has("destination") ? [place(), null][below(2)] : home },
      ...{ mode: has("profile") && id % 2 ? "bike" : "van", rate: has("rates") ? 1 + below(3) : 1, fee: below(30) },
      ...(has("shifts") ? { from: below(15), to: 50 + below(50) } : { from: 0, to: 500 }),
      breaks: has("breaks") ? [pause(8 + below(15)), pause(38 + below(9))].slice(0, 1 + below(2)) : [],
      done: has("locked") && id === 0 ? [stops[0]] : [],
      kg: (has("reloads") ? 5 : 10) + below(6),
      longest: 25 + below(25),
    };
  });
  const km = (a, b, mode) => (Math.abs(a.x - b.x) + Math.abs(a.y - b.y)) * (mode === "bike" ? 2 : 1);
  const travel = has("profile") ? km : (a, b) => km(a, b);
  const reloads = has("reloads") ? { duration: below(4), most: 1 + below(2) } : { most: 0 };
  const mayServe = (stop, van) => !has("allowed") || stop.id !== 1 || van.id === 1;
  const when = (name, made) => (has(name) ? made : {});
  const options = {
    ...{ groups: vans, origin: (van) => van.home, onNotice() {} },
    ...when("destination", { destination: (van) => van.garage }),
    ...when("profile", { profile: (van) => van.mode }),
    ...when("locked", { locked: (van) => van.done }),
    ...when("reloads", { reloads }),
    clock: {
      ...{ travel, duration: (stop) => stop.minutes, start: (van) => van.from, end: (van) => van.to },
      ...when("breaks", { breaks: (van) => van.breaks }),
      ...when("ready", { ready: (stop) => stop.ready }),
    },
    costs: {
      km: terms.travel(travel, (van) => van.rate),
      ...when("groupsUsed", { vans: terms.groupsUsed((van) => van.fee) }),
      ...when("workingTime", { wages: terms.workingTime((van) => van.rate) }),
      ...when("evenTime", { fair: terms.evenTime() }),
      ...when("skipped", { missed: terms.skipped((stop) => stop.fine) }),
    },
    rules: {
      kg: terms.capacity({ delivered: (stop) => stop.out, collected: (stop) => stop.back }, (van) => van.kg),
      ...when("two windows", { hours: terms.windows((stop) => stop.hours) }),
      ...when("atMost", { shift: terms.atMost(terms.workingTime(), (van) => van.longest) }),
      ...when("before", { order: terms.before([[stops[2], stops[3]]]) }),
      ...when("allowed", { skill: terms.allowed(mayServe) }),
    },
  };
  return { stops, vans, options, ...assessment({ stops, vans, has, km, reloads, mayServe }) };
}

const tripsOf = (route) =>
  route.reduce((trips, step) => (step === RELOAD ? trips.push([]) : trips.at(-1).push(step), trips), [[]]);

/** When a van is done that sets out and rests at these times, or Infinity if that breaks a rule. */
function doneAt({ km, reloads }, van, route, departure, rests) {
  const trips = tripsOf(route).map((trip) => Math.max(...trip.map(({ ready }) => ready)));
  const overlaps = (from, minutes) => rests.some(([start, end]) => from < end && start < from + minutes);
  let [time, here] = [departure, van.home];
  const drive = (to) => {
    for (let left = km(here, to, van.mode); left > 0; time++) if (!overlaps(time, 1)) left--;
    here = to;
  };
  if (departure < trips.shift()) return Infinity;
  for (const step of route) {
    drive(step === RELOAD ? van.home : step);
    const minutes = step === RELOAD ? reloads.duration : step.minutes;
    const hours = (step === RELOAD ? [[trips.shift() - minutes, 999]] : step.hours) ?? [[0, 999]];
    while (overlaps(time, minutes) || !hours.some(([opens, closes]) => time >= opens && time <= closes))
      if (++time > hours.at(-1)[1]) return Infinity;
    time += minutes;
  }
  if (van.garage) drive(van.garage);
  return Math.max(time, ...rests.map(([, end]) => end));
}

/** It is done as soon as it can be, and sets out as late as it then can. */
function timesOf(world, van, route) {
  let best = { done: Infinity };
  const startsOf = ({ window: [opens, closes] }) => [null, ...range(closes - opens + 1).map((k) => opens + k)];
  const choices = van.breaks.reduce(
    (all, each) => all.flatMap((some) => startsOf(each).map((start) => [...some, start])),
    [[]],
  );
  for (let depart = van.from; depart <= Math.min(LAST_DEPARTURE, best.done); depart++) {
    for (const starts of choices) {
      if (starts.some((start) => start !== null && start < depart)) continue;
      const rests = starts.flatMap((start, k) => (start === null ? [] : [[start, start + van.breaks[k].duration]]));
      const done = doneAt(world, van, route, depart, rests);
      const skipsOneDue = van.breaks.some(
        ({ window: [, closes] }, k) => starts[k] === null && depart < closes && closes < done,
      );
      if (!skipsOneDue && done <= Math.min(best.done, van.to)) best = { depart, done };
    }
  }
  return best;
}

function keepsLoads(trip, van) {
  let aboard = sum(trip, ({ out }) => out);
  return aboard <= van.kg && trip.every(({ out, back }) => (aboard += back - out) <= van.kg);
}

/** Its cost, departure and end, or undefined where it breaks a rule. */
function assessRoute(world, van, route) {
  const { has, km, stops, reloads, mayServe } = world;
  const trips = tripsOf(route);
  const isInOrder = (trip) =>
    trip.includes(stops[2]) === trip.includes(stops[3]) && trip.indexOf(stops[2]) <= trip.indexOf(stops[3]);
  if (van.done.some((stop, k) => route[k] !== stop) || trips.length > reloads.most + 1) return undefined;
  if (!trips.every((trip) => keepsLoads(trip, van) && trip.every((stop) => mayServe(stop, van)))) return undefined;
  if (has("before") && !trips.every(isInOrder)) return undefined;
  if (route.length === 0) return { cost: 0 };
  const { depart, done } = timesOf(world, van, route);
  if (done === Infinity || (has("atMost") && done - depart > van.longest)) return undefined;
  const path = [
    van.home,
    ...route.map((step) => (step === RELOAD ? van.home : step)),
    ...(van.garage ? [van.garage] : []),
  ];
  const length = sum(path.slice(1), (to, k) => km(path[k], to, van.mode));
  return {
    depart,
    done,
    cost: van.rate * (length + (has("workingTime") ? done - depart : 0)) + (has("groupsUsed") ? van.fee : 0),
  };
}

/** Every order of some of the stops, with every choice of reloads. */
function* routesOf(stops, mayReload, route = []) {
  yield route;
  for (const stop of stops.filter((each) => !route.includes(each))) {
    yield* routesOf(stops, mayReload, [...route, stop]);
    if (mayReload && route.length > 0) yield* routesOf(stops, mayReload, [...route, RELOAD, stop]);
  }
}

function assessment(world) {
  const { stops, vans, has } = world;
  const known = new Map();
  const dayOf = (route, van) => {
    const key = `${van}: ${route.map((step) => step.id ?? step)}`;
    if (!known.has(key)) known.set(key, assessRoute(world, vans[van], route));
    return known.get(key);
  };
  const valueOf = (routes) => {
    const days = routes.map(dayOf);
    if (days.includes(undefined)) return Infinity;
    const times = days.filter(({ done }) => done !== undefined).map(({ depart, done }) => done - depart);
    const mean = sum(times, Number) / times.length;
    const spread = has("evenTime") ? Math.sqrt(sum(times, (time) => (time - mean) ** 2) / times.length) : 0;
    const fines = sum(stops, (stop) => (routes.flat().includes(stop) ? 0 : (stop.fine ?? Infinity)));
    return sum(days, ({ cost }) => cost) + fines + (spread || 0);
  };
  const leastValue = (routes = [], left = stops) => {
    if (routes.length === vans.length) return valueOf(routes);
    const possible = [...routesOf(left, has("reloads"))].filter((route) => dayOf(route, routes.length));
    return Math.min(
      ...possible.map((route) =>
        leastValue(
          [...routes, route],
          left.filter((stop) => !route.includes(stop)),
        ),
      ),
    );
  };
  const routesIn = (result) =>
    result.routes.map(({ steps }) => steps.filter(({ kind }) => kind !== "break").map(({ item }) => item ?? RELOAD));
  return { dayOf, valueOf, leastValue, routesIn };
}
