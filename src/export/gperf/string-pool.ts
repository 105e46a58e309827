// With --pic an entry has the offset of its keyword in one pool, and so needs no relocation.
import type { Lines } from '../text';
import { cLiteral } from './bytes';

/** Builds search the pool's text for `sizeof("KEY")` and take the member's name from that line. */
export class StringPool {
  private readonly members = new Map<string, string>();

  constructor(
    readonly name: string,
    keywords: string[],
  ) {
    keywords.forEach((keyword, entry) => {
      if (!this.members.has(keyword)) {
        this.members.set(keyword, `${name}_str${entry}`);
      }
    });
  }

  /** Spelled out, as the user's code may not have brought in `offsetof`. */
  offsetOf(keyword: string): string {
    return `(int)(size_t)&((struct ${this.name}_t *)0)->${this.members.get(keyword)}`;
  }

  definition(): Lines {
    const { name } = this;
    const members = [...this.members];
    return [
      `struct ${name}_t {`,
      members.map(([keyword, member]) => `  char ${member}[sizeof(${cLiteral(keyword)})];`),
      '};',
      `static const struct ${name}_t ${name}_contents = {`,
      members.map(([keyword]) => `  ${cLiteral(keyword)},`),
      '};',
      `#define ${name} ((const char *) &${name}_contents)`,
    ];
  }
}
