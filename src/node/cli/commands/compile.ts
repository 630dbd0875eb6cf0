import type { Command } from "commander";
import { examples } from "../flags.ts";
import { print } from "../print.ts";
import { warn } from "../terminal.ts";

export function addCompile(program: Command): void {
  program
    .command("compile")
    .summary("build your own function into a kernel of its own")
    .description("Compile a function to Wasm and to JavaScript, as one module that solve, sweep and bench take.")
    .argument("<source>", "TypeScript that is AssemblyScript too, and exports minimize or maximize")
    .option("--out <file>", "the module to write, with its types beside it (default: the source's name with .mjs)")
    .addHelpText("after", examples("compile placed.ts --out placed.mjs", "solve placed.mjs --size 4096"))
    .action(async (source: string, { out = source.replace(/(\.m?ts)?$/, ".mjs") }: { out?: string }) => {
      const { compile } = await import("../../compile/compile.ts");
      await print(`wrote ${(await compile(source, out, warn)).join(" and ")}`);
    });
}
