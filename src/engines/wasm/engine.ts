import { AlgorithmCode, Capacity, type Outcome, ProblemCode } from "../../core/codes.portable.ts";
import { settledScore } from "../../problems/model.ts";
import type { Engine, EngineSetup, LocalSearchHandle, RandomState } from "../../search/engine.ts";
import { KernelSettings } from "../../search/kernel-settings.portable.ts";
import { Slice, Tally } from "../../search/tally.portable.ts";
import type { Turn } from "../../spaces/moves.ts";
import { type Kernel, type KernelExports, releaseKernel } from "./kernel.ts";
import { Views } from "./views.ts";

const GENERATOR_WORDS = 16;
// The kernel keeps these two and then its settings in one block.
const TALLIES = new Views(new Tally());
const SLICES = new Views(new Slice());
const SETTING_NAMES = Object.keys(new KernelSettings()) as (keyof KernelSettings)[];

/** Drives one kernel instance for one run. Memory grows only while it is set up, so the views stay valid. */
export class WasmEngine implements Engine {
  readonly name = "wasm";
  readonly tally: Tally;
  readonly slice: Slice;
  readonly order: Int32Array;
  readonly best: Int32Array;
  readonly passedOver: Int32Array;
  readonly positions: Int32Array;
  readonly lambdas: Float64Array;
  readonly localSearch?: LocalSearchHandle;
  private readonly exports: KernelExports;

  constructor(
    private readonly kernel: Kernel,
    readonly setup: EngineSetup,
  ) {
    const { model, algorithm, size, keepsBest, passesOver } = setup;
    const { exports } = kernel;
    this.exports = exports;
    const block = exports.blockAddress.value;
    this.floats(block + TALLIES.bytes + SLICES.bytes, SETTING_NAMES.length).set(
      SETTING_NAMES.map((name) => setup[name] as number),
    );
    this.floats(exports.begin(), model.data.length).set(model.data);
    if (setup.regions > 0) this.floats(exports.regionsAddress(), setup.regionTable.length).set(setup.regionTable);
    if (algorithm !== AlgorithmCode.None && !exports.start())
      throw new Error("this kernel was built without the problem");

    this.order = this.ints(exports.orderAddress.value, size);
    this.best = this.ints(exports.bestAddress(), keepsBest ? size : 0);
    this.passedOver = this.ints(exports.passedOverAddress(), passesOver ? size : 0);
    this.positions = this.ints(exports.positionsAddress(), setup.problem === ProblemCode.LabelledHam ? size : 0);
    this.lambdas = this.floats(exports.planAddress.value, Capacity.Lambda);
    this.tally = TALLIES.at(exports.memory, block);
    this.slice = SLICES.at(exports.memory, block + TALLIES.bytes);
    this.loadRandom(setup.random);
    if (algorithm === AlgorithmCode.LocalSearch) this.localSearch = this.localSearchHandle();
  }

  evaluateInFull(): number {
    const { algorithm } = this.setup;
    if (algorithm !== AlgorithmCode.LocalSearch && algorithm !== AlgorithmCode.None)
      return this.exports.evaluateInFull();
    // For these the kernel holds no problem that could score an order.
    return this.scoreOf(this.order);
  }

  scoreOf(order: Int32Array): number {
    return settledScore(this.setup.model, order);
  }

  run(): Outcome {
    return this.exports.run();
  }

  useMove(turn: Turn): void {
    this.exports.useMove(turn.move.code, turn.blockLength);
    this.kernel.host.custom?.useMove(turn);
  }

  saveRandom(): RandomState {
    const { exports } = this;
    const [firsts, seconds] = this.unusedMoves();
    return {
      moves: {
        generator: Array.from(this.ints(exports.moveGeneratorAddress.value, GENERATOR_WORDS)),
        unused: Array.from(firsts).flatMap((first, k) => [first, seconds[k]]),
      },
      choices: {
        generator: Array.from(this.ints(exports.wordGeneratorAddress.value, GENERATOR_WORDS)),
        unused: Array.from(this.ints(exports.wordCursor(), exports.unusedWords())),
      },
      slots: this.setup.random.slots && Array.from(this.ints(exports.slotGeneratorAddress.value, GENERATOR_WORDS)),
    };
  }

  release(): void {
    releaseKernel(this.kernel);
  }

  private loadRandom({ moves, choices, slots }: RandomState): void {
    const { exports } = this;
    if (slots) this.ints(exports.slotGeneratorAddress.value, GENERATOR_WORDS).set(slots);
    this.ints(exports.moveGeneratorAddress.value, GENERATOR_WORDS).set(moves.generator);
    this.ints(exports.wordGeneratorAddress.value, GENERATOR_WORDS).set(choices.generator);
    exports.setUnused(choices.unused.length, moves.unused.length / 2);
    this.ints(exports.wordCursor(), choices.unused.length).set(choices.unused);
    const [firsts, seconds] = this.unusedMoves();
    for (let k = 0; k < firsts.length; k++) {
      firsts[k] = moves.unused[2 * k];
      seconds[k] = moves.unused[2 * k + 1];
    }
  }

  private unusedMoves(): Int32Array[] {
    const { exports } = this;
    return [0, exports.secondOffset.value].map((end) => this.ints(exports.moveCursor() + end, exports.unusedMoves()));
  }

  private localSearchHandle(): LocalSearchHandle {
    const { exports } = this;
    return {
      publish: () => exports.publish(),
      save: () => this.floats(exports.tapeAddress(), exports.save()),
      resume: (state) => {
        this.floats(exports.tapeAddress(), state.length).set(state);
        exports.resume(state.length);
      },
    };
  }

  private ints(address: number, length: number): Int32Array {
    return new Int32Array(this.exports.memory.buffer, address >>> 0, length);
  }

  private floats(address: number, length: number): Float64Array {
    return new Float64Array(this.exports.memory.buffer, address >>> 0, length);
  }
}
