// How the keys are cut into sets: by the digits of n in some radix (Bentley and Saxe, 1980;
// Mehlhorn and Overmars, 1981). A digit d on level i stands for d·radix^i keys. As one set they are
// cheap to ask and often rebuilt, and as d sets the other way round. In radix 2 both are the same.

export const FAVOURS = ['queries', 'inserts'] as const;
export type Favour = (typeof FAVOURS)[number];

export const BINARY = 2;

export class LevelShape {
  constructor(
    readonly radix: number,
    readonly favours: Favour,
  ) {}

  get setsOnALevel(): number {
    return this.favours === 'inserts' ? this.radix - 1 : 1;
  }

  /** How often a key is rebuilt on one level, at most. */
  get rebuildsOnALevel(): number {
    return this.favours === 'queries' ? this.radix - 1 : 1;
  }

  /** Of one set. */
  capacityOf(level: number): number {
    return this.rebuildsOnALevel * this.radix ** level;
  }

  /** The digits of `count`. */
  levelsFor(count: number): number {
    let levels = 0;
    while (this.radix ** levels <= count) {
      levels++;
    }
    return levels;
  }

  get caption(): string {
    const { radix, rebuildsOnALevel, setsOnALevel } = this;
    const capacity = `${rebuildsOnALevel > 1 ? `${rebuildsOnALevel}·` : ''}${radix}^i`;
    const sets = setsOnALevel > 1 ? ` A level has up to ${setsOnALevel}.` : '';
    return `Each row is a static set. One on level i holds at most ${capacity} keys.${sets}`;
  }
}
