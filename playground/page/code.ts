// The code that makes a plan, for the user to copy.
import { byId } from "./dom.ts";

export interface Code {
  /** Declares the user's data. */
  data: string;
  call: string;
}

/** A value for `plan`, and the source text that stands for it. */
export type Written<Value> = [value: Value, text: string];

const isIdentifier = (name: string): boolean => /^[a-z_$][\w$]*$/i.test(name);

export const keyText = (name: string): string => (isIdentifier(name) ? name : JSON.stringify(name));

export const memberText = (owner: string, name: string): string =>
  isIdentifier(name) ? `${owner}.${name}` : `${owner}[${JSON.stringify(name)}]`;

/** Unlike JSON, it keeps Infinity. */
export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  return objectOf(Object.fromEntries(Object.entries(value).map(([key, member]) => [key, plain(member)])))[1];
}

export const plain = <Value>(value: Value): Written<Value> => [value, literal(value)];

export function listText(name: string, entries: readonly unknown[]): string {
  return `const ${name} = [\n${entries.map((entry) => `  ${literal(entry)},\n`).join("")}];`;
}

/** Leaves out the members that are undefined. With `indent`, each has a line of its own. */
export function objectOf<Value>(
  members: Record<string, Written<Value> | undefined | false>,
  indent?: string,
): Written<Record<string, Value>> {
  const kept = Object.entries(members).flatMap(([key, member]) =>
    member && member[0] !== undefined ? [{ key, value: member[0], text: `${keyText(key)}: ${member[1]}` }] : [],
  );
  const texts = kept.map(({ text }) => text);
  const isInline = indent === undefined || texts.join().length < 60;
  return [
    Object.fromEntries(kept.map(({ key, value }) => [key, value])),
    isInline ? `{ ${texts.join(", ")} }` : `{\n${texts.map((text) => `${indent}  ${text},\n`).join("")}${indent}}`,
  ];
}

/** Terms under their names, or nothing if there are none. */
export function termsOf<Term>(terms: Record<string, Written<Term> | undefined | false>): Written<unknown> | false {
  return Object.values(terms).some(Boolean) && objectOf(terms, "  ");
}

export function callText(items: string, options: string, terms: readonly string[]): string {
  const used = terms.filter((name) => options.includes(`: ${name}(`) || options.includes(`, ${name}(`));
  return `import { ${["plan", ...used].sort().join(", ")} } from "lambdaperm/plan";

const { groups, value, broken } = await plan(${items}, ${options});
console.log(value, broken, groups.map((group) => group.map(({ name }) => name)));`;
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
