import { readFileSync } from "node:fs";
import { compress } from "lzma1";
import { expect, test } from "vitest";
import { fromBase64 } from "../../src/base/base64.ts";
import { KERNEL_PACKED } from "../../src/engines/wasm/binary.generated.ts";
import { unpackLzma } from "../../src/engines/wasm/lzma.ts";

test("the packed kernel is the kernel", () => {
  expect(readFileSync("dist/lambdaperm.wasm").equals(unpackLzma(fromBase64(KERNEL_PACKED)))).toBe(true);
});

test.each(["package-lock.json", "docs/images/figure-2.png"])("%s unpacks as it was packed", (path) => {
  const bytes = readFileSync(path);
  expect(bytes.equals(unpackLzma(new Uint8Array(compress(new Uint8Array(bytes), 5))))).toBe(true);
});
