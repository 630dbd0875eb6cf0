import { AlgorithmCode } from "../../src/portable/codes";
import { adoptCustom, followCustom, priceCustom, runCustomMoves } from "../host";
import { applyList } from "../moves";
import { Deck } from "../moves/deck";
import { Binomial } from "../random/binomial";
import { countSingleSteps, setup } from "../state";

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
    followCustom(list, length);
  }

  /** One crossing into JavaScript serves many steps. */
  runFruitlessSteps(limit: i32, _lengths: Binomial): i32 {
    if (setup.algorithm !== AlgorithmCode.Rls) return 0;
    const steps = runCustomMoves(Deck.cursor, min(limit, Deck.unused));
    Deck.skip(steps);
    countSingleSteps(steps, steps);
    return steps;
  }
}
