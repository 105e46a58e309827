// The lines of a gperf file, and what is said about them.
import { RefusalError } from '../../structures/core/errors';
import { asByteText, byteTextOf, cLiteral } from './bytes';

const BYTE_ORDER_MARK = /^\xef\xbb\xbf/;

export interface Line {
  /** Byte text, without the line break. */
  text: string;
  /** Counted from 1. */
  number: number;
}

export class GperfFile {
  readonly lines: Line[];
  readonly warnings: string[] = [];
  /** Only a file on disk has lines that a compiler's message can point to. */
  private readonly pathLiteral: string | undefined;

  constructor(
    bytes: Uint8Array,
    readonly name: string,
    { isOnDisk = false } = {},
  ) {
    const texts = byteTextOf(bytes).replace(BYTE_ORDER_MARK, '').split(/\r?\n/);
    if (texts.at(-1) === '') {
      texts.pop();
    }
    this.lines = texts.map((text, index) => ({ text, number: index + 1 }));
    this.pathLiteral = isOnDisk ? cLiteral(asByteText(name)) : undefined;
  }

  refusalAt({ number }: Line, cause: string): RefusalError {
    return new RefusalError(`${this.name}:${number}: ${cause}`);
  }

  warnAt({ number }: Line, cause: string): void {
    this.warnings.push(`${this.name}:${number}: warning: ${cause}`);
  }

  lineDirective({ number }: Line): string | undefined {
    return this.pathLiteral && `#line ${number} ${this.pathLiteral}`;
  }

  /** The lines as they are, with a `#line` wherever their numbers jump. */
  verbatim(lines: Line[]): (string | undefined)[] {
    return lines.flatMap((line, index) => {
      const followsOn = lines[index - 1]?.number === line.number - 1;
      return followsOn ? [line.text] : [this.lineDirective(line), line.text];
    });
  }
}
