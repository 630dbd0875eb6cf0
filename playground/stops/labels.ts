type Place = readonly [x: number, y: number];

export interface Label {
  stop: number;
  left: number;
  top: number;
  width: number;
  /** Whether it stands so far off that a line must lead to it. */
  isLed: boolean;
}

export const LABEL_HEIGHT = 12;
/** How far a label stands from the middle of its stop; and the further distances that are tried in a crowd. */
const GAP = 7;
const LEADS = [16, 28, 42, 58, 76, 96, 120, 150, 185, 225];
const DIRECTIONS = 24;

/** The point of a label that is nearest to a place. */
export function nearestOn({ left, top, width }: Label, [x, y]: Place): Place {
  return [Math.max(left, Math.min(left + width, x)), Math.max(top, Math.min(top + LABEL_HEIGHT, y))];
}

export function distanceTo(label: Label, place: Place): number {
  const [x, y] = nearestOn(label, place);
  return Math.hypot(x - place[0], y - place[1]);
}

function overlaps(one: Label, other: Label): boolean {
  return (
    Math.abs(one.top - other.top) < LABEL_HEIGHT &&
    one.left < other.left + other.width + 3 &&
    other.left < one.left + one.width + 3
  );
}

/** A point a little way along the leg from one place to another. */
function along([x, y]: Place, [u, v]: Place): Place {
  const share = (2 * GAP) / (Math.hypot(u - x, v - y) || 1);
  return [x + share * (u - x), y + share * (v - y)];
}

/** The positions right beside a stop, with those first that keep off its legs. */
function beside(stop: number, [x, y]: Place, width: number, legs: readonly Place[]): Label[] {
  const room = (label: Label): number => Math.min(GAP, ...legs.map((leg) => distanceTo(label, leg)));
  const lefts = [x + GAP, x - GAP - width, x - width / 2];
  const tops = [y - LABEL_HEIGHT / 2, y - GAP - LABEL_HEIGHT, y + GAP];
  return tops
    .flatMap((top) => lefts.map((left) => ({ stop, left, top, width, isLed: false })))
    .sort((a, b) => room(b) - room(a));
}

/** Positions further off, nearest first, and of those first the ones that lead out of the crowd. */
function furtherOff(stop: number, [x, y]: Place, width: number, crowd: Place): Label[] {
  const outward = Math.atan2(y - crowd[1], x - crowd[0]);
  const turns = Array.from({ length: DIRECTIONS }, (_, k) => (Math.ceil(k / 2) * (-1) ** k * 2 * Math.PI) / DIRECTIONS);
  return LEADS.flatMap((lead) =>
    turns.map((turn) => {
      const [across, down] = [Math.cos(outward + turn), Math.sin(outward + turn)];
      const left = x + lead * across - (across < 0 ? width : 0);
      return { stop, left, top: y + lead * down - LABEL_HEIGHT / 2, width, isLed: true };
    }),
  );
}

/**
 * Gives the label of each stop of a route a place beside it. One that would be as near to another stop, or cover an
 * earlier label, goes further off, if there are no more than `mostLed` such.
 */
export function placeLabels(
  places: readonly Place[],
  widths: readonly number[],
  route: readonly number[],
  [right, bottom]: Place,
  mostLed: number,
): Label[] {
  const placed: Label[] = [];
  const place = (candidates: readonly Label[]): boolean => {
    const free = candidates.find((label) => {
      const { stop, left, top, width, isLed } = label;
      const least = isLed ? GAP : distanceTo(label, places[stop]) + 1;
      const isInside = left >= 0 && top >= 0 && left + width <= right && top + LABEL_HEIGHT <= bottom;
      const isClear = (): boolean =>
        route.every((other) => distanceTo(label, places[other]) > (other === stop ? 0 : least));
      return isInside && !placed.some((other) => overlaps(label, other)) && isClear();
    });
    if (free) placed.push(free);
    return free !== undefined;
  };
  const crowded = route.filter((stop, at) => {
    const legs = [route.at(at - 1) ?? stop, route[(at + 1) % route.length]].map((other) =>
      along(places[stop], places[other]),
    );
    return !place(beside(stop, places[stop], widths[stop], legs));
  });
  if (crowded.length > mostLed) return placed;
  const meanOf = (axis: number): number => crowded.reduce((sum, stop) => sum + places[stop][axis], 0) / crowded.length;
  for (const stop of crowded) place(furtherOff(stop, places[stop], widths[stop], [meanOf(0), meanOf(1)]));
  return placed;
}
