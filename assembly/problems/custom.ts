import { adoptCustom, priceCustom } from "../host";
import { applyList } from "../moves";

/** A user's function. JavaScript prices each list on its view of the order. */
@final
export class Custom {
  adopt(): f64 {
    return adoptCustom();
  }

  price(list: usize, length: i32): f64 {
    return priceCustom(list, length);
  }

  commit(list: usize, length: i32): void {
    applyList(list, length);
  }
}
