// Where things stand in a model's `data`. The last member is where its rows begin.

export enum QapData {
  /** Whether a row's sum fits 32 bits. */
  Narrow,
  /** Of the matrices. The facilities past the movable ones are pinned, each to the location of its own number. */
  Order,
  Symmetric,
  /** The flows, then the distances. */
  Rows,
}
