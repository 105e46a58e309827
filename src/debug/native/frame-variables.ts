// The variables of the paused frame, as places in memory.
import type { Memory } from './memory';
import type { Member, Place, Program, Variable } from './program';
import type { Spot } from './sites';
import { firstBytes } from './first-bytes';

/** The compiler's own, such as those of a range-based `for`. */
const HIDDEN = /^__|^$/;

export class FrameVariables {
  /** Without those that another of the same name hides. */
  readonly visible: Variable[];
  private readonly places = new Map<Variable, Place | undefined>();

  constructor(
    private readonly program: Program,
    private readonly memory: Memory,
  ) {
    // A variable hides an outer one only from its declaration on.
    const rank = ({ isGlobal, unset }: Variable): number =>
      unset === 'before' ? 0 : 2 - Number(isGlobal === true);
    const byRank = program.variables.toSorted((a, b) => rank(a) - rank(b));
    const byName = new Map(byRank.map((variable) => [variable.name, variable]));
    this.visible = program.variables.filter(
      (variable) => byName.get(variable.name) === variable && !HIDDEN.test(variable.name),
    );
  }

  /** Complete and loaded. Undefined if it has been optimised away. */
  async placeOf(variable: Variable): Promise<Place | undefined> {
    if (!this.places.has(variable)) {
      const { type, bytes } = variable;
      await this.program.complete(type);
      const address = bytes ? this.memory.adopt(bytes) : variable.address;
      const isThere = address !== undefined && (await this.memory.load(address, firstBytes(type)));
      this.places.set(variable, isThere ? { address, type } : undefined);
    }
    return this.places.get(variable);
  }

  /** The other variables are its siblings, with their addresses for offsets. */
  async spotOf(name: string): Promise<Spot> {
    const siblings: Member[] = [];
    // Of two lengths that are alike in all else, the one after the pointer is its own.
    const position = this.visible.findIndex((variable) => variable.name === name);
    for (const variable of [
      ...this.visible.slice(position + 1),
      ...this.visible.slice(0, position + 1),
    ]) {
      const { kind } = variable.type;
      const isOfUse = variable.name !== name && variable.unset !== 'before' && kind !== 'record';
      const place = isOfUse && !variable.hasVariableLength && (await this.placeOf(variable));
      if (place) {
        siblings.push({ name: variable.name, type: place.type, offset: place.address });
      }
    }
    return { site: { label: name, name, siblings, isVariable: true }, base: 0 };
  }
}
