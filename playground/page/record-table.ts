// A small table that the user fills in, with a row for each kind of van or each group.
import { byId, element } from "./dom.ts";

/** By the key of a field: its heading, and the attributes of its input. */
export type Fields<Key extends string> = Record<Key, { heading: string; input?: Record<string, string> }>;

/** Uses the elements `<id>` and `<id>-add`. */
export class RecordTable<Key extends string> {
  private records: readonly Record<Key, string>[] = [];
  private readonly list: HTMLElement;

  constructor(
    id: string,
    private readonly noun: string,
    private readonly fields: Fields<Key>,
    blank: Record<Key, string>,
    private readonly onChange: (records: Record<Key, string>[]) => void,
  ) {
    this.list = byId(id);
    byId(`${id}-add`).addEventListener("click", () => onChange([...this.records, blank]));
  }

  fieldOf(row: number, key: string): HTMLInputElement | null {
    return this.list.children[row]?.querySelector(`[data-key="${key}"]`) ?? null;
  }

  /** Rows that stay are not made anew, so that they keep the focus. */
  show(records: readonly Record<Key, string>[]): void {
    this.records = records;
    while (this.list.children.length > records.length) this.list.lastElementChild?.remove();
    while (this.list.children.length < records.length) this.list.append(this.newRow(this.list.children.length));
    records.forEach((record, row) => {
      for (const input of this.list.children[row].querySelectorAll("input"))
        input.value = record[input.dataset.key as Key];
    });
    for (const button of this.list.querySelectorAll("button")) button.disabled = records.length === 1;
  }

  private newRow(row: number): HTMLElement {
    const line = element("div", "", "record");
    for (const key of Object.keys(this.fields) as Key[]) {
      const { heading, input: attributes = {} } = this.fields[key];
      const [label, input] = [element("label"), element("input")];
      for (const [name, value] of Object.entries(attributes)) input.setAttribute(name, value);
      input.dataset.key = key;
      input.ariaLabel = `${heading} (${this.noun} ${row + 1})`;
      input.addEventListener("change", () =>
        this.onChange(this.records.map((record, k) => (k === row ? { ...record, [key]: input.value.trim() } : record))),
      );
      label.append(element("span", heading), input);
      line.append(label);
    }
    const remove = line.appendChild(element("button", "✕"));
    remove.ariaLabel = `Remove ${this.noun} ${row + 1}`;
    remove.addEventListener("click", () => this.onChange(this.records.filter((_, k) => k !== row)));
    return line;
  }
}
