// C that does not depend on the keywords.
import { foldCase } from '../plan';
import { wrapItems, type Lines } from '../text';
import { isSet, type GperfSettings } from './settings';

const BYTE_VALUES = 256;

/** Keeps our parameters and variables from hiding the user's names, or meeting the user's macros. */
export const LOCAL_PREFIX = 'ks_';

export const INLINE = 'KEYSCOPE_INLINE';

export const INLINE_MACRO = [
  `#ifndef ${INLINE}`,
  '#if defined __GNUC__',
  `#define ${INLINE} static __inline__ __attribute__((__unused__))`,
  '#elif defined __cplusplus || (defined __STDC_VERSION__ && __STDC_VERSION__ >= 199901L)',
  `#define ${INLINE} static inline`,
  '#else',
  `#define ${INLINE} static`,
  '#endif',
  '#endif',
  '',
];

export function includes(settings: GperfSettings): Lines {
  if (isSet(settings, 'includes')) {
    return ['#include <string.h>'];
  }
  // The headers that give size_t also give NULL. After one of them we may be inside a namespace.
  return ['#ifndef NULL', '#include <stddef.h>', '#endif'];
}

/** The lookup needs none of these, but code that was written for gperf calls them. */
export function caseHelpers(settings: GperfSettings): Lines {
  const lowered = Array.from({ length: BYTE_VALUES }, (_, byte) =>
    foldCase(String.fromCharCode(byte)).charCodeAt(0),
  );
  const table = [
    `static unsigned char gperf_downcase[${BYTE_VALUES}] = {`,
    wrapItems(lowered, '  '),
    '};',
  ];
  const kind = comparisonKindOf(settings);
  return [once('gperf_downcase', table), once(`gperf_case_${kind}`, caseComparison(kind))];
}

type ComparisonKind = 'memcmp' | 'strncmp' | 'strcmp';

function comparisonKindOf(settings: GperfSettings): ComparisonKind {
  if (isSet(settings, 'compare-lengths')) {
    return 'memcmp';
  }
  return isSet(settings, 'compare-strncmp') ? 'strncmp' : 'strcmp';
}

/** The guards have gperf's names, so its tables and ours can share a file. */
function once(name: string, definition: Lines): Lines {
  const guard = name.toUpperCase();
  return [`#ifndef ${guard}`, `#define ${guard} 1`, definition, '#endif', ''];
}

function caseComparison(kind: ComparisonKind): Lines {
  const [left, right, count, at, order] = ['left', 'right', 'count', 'at', 'order'].map(
    (name) => LOCAL_PREFIX + name,
  );
  const isCounted = kind !== 'strcmp';
  const parameters = `const char *${left}, const char *${right}${isCounted ? `, size_t ${count}` : ''}`;
  const lowered = (text: string): string => `gperf_downcase[(unsigned char)${text}[${at}]]`;
  return [
    `${INLINE} int gperf_case_${kind}(${parameters}) {`,
    `  int ${order} = 0;`,
    `  size_t ${at};`,
    `  for (${at} = 0; ${order} == 0${isCounted ? ` && ${at} < ${count}` : ''}; ${at}++) {`,
    `    ${order} = ${lowered(left)} - ${lowered(right)};`,
    kind !== 'memcmp' && `    if (${left}[${at}] == 0) break;`,
    '  }',
    `  return ${order};`,
    '}',
  ];
}
