import { messageOf } from "../../src/core/errors.ts";
import { byId } from "./dom.ts";
import { showError } from "./errors.ts";
import { type Keepable, Keeper, type Migrate } from "./keep.ts";

const MOST_UNDONE = 100;

/** A panel's states: it shows the present one, keeps it, and can go back. Uses `<panel>-undo`, `-kept` and `-error`. */
export class History<State extends Keepable> {
  private readonly earlier: State[] = [];
  private readonly keeper: Keeper<State>;

  /** `show` throws before it changes anything, if a state cannot be read. */
  constructor(
    private readonly panel: string,
    public state: State,
    private readonly show: (state: State) => void,
    migrate: Migrate<State> = (stored) => stored,
  ) {
    this.keeper = new Keeper(panel, byId(`${panel}-kept`), migrate);
    byId(`${panel}-undo`).addEventListener("click", () => this.undo());
    byId(panel).addEventListener("keydown", ({ key, ctrlKey, metaKey, target }) => {
      const isTyping = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
      if (key === "z" && (ctrlKey || metaKey) && !isTyping) this.undo();
    });
  }

  /** Shows what was kept, or else the first state. */
  async restore(): Promise<void> {
    const first = this.state;
    try {
      const kept = await this.keeper.restore();
      // The user may have been quicker than the browser's storage.
      if (this.state !== first) return;
      if (kept && this.keeper.isInAddress) return this.enter(kept);
      this.show(kept ?? first);
      this.state = kept ?? first;
      if (kept) this.keeper.offerToShare(kept);
    } catch (error) {
      this.show(this.state);
      showError(this.panel, `What this link names could not be opened. ${messageOf(error)}`);
    }
  }

  change(state: State): void {
    const before = this.state;
    this.enter(state);
    if (this.earlier.push(before) > MOST_UNDONE) this.earlier.shift();
    byId<HTMLButtonElement>(`${this.panel}-undo`).disabled = false;
  }

  private undo(): void {
    const state = this.earlier.pop();
    if (state) this.enter(state);
    byId<HTMLButtonElement>(`${this.panel}-undo`).disabled = this.earlier.length === 0;
  }

  /** Shows and keeps a state, with no way back. */
  enter(state: State): void {
    this.show(state);
    this.state = state;
    void this.keeper.save(state);
  }
}
