const COMMANDS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  // After a line's end these would be read as its options.
  "[": "{[}",
  "*": "{*}",
  "±": "$\\pm$",
  "²": "$^2$",
  λ: "$\\lambda$",
  "–": "--",
};

export function escapeLatex(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ").replace(/[\\~^<>|[*±²λ–{}$&#_%]/g, (sign) => COMMANDS[sign] ?? `\\${sign}`);
}

/** A tabular that needs no package. `footed` sets its last row apart. */
export function latexTable([head, ...rows]: readonly string[][], leftColumns: number, footed = false): string {
  const line = (cells: readonly string[]): string => `${cells.map(escapeLatex).join(" & ")} \\\\`;
  const body = rows.map(line);
  if (footed) body.splice(-1, 0, "\\hline");
  const alignment = "l".repeat(leftColumns).padEnd(head.length, "r");
  return [
    `\\begin{tabular}{${alignment}}`,
    "\\hline",
    line(head),
    "\\hline",
    ...body,
    "\\hline",
    "\\end{tabular}",
    "",
  ].join("\n");
}
