// ESLint's rules on cycles pass over imports of types, which tangle a design just as much.
export default {
  forbidden: [
    { name: "no-import-cycle", severity: "error", from: {}, to: { circular: true } },
    {
      name: "kernel-imports-only-portable",
      severity: "error",
      from: { path: "^assembly/|\\.portable\\.ts$" },
      to: { pathNot: "^assembly/|\\.portable\\.ts$" },
    },
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: "node_modules", exclude: "\\.generated\\.ts$" },
};
