import {
  inCamelCase,
  isModulePath,
  isOfPolicy,
  isParam,
  parseAlgorithm,
  settingName,
  type WrittenAlgorithm,
} from "../../../algorithms/algorithm-text.ts";
import { TUNING_OPTIONS, tuningOf } from "../../../algorithms/ea/mutations.ts";
import { POLICIES, type PolicyName } from "../../../algorithms/ga/lambda/policies.ts";
import { namesIn, optionCalled, type OptionName, OPTIONS, takes } from "../../../algorithms/options.ts";
import { checkKeys, checkList } from "../../../core/checks.ts";
import { InputError, quote } from "../../../core/errors.ts";
import { codeIn } from "../../files/module-version.ts";

export type Variations = Readonly<Record<string, readonly (number | string | boolean)[]>>;

function hasOption({ algorithm, mutation }: WrittenAlgorithm, name: string): boolean {
  if (algorithm === "ea" && TUNING_OPTIONS.some((option) => option === name)) return tuningOf(mutation) === name;
  return name in OPTIONS && takes(isModulePath(algorithm) ? "custom" : algorithm, name as OptionName);
}

/** A module can have any param that its code names. */
function hasParam(written: WrittenAlgorithm, name: string): boolean {
  const modules = Object.values(written).filter(isModulePath);
  return modules.length === 0 || modules.some((path) => codeIn(path).split(/\W+/).includes(name));
}

/** Whether an algorithm has the setting, and leaves it open. */
export function leavesOpen(text: string, name: string): boolean {
  const written = parseAlgorithm(text);
  const { algorithm, lambda = "log" } = written;
  if (isParam(text, name)) return hasParam(written, name) && !(name in (written.params ?? {}));
  if (!isOfPolicy(algorithm, name)) return hasOption(written, name) && !(name in written);
  const [policy] = String(lambda).split(":");
  const parameters: readonly string[] = Object.hasOwn(POLICIES, policy)
    ? POLICIES[policy as PolicyName].parameters
    : [];
  return algorithm === "ga" && parameters.includes(name) && !text.includes(`:${name}=`);
}

/** Each algorithm that leaves a setting open, once for each of its values. The others stay, as baselines. */
export function withVariations(algorithms: readonly string[], variations: Variations): string[] {
  return Object.entries(variations).reduce(
    (texts, [key, values]) => {
      const name = texts.some((text) => isParam(text, inCamelCase(key))) ? inCamelCase(key) : settingName(key);
      if (!texts.some((text) => leavesOpen(text, name)))
        throw new InputError(
          `${name} would change none of the algorithms ${quote(algorithms.join(", "))}: none has it, or each sets it`,
        );
      return texts.flatMap((text) =>
        leavesOpen(text, name) ? Array.from(values, (value) => `${text}:${name}=${value}`) : text,
      );
    },
    [...algorithms],
  );
}

export function checkVariations(variations: Variations): void {
  checkKeys("varied setting", variations, Object.keys(Object(variations) as object));
  for (const [name, values] of Object.entries(variations))
    if (checkList(`the values of ${name}`, values).length === 0)
      throw new InputError(`${name} needs at least one value`);
}

/** A label taken apart: the value of one setting, if it has one, and the label without it. */
export function splitLabel(label: string, name: string): { value?: string; rest: string } {
  const parts = label.split(":");
  const at = name === "lambda" && parts[0] === "ga" ? 1 : parts.findIndex((part) => part.startsWith(`${name}=`));
  if (at > 0) return { value: parts[at].replace(`${name}=`, ""), rest: parts.filter((_, k) => k !== at).join(":") };
  // Labels leave out the paper's own values.
  const mutation = /:mutation=([^:]*)/.exec(label)?.[1];
  const isMethod = namesIn("method").includes(name as OptionName) && hasOption({ algorithm: parts[0], mutation }, name);
  return { value: isMethod ? String(optionCalled(name as OptionName).default) : undefined, rest: label };
}
