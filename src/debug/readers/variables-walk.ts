// Reads a variable as the Variables view does, which every debugger can.
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { HeapCapture, HeapObject, HeapValue } from '../../protocol/captures';
import type { Evaluated, PausedFrame } from '../paused-frame';
import { Budget, MOST_VARIABLES } from './limits';
import { isNull, pointerIn, printedValue } from './printed-value';

type Variable = Pick<
  DebugProtocol.Variable,
  'value' | 'type' | 'variablesReference' | 'indexedVariables' | 'memoryReference'
>;

const PAGE = 1000;
const NOT_DATA =
  /^(?:len\(\)|(?:special|function|class|protected) variables|__proto__|\[\[.*\]\]|\[raw\]|\[Raw View\]|\[size\]|\[capacity\]|_vptr.*)$/;
const ITEM_NAME = /^\[?(\d+)\]?$/;
const ITEM_BITS = /u?int(8|16|32|64)_t|^(?:Big)?(?:Ui|I)nt(8|16|32|64)Array/;

export async function walkVariables(frame: PausedFrame, root: Evaluated): Promise<HeapCapture> {
  return { kind: 'heap', objects: await new Walk(frame).from({ ...root, value: root.result }) };
}

class Walk {
  private readonly queue: Variable[] = [];
  /** An object that is reached again has the same address, where the debugger tells it. */
  private readonly idsByAddress = new Map<string, number>();
  private readonly budget = new Budget();
  private variablesLeft = MOST_VARIABLES;

  constructor(private readonly frame: PausedFrame) {}

  async from(root: Variable): Promise<HeapObject[]> {
    const objects: HeapObject[] = [];
    this.referenceTo(root);
    while (objects.length < this.queue.length && this.variablesLeft > 0 && this.budget.spend()) {
      objects.push(await this.describe(this.queue[objects.length]));
    }
    return objects;
  }

  private referenceTo(variable: Variable): HeapValue {
    // An object and its first member share an address, so the type counts too.
    const pointer = pointerIn(variable.value) ?? variable.memoryReference;
    const address = pointer && `${pointer} ${variable.type?.replace(/\bconst\b|[\s*&]/g, '')}`;
    const id =
      (address ? this.idsByAddress.get(address) : undefined) ?? this.queue.push(variable) - 1;
    if (address) {
      this.idsByAddress.set(address, id);
    }
    return { ref: id };
  }

  private valueOf(variable: Variable): HeapValue {
    const value = printedValue(variable.value);
    const isPlain =
      variable.variablesReference === 0 || isNull(variable.value) || typeof value === 'string';
    return isPlain ? value : this.referenceTo(variable);
  }

  private async describe(variable: Variable): Promise<HeapObject> {
    const object: HeapObject = { type: variable.type ?? '', fields: [] };
    const items: HeapValue[] = [];
    for (const child of await this.childrenOf(variable)) {
      const index = Number(ITEM_NAME.exec(child.name)?.[1]);
      if (index < MOST_VARIABLES) {
        items[index] = this.valueOf(child);
      } else if (
        !NOT_DATA.test(child.name) &&
        child.presentationHint?.kind !== 'method' &&
        !child.presentationHint?.lazy
      ) {
        object.fields.push([child.name.replace(/^#/, ''), this.valueOf(child)]);
      }
    }
    // Holes are not listed, so only a length tells of those at the end.
    const ownLength = object.fields.find(([name]) => name === 'length')?.[1];
    const length = Math.max(
      items.length,
      variable.indexedVariables ?? 0,
      typeof ownLength === 'number' ? ownLength : 0,
    );
    if (length === 0) {
      return object;
    }
    const isWhole =
      length <= MOST_VARIABLES && (typeof ownLength === 'number' || items.length === length);
    const [, width, typedWidth] = ITEM_BITS.exec(object.type) ?? [];
    return {
      type: object.type,
      fields: [],
      items: Array.from(
        { length: isWhole ? length : items.length },
        (_, index) => items[index] ?? null,
      ),
      length: isWhole ? undefined : length,
      bits: Number(width ?? typedWidth) || undefined,
      isKeyed: /\b(?:unordered_)?(?:multi)?(?:map|set)\b/i.test(object.type.split('<')[0]),
    };
  }

  /** An uninitialised container can claim any size, so it is read a page at a time. */
  private async childrenOf({
    variablesReference,
    indexedVariables = 0,
  }: Variable): Promise<DebugProtocol.Variable[]> {
    if (indexedVariables <= PAGE) {
      const children = (await this.frame.variables(variablesReference)).slice(
        0,
        this.variablesLeft,
      );
      this.variablesLeft -= children.length;
      return children;
    }
    const children: DebugProtocol.Variable[] = [];
    for (
      let start = 0;
      start < indexedVariables && this.variablesLeft > 0 && this.budget.spend();
      start += PAGE
    ) {
      const page = await this.frame.variables(variablesReference, {
        filter: 'indexed',
        start,
        count: Math.min(PAGE, indexedVariables - start),
      });
      // A debugger that ignores paging gives the first page again.
      if (page.length === 0 || page[0].name === children[0]?.name) {
        break;
      }
      page.slice(0, this.variablesLeft).forEach((child) => children.push(child));
      this.variablesLeft -= page.length;
    }
    return children;
  }
}
