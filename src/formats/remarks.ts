// What readers say of a file. Each front end words the cures: the command as flags, and the page as its fields.

/** An option that settles a doubt. */
export interface Cure {
  /** As its flag, without the dashes. */
  readonly option: string;
  readonly value?: string | undefined;
  /** When to take it, such as "for labels". */
  readonly when?: string | undefined;
}

export interface Remark {
  readonly reason: string;
  readonly cures: readonly Cure[];
}

export interface Wording {
  optionName(option: string): string;
  /** What to do for the first cure, or for a further one. */
  action(cure: Cure, isFirst: boolean): string;
}

export const cure = (option: string, value?: string, when?: string): Cure => ({ option, value, when });

export const remark = (reason: string, ...cures: Cure[]): Remark => ({ reason, cures });

export const AS_FLAGS: Wording = {
  optionName: (option) => `--${option}`,
  action: ({ option, value }, isFirst) => [isFirst && "pass", `--${option}`, value].filter(Boolean).join(" "),
};

export function inWords(said: string | Remark, wording = AS_FLAGS): string {
  if (typeof said === "string") return said;
  const { reason, cures } = said;
  const ways = cures.map((each, k) => [wording.action(each, k === 0), each.when].filter(Boolean).join(" "));
  return cures.length > 0 ? `${reason}: ${[...new Set(ways)].join(cures[0].when ? ", or " : " or ")}` : reason;
}
