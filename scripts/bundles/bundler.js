// What all bundles share: the targets, and the record of the libraries that they hold.
import { readdirSync, readFileSync } from "node:fs";
import { build } from "esbuild";

/** Inflating the kernel would take a fifth of a command's start. */
export const plainKernel = {
  name: "plain-kernel",
  setup({ onLoad }) {
    onLoad({ filter: /lambdaperm\.generated\.ts$/ }, () => ({
      contents: `export const KERNEL = "${readFileSync("build/lambdaperm.wasm", "base64")}";`,
    }));
  },
};

export class Bundler {
  #libraries = new Set();

  /** Returns the code. */
  async bundle(options) {
    const { outputFiles, metafile } = await build({
      bundle: true,
      target: ["node20", "chrome97", "firefox104", "safari15.4"],
      logLevel: "warning",
      write: false,
      metafile: true,
      ...options,
    });
    for (const path of Object.keys(metafile.inputs)) {
      const [folder] = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path) ?? [];
      if (folder) this.#libraries.add(folder);
    }
    return outputFiles[0].text;
  }

  /** Of every library that has been built in. */
  licences() {
    const notices = [...this.#libraries].sort().map((folder) => {
      const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
      const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
      return [
        `# ${name} ${version} (${license ?? "see below"})`,
        ...files.map((file) => readFileSync(`${folder}/${file}`, "utf8")),
      ];
    });
    return notices.flat().join("\n\n");
  }
}

export const BANNER =
  "/*! lambdaperm (MIT). The licences of the libraries that it holds are in the package's dist/licences.txt. */";
