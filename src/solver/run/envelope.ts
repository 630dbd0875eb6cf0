// What every snapshot has around its content.
import type { Snapshot } from "../../algorithms/options.ts";
import { digest } from "../../core/digest.ts";
import { InputError } from "../../core/errors.ts";
import { RELEASE } from "../../core/release.generated.ts";
import { checkFormatVersion } from "../../core/stored-formats.ts";
import { fromJson, toJson } from "../../core/text/json.ts";

const VERSION = 1;
const MAKERS: Record<string, string> = { "lambdaperm-snapshot": "solve", "lambdaperm-plan-snapshot": "plan" };

export function sealed(format: string, content: object): Snapshot {
  const text = toJson(content);
  return { format, version: VERSION, release: RELEASE, content: text, checksum: digest(text) };
}

export function unsealed(format: string, snapshot: Snapshot): unknown {
  if (!Object.hasOwn(MAKERS, snapshot?.format)) throw new InputError("this is not a lambdaperm snapshot");
  if (snapshot.format !== format)
    throw new InputError(`the snapshot is from ${MAKERS[snapshot.format]}, so ${MAKERS[format]} cannot go on from it`);
  checkFormatVersion("the snapshot", snapshot.version, VERSION);
  if (typeof snapshot.content !== "string" || digest(snapshot.content) !== snapshot.checksum)
    throw new InputError("the snapshot is damaged: its checksum does not match");
  return fromJson(snapshot.content);
}
