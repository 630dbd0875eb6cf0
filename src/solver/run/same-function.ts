// A snapshot cannot hold a black-box function, so it holds what tells that function from another.
import { InputError } from "../../core/errors.ts";
import type { Notify } from "../../core/notices.ts";
import { isAsynchronous } from "../../problems/model.ts";
import { answerNow, answerSoon, probe, type Probes, probesAgree } from "../../search/probes.ts";
import type { Origin, Task } from "../../search/task.ts";

export interface FunctionMarks extends Origin {
  /** Left out for a function that is noisy or asynchronous. */
  probes?: Probes;
  isNoisy?: boolean;
}

/** Calls the function for up to half a second. */
export function marksOf(task: Task): FunctionMarks | undefined {
  const { model, origin } = task;
  if (!model.blackBox) return undefined;
  if (isAsynchronous(model)) return { ...origin };
  const { probes, isNoisy } = answerNow(probe(task), model);
  return { ...origin, ...(isNoisy ? { isNoisy } : { probes }) };
}

/** Refuses a function that is not the snapshot's, and says so where it cannot tell. */
export async function checkSameFunction(task: Task, marks: FunctionMarks = {}, onNotice: Notify): Promise<void> {
  const { model, origin = {} } = task;
  if (!model.blackBox) return;
  const refuse = (cause: string): never => {
    throw new InputError(`the snapshot is of another problem: ${cause}`);
  };
  const differs = (key: keyof Origin): boolean => key in marks && key in origin && marks[key] !== origin[key];
  if (differs("data")) refuse("its data has changed");
  if (differs("text")) refuse("its module has been edited");
  if (differs("version")) refuse("its module, or a file that this names, has been edited");
  if (!marks.probes)
    return onNotice("the snapshot has no values to know the function by, so a change in it may go unseen", "snapshot");
  const { probes } = await answerSoon(probe(task, marks.probes), model);
  if (!probesAgree(probes, marks.probes)) refuse("its function gave other values than this one does");
}
