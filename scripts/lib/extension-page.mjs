// The README as the extension's page. The editor shows there only links and pictures that have a
// public address, so without one the page has neither, and leads to the manual.

const CHECKOUT_ONLY = /^<!-- checkout -->\n[^]*?^<!-- end -->\n/gm;
const RELATIVE_PICTURE = /!\[[^\]]*\]\((?!https:)[^)]*\)/;
const RELATIVE_LINK = /\[([^\]]*)\]\((?!https?:|#)[^)]*\)/g;

/** vsce makes the links absolute if there is an address. */
export function extensionPage(readme, hasAddress) {
  const page = readme.replace(CHECKOUT_ONLY, '');
  if (hasAddress) {
    return page;
  }
  return page
    .split('\n\n')
    .filter((block) => !RELATIVE_PICTURE.test(block))
    .join('\n\n')
    .replace(RELATIVE_LINK, '$1');
}
