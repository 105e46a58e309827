// A picture is a tree of SVG elements as plain data. Users' text is only ever a child string, so
// whoever renders the tree, to markup or to the DOM, escapes it in one place.
import type { ObjectChoice } from './variable-views';
import type { Place } from '../structures/core/observer';

/** What a click on a shape asks for. */
export type Action =
  | { kind: 'showKey'; key: string }
  | { kind: 'zoomTo'; place: Place }
  | { kind: 'openStructure'; structure: string }
  | { kind: 'openSubtree'; node: number }
  | { kind: 'goTo'; place: Place }
  | { kind: 'chooseObject'; choice: ObjectChoice };

export interface Shape {
  tag: 'g' | 'rect' | 'text' | 'path' | 'circle' | 'title';
  attributes: Record<string, string | number>;
  children: (Shape | string)[];
  action?: Action;
  /** Of a group, as its transform has it. */
  offset?: Point;
  /** Of a named arrow, the variables that it stands for. */
  pointers?: string[];
}

export interface Picture extends Size {
  shapes: Shape[];
  /** Its shapes go on beyond its size. */
  isCut?: boolean;
  /** The text alternative. */
  description: string;
}

export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point, Size {}

export interface Size {
  width: number;
  height: number;
}
