// YAML. Plain scalars stay text as written, so `no`, `007` and `1.10` are not turned into values.
import type { ParsedNode, Scalar } from 'yaml';
import type { ReadJob, Reading } from '../format';
import { endOfLine, withoutLoneReturns } from '../lines';
import { textOf, trimSpan } from '../span';
import { unterminatedToken } from '../syntax/dialect';
import { GroupBuilder } from '../syntax/group-builder';
import type { Token } from '../syntax/items';
import { readData } from '../syntax/read-lists';

type Yaml = typeof import('yaml');

class YamlWalk {
  constructor(
    private readonly yaml: Yaml,
    private readonly text: string,
    private readonly builder: GroupBuilder,
    private readonly hasErrors: boolean,
  ) {}

  add(node: ParsedNode): void {
    const { yaml, builder } = this;
    const [start, end] = node.range;
    if (yaml.isScalar(node)) {
      builder.add(this.tokenOf(node));
    } else if (yaml.isAlias(node)) {
      builder.add({
        kind: 'bad',
        start,
        end,
        reason: 'An alias cannot be a key: its text is not written here.',
      });
    } else {
      const isMap = yaml.isMap(node);
      builder.open(
        { role: 'list', description: isMap ? 'keys of a YAML mapping' : 'YAML sequence' },
        isMap ? '{' : '[',
        start,
      );
      for (const item of node.items) {
        const [key, value] = yaml.isPair(item) ? [item.key, item.value] : [item, undefined];
        this.addEntry(key as ParsedNode, value as ParsedNode | null | undefined);
      }
      builder.close(trimSpan(this.text, { start, end }).end);
    }
  }

  private addEntry(key: ParsedNode, value: ParsedNode | null | undefined): void {
    this.add(key);
    if (value && value.range[0] < value.range[1]) {
      const end = key.range[1];
      this.builder.add({ kind: 'symbol', text: ':', start: end, end });
      this.add(value);
    }
    this.builder.endElement();
  }

  private tokenOf(scalar: Scalar.Parsed): Token {
    const [start, end] = scalar.range;
    const written = textOf(this.text, { start, end });
    if (scalar.type === 'PLAIN' && (written === '' || written === '<<')) {
      const reason =
        written === ''
          ? 'This entry is empty.'
          : 'A merge cannot be read: its keys are not written here.';
      return { kind: 'bad', start, end, reason };
    }
    // An open quote runs on to the next one, or to the end.
    const isQuoted = scalar.type === 'QUOTE_DOUBLE' || scalar.type === 'QUOTE_SINGLE';
    if (
      isQuoted &&
      this.hasErrors &&
      (/[\r\n]/.test(written) || written.length < 2 || written.at(-1) !== written[0])
    ) {
      return unterminatedToken({ start, end: endOfLine(this.text, start) });
    }
    const kind = scalar.type === 'PLAIN' && !scalar.tag?.endsWith('str') ? 'bare' : 'string';
    return { kind, start, end, text: scalar.source };
  }
}

export async function readYaml(job: ReadJob): Promise<Reading> {
  const yaml = await import('yaml');
  const { source, findings } = job;
  const text = withoutLoneReturns(source.text);
  // The library's check for repeated keys takes quadratic time.
  const documents = yaml.parseAllDocuments(text, {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
  });
  const builder = new GroupBuilder(source);
  for (const { contents, errors } of documents) {
    for (const { pos, message } of errors) {
      const [start, end] = pos.map((offset) => Math.min(offset, text.length));
      findings.report({ start, end }, `This is not valid YAML: ${message}.`);
    }
    if (contents && contents.range[0] < contents.range[1]) {
      new YamlWalk(yaml, text, builder, errors.length > 0).add(contents);
      builder.endElement();
    }
  }
  return readData(builder.finish(), job);
}
