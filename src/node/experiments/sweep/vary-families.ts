import { basename } from "node:path";
import { inCamelCase, parseParam } from "../../../algorithms/algorithm-text.ts";
import { InputError } from "../../../core/errors.ts";
import { paramsReadBy } from "../../files/problem-module.ts";
import type { ProblemSource } from "../job.ts";
import { isModule } from "../source.ts";
import { leavesOpen, type Variations } from "./vary.ts";

/** Each family that reads a varied name and leaves it open, once for each value; and the variations that are left for the algorithms. */
export async function withFamilyVariations(
  sources: readonly ProblemSource[],
  algorithms: readonly string[],
  variations: Variations,
): Promise<{ problems: ProblemSource[]; left: Variations }> {
  const valuesOf = new Map(
    Object.entries(variations).map(([key, values]) => [
      inCamelCase(key),
      Array.from(values, (value) => parseParam(String(value))),
    ]),
  );
  const firsts = Object.fromEntries([...valuesOf].map(([name, [first]]) => [name, first]));
  const taken = new Set<string>();
  const problems: ProblemSource[] = [];
  for (const source of sources) {
    if (!isModule(source) || valuesOf.size === 0) {
      problems.push(source);
      continue;
    }
    const read = await paramsReadBy(source.module, { ...source, params: { ...firsts, ...source.params } });
    let members = [source];
    for (const [name, values] of valuesOf) {
      if (!read.includes(name) || name in (source.params ?? {})) continue;
      const rival = algorithms.find((text) => leavesOpen(text, name));
      if (rival)
        throw new InputError(
          `${name} could be the param of ${basename(source.module)} or the setting of ${rival}: rename it in one, or write its values out`,
        );
      taken.add(name);
      members = members.flatMap((member) =>
        values.map((value) => ({ ...member, params: { ...member.params, [name]: value } })),
      );
    }
    problems.push(...members);
  }
  return {
    problems,
    left: Object.fromEntries(Object.entries(variations).filter(([key]) => !taken.has(inCamelCase(key)))),
  };
}
