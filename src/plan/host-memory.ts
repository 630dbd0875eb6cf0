import { workspaceOn } from "../engines/ts/workspace.ts";

export function hostMemory(): Workspace {
  const unused = (): never => {
    throw new Error("the search of a plan draws its own random numbers");
  };
  return workspaceOn({ next: unused, below: unused, fraction: unused });
}
