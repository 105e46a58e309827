// The real buckets of libstdc++'s unordered containers. All nodes form one list, and each bucket
// points to the node before its first, so the buckets can be told apart without hashing.
import type { HeapValue, TableCapture } from '../../protocol/captures';
import { RefusalError } from '../../structures/core/errors';
import { ignoreRefusal, type Evaluated, type PausedFrame } from '../paused-frame';
import { NativeMemory, OutOfBudget, WORD_BYTES } from './native-memory';
import { heapInteger, pointerIn } from './printed-value';

const MOST_BUCKETS = 1n << 22n;
const LONGEST_STRING = 16_000n;

type KeyReader = (memory: NativeMemory, address: bigint) => Promise<HeapValue>;

const INTEGER_BYTES: [RegExp, number][] = [
  [/^(?:(?:un)?signed )?char$|^bool$/, 1],
  [/\bshort\b/, 2],
  [/\blong\b|\*$/, 8],
  [/^(?:unsigned|int|unsigned int)$/, 4],
];

/** The first argument of the template, however deeply it nests. */
function keyTypeIn(hashtable: string): string {
  const start = hashtable.indexOf('<') + 1;
  let end = start;
  for (let depth = 0; end < hashtable.length && (depth > 0 || hashtable[end] !== ','); end++) {
    depth += Number(hashtable[end] === '<') - Number(hashtable[end] === '>');
  }
  return hashtable.slice(start, end).trim();
}

async function readString(
  memory: NativeMemory,
  pointerAt: bigint,
  lengthAt: bigint,
): Promise<HeapValue> {
  const length = await memory.wordAt(lengthAt);
  const shown = length < LONGEST_STRING ? length : LONGEST_STRING;
  return length === 0n
    ? ''
    : (await memory.bytesAt(await memory.wordAt(pointerAt), Number(shown))).toString();
}

/** A key of any other type is known by its address, which is as stable as the key. */
function readerFor(keyType: string): KeyReader {
  const word = BigInt(WORD_BYTES);
  if (/^std::(?:__cxx11::)?basic_string<char[,>]/.test(keyType)) {
    return (memory, address) => readString(memory, address, address + word);
  }
  if (/^std::basic_string_view<char[,>]/.test(keyType)) {
    return (memory, address) => readString(memory, address + word, address);
  }
  const bytes = /<|double/.test(keyType)
    ? undefined
    : INTEGER_BYTES.find(([pattern]) => pattern.test(keyType))?.[1];
  if (bytes === undefined) {
    return (_, address) => Promise.resolve({ text: `key at 0x${address.toString(16)}` });
  }
  const narrow = /unsigned|\*/.test(keyType) ? BigInt.asUintN : BigInt.asIntN;
  return async (memory, address) => heapInteger(narrow(8 * bytes, await memory.wordAt(address)));
}

function numberIn({ result }: Evaluated): bigint {
  const digits = pointerIn(result) ?? /^\d+/.exec(result)?.[0];
  if (digits === undefined) {
    throw new RefusalError(`It has a member that reads "${result}".`);
  }
  return BigInt(digits);
}

/** Undefined if the variable is no such container. Refuses if what it reads does not add up. */
export async function readUnordered(
  frame: PausedFrame,
  expression: string,
  root: Evaluated,
): Promise<TableCapture | undefined> {
  const table = root.type?.endsWith('*') ? `(*(${expression}))._M_h` : `(${expression})._M_h`;
  const bucketArray = await frame.evaluate(`${table}._M_buckets`).catch(ignoreRefusal);
  if (!bucketArray?.type?.includes('_Hashtable<')) {
    return undefined;
  }
  const bucketCount = numberIn(await frame.evaluate(`${table}._M_bucket_count`));
  const size = numberIn(await frame.evaluate(`${table}._M_element_count`));
  const beforeBegin = numberIn(await frame.evaluate(`&${table}._M_before_begin`));
  if (
    bucketCount < 1n ||
    bucketCount > MOST_BUCKETS ||
    numberIn(await frame.evaluate('sizeof(void*)')) !== BigInt(WORD_BYTES)
  ) {
    throw new RefusalError(`It claims ${bucketCount} buckets. It may not be constructed yet.`);
  }
  const capture: TableCapture = {
    kind: 'table',
    runtime: 'libstdc++ unordered container',
    isChained: true,
    length: Number(bucketCount),
    size: Number(size),
    entries: [],
    tombstones: [],
  };
  try {
    const memory = new NativeMemory(frame);
    const buckets = await memory.bytesAt(numberIn(bucketArray), capture.length * WORD_BYTES);
    await followList(capture, memory, buckets, beforeBegin, readerFor(keyTypeIn(bucketArray.type)));
  } catch (error) {
    if (!(error instanceof OutOfBudget)) {
      throw error;
    }
  }
  return capture;
}

async function followList(
  capture: TableCapture,
  memory: NativeMemory,
  buckets: Buffer,
  beforeBegin: bigint,
  readKey: KeyReader,
): Promise<void> {
  const bucketsAfter = new Map<bigint, number>();
  for (let bucket = 0; bucket < capture.length; bucket++) {
    bucketsAfter.set(buckets.readBigUInt64LE(bucket * WORD_BYTES), bucket);
  }
  const visited = new Set<bigint>();
  let bucket = bucketsAfter.get(beforeBegin);
  let node = await memory.wordAt(beforeBegin);
  while (node !== 0n && bucket !== undefined && !visited.has(node) && visited.size < capture.size) {
    visited.add(node);
    capture.entries.push([bucket, await readKey(memory, node + BigInt(WORD_BYTES))]);
    bucket = bucketsAfter.get(node) ?? bucket;
    node = await memory.wordAt(node);
  }
  if (node !== 0n || capture.entries.length !== capture.size) {
    throw new RefusalError(`Its nodes do not add up to its size of ${capture.size}.`);
  }
}
