import salesman from "salesman.js";
import { evaluate, solve } from "../../src/entries/index.ts";
import { median, sideBySide, table } from "../harness.ts";
import { gap, hasInstances, loadInstance } from "../instances.ts";

export async function problems(): Promise<void> {
  if (!hasInstances()) return;
  const algorithms = ["anneal", "rls", "ga"] as const;
  const print = table("Millions of evaluations per second", "instance", "problem", ...algorithms);
  for (const name of [
    "kroA100",
    "pr1002",
    "pla85900",
    "ry48p",
    "nug30",
    "sko100a",
    "tai100b",
    "ta001",
    "ta051",
    "ta111",
    "N-be75eec",
  ]) {
    const { problem } = loadInstance(name);
    const contenders = algorithms.map((algorithm) => async () => {
      const { evaluations, seconds } = await solve(problem, { algorithm, timeLimit: 0.15 });
      return evaluations / seconds / 1e6;
    });
    print(name, problem.type, ...(await sideBySide(contenders, 3)).map(median));
  }
}

/** salesman.js has no time limit, so it goes first and lambdaperm gets the time that it took. */
export async function againstSalesman(): Promise<void> {
  if (!hasInstances()) return;
  const print = table(
    "Median gap in percent at equal time",
    "instance",
    "cooling",
    "seconds",
    "salesman.js",
    "auto",
    "ga",
  );
  for (const name of ["berlin52", "kroA100", "pcb442"]) {
    const { problem, best } = loadInstance(name);
    const points = (problem.type === "tsp" && problem.points?.map(([x, y]) => new salesman.Point(x, y))) || [];
    for (const cooling of [undefined, 0.999997]) {
      let timeLimit = 0;
      const theirs = (): number => {
        const start = performance.now();
        const tour = salesman.solve(points, cooling);
        timeLimit = (performance.now() - start) / 1000;
        return gap(evaluate(problem, tour), best);
      };
      const ours = (["auto", "ga"] as const).map(
        (algorithm) => async () => gap((await solve(problem, { algorithm, timeLimit })).value, best),
      );
      const [gaps, seconds, ...others] = await sideBySide([theirs, () => timeLimit, ...ours], 3);
      print(
        name,
        String(cooling ?? "default"),
        median(seconds),
        ...[gaps, ...others].map((sample) => median(sample).toFixed(1)),
      );
    }
  }
}
