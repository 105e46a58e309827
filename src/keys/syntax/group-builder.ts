import { MAX_NESTING } from '../limits';
import { tooDeep, type Source } from '../source';
import type { Element, Group, Item, Role } from './items';

export interface GroupKind {
  role: Role;
  description: string;
  holdsRecords?: boolean;
}

export const CODE: GroupKind = { role: 'code', description: 'literals' };

const CLOSING_BRACKETS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

export function isOpeningBracket(text: string): boolean {
  return text === '(' || text === '[' || text === '{';
}

export function isClosingBracket(text: string): boolean {
  return text === ')' || text === ']' || text === '}';
}

interface Frame {
  group: Group;
  element: Element;
  /** The whole text is no level, and neither is a file's list of records. */
  nesting: number;
}

/** Assembles groups from a stream of tokens, without recursion. */
export class GroupBuilder {
  private readonly frames: Frame[] = [];

  constructor(readonly source: Source) {
    this.open(CODE, '', 0);
  }

  /** How many groups are open, beside the whole text. */
  get depth(): number {
    return this.frames.length - 1;
  }

  get group(): Group {
    return this.frames[this.depth].group;
  }

  /** The items since the last comma. */
  get element(): Element {
    return this.frames[this.depth].element;
  }

  add(item: Item): void {
    this.element.push(item);
  }

  endElement(): void {
    const frame = this.frames[this.depth];
    if (frame.element.length > 0) {
      // A copy is allocated to size, where the array that grew keeps room for sixteen more.
      frame.group.elements.push(frame.element.slice());
      frame.element.length = 0;
    }
  }

  open({ role, description, holdsRecords }: GroupKind, bracket: string, start: number): void {
    const nesting = (this.frames.at(-1)?.nesting ?? -1) + (holdsRecords ? 0 : 1);
    if (nesting > MAX_NESTING) {
      throw tooDeep(this.source, start);
    }
    const group: Group = {
      kind: 'group',
      role,
      description,
      holdsRecords,
      bracket,
      start,
      end: start,
      elements: [],
    };
    this.frames.push({ group, element: [], nesting });
  }

  close(end: number): Group {
    this.endElement();
    const { group } = this;
    group.end = end;
    this.frames.pop();
    this.frames.at(-1)?.element.push(group);
    return group;
  }

  /** Closes the innermost group that this bracket fits. A bracket that fits none is ignored. */
  closeBracket(bracket: string, end: number): void {
    const depth = this.frames.findLastIndex(
      ({ group }) => CLOSING_BRACKETS[group.bracket] === bracket,
    );
    if (depth >= 0) {
      this.closeDeeperThan(depth, end - 1);
      this.close(end);
    }
  }

  closeDeeperThan(depth: number, end: number): void {
    while (this.depth > depth) {
      const group = this.close(end);
      group.isUnclosed = group.bracket !== '';
    }
  }

  /** The group of the whole text. */
  finish(end = this.source.text.length): Group {
    this.closeDeeperThan(0, end);
    return this.close(end);
  }
}
