// Adds the items of arrays and containers to their objects.
import type { HeapValue } from '../../protocol/heap';
import type { Member, NativeType } from './program';
import type { Reading, Value } from './reading';
import { elementSpot, type Spot } from './sites';
import { firstBytes } from './first-bytes';

const UNREADABLE = { text: '(unreadable)' };

/** Adds the same `part` of each element. Gives how many there was time for. */
export async function appendAll(
  reading: Reading,
  object: HeapValue[],
  addresses: number[],
  part: Pick<Member, 'type' | 'offset'>,
  spot: Spot,
  firstSpare = Infinity,
): Promise<number> {
  const { budget } = reading;
  let row = 0;
  for (let isLate = false; row < addresses.length && !isLate; row++) {
    const cell = elementSpot(spot, row, spot.isDoubtful || row >= firstSpare);
    const waiting = appendAt(reading, object, addresses[row] + part.offset, part.type, cell);
    if (waiting) {
      await waiting;
      isLate = budget.isLate;
    }
  }
  budget.itemsLeft -= row;
  return row;
}

/** Most items need no wait, and a promise for each would take longer than they do. */
export function appendAt(
  reading: Reading,
  object: HeapValue[],
  address: number,
  type: NativeType,
  spot: Spot,
): Promise<void> | undefined {
  const isLoaded = reading.memory.load(address, firstBytes(type));
  if (isLoaded instanceof Promise) {
    return isLoaded.then((isThere) =>
      isThere
        ? appendAt(reading, object, address, type, spot)
        : append(reading, object, UNREADABLE),
    );
  }
  const value = isLoaded ? reading.valueAt({ address, type }, spot) : UNREADABLE;
  return value instanceof Promise
    ? value.then((found) => append(reading, object, found))
    : append(reading, object, value);
}

function append(reading: Reading, object: HeapValue[], value: Value): Promise<void> | undefined {
  reading.append(object, value);
  return reading.budget.step() ? reading.budget.pause() : undefined;
}
