/**
 * A problem whose moves cost so much that a virtual call does not show. These share one compiled copy of the
 * algorithms, which keeps the kernel small.
 */
export abstract class Costly {
  abstract adopt(): f64;
  abstract price(list: usize, length: i32): f64;
  abstract commit(list: usize, length: i32): void;
}

export class AsCostly<Problem> extends Costly {
  constructor(private readonly problem: Problem) {
    super();
  }

  adopt(): f64 {
    return this.problem.adopt();
  }

  price(list: usize, length: i32): f64 {
    return this.problem.price(list, length);
  }

  commit(list: usize, length: i32): void {
    this.problem.commit(list, length);
  }
}
