// Finds what a path names from memory alone. A debugger would call the program's operators.
import { RefusalError } from '../../../structures/core/errors';
import { readerFor } from '../../readers';
import { Unsound } from '../../readers/reader';
import { checkNotMoved } from '../../readers/rust/moves';
import { rustIndexed, rustMember } from '../../readers/rust/paths';
import { flatten } from '../fields';
import type { FrameVariables } from '../frame-variables';
import type { Member, Place, Variable } from '../program';
import type { Reading } from '../reading';
import { elementSpot, sitesOf, type Spot } from '../sites';
import { firstBytes } from '../first-bytes';
import { targetOf } from '../targets';
import { membersOf, shortName } from '../types';
import { iteratorTarget } from '../values';
import { elementOf, keyAt, type Key } from './elements';
import type { Path } from './syntax';

export interface Located {
  place: Place;
  spot: Spot;
}

/** What LLDB's Variables view calls the inside of a smart pointer or an optional. */
const VIEW_NAMES = /^(?:pointer|object|Value|\$\$dereference\$\$)$/;

export class Locator {
  readonly notes: string[] = [];

  constructor(
    private readonly reading: Reading,
    private readonly variables: FrameVariables,
  ) {}

  /** The place is loaded. */
  async locate(path: Path): Promise<Located> {
    const located = await this.follow(path).catch((error: unknown) => {
      throw error instanceof Unsound ? new RefusalError(error.message) : error;
    });
    const { address, type } = located.place;
    if (!(await this.reading.memory.load(address, firstBytes(type)))) {
      throw new RefusalError(`The memory at 0x${address.toString(16)} cannot be read.`);
    }
    return located;
  }

  private async follow(path: Path): Promise<Located> {
    switch (path.kind) {
      case 'name':
        return this.named(path.name);
      case 'literal':
        throw new RefusalError(`${JSON.stringify(path.value)} is not a variable.`);
      case 'member':
        return this.member(await this.locate(path.of), path);
      case 'index':
        return this.element(path);
      case 'target':
        return this.starred(await this.bare(path.of));
    }
  }

  /** Every other step sees through a pointer of Rust's by itself. */
  private starred(located: Located): Located | Promise<Located> {
    return located.place.type.isRust ? located : this.target(located);
  }

  /** What a path names, where a reference stands for its target. */
  private async bare(path: Path): Promise<Located> {
    const located = await this.locate(path);
    return located.place.type.kind === 'reference' ? this.target(located) : located;
  }

  private async named(name: string): Promise<Located> {
    const local = this.variables.visible.find((one) => one.name === name && !one.isGlobal);
    if (!local && name !== 'this' && this.variables.visible.some((one) => one.name === 'this')) {
      const own = await this.ownMember(await this.target(await this.named('this')), name);
      if (own) {
        return own;
      }
    }
    const variable = local ?? (await this.reading.program.globalNamed(name.replace(/^::/, '')));
    if (!variable) {
      throw new RefusalError(`use of undeclared identifier '${name}'`);
    }
    return { place: await this.placeOf(variable), spot: await this.variables.spotOf(name) };
  }

  private async placeOf(variable: Variable): Promise<Place> {
    const { name, unset, hasVariableLength, type } = variable;
    const place = await this.variables.placeOf(variable);
    if (!place) {
      throw new RefusalError(`${name} has no value here. It may have been optimised away.`);
    }
    if (unset === 'before') {
      this.notes.push(`${name} is declared further down, so its memory may hold anything.`);
    }
    if (type.isRust) {
      await checkNotMoved(this.reading, this.variables, variable);
    }
    if (hasVariableLength && type.target?.kind === 'array') {
      throw new RefusalError(`The debugger cannot tell how long the rows of ${name} are.`);
    }
    return hasVariableLength ? { ...place, type: { ...type, length: 0, size: 0 } } : place;
  }

  private async member(outer: Located, path: Path & { kind: 'member' }): Promise<Located> {
    const { type } = outer.place;
    const inRust = type.isRust ? await rustMember(this.reading, outer.place, path.name) : undefined;
    const own = await this.ownMember(
      { ...outer, place: inRust?.holder ?? outer.place },
      inRust?.name ?? path.name,
    );
    if (own) {
      return own;
    }
    const kind = readerFor(type)?.kind;
    if (kind === 'wrapper' && VIEW_NAMES.test(path.name)) {
      return this.target(outer);
    }
    if (['pointer', 'reference'].includes(type.kind) || kind === 'wrapper' || kind === 'iterator') {
      return this.member(await this.target(outer), path);
    }
    throw new RefusalError(`no member named '${path.name}' in '${shortName(type)}'`);
  }

  private async ownMember({ place, spot }: Located, name: string): Promise<Located | undefined> {
    const { address, type } = place;
    const member = membersOf(type).findLast((one) => one.name === name);
    if (!member) {
      return undefined;
    }
    if (member.bits) {
      throw new RefusalError(`${name} is a bit field, which has no address.`);
    }
    const inner = { address: address + member.offset, type: member.type };
    const isIt = (field: Member): boolean => field.name === name && field.offset === member.offset;
    const { fields } = flatten(type);
    const site = sitesOf(type)[fields.findIndex(isIt)] ?? { ...spot.site, siblings: [] };
    for (const sibling of site.siblings) {
      await this.reading.memory.load(address + sibling.offset, firstBytes(sibling.type));
    }
    return { place: inner, spot: { site, base: address, holder: type } };
  }

  private async target({ place, spot }: Located): Promise<Located> {
    const { reading } = this;
    const { type, address } = place;
    const reader = readerFor(type);
    let target: Place | null | undefined;
    if (reader?.kind === 'wrapper') {
      target = await reader.read(place, reading);
      if (target && reader.isArray) {
        return this.target({ place: target, spot });
      }
    } else if (reader?.kind === 'iterator') {
      target = await iteratorTarget(reading, reader, place);
      this.notes.push('If the iterator is at the end of its container, this is no element.');
    } else if (type.kind === 'array' && type.target) {
      target = { address, type: type.target };
    } else if (type.kind === 'pointer' || type.kind === 'reference') {
      target = await targetOf(reading, place);
    } else {
      throw new RefusalError(
        `A ${shortName(type)} cannot be followed without running the program's code.`,
      );
    }
    if (!target || !(await reading.memory.load(target.address, firstBytes(target.type)))) {
      throw new RefusalError(
        `The ${shortName(type)} on that path is null, or leads to nothing that can be read.`,
      );
    }
    const whole = target.type.isPolymorphic
      ? await reading.owners.around(target, new Set())
      : target;
    return { place: whole, spot: type.kind === 'reference' ? spot : elementSpot(spot, 0) };
  }

  private async element(path: Path & { kind: 'index' }): Promise<Located> {
    const { place, spot } = await this.bare(path.of);
    const key = await this.key(path.index);
    const row = typeof key === 'number' ? key : 0;
    const indexed = place.type.isRust ? await rustIndexed(this.reading, place) : place;
    return {
      place: await elementOf(this.reading, indexed, key, spot),
      spot: elementSpot(spot, row),
    };
  }

  private async key(path: Path): Promise<Key> {
    if (path.kind === 'literal') {
      return path.value;
    }
    const { place, spot } = await this.bare(path);
    const key = await keyAt(this.reading, place, spot);
    if (key === undefined) {
      throw new RefusalError('Only a number or a string can stand between brackets.');
    }
    return key;
  }
}
