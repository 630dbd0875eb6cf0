import { checkKeys, checkList } from "../../core/checks.ts";
import { InputError } from "../../core/errors.ts";
import { type Pairs, RULE_KEYS } from "../../spaces/rules/constraints.ts";
import { type Problem, recheck } from "../index.ts";
import { custom, type CustomInput } from "./custom.ts";

/** What a family makes its problem from. */
export interface FamilyInput {
  n?: number | undefined;
  data?: ArrayLike<number> | undefined;
  /** Rules beside any that the module has. */
  pinned?: Pairs | undefined;
  before?: Pairs | undefined;
}

/** Of a `{ module, … }`, all but the module. */
export function familyInputOf(source: FamilyInput & { module: unknown }): FamilyInput {
  checkKeys("module key", source, ["module", "n", "data", ...RULE_KEYS]);
  const { module, ...input } = source;
  return input;
}

async function memberOf(exported: unknown, fileName: string, { n, data }: FamilyInput): Promise<unknown> {
  const isAsked = n !== undefined || data !== undefined;
  if (typeof exported !== "function") {
    if (isAsked)
      throw new InputError(`${fileName} is no family, ({ n, data }) => problem, so it takes no size or data`);
    return exported;
  }
  if (!isAsked) throw new InputError(`${fileName} is a family, and needs a size n: --size, or --sizes in a sweep`);
  // A copy, since a sweep makes every size from the same numbers.
  const member = (await exported({ n, data: data && Float64Array.from(data) })) as FamilyInput | undefined;
  if (n !== undefined && member?.n !== undefined && member.n !== n)
    throw new InputError(`${fileName} was asked for the size ${n}, and gave a problem of size ${member.n}`);
  return member;
}

/** A module exports a problem, the arguments of `custom`, or a family that gives either: as its default, or by name. */
export async function problemFromModule(
  module: { default?: unknown },
  fileName: string,
  input: FamilyInput = {},
): Promise<Problem> {
  const exported = await (module.default ?? ("n" in module || "space" in module ? { ...module } : undefined));
  const member = await memberOf(exported, fileName, input);
  if (typeof member !== "object" || member === null) {
    throw new InputError(`${fileName} must export a problem as its default, such as { n: 10, minimize: (order) => … }`);
  }
  const given: FamilyInput = { ...member };
  for (const key of RULE_KEYS)
    if (input[key]) given[key] = [...(given[key] ?? []), ...(checkList(key, input[key]) as Pairs)];
  if ("type" in given) return recheck(given as Problem);
  return custom({ name: fileName.replace(/\.\w+$/, ""), ...(input.n && { n: input.n }), ...(given as CustomInput) });
}
