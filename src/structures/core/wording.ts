// Pieces of the sentences with which the hash tables tell their builds.

/** "1 key", "2 keys". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? noun : plural}`;
}

/** "3", "3 and 5", "3, 5 and 8". */
export function listed(items: readonly (string | number)[]): string {
  const last = String(items.at(-1));
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${last}` : last;
}
