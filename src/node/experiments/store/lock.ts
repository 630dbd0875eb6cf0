import {
  existsSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { hostname, uptime } from "node:os";
import { join } from "node:path";
import { digest } from "../../../core/digest.ts";
import { InputError } from "../../../core/errors.ts";
import { codeOf, OperationError } from "../../files/system-errors.ts";

const LOCK_NAME = /^\.lock-(\d+)-[a-z\d]+(?:_(\w+))?-(.*)$/;
const HEARTBEAT_SECONDS = 5;
const STALE_SECONDS = 60;
/** In /proc/PID/stat, counted from after the name. */
const STATE_FIELD = 0;
const START_FIELD = 19;
const HOST = encodeURIComponent(hostname());

/** Names the set of processes that this one can see. Containers and cloned machines may share a host name. */
function processSpace(): string {
  try {
    return digest([HOST, readFileSync("/proc/sys/kernel/random/boot_id", "utf8"), readlinkSync("/proc/self/ns/pid")]);
  } catch {
    return digest([HOST, process.platform]);
  }
}

/** When a process began, which tells it from a later one of the same number. Empty where the system does not say. */
function birthOf(pid: number): string {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
    // The name before these fields may hold anything.
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return fields[STATE_FIELD] === "Z" ? "ended" : fields[START_FIELD];
  } catch {
    return "";
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

/** A writer whose process can be seen is gone when that is, however long it was stopped. Any other is gone when its heartbeat stops. */
function isLive(path: string, pid: number, visible: boolean): boolean {
  let silentSeconds: number;
  let statedBirth: string;
  try {
    silentSeconds = (Date.now() - statSync(path).mtimeMs) / 1000;
    statedBirth = readFileSync(path, "utf8");
  } catch (error) {
    // Another user's lock may be unreadable, and is not for us to remove.
    return codeOf(error) !== "ENOENT";
  }
  if (!visible) return silentSeconds < STALE_SECONDS;
  if (!isRunning(pid)) return false;
  const birth = birthOf(pid);
  // With no birth to go by, at least a lock from before the machine started is no one's.
  if (birth === "") return silentSeconds < uptime();
  return statedBirth === "" ? birth !== "ended" : statedBirth === birth;
}

function writeLock(path: string): void {
  try {
    writeFileSync(path, birthOf(process.pid), { flag: "wx" });
  } catch (error) {
    // A full disk may have left it half written.
    if (codeOf(error) !== "EEXIST") rmSync(path, { force: true });
    throw error;
  }
}

/**
 * Keeps a second writer out of a folder. Each writer leaves a file of its own and then looks for others, so two that
 * start together may both give way but can never both go on. A killed writer does not hold up the next.
 */
export class FolderLock {
  private readonly path: string;
  private readonly heartbeat: NodeJS.Timeout;

  constructor(private readonly folder: string) {
    const ownSpace = processSpace();
    const own = `.lock-${process.pid}-${Math.random().toString(36).slice(2)}_${ownSpace}-${HOST}`;
    this.path = join(folder, own);
    writeLock(this.path);
    for (const name of readdirSync(folder)) {
      const [, pid, space, host] = LOCK_NAME.exec(name) ?? [];
      if (pid === undefined || name === own) continue;
      if (isLive(join(folder, name), Number(pid), space === ownSpace)) {
        rmSync(this.path);
        const wait =
          space === ownSpace
            ? `; if that process is no writer, remove ${name}`
            : "; if it was killed, its lock lapses within a minute";
        throw new InputError(
          `another writer is using ${folder} (process ${pid} on ${host}); each shard needs its own folder${wait}`,
        );
      }
      rmSync(join(folder, name), { force: true });
    }
    this.heartbeat = setInterval(() => this.touch(), HEARTBEAT_SECONDS * 1000).unref();
  }

  /** A writer that was suspended for long may have been taken for dead from another machine. */
  check(): void {
    if (!existsSync(this.path))
      throw new OperationError(`the lock on ${this.folder} was removed; run the command again`);
  }

  release(): void {
    clearInterval(this.heartbeat);
    rmSync(this.path, { force: true });
  }

  private touch(): void {
    try {
      utimesSync(this.path, new Date(), new Date());
    } catch {
      // The next append reports a lost lock.
    }
  }
}
