/** Rules on the order of some items. Those are `[earlier, later]`, by the rising rank of the earlier, and then `[position, item]`. */
export enum RuleData {
  Items,
  PairCount,
  PinCount,
  /** Of free positions, between the pinned ones. */
  RunCount,
  Pairs,
}
