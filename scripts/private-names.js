import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import ts from "typescript";

const resolve = createRequire(import.meta.url).resolve;
/** Nothing that these files declare is shown to a user, stored or posted. */
const INNER_FILES = [
  "local-search",
  "engines/ts",
  "lzma",
  "solver/run/search",
  "solver/settings/task",
  "problems/(model|constraints|deferred)\\.",
  "formats/(tables|libraries|lines|number)",
].map((path) => new RegExp(path.replaceAll("/", "[\\\\/]")));

/**
 * Matches the names of members that nothing outside a bundle can see, so that the build may shorten them. A name
 * is kept if it also serves as a key, a string or a member of an outer type, or if a built-in or a bundled package has it.
 */
export function privateNames(packages) {
  const hidden = new Set();
  const kept = new Set();
  const innerMembers = new Set();
  const keys = new Set();
  for (const name of readdirSync("src", { recursive: true }).filter((file) => /(?<!generated)\.ts$/.test(file))) {
    const isInner = INNER_FILES.some((pattern) => pattern.test(name));
    const visit = (node) => {
      const text = node.name?.text;
      if (ts.isClassElement(node) || ts.isParameterPropertyDeclaration(node, node.parent)) {
        const isPrivate = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
        (isPrivate || isInner ? hidden : kept).add(text);
      } else if (ts.isTypeElement(node)) (isInner ? innerMembers : kept).add(text);
      else if (ts.isObjectLiteralElementLike(node)) keys.add(text);
      else if (ts.isStringLiteral(node)) kept.add(node.text);
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(name, readFileSync(join("src", name), "utf8"), ts.ScriptTarget.Latest, true));
  }
  for (const key of keys) if (!innerMembers.has(key)) kept.add(key);
  for (const member of innerMembers) hidden.add(member);
  const builtIns = dirname(resolve("typescript"));
  const foreign = readdirSync(builtIns)
    .filter((file) => /^lib\.(es|dom\.d)/.test(file))
    .map((file) => join(builtIns, file));
  for (const file of [...foreign, ...packages.map((name) => resolve(name))]) {
    const code = readFileSync(file, "utf8").replace(/\/\*[^]*?\*\//g, "");
    for (const word of code.match(/\w+/g)) kept.add(word);
  }
  return new RegExp(`^(${[...hidden].filter((name) => name && !kept.has(name)).join("|")})$`);
}
