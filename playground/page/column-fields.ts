// How a table is read: a field for each column, with its role.
import { element } from "./dom.ts";

export interface ColumnView {
  /** What a roster knows it by. */
  key: string;
  heading: string;
  sample: string;
  /** Empty for a column that is not used. */
  role: string;
  /** The roles that it may have, with their words. */
  choices: Readonly<Record<string, string>>;
  /** A role that its heading suggests. */
  offered?: string | undefined;
}

export class ColumnFields {
  private columns: readonly ColumnView[] = [];

  constructor(
    private readonly list: HTMLElement,
    private readonly onPick: (column: number, role: string) => void,
  ) {}

  fieldOf(column: number): Element | null {
    return this.list.children[column]?.querySelector("select") ?? null;
  }

  /** Fields that stay are not made anew, so that they keep the focus. */
  show(columns: readonly ColumnView[]): void {
    this.columns = columns;
    this.list.hidden = columns.length === 0;
    if (this.list.children.length !== columns.length)
      this.list.replaceChildren(...columns.map((_, column) => this.newField(column)));
    columns.forEach(({ key, heading, sample, role, choices, offered }, column) => {
      const field = this.list.children[column];
      const [title, example, select, offer] = [...field.children] as [
        HTMLElement,
        HTMLElement,
        HTMLSelectElement,
        HTMLElement,
      ];
      title.textContent = heading;
      example.textContent = sample;
      select.replaceChildren(...Object.entries(choices).map(([value, text]) => new Option(text, value)));
      Object.assign(select, { value: role, ariaLabel: `The role of ${heading}` });
      select.dataset.column = key;
      field.classList.toggle("unused", role === "");
      offer.hidden = role !== "" || !offered;
      offer.textContent = offered ? `Use as ${choices[offered]}` : "";
    });
  }

  private newField(column: number): HTMLElement {
    const [field, select, offer] = [element("div", "", "column"), element("select"), element("button")];
    select.addEventListener("change", () => this.onPick(column, select.value));
    offer.addEventListener("click", () => {
      select.focus();
      this.onPick(column, this.columns[column].offered ?? "");
    });
    field.append(element("strong"), element("span"), select, offer);
    return field;
  }
}
