// Settings live in the fragment of the address, which no server sees.

export function readSetting(name: string): string | null {
  return new URLSearchParams(location.hash.slice(1)).get(name);
}

export function writeSetting(name: string, value: string | null): void {
  const settings = new URLSearchParams(location.hash.slice(1));
  if (value === null) settings.delete(name);
  else settings.set(name, value);
  if (`#${settings}` === (location.hash || "#")) return;
  try {
    history.replaceState(null, "", `#${settings}`);
  } catch {
    // Too many changes in a row: Firefox and Safari throw, where Chromium ignores them.
  }
}

/** Fills a form from the address and keeps the address up to date. Returns a reader of its fields. */
export function bindForm(form: HTMLFormElement): (name: string) => string {
  const fields = [...form.elements] as (HTMLInputElement | HTMLSelectElement)[];
  for (const field of fields.filter(({ name }) => name)) {
    const fallback = field.value;
    field.value = readSetting(field.name) ?? fallback;
    if (field.value === "" || !field.validity.valid) field.value = fallback;
    field.addEventListener("change", () => writeSetting(field.name, field.value));
  }
  return (name) => (form.elements.namedItem(name) as HTMLInputElement).value;
}
