// The functions in this folder run inside the debugged program. They are sent as their own source
// text, so each may use nothing but its arguments and the language's built-ins.

/** An argument that is code, and not data. */
export class Code {
  constructor(readonly text: string) {}
}

type Injected = (...args: never[]) => unknown;

export function sourceOf(injected: Injected): Code {
  return new Code(`(${injected.toString()})`);
}

/** The expression that calls `injected`, and gives its result as JSON in base 64 between marks. */
export function callOf(injected: Injected, ...args: unknown[]): string {
  const list = args.map((argument) =>
    argument instanceof Code ? `(${argument.text})` : JSON.stringify(argument),
  );
  return `${sourceOf(encode).text}(${sourceOf(injected).text}(${list.join(', ')}))`;
}

function encode(result: unknown): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `<<${btoa(JSON.stringify(result ?? null).replace(/[\u007f-\uffff]/g, escape))}>>`;
}
