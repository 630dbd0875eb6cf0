// The code that makes a plan, for the user to copy.
import { isNode, NODE, type Node, type Recipe } from "../../src/formats/rosters/recipe.ts";
import { byId } from "./dom.ts";

export interface Code {
  /** Declares the user's data. */
  data: string;
  call: string;
}

const isIdentifier = (name: string): boolean => /^[a-z_$][\w$]*$/i.test(name);

/** Writes a recipe as source text. `list` is what it calls the items. */
class CodeWriter {
  readonly terms = new Set<string>();

  constructor(
    private readonly recipe: Recipe,
    private readonly list: string,
  ) {}

  /** With `indent`, a long object has a line for each member. Unlike JSON, it keeps Infinity. */
  text(value: unknown, indent?: string): string {
    if (isNode(value)) return this.nodeText(value);
    if (Array.isArray(value)) {
      const entries = value.map((each) => this.text(each));
      const isLong = indent !== undefined && entries.join().length >= 80;
      return isLong
        ? `[\n${entries.map((entry) => `${indent}  ${entry},\n`).join("")}${indent}]`
        : `[${entries.join(", ")}]`;
    }
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value !== "object" || value === null) return String(value);
    const members = Object.entries(value)
      .filter(([, each]) => each !== undefined)
      .map(
        ([key, each]) =>
          `${isIdentifier(key) ? key : JSON.stringify(key)}: ${this.text(each, indent === undefined ? indent : `${indent}  `)}`,
      );
    if (indent === undefined || members.join().length < 60) return `{ ${members.join(", ")} }`;
    return `{\n${members.map((member) => `${indent}  ${member},\n`).join("")}${indent}}`;
  }

  declaration(name: string, entries: readonly unknown[]): string {
    return `const ${name} = [\n${entries.map((entry) => `  ${this.text(entry)},\n`).join("")}];`;
  }

  private nodeText(node: Node): string {
    if (node[NODE] === "field")
      return `(row) => row${isIdentifier(node.key) ? `.${node.key}` : `[${JSON.stringify(node.key)}]`}`;
    if (node[NODE] === "entry") return `(row, group) => row[${JSON.stringify(node.key)}][group.index]`;
    if (node[NODE] === "leg")
      return `(a, b) => ${node.matrix}[a.index][b.index]${node.divisor === 1 ? "" : ` / ${node.divisor}`}`;
    if (node[NODE] === "row") {
      const item = this.recipe.items.indexOf(node.row);
      return item < 0 ? this.text(this.recipe.rows[node.row]) : `${this.list}[${item}]`;
    }
    this.terms.add(node.name);
    return `${node.name}(${node.args.map((each) => this.text(each)).join(", ")})`;
  }
}

/** `more` are the options of the search. */
export function codeOf(recipe: Recipe, list: string, more: object): Code {
  const writer = new CodeWriter(recipe, list);
  const options = writer.text({ ...recipe.allOptions, ...more }, "");
  const matrices = Object.entries(recipe.matrices).map(([name, rows]) =>
    writer.declaration(
      name,
      rows.map((row) => Array.from(row)),
    ),
  );
  return {
    data: [writer.declaration(list, recipe.call()[0]), ...matrices].join("\n"),
    call: `import { ${["plan", ...writer.terms].sort().join(", ")} } from "lambdaperm/plan";
${recipe.options.clock ? "\n// Times of day are in minutes: 480 is 8:00." : ""}
const { groups, value, broken } = await plan(${list}, ${options});
console.log(value, broken, groups.map((group) => group.map(({ name }) => name)));`,
  };
}

/** Uses the elements `<panel>-code`, `-data`, `-call` and `-copy`. Returns a function that offers some code, or none. */
export function setUpCode(panel: string): (code?: () => Code) => void {
  const details = byId<HTMLDetailsElement>(`${panel}-code`);
  const [data, call, copy] = ["data", "call", "copy"].map((part) => byId(`${panel}-${part}`));
  let offered: (() => Code) | undefined;
  // A large table takes a while to write out, so that waits until the code is looked at.
  const fill = (): void => {
    const code = details.open ? offered?.() : undefined;
    data.textContent = code?.data ?? "";
    call.textContent = code?.call ?? "";
    copy.textContent = "Copy both";
  };
  details.addEventListener("toggle", fill);
  copy.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(`${data.textContent}\n${call.textContent}\n`);
      copy.textContent = "Copied";
    } catch {
      copy.textContent = "The browser refused: select the text and copy it";
    }
  });
  return (code) => {
    offered = code;
    details.hidden = !code;
    fill();
  };
}
