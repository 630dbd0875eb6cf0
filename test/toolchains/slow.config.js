export default { test: { include: ["test/toolchains/*.slow.ts"], testTimeout: 600_000, hookTimeout: 600_000 } };
