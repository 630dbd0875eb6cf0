import { InputError } from "../base/errors.ts";
import { custom, type CustomInput } from "./custom.ts";
import { type Problem, recheck } from "./index.ts";

/** A module exports a problem, or the arguments of `custom`: as its default export, or by name. */
export async function problemFromModule(module: { default?: unknown }, fileName: string): Promise<Problem> {
  const exported = await (module.default ?? ("n" in module ? { ...module } : undefined));
  if (typeof exported !== "object" || exported === null) {
    throw new InputError(`${fileName} must export a problem as its default, such as { n: 10, minimize: (order) => … }`);
  }
  if ("type" in exported) return recheck(exported as Problem);
  return custom({ name: fileName.replace(/\.\w+$/, ""), ...(exported as CustomInput) });
}
