// Stands in for @assemblyscript/loader in the builds for pages. The kernel passes no strings or objects, so it needs
// only these two calls; the rest would add 2 kB, and wants a TextDecoder on import, which jsdom lacks.

export function instantiateSync(
  module: WebAssembly.Module,
  imports: WebAssembly.Imports,
): { instance: WebAssembly.Instance } {
  return { instance: new WebAssembly.Instance(module, imports) };
}

export async function instantiate(
  module: WebAssembly.Module,
  imports: WebAssembly.Imports,
): Promise<{ instance: WebAssembly.Instance }> {
  return { instance: await WebAssembly.instantiate(module, imports) };
}
