import { createHash } from 'node:crypto';

const digests = new WeakMap<object, string>();

/**
 * Equal for two texts in which every line and column holds the same. Line endings do not count,
 * since the editor makes them all alike.
 */
export function digestOf(holder: { readonly text: string }): string {
  const digest =
    digests.get(holder) ??
    createHash('sha256').update(holder.text.replace(/\r\n?/g, '\n')).digest('base64');
  digests.set(holder, digest);
  return digest;
}
