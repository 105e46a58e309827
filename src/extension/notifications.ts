/** A message may quote the user's text, and a notification would make a link of `[a](b)`. */
export function withoutLinks(message: string): string {
  return message.replaceAll('](', '] (');
}
