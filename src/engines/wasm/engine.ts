import { AlgorithmCode, Capacity, type Outcome, ProblemCode } from "../../core/codes.portable.ts";
import {
  type Engine,
  type EngineSetup,
  type LocalSearchHandle,
  passesOver,
  type RandomState,
  usesLabels,
} from "../../search/engine.ts";
import type { Slice, Tally } from "../../search/tally.portable.ts";
import { MOVES, type Turn } from "../../spaces/moves.ts";
import { type Kernel, type KernelExports, releaseKernel } from "./kernel.ts";

const GENERATOR_WORDS = 16;
const TALLY_FIELDS = 14;
const SLICE_FIELDS = 8;

/** Drives one kernel instance for one run. Memory grows only while it is set up, so the views stay valid. */
export class WasmEngine implements Engine {
  readonly name = "wasm";
  readonly order: Int32Array;
  readonly best: Int32Array;
  readonly passedOver: Int32Array;
  readonly positions: Int32Array;
  readonly lambdas: Float64Array;
  readonly localSearch?: LocalSearchHandle;
  private readonly exports: KernelExports;
  private readonly tally: Float64Array;
  private readonly slice: Float64Array;

  constructor(
    private readonly kernel: Kernel,
    private readonly setup: EngineSetup,
  ) {
    const { model, algorithm, practical, fastForward, keepsBest, factors } = setup;
    const { exports } = kernel;
    this.exports = exports;
    const move = MOVES[setup.move];
    const labelled = usesLabels(setup);
    this.floats(exports.begin(model.size, keepsBest, model.data.length), model.data.length).set(model.data);
    const problem = labelled ? ProblemCode.LabelledHam : model.code;
    exports.configure(algorithm, move.code, move.count(model.size), setup.mutation, practical, fastForward);
    const passedOver = passesOver(setup) ? exports.keepPassedOver() : 0;
    exports.setFactors(factors.mutation, factors.crossover, factors.offspring);
    if (algorithm !== AlgorithmCode.None && !exports.start(problem))
      throw new Error("this kernel was built without the problem");
    this.order = this.ints(exports.orderAddress.value, model.size);
    this.best = this.ints(exports.bestAddress(), keepsBest ? model.size : 0);
    this.passedOver = this.ints(passedOver, passedOver && model.size);
    this.positions = this.ints(exports.positionsAddress(), labelled ? model.size : 0);
    this.lambdas = this.floats(exports.planAddress.value, Capacity.Lambda);
    this.tally = this.floats(exports.tallyAddress.value, TALLY_FIELDS);
    this.slice = this.floats(exports.sliceAddress.value, SLICE_FIELDS);
    this.loadRandom(setup.random);
    if (algorithm === AlgorithmCode.LocalSearch) this.localSearch = this.localSearchHandle();
  }

  evaluateInFull(): number {
    const { model, algorithm } = this.setup;
    if (algorithm !== AlgorithmCode.LocalSearch && algorithm !== AlgorithmCode.None)
      return this.exports.evaluateInFull();
    // For these the kernel holds no problem that could score an order.
    const score = model.score(this.order);
    model.blackBox?.deferral?.settle();
    return score;
  }

  run(slice: Slice, tally: Tally): Outcome {
    writeTally(this.tally, tally);
    writeSlice(this.slice, slice);
    const outcome = this.exports.run();
    readTally(this.tally, tally);
    return outcome;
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
    };
  }

  release(): void {
    releaseKernel(this.kernel);
  }

  private loadRandom({ moves, choices }: RandomState): void {
    const { exports } = this;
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

// In the order of the fields in search/tally.portable.ts. Written out, since a loop over names would cost more than a call.

function writeSlice(fields: Float64Array, slice: Slice): void {
  fields[0] = slice.untilIterations;
  fields[1] = slice.untilMoves;
  fields[2] = slice.untilEvaluations;
  fields[3] = slice.maxEvaluations;
  fields[4] = slice.temperature;
  fields[5] = slice.planLength;
  fields[6] = slice.planKind;
  fields[7] = slice.countedStep;
}

function writeTally(fields: Float64Array, tally: Tally): void {
  fields[0] = tally.score;
  fields[1] = tally.bestScore;
  fields[2] = tally.evaluations;
  fields[3] = tally.iterations;
  fields[4] = tally.moves;
  fields[5] = tally.lambda;
  fields[6] = tally.stepsDown;
  fields[7] = tally.lossOffered;
  fields[8] = tally.dueLambda;
  fields[9] = tally.idleDue;
  fields[10] = tally.idleDone;
  fields[11] = tally.changeAccepted;
  fields[12] = tally.spread;
  fields[13] = tally.passedOverScore;
}

function readTally(fields: Float64Array, tally: Tally): void {
  tally.score = fields[0];
  tally.evaluations = fields[2];
  tally.iterations = fields[3];
  tally.moves = fields[4];
  tally.lambda = fields[5];
  tally.stepsDown = fields[6];
  tally.lossOffered = fields[7];
  tally.dueLambda = fields[8];
  tally.idleDue = fields[9];
  tally.idleDone = fields[10];
  tally.changeAccepted = fields[11];
  tally.spread = fields[12];
  tally.passedOverScore = fields[13];
}
