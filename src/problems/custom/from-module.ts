import { checkKeys, checkList } from "../../core/checks.ts";
import { InputError } from "../../core/errors.ts";
import { checkParams, handOver, paramMarks, type Params, refuseUnread } from "../../core/params.ts";
import { type Pairs, RULE_KEYS } from "../../spaces/rules/constraints.ts";
import { type Problem, recheck } from "../index.ts";
import { custom, type CustomInput } from "./custom.ts";

/** What a family makes its problem from. */
export interface FamilyInput {
  n?: number | undefined;
  data?: ArrayLike<number> | undefined;
  /** Each setting of them is a problem of its own. */
  params?: Params | undefined;
  /** Rules beside any that the module has. */
  pinned?: Pairs | undefined;
  before?: Pairs | undefined;
}

/** Of a `{ module, … }`, all but the module. */
export function familyInputOf(source: FamilyInput & { module: unknown }): FamilyInput {
  checkKeys("module key", source, ["module", "n", "data", "params", ...RULE_KEYS]);
  const { module, ...input } = source;
  return input;
}

async function memberOf(exported: unknown, fileName: string, { n, data, params }: FamilyInput): Promise<unknown> {
  const isAsked = (n ?? data ?? params) !== undefined;
  if (typeof exported !== "function") {
    if (isAsked)
      throw new InputError(
        `${fileName} is no family, ({ n, data, params }) => problem, so it takes no size, data or params`,
      );
    return exported;
  }
  if (!isAsked) throw new InputError(`${fileName} is a family, and needs a size n: --size, or --sizes in a sweep`);
  // A copy, since a sweep makes every size from the same numbers.
  const input = { n, data: data && Float64Array.from(data) };
  const handed = handOver(params, [exported]);
  // A compiled module refuses every key that it can list and does not know.
  Object.defineProperty(input, "params", { value: handed.params, enumerable: params !== undefined });
  const member = (await exported(input)) as FamilyInput | undefined;
  refuseUnread(handed, fileName);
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
  const params = checkParams("params", input.params ?? {});
  const member = await memberOf(exported, fileName, { ...input, params });
  if (typeof member !== "object" || member === null) {
    throw new InputError(`${fileName} must export a problem as its default, such as { n: 10, minimize: (order) => … }`);
  }
  const given: FamilyInput = { ...member };
  for (const key of RULE_KEYS)
    if (input[key]) given[key] = [...(given[key] ?? []), ...(checkList(key, input[key]) as Pairs)];
  const defaults = { name: fileName.replace(/\.\w+$/, ""), ...(input.n && { n: input.n }) };
  const problem = "type" in given ? recheck(given as Problem) : custom({ ...defaults, ...(given as CustomInput) });
  return params ? { ...problem, name: [problem.name, ...paramMarks(params)].join(":") } : problem;
}
