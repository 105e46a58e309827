/** A name may come from a debugged program, and "constructor" must find nothing. */
export function ownValue<Value>(
  table: Record<string, Value> | undefined,
  name: string,
): Value | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}
