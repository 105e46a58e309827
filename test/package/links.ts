const CODE = /^```[^]*?^```|`[^`\n]*`/gm;

/** Where the links and pictures of a Markdown page lead, without their anchors. */
export const targetsIn = (markdown) =>
  [...`${markdown}`.replace(CODE, '').matchAll(/\]\(([^)#]+)/g)].map(([, target]) => target);

export const relativeTargetsIn = (markdown) =>
  targetsIn(markdown).filter((target) => !/^https?:/.test(target));
