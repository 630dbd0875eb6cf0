/** Each output is tried whatever became of the others, so one failed write loses nothing. Then it throws the first failure. */
export async function tryEach(...outputs: (() => unknown)[]): Promise<void> {
  const failures: unknown[] = [];
  for (const output of outputs) {
    try {
      await output();
    } catch (error) {
      failures.push(error);
    }
  }
  if (failures.length > 0) throw failures[0];
}
