// A trace keeps the first improvement to reach each level, so it cannot say what a run had after a given budget.

/** 1, 1.5, 2, 3, 4, 6, 8, 12, …: records list their values by these, so they may never change. */
export function budgetAt(index: number): number {
  return 2 ** (index >> 1) * (index % 2 === 0 ? 1 : 1.5);
}

/** A run's best value within each of the budgets that it has passed. Null stands for no feasible solution. */
export class ValuesByBudget {
  readonly values: (number | null)[] = [];
  private best: number | null = null;

  /** Call at each improvement, and once at the end. */
  note(evaluations: number, value: number): void {
    while (budgetAt(this.values.length) < evaluations) this.values.push(this.best);
    this.best = Number.isFinite(value) ? value : null;
  }
}
