// The object that an expression of a compiled program leads to.
import { Budget, LIMITS } from '../../../native/budget';
import { FrameVariables } from '../../../native/frame-variables';
import { Lengths } from '../../../native/lengths/lengths';
import { Owners } from '../../../native/links/owners';
import { Memory } from '../../../native/memory';
import { Pass } from '../../../native/pass';
import { Locator } from '../../../native/paths/locator';
import { parsePath } from '../../../native/paths/syntax';
import { Payloads } from '../../../native/payloads/payloads';
import type { Place, Program } from '../../../native/program';
import type { Reading } from '../../../native/reading';
import { Surroundings } from '../../../native/surroundings';
import { firstBytes } from '../../../native/first-bytes';
import type { PausedFrame } from '../../../paused-frame';
import { accessTo, readerFor } from '../../../readers';

const MOST_LAYERS = 8;

function readingOf(program: Program, frame: PausedFrame): Reading {
  const memory = new Memory(program);
  const surroundings = new Surroundings(program, memory);
  return new Pass({
    ...accessTo(program, memory, new Budget(LIMITS, () => frame.throwIfAborted())),
    program,
    surroundings,
    lengths: new Lengths(memory, surroundings, {}),
    payloads: new Payloads(program, memory, surroundings, {}),
    owners: new Owners(program, memory, surroundings),
    allocatedTypes: new Set(),
  }).reading;
}

async function behind(place: Place, reading: Reading): Promise<Place | null> {
  const { memory, program } = reading;
  const { type, address } = place;
  if (!(await memory.load(address, firstBytes(type)))) {
    return null;
  }
  const reader = readerFor(type);
  if (reader?.kind === 'wrapper') {
    return reader.read(place, reading);
  }
  if (!type.target || !['pointer', 'reference'].includes(type.kind)) {
    return null;
  }
  await program.complete(type.target);
  return { address: memory.word(address), type: type.target };
}

/** Behind a null pointer it has the address 0, which still tells where its fields will be. */
export async function locateObject(
  program: Program,
  frame: PausedFrame,
  expression: string,
): Promise<Place> {
  const reading = readingOf(program, frame);
  const locator = new Locator(reading, new FrameVariables(program, reading.memory));
  let { place } = await locator.locate(parsePath(expression));
  for (let layer = 0; layer < MOST_LAYERS; layer++) {
    place = (await behind(place, reading)) ?? place;
  }
  return place;
}
