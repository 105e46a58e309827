/** The library is typed for neither Node nor the DOM, and both have these. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: unknown };
};
declare function atob(text: string): string;

export const PAGE_BYTES = 65_536;

export interface Memory {
  buffer: ArrayBuffer;
  /** Returns how many pages there were. */
  grow(pages: number): number;
}

const modules = /* @__PURE__ */ new Map<string, object>();

/** The exports of a new instance. Undefined where WebAssembly is missing, or a policy forbids it. */
export function instantiate<Exports>(base64: string): Exports | undefined {
  try {
    const module =
      modules.get(base64) ??
      new WebAssembly.Module(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)));
    modules.set(base64, module);
    return new WebAssembly.Instance(module).exports as Exports;
  } catch {
    return undefined;
  }
}
