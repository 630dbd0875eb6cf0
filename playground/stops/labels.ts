type Place = readonly [x: number, y: number];

export interface Label {
  stop: number;
  left: number;
  top: number;
  width: number;
}

const HEIGHT = 12;
/** How far a label stands from the middle of its stop. */
const GAP = 7;

function distanceTo({ left, top, width }: Label, [x, y]: Place): number {
  return Math.hypot(Math.max(left - x, 0, x - left - width), Math.max(top - y, 0, y - top - HEIGHT));
}

function overlaps(one: Label, other: Label): boolean {
  return (
    Math.abs(one.top - other.top) < HEIGHT &&
    one.left < other.left + other.width + 3 &&
    other.left < one.left + one.width + 3
  );
}

/** A point a little way along the leg from one place to another. */
function along([x, y]: Place, [u, v]: Place): Place {
  const share = (2 * GAP) / (Math.hypot(u - x, v - y) || 1);
  return [x + share * (u - x), y + share * (v - y)];
}

/**
 * Gives each stop's label a place beside it, off its legs if it can. A label that would be as near to another stop, or
 * cover an earlier label, is left out.
 */
export function placeLabels(
  places: readonly Place[],
  widths: readonly number[],
  route: readonly number[],
  [right, bottom]: Place,
): Label[] {
  const placed: Label[] = [];
  const isFree = (label: Label): boolean => {
    const { stop, left, top, width } = label;
    const own = distanceTo(label, places[stop]);
    const isInside = left >= 0 && top >= 0 && left + width <= right && top + HEIGHT <= bottom;
    const isClear = own > 0 && places.every((place, other) => other === stop || distanceTo(label, place) > own + 1);
    return isInside && isClear && !placed.some((other) => overlaps(label, other));
  };
  route.forEach((stop, at) => {
    const [[x, y], width] = [places[stop], widths[stop]];
    const legs = [route.at(at - 1) ?? stop, route[(at + 1) % route.length]].map((other) =>
      along(places[stop], places[other]),
    );
    const room = (label: Label): number => Math.min(GAP, ...legs.map((leg) => distanceTo(label, leg)));
    const lefts = [x + GAP, x - GAP - width, x - width / 2];
    const tops = [y - HEIGHT / 2, y - GAP - HEIGHT, y + GAP];
    const around = tops.flatMap((top) => lefts.map((left) => ({ stop, left, top, width })));
    const label = around.sort((a, b) => room(b) - room(a)).find(isFree);
    if (label) placed.push(label);
  });
  return placed;
}
