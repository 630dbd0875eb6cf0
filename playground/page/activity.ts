import { byId } from "./dom.ts";
import { clearError, FieldError, showError } from "./errors.ts";

const STARTED = "activity-started";

function checkFields(form: HTMLFormElement): void {
  const wrong = ([...form.elements] as HTMLInputElement[]).find((field) => field.willValidate && !field.validity.valid);
  if (!wrong) return;
  const kind = wrong.step === "any" ? "a number" : "a whole number";
  const range = wrong.max ? `from ${wrong.min} to ${wrong.max}` : `of at least ${wrong.min}`;
  throw new FieldError(`${wrong.ariaLabel ?? wrong.labels?.[0].textContent?.trim()} needs ${kind} ${range}.`, wrong);
}

/**
 * The work of a panel, with the elements `<panel>-form`, `-start`, `-stop`, `-error` and `-interrupted`. Start and Stop are
 * two buttons: leaving a field can start the work between press and release, and one button would then do the opposite.
 */
export class Activity {
  private controller: AbortController | undefined;

  constructor(
    private readonly panel: string,
    private readonly work: (signal: AbortSignal) => Promise<void>,
    /** Timed work runs alone. */
    private readonly options: { isTimed: boolean; onFailure?: () => void },
  ) {
    this.part("form").addEventListener("submit", (event) => {
      event.preventDefault();
      void this.start();
    });
    // The buttons take each other's place, so the second click of a double one would undo the first.
    this.part("start").addEventListener("click", (event) => event.detail > 1 && event.preventDefault());
    this.part("stop").addEventListener("click", ({ detail }) => detail <= 1 && this.stop());
    addEventListener(STARTED, (event) => {
      const other = (event as CustomEvent<Activity>).detail;
      if (other === this || !this.isRunning || !(options.isTimed || other.options.isTimed)) return;
      this.stop();
      this.part("interrupted").textContent = "Stopped, because another panel started, and timings must be fair.";
    });
  }

  get isRunning(): boolean {
    return this.controller !== undefined;
  }

  /** Work that is under way gives way. */
  async start(): Promise<void> {
    const own = new AbortController();
    this.supersede(own);
    dispatchEvent(new CustomEvent(STARTED, { detail: this }));
    try {
      checkFields(this.part("form") as HTMLFormElement);
      await this.work(own.signal);
    } catch (error) {
      if (!isSuperseded(own.signal)) {
        this.options.onFailure?.();
        showError(this.panel, error, this.part("form"));
      }
    }
    if (this.controller === own) this.setController(undefined);
  }

  /** For new settings, under which the work's results must not stand. Names a field that is wrong. */
  withdraw(): void {
    const { isRunning } = this;
    this.supersede();
    if (isRunning) this.part("interrupted").textContent = "Stopped, because the settings have changed.";
    try {
      checkFields(this.part("form") as HTMLFormElement);
    } catch (error) {
      showError(this.panel, error);
    }
  }

  /** The work may still show what it has. */
  stop(): void {
    this.controller?.abort();
  }

  /** The work is out of date, and must show nothing more. */
  supersede(next?: AbortController): void {
    this.controller?.abort("superseded");
    this.setController(next);
    clearError(this.panel);
    this.part("interrupted").textContent = "";
  }

  private part(name: string): HTMLElement {
    return byId(`${this.panel}-${name}`);
  }

  private setController(controller: AbortController | undefined): void {
    this.controller = controller;
    const [shown, hidden] = (controller ? ["stop", "start"] : ["start", "stop"]).map((name) => this.part(name));
    const hadFocus = document.activeElement === hidden;
    [shown.hidden, hidden.hidden] = [false, true];
    if (hadFocus) shown.focus({ preventScroll: true });
  }
}

export const isSuperseded = (signal: AbortSignal): boolean => signal.reason === "superseded";
