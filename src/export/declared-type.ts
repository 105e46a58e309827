// The type that a list's declaration gives to its records or values. It is a proposal, by patterns.
import type { FormatName } from '../keys/choices';
import type { KeyList } from '../keys/key-list';
import { textOf } from '../keys/span';

const LONGEST_HEAD = 400;
const COMMENTS = /\/\/.*|\/\*[^]*?\*\/|#.*/g;

/** Each matches the text before the first entry, and gives the type as its group. */
interface Heads {
  records: RegExp;
  map?: RegExp;
}

const C_FAMILY: Heads = {
  records:
    /(?:(?:::)?((?:struct )?\w[\w:]*) (?:const )?(?:\w+(?:<[^<>]*>)?::)*\w+ ?\[\w*\] ?=? ?|(?:array|vector)<([\w: ]+?)(?:, ?\w+)?> \w+ ?=? ?\{?)\{$/,
  map: /map<[^,]+, ?([^;=]+)> \w+ ?=? ?\{$/,
};
const TYPESCRIPT: Heads = {
  records: /: (?:(?:readonly )?([\w.]+|\[[^\]]*\])\[\]|(?:Readonly)?Array<([^=]+)>) = \[$/,
  map: /(?:Record|Map)<\w+, ([^=]+)>(?: = \{|\(\[)$/,
};

const HEADS: Partial<Record<FormatName, Heads>> = {
  c: C_FAMILY,
  cpp: C_FAMILY,
  typescript: TYPESCRIPT,
  tsx: TYPESCRIPT,
  rust: {
    records: /: &?(?:'static )?\[([^=;]+?)(?:; ?\w+)?\] = &?\[$/,
    map: /Map<[^,]+, ([^=]+)> = [\w:]+! ?\{$/,
  },
  go: { records: /\[[.\w]*\]([\w.*]+)\{$/, map: /map\[\w+\]([^=]+?)\{$/ },
  java: {
    records: /([\w.]+) ?\[\] ?(?:\w+ ?= ?)?\{$|(?:List|Set)<([\w.]+)> \w+ = [\w.]+\($/,
    map: /Map<\w+, ([^=]+)> \w+ = [\w.]+\($/,
  },
  csharp: {
    records:
      /([\w.]+|\([^()]*\)) ?\[\] ?(?:\w+ ?= ?)?(?:new ?\[\] ?)?[{[]$|List<([\w.]+)>(?: \w+ = new)?(?:\(\))? ?\{$/,
    map: /Dictionary<\w+, ?([^=]+)>(?: \w+ = new)?(?:\([^{]*\))? ?\{$/,
  },
  python: {
    records: /: (?:list|tuple|Sequence)\[([^=]+?)(?:, \.\.\.)?\] = [[(]$/,
    map: /: (?:dict|Mapping)\[\w+, ([^=]+)\] = \{$/,
  },
};

/** `Op("add", 2)`, `new Op(…)` and `Op { … }` name their type themselves. */
const CONSTRUCTOR = /^(?:new )?([A-Z][\w.:]*[a-z]\w*) ?[({]/;

export interface DeclaredType {
  name: string;
  /** It is the type of whole entries, and so has a field for the key. */
  holdsKey: boolean;
}

export function declaredTypeOf(list: KeyList): DeclaredType | undefined {
  const { source, keys, format, reading } = list;
  const record = keys.length > 0 ? list.recordAt(0) : undefined;
  const start = reading.opening;
  const heads = HEADS[format];
  if (start === undefined || !heads) {
    return undefined;
  }
  const head = source.text
    .slice(Math.max(0, start - LONGEST_HEAD), start + 1)
    .replace(COMMENTS, '')
    .replace(/\s+/g, ' ');
  const typeBy = (pattern: RegExp | undefined, text: string): string | undefined =>
    pattern?.exec(text)?.slice(1).find(Boolean)?.trim();
  const ofValues = typeBy(heads.map, head);
  const ofRecords =
    record && (typeBy(heads.records, head) ?? typeBy(CONSTRUCTOR, textOf(source.text, record)));
  const name = ofValues ?? ofRecords;
  return name === undefined ? undefined : { name, holdsKey: ofValues === undefined };
}
