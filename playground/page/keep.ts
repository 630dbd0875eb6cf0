// A panel's state outlives the page: in the address where it fits, and always in the browser.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { delMany, get, keys, set } from "idb-keyval";
import { readSetting, writeSetting } from "./address.ts";
import { element } from "./dom.ts";

const FORMAT_VERSION = 2;
/** Longer links are cut by many mail and chat programs. */
const MOST_CHARACTERS = 8000;
/** Larger data would not fit even when deflated. */
const MOST_DEFLATED_BYTES = 200_000;
/** Each tab has an entry of its own, and older ones are deleted. */
const MOST_ENTRIES = 8;

export interface Source {
  name: string;
  bytes: Uint8Array;
}

/** Plain JSON, but for the bytes of its files. */
export interface Keepable {
  file?: Source | undefined;
  /** One that cannot be read until the user has said more of it. */
  pending?: Source | undefined;
}

/** The state as a line of JSON, and then the bytes of the pending file and of the file. */
function pack(state: Keepable): Uint8Array {
  const file = state.file && { ...state.file, bytes: undefined };
  const pending = state.pending && { ...state.pending, bytes: state.pending.bytes.length };
  const head = strToU8(`${JSON.stringify({ version: FORMAT_VERSION, ...state, file, pending })}\n`);
  const parts = [head, ...[state.pending, state.file].map((source) => source?.bytes ?? new Uint8Array(0))];
  const packed = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    packed.set(part, at);
    at += part.length;
  }
  return packed;
}

/** Brings a state of an earlier format up to date. */
export type Migrate<State> = (stored: State, version: number) => State;

function unpack<State extends Keepable>(packed: Uint8Array, migrate: Migrate<State>): State {
  const start = packed.indexOf(10) + 1;
  const { version, file, pending, ...state } = JSON.parse(strFromU8(packed.subarray(0, start)));
  if (!(version <= FORMAT_VERSION)) throw new Error("It comes from a later version of this page.");
  const between = start + (pending?.bytes ?? 0);
  const stored = {
    ...state,
    file: file && { ...file, bytes: packed.slice(between) },
    pending: pending && { ...pending, bytes: packed.slice(start, between) },
  };
  return migrate(stored, version);
}

function toLink(packed: Uint8Array): string | undefined {
  if (packed.length > MOST_DEFLATED_BYTES) return undefined;
  const text = btoa(strFromU8(deflateSync(packed, { level: 9 }), true));
  return text.length > MOST_CHARACTERS ? undefined : text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromLink(text: string): Uint8Array {
  try {
    return inflateSync(strToU8(atob(text.slice(0, MOST_CHARACTERS).replaceAll("-", "+").replaceAll("_", "/")), true));
  } catch {
    throw new Error("The address is damaged or cut short.");
  }
}

export class Keeper<State extends Keepable> {
  /** This tab's entry in the browser. Keys sort by age. */
  private key: string | undefined;
  private retry: ReturnType<typeof setTimeout> | undefined;

  /** `setting` names the state in the address. `note` says where it is kept. */
  constructor(
    private readonly setting: string,
    private readonly note: HTMLElement,
    private readonly migrate: Migrate<State>,
  ) {}

  get isInAddress(): boolean {
    return readSetting(this.setting) !== null;
  }

  /** What an earlier visit left stays out of the address until it is asked for, lest a link to the other panel share it. */
  offerToShare(state: State): void {
    const button = element("button", "Put it in the address");
    button.addEventListener("click", () => void this.save(state));
    this.note.replaceChildren("This is kept in this browser from your last visit. ", button);
  }

  /** What the address holds or names; without either, what was last used in this browser. */
  async restore(): Promise<State | undefined> {
    const text = readSetting(this.setting);
    if (text !== null && !text.startsWith("kept.")) return unpack(fromLink(text), this.migrate);
    const key = text === null ? (await this.keys().catch(() => [])).at(-1) : `${this.setting}.${text.slice(5)}`;
    if (key === undefined) return undefined;
    const packed = await get<Uint8Array>(key);
    if (packed) return unpack(packed, this.migrate);
    throw new Error("Its data was too large for an address, and is not in this browser. Open the file itself.");
  }

  async save(state: State): Promise<void> {
    this.key ??= String(Date.now());
    const packed = pack(state);
    const link = toLink(packed);
    this.putInAddress(link ?? `kept.${this.key}`);
    const tooLarge = "Too large for the address, so a link will not share this.";
    this.note.textContent = link ? "Kept in this browser and in the address: whoever gets the link sees it all." : "";
    try {
      await set(`${this.setting}.${this.key}`, packed);
      await delMany((await this.keys()).slice(0, -MOST_ENTRIES));
      if (!link) this.note.textContent = `${tooLarge} It is kept in this browser.`;
    } catch {
      const inAddress = "Kept in the address: whoever gets the link sees it all.";
      this.note.textContent = link ? inAddress : `${tooLarge} The browser would not keep it, so a reload loses it.`;
    }
  }

  /** Browsers refuse many changes of address in a row, as from a key that is held down. The last one must arrive. */
  private putInAddress(text: string): void {
    clearTimeout(this.retry);
    writeSetting(this.setting, text);
    if (readSetting(this.setting) !== text) this.retry = setTimeout(() => this.putInAddress(text), 1000);
  }

  private async keys(): Promise<string[]> {
    return (await keys<string>()).filter((key) => String(key).startsWith(`${this.setting}.`));
  }
}
