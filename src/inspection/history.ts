import { MAX_HISTORY_CHARACTERS, MAX_OPERATIONS } from '../keys/limits';
import type { Operation } from '../protocol/views';
import { countOf } from '../wording/wording';
import { RefusalError } from '../structures/core/errors';

function charactersOf({ key = '', other = '', shape = '' }: Operation): number {
  return key.length + other.length + shape.length;
}

/** The operations that have changed a structure since its build, in bounded memory. */
export class History {
  readonly operations: Operation[] = [];
  private characters = 0;

  constructor(earlier: readonly Operation[]) {
    for (const operation of earlier) {
      this.checkRoomFor(operation);
      this.add(operation);
    }
  }

  checkRoomFor(operation: Operation): void {
    const characters = this.characters + charactersOf(operation);
    if (this.operations.length >= MAX_OPERATIONS || characters > MAX_HISTORY_CHARACTERS) {
      const limit = `${countOf(MAX_OPERATIONS, 'operation')}, with ${countOf(MAX_HISTORY_CHARACTERS, 'character')} of keys`;
      throw new RefusalError(`The history holds at most ${limit}. Put more keys in the list.`);
    }
  }

  add(operation: Operation): void {
    this.operations.push(operation);
    this.characters += charactersOf(operation);
  }
}
