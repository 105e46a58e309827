import type { Kit } from './kit-type';

/** The global of the debugger's default context. Under Jest or in an iframe the program has another. */
export function outerGlobal(): typeof globalThis {
  const { process, top } = globalThis as { process?: Partial<NodeJS.Process>; top?: unknown };
  try {
    // A sandbox borrows its functions from outside, and their constructor still works there.
    const isNode = process?.versions?.node !== undefined;
    const outer = (isNode ? process.cwd?.constructor('return this')() : top) as typeof globalThis;
    return typeof outer.Object === 'function' ? outer : globalThis;
  } catch {
    return globalThis;
  }
}

/** Undefined in a browser, also where the page has made up a `process`. */
export function nodeModule<Module>(kit: Kit, name: string): Module | undefined {
  const { process } = kit.outerGlobal() as { process?: Partial<NodeJS.Process> };
  try {
    return (process?.getBuiltinModule?.(name) ?? process?.mainModule?.require(name)) as Module;
  } catch {
    return undefined;
  }
}
