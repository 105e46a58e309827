// Pieces of the sentences in which structures tell what they do.

const THOUSANDS = /\B(?=(?:\d{3})+$)/g;

/** Without `Intl`, whose first use and every call are slow enough to delay a picture. */
export function formatNumber(value: number): string {
  if (value === Infinity) {
    return '∞';
  }
  const decimals = Math.abs(value) < 10 ? 3 : 1;
  const [whole, fraction] = String(Number(value.toFixed(decimals))).split('.');
  return whole.replace(THOUSANDS, ',') + (fraction ? `.${fraction}` : '');
}

export function pluralOf(noun: string): string {
  if (noun.endsWith('ex')) {
    return noun.replace(/ex$/, 'ices');
  }
  if (/[^aeiou]y$/.test(noun)) {
    return noun.replace(/y$/, 'ies');
  }
  return /(ch|s)$/.test(noun) ? `${noun}es` : `${noun}s`;
}

/** "1 key", "2 keys". */
export function countOf(count: number, noun: string): string {
  return `${formatNumber(count)} ${count === 1 ? noun : pluralOf(noun)}`;
}

/** "3", "3 and 5", "3, 5 and 8". */
export function listed(items: readonly (string | number)[]): string {
  const last = String(items.at(-1));
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${last}` : last;
}
