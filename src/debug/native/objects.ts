// Reads one object: the fields of a record, or the items of an array or a container.
import type { Details, HeapObject, HeapType } from '../../protocol/heap';
import { readerFor } from '../readers';
import { addressesFrom } from '../readers/common/arrays';
import { Unsound, type ContainerReader, type Contents } from '../readers/reader';
import { arrayInUnion } from './arrays';
import { flatten, type Field } from './fields';
import { appendAll, appendAt } from './items';
import type { Known } from './known-objects';
import type { Extent } from './lengths/lengths';
import type { Member, NativeType } from './program';
import type { Reading, Value } from './reading';
import { scalarAt } from './scalars';
import { elementSpot, sitesOf, type Spot } from './sites';
import { firstBytes } from './first-bytes';
import { shortName } from './types';

function bitsOf(element: NativeType): number | undefined {
  return element.kind === 'integer' && !element.isSigned ? 8 * element.size : undefined;
}

export class ObjectReader {
  private readonly typeNumbers = new Map<NativeType, number>();
  private readonly runTypeNumbers = new Map<NativeType, number>();

  constructor(private readonly reading: Reading) {}

  read(known: Known): Promise<void> {
    if (known.extent) {
      return this.readRun(known, known.extent);
    }
    const reader = readerFor(known.type);
    if (reader?.kind === 'container') {
      return this.readContainer(known, reader);
    }
    return reader?.kind === 'tuple'
      ? this.readTuple(known, reader.parts(known.type))
      : this.readRecord(known);
  }

  private begin(
    type: NativeType,
    describe: () => HeapType,
    numbers = this.typeNumbers,
  ): HeapObject {
    const number = numbers.get(type) ?? this.reading.heap.typeNumber(describe());
    numbers.set(type, number);
    return [number];
  }

  private async readRecord({ id, address, type, spot }: Known): Promise<void> {
    const { reading } = this;
    const { fields } = flatten(type);
    const sites = sitesOf(type);
    const object = this.begin(type, () => ({
      name: shortName(type),
      fields: fields.map(({ prefix, name }) => prefix + name),
    }));
    // A field may look at any sibling, so all are loaded first.
    for (const field of reading.memory.has(address, type.size) ? [] : fields) {
      const size = field.bits
        ? Math.ceil((field.bits.shift + field.bits.width) / 8)
        : firstBytes(field.type);
      // An array of no length may lie just past the end of memory.
      if (size > 0 && !(await reading.memory.load(address + field.offset, size))) {
        return;
      }
    }
    for (let position = 0; position < fields.length; position++) {
      const field = fields[position];
      const isDoubtful = spot.isDoubtful || field.unionSize !== undefined;
      const value = this.fieldValue(field, {
        site: sites[position],
        base: address,
        holder: type,
        isDoubtful,
      });
      reading.append(object, value instanceof Promise ? await value : value);
    }
    reading.heap.fill(id, object);
  }

  private fieldValue(field: Field, spot: Spot): Value | Promise<Value> {
    const { type, unionSize } = field;
    const address = spot.base + field.offset;
    if (field.bits) {
      return scalarAt(this.reading.memory, address, field);
    }
    if (unionSize !== undefined && type.length === 0 && type.target?.size) {
      return arrayInUnion(this.reading, { address, type: type.target }, unionSize, spot);
    }
    return this.reading.valueAt({ address, type }, spot);
  }

  private async readTuple({ id, address, type, spot }: Known, parts: Member[]): Promise<void> {
    const object = this.begin(type, () => ({
      name: shortName(type),
      fields: [],
      holds: 'sequence',
      isTuple: true,
    }));
    for (const [row, part] of parts.entries()) {
      await appendAt(
        this.reading,
        object,
        address + part.offset,
        part.type,
        elementSpot(spot, row, spot.isDoubtful),
      );
    }
    this.reading.heap.fill(id, object);
  }

  private async readRun(known: Known, { count, firstSpare, details }: Extent): Promise<void> {
    const { id, address, type, spot } = known;
    const describe = (): HeapType => ({
      name: `${shortName(type)}[]`,
      fields: [],
      holds: 'sequence',
      bits: bitsOf(type),
    });
    const object = this.begin(type, describe, this.runTypeNumbers);
    const addresses = addressesFrom(address, count, type, this.reading);
    const read = await appendAll(
      this.reading,
      object,
      addresses,
      { type, offset: 0 },
      spot,
      firstSpare,
    );
    this.reading.known.addElements({ id, type, addresses: addresses.slice(0, read) });
    const isCut = read < count && details.length !== null;
    this.reading.heap.fill(id, object, isCut ? { ...details, length: count } : details);
  }

  private async readContainer(known: Known, reader: ContainerReader): Promise<void> {
    const { heap, memory } = this.reading;
    const name = shortName(known.type);
    try {
      if (await memory.load(known.address, known.type.size)) {
        await this.fillContainer(known, name, await reader.read(known, this.reading));
      }
    } catch (error) {
      if (!(error instanceof Unsound)) {
        throw error;
      }
      const type = heap.typeNumber({ name, fields: [], holds: 'sequence' });
      heap.fill(known.id, [type], { length: null, problem: error.message });
    }
  }

  private async fillContainer(known: Known, name: string, contents: Contents): Promise<void> {
    const { holds, size, layout } = contents;
    const bits = 'values' in contents ? contents.bits : bitsOf(contents.element);
    const object = this.begin(known.type, () => ({ name, fields: [], holds, bits }));
    let read: number;
    if ('values' in contents) {
      contents.values.forEach((value) => object.push(value));
      read = contents.values.length;
      this.reading.budget.itemsLeft -= read;
    } else {
      const { element, addresses } = contents;
      const [keys, values] = holds === 'map' ? element.members : [{ type: element, offset: 0 }];
      read = await appendAll(this.reading, object, addresses, keys, known.spot);
      const taken = addresses.slice(0, read);
      this.reading.known.addElements({ id: known.id, type: element, addresses: taken });
      if (values) {
        const places = contents.valueAddresses ?? taken.map((address) => address + values.offset);
        await this.appendValues(known, object, values.type, places.slice(0, read));
      }
    }
    const details: Details =
      read === size ? { layout } : { length: Number.isFinite(size) ? size : null };
    this.reading.heap.fill(known.id, object, details);
  }

  private async appendValues(
    { id, spot }: Known,
    map: HeapObject,
    type: NativeType,
    addresses: number[],
  ): Promise<void> {
    for (let row = 0; row < addresses.length; row++) {
      await appendAt(this.reading, map, addresses[row], type, elementSpot(spot, row));
    }
    // A lookup in Rust gives a reference to the value, where one in C++ gives the entry.
    if (type.isRust) {
      this.reading.known.addElements({ id, type, addresses });
    }
  }
}
