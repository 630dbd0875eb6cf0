import { AlgorithmCode } from "../../portable/codes.ts";
import { Annealing } from "../strategies/annealing.ts";
import { type Algorithm, budgetOfWalk } from "./algorithm.ts";

export const anneal: Algorithm = {
  name: "anneal",
  code: AlgorithmCode.Anneal,
  takes: ["move"],
  stepsDown: true,
  defaultBudget: budgetOfWalk,
  strategy: (search, _words, saved) =>
    new Annealing(search.engine, search.tally, search.settings, () => search.elapsed, saved),
};
