// `a === b ? 1 : 0` is a choice between two fractions wherever a `number` is due. Engines make that a branch, which is
// mispredicted as often as the data is irregular; a choice between whole numbers needs none. The values stay the same.

/** An expression of Wasm's folded text format. */
type Node = string | Node[];

/** A sum of a million such constants still fits 32 bits. */
const GREATEST_CONSTANT = 1024;
const CONVERT = "f64.convert_i32_s";

function parse(text: string): Node {
  const open: Node[][] = [[]];
  for (const [token] of text.matchAll(/"(?:\\.|[^"\\])*"|;;.*|[()]|[^\s()]+/g)) {
    if (token === "(") open.push([]);
    else if (token === ")") open[open.length - 2].push(open.pop() as Node);
    else if (!token.startsWith(";;")) open[open.length - 1].push(token);
  }
  return open[0][0];
}

function print(node: Node): string {
  return typeof node === "string" ? node : `(${node.map(print).join(" ")})`;
}

/** The same value as an `i32` expression, where it is a small whole constant or a choice or sum of such. */
function asWhole(node: Node): Node | undefined {
  if (typeof node === "string") return undefined;
  const [operator, first, second, condition] = node;
  if (operator === "f64.const") {
    const isSmall = /^(0|-?[1-9]\d*)$/.test(String(first)) && Math.abs(Number(first)) <= GREATEST_CONSTANT;
    return isSmall ? ["i32.const", first] : undefined;
  }
  if (operator !== "select" && operator !== "f64.add" && operator !== "f64.sub") return undefined;
  const left = asWhole(first);
  const right = left && asWhole(second);
  if (!left || !right) return undefined;
  return operator === "select"
    ? [operator, left, right, rewrite(condition)]
    : [operator.replace("f64", "i32"), left, right];
}

function rewrite(node: Node): Node {
  if (typeof node === "string" || node[0] === "f64.const") return node;
  const whole = asWhole(node);
  return whole ? [CONVERT, whole] : node.map(rewrite);
}

/** Takes and returns the text of a module. */
export function withWholeChoices(text: string): string {
  return print(rewrite(parse(text)));
}
