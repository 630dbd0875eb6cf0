// The arrays that a user's source gets. They can only be read, and an access is one load, with no check of bounds.
import { ORDER } from "../memory";
import { setup } from "../state";

/** Its address is counted from ORDER, so that reading the order itself takes no addition. */
@unmanaged
@final
export class Ints {
  readonly [key: i32]: i32;

  @inline static at(address: usize): Ints {
    return changetype<Ints>(address - ORDER);
  }

  @inline @operator("[]") get(index: i32): i32 {
    return load<i32>(changetype<usize>(this) + (index << 2), ORDER);
  }

  @inline get length(): i32 {
    return setup.wholeSize;
  }
}

@unmanaged
@final
export class Floats {
  readonly [key: i32]: f64;

  @inline @operator("[]") get(index: i32): f64 {
    return load<f64>(changetype<usize>(this) + (index << 3));
  }

  @inline get length(): i32 {
    return setup.dataLength;
  }
}
