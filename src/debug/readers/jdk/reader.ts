// A reader knows one container of the JDK, by its fields. A subclass has them too.
import type { Details, RealLayout } from '../../../protocol/heap';
import { countOf } from '../../../wording/wording';
import type { Child } from '../../walk/habits';
import type { Fields, JavaObjects } from '../../walk/java/java-objects';

export interface Contents {
  holds: 'sequence' | 'set' | 'map';
  /** A map has all keys, then all values. */
  items: Child[];
  details?: Details;
  bits?: number;
}

export interface Access {
  objects: JavaObjects;
  /** For a container that is built on another. */
  contentsOf(object: Child): Promise<Contents | undefined>;
}

export interface JdkReader {
  /** The fields by which it is known. */
  marks: string[];
  /** Its further fields, which are none of the program's data. */
  internals?: string[];
  /** For a class that cannot be extended, and whose fields say too little. */
  types?: RegExp;
  /** Undefined if a closer look shows that it is something else. */
  read(fields: Fields, access: Access): Promise<Contents | undefined>;
}

/** The layout is given only if the container's own size bears out what was found. */
export function checked(found: number, size: number, isCut: boolean, layout?: RealLayout): Details {
  if (found === size) {
    return { layout };
  }
  const problem = `Its size is ${size}, and it holds ${countOf(found, 'item')}. It may be in the middle of a change.`;
  const length = found < size ? size : null;
  return isCut ? { length, partOfLayout: layout } : { length, problem };
}

export function entriesIn(nodes: Fields[], valueField = 'value'): Child[] {
  return [...nodes.map((node) => node.get('key')), ...nodes.map((node) => node.get(valueField))];
}
