import binaryen from "assemblyscript/binaryen";
import { expect, test } from "vitest";
import { withWholeChoices } from "../../../src/node/compile/whole-choices.ts";

const choice = (a, b, local = 0) => `(select (f64.const ${a}) (f64.const ${b}) (local.get ${local}))`;
const moduleOf = (body) => `(module (memory 1) (data (i32.const 0) "a) \\";; (b")
  (export "f" (func $f)) (export "memory" (memory 0))
  (func $f (param i32 i32) (result f64) ${body}))`;

function answersOf(text) {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binaryen.parseText(text).emitBinary()));
  const data = new TextDecoder().decode(new Uint8Array(exports.memory.buffer, 0, 9));
  return [data, exports.f(0, 0), exports.f(0, 1), exports.f(1, 0), exports.f(1, 1)];
}

test.each([
  [`(f64.sub ${choice(1, 0)} ${choice(-3, 0, 1)})`, false],
  [`(f64.div ${choice(1, 0)} ${choice(2, 3, 1)})`, false],
  [`(f64.add ${choice(1, 0)} (f64.const 0.5))`, false],
  [choice(0.5, 0), true],
  [choice("-0", 1), true],
  [`(f64.add ${choice(2147483647, 0)} ${choice(2147483647, 0, 1)})`, true],
])("%s keeps its values, and still chooses between fractions: %s", (body, stillChooses) => {
  const rewritten = withWholeChoices(moduleOf(body));
  expect(answersOf(rewritten)).toEqual(answersOf(moduleOf(body)));
  expect(rewritten.includes("(select (f64.const")).toBe(stillChooses);
});
