// Where things stand in a model's `data`. The last member is where its rows begin.

export enum ShopData {
  /** Whether every makespan fits 32 bits. */
  Narrow,
  Machines,
  /** The times of each job. */
  Rows,
}
