// TOML: its arrays, the names of each table, and the names of its tables.
import type { AST } from 'toml-eslint-parser';
import { RefusalError } from '../../structures/core/errors';
import type { Literal } from '../findings';
import { EMPTY_LIST, type ReadJob, type Reading } from '../format';
import { wholeLines, withoutLoneReturns } from '../lines';
import { MAX_NESTING } from '../limits';
import { tooDeep, type Source } from '../source';
import { spanOfAll, type Span } from '../span';
import { listOf, pairOf, type Element, type Group, type Item } from '../syntax/items';
import { readAmong } from '../syntax/read-lists';
import { withinTime } from '../time-limit';
import { readQuoted } from './source-code';

function spanOf({ range: [start, end] }: AST.TOMLNode): Span {
  return { start, end };
}

function nameOf(key: AST.TOMLKey, from = 0): Literal {
  const parts = key.keys.slice(from);
  const text = parts.map((part) => (part.type === 'TOMLBare' ? part.name : part.value)).join('.');
  const kind = parts.every(({ type }) => type === 'TOMLBare') ? 'bare' : 'string';
  return { kind, ...spanOfAll(parts.map(spanOf)), text };
}

class TomlLists {
  readonly lists: Group[] = [];

  constructor(private readonly source: Source) {}

  addDocument({ body }: AST.TOMLTopLevelTable): void {
    const pairs = body.filter((node) => node.type === 'TOMLKeyValue');
    this.add(
      'names of a TOML table',
      pairs.map((pair) => this.entryOf(pair, 0)),
    );
    const families = new Map<string, Element[]>();
    for (const table of body.filter((node) => node.type === 'TOMLTable')) {
      const entries = table.body.map((pair) => this.entryOf(pair, 0));
      this.add('names of a TOML table', entries);
      const fields: Group = { ...listOf('table', entries, spanOf(table)), bracket: '{' };
      const last = table.key.keys.length - 1;
      // [[item]] is a record, and [item.a] and [item.b] are the names of `item`.
      const isRecord = table.kind === 'array';
      const family = JSON.stringify([isRecord, table.resolvedKey.slice(0, -1)]);
      const members = families.get(family) ?? [];
      members.push(
        isRecord
          ? [fields]
          : pairOf(nameOf(table.key, last), [{ ...fields, start: table.key.range[1] }]),
      );
      families.set(family, members);
    }
    for (const members of families.values()) {
      this.add('TOML tables', members.length > 1 ? members : []);
    }
  }

  private add(description: string, entries: Element[]): void {
    if (entries.length > 0) {
      this.lists.push(listOf(description, entries));
    }
  }

  private entryOf({ key, value }: AST.TOMLKeyValue, depth: number): Element {
    return pairOf(nameOf(key), [this.itemOf(value, depth + 1)]);
  }

  private itemOf(node: AST.TOMLContentNode, depth: number): Item {
    const span = spanOf(node);
    if (depth > MAX_NESTING) {
      throw tooDeep(this.source, span.start);
    }
    if (node.type === 'TOMLValue') {
      if (node.kind === 'string' || node.kind === 'integer') {
        const text = node.kind === 'string' ? node.value : String(node.bigint);
        return { kind: node.kind, ...span, text };
      }
      return { kind: 'symbol', ...span, text: '' };
    }
    const isArray = node.type === 'TOMLArray';
    const entries = isArray
      ? node.elements.map((element) => [this.itemOf(element, depth + 1)])
      : node.body.map((pair) => this.entryOf(pair, depth));
    const list = listOf(isArray ? 'TOML array' : 'names of a TOML table', entries, span);
    this.lists.push(list);
    return Object.assign(list, { bracket: isArray ? '[' : '{' });
  }
}

async function parse(source: Source): Promise<AST.TOMLProgram> {
  const { parseTOML, ParseError } = await import('toml-eslint-parser');
  try {
    const text = withoutLoneReturns(source.text);
    const excuse = `${source.name} is nested too deeply, or takes too long to read as TOML.`;
    return withinTime(text, excuse, () => parseTOML(text, { tomlVersion: 'latest' }));
  } catch (error) {
    throw error instanceof ParseError
      ? source.refusalAt(error.index, `This is not valid TOML: ${error.message}.`)
      : error;
  }
}

/** The file's only array is what it is there for, even among a few settings. */
function readOnlyArray(lists: Group[], job: ReadJob): Reading | undefined {
  const isOuterArray = (list: Group): boolean => list.bracket === '[' && list.elements.length > 0;
  const arrays = lists.filter(isOuterArray);
  if (arrays.length !== 1 || job.selection.length > 0 || job.cursor !== undefined) {
    return undefined;
  }
  const [array] = arrays;
  const rival = lists.find(
    ({ elements, bracket }) => bracket === '' && elements.length >= array.elements.length,
  );
  if (rival && rival.elements.length > 1) {
    const message = `The file holds another list, which is not read: ${rival.description}.`;
    job.findings.suspect(rival, message, { span: wholeLines(job.source.text, rival) });
  }
  return readAmong(arrays, job, {});
}

export async function readToml(job: ReadJob): Promise<Reading> {
  let program: AST.TOMLProgram;
  try {
    program = await parse(job.source);
  } catch (error) {
    // Lines out of an array are no TOML, and an array can be read beside a fault.
    const reading =
      error instanceof RefusalError && job.source.text.includes(',') ? readQuoted(job) : undefined;
    if (reading && !reading.foundNoList) {
      return reading;
    }
    throw error;
  }
  const found = new TomlLists(job.source);
  found.addDocument(program.body[0]);
  const { lists } = found;
  const isEmptyArray =
    lists.length === 2 && lists[0].elements.length === 0 && lists[1].elements.length === 1;
  return isEmptyArray ? EMPTY_LIST : (readOnlyArray(lists, job) ?? readAmong(lists, job, {}));
}
