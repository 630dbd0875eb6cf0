import { Input } from "./input.portable.ts";

/** All that a group has of its own as it travels. Places are nodes, and −1 stands for none. */
export class Vehicle {
  origin: i32 = -1;
  destination: i32 = -1;
  /** With neither of those, whether its legs lead back to its first item. */
  loops: boolean = false;
  /** Which table of legs it goes by, and the factor for their times. */
  profile: i32 = 0;
  pace: number = 1;
  /** Its shift. */
  start: number = 0;
  end: number = Infinity;
  reloadPlace: i32 = -1;
  reloadTime: number = 0;
  breakCount: i32 = 0;

  /** For each break, by its window's end: the earliest and the latest start, and the duration. */
  constructor(public breaks: Floats) {}
}

export function readVehicle(input: Input): Vehicle {
  const breakCount = input.int();
  const vehicle = new Vehicle(input.floats(3 * breakCount));
  vehicle.breakCount = breakCount;
  vehicle.origin = input.int();
  vehicle.destination = input.int();
  vehicle.loops = input.int() === 1;
  vehicle.profile = input.int();
  vehicle.pace = input.float();
  vehicle.start = input.float();
  vehicle.end = input.float();
  vehicle.reloadPlace = input.int();
  vehicle.reloadTime = input.float();
  return vehicle;
}
