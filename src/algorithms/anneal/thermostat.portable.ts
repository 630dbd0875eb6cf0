import { exp, log } from "../../core/math.portable.ts";

/** The most that a stage changes the logarithm of the temperature, once it has settled. */
const GAIN: number = 0.1;
const STAGES: number = 1000;

/**
 * Sets a temperature by feedback, so that annealing needs no scale from the user. A run is cut into stages. After each,
 * the temperature moves so that the share of moves that are accepted though worse follows a geometric fall.
 */
export class Thermostat {
  constructor(
    readonly firstShare: number,
    private readonly lastShare: number,
  ) {}

  /** The logarithm of the factor for the temperature. `progress` goes from 0 to 1 in a round, and `haste` is 1 or more. */
  correction(progress: number, tried: number, stepsDown: number, haste: number): number {
    const wanted: number = this.firstShare * exp(progress * log(this.lastShare / this.firstShare)) * tried;
    return (haste * GAIN * (wanted - stepsDown)) / (wanted + stepsDown + 2);
  }
}

/** How far the clock says that a run has come. Beside a budget it leads only when well ahead, so a run that the budget ends can be repeated. */
export function progressByTime(timeShare: number, budget: number): number {
  return budget === Infinity ? timeShare : (timeShare - 0.2) / 0.8;
}

/** Stages grow from the shortest, so that a poor first guess is put right early. `horizon` is the length of the round. */
export function stageLength(shortest: number, made: number, horizon: number): number {
  return Math.max(shortest, Math.floor(Math.min(horizon / STAGES, made / 16)));
}
