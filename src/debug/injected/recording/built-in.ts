import type { HeapValue } from '../../../protocol/heap';
import type { Recording, Site } from '../../../protocol/recordings';
import type { Kit } from './kit-type';
import type { Method, Subject, Watcher } from './subject';

/** The engine shows nothing of a Map or a Set, so its operations are logged for a model. */
export function watchBuiltIn(kit: Kit, { target, recording, settings }: Subject): Watcher {
  const isMap = kit.describeClass(target).nature === 'map';
  const prototype = isMap ? Map.prototype : Set.prototype;
  const nouns = new Map(
    Object.entries({
      ...(isMap ? { get: 'lookup', set: 'insert' } : { add: 'insert' }),
      ...{ has: 'lookup', delete: 'delete', clear: 'clear' },
    }),
  );
  const objectNumbers = new WeakMap<object, number>();
  const siteNumbers = new Map<Site, number>();
  let objectCount = 0;

  /** An object is hashed by its identity, for which a number stands. */
  function loggedKey(key: unknown): HeapValue {
    if (Object(key) !== key) {
      return kit.plainValue(key);
    }
    const number = objectNumbers.get(key as object) ?? ++objectCount;
    objectNumbers.set(key as object, number);
    return [number];
  }

  function startLog(): NonNullable<Recording['log']> {
    const keys: Iterator<unknown> = prototype.keys.call(target);
    const size = Reflect.get(prototype, 'size', target);
    const length = Math.min(size, settings.mostLogged);
    const initial = Array.from({ length }, () => loggedKey(keys.next().value));
    return { initial, operations: [], isCut: length < size };
  }

  const log = (recording.log = startLog());

  function logOperation(site: Site, name: string, key: unknown): void {
    log.isCut ||= log.operations.length >= settings.mostLogged;
    if (!log.isCut) {
      const number = siteNumbers.get(site) ?? recording.sites.indexOf(site);
      siteNumbers.set(site, number);
      log.operations.push([number, nouns.get(name) ?? name, loggedKey(key)]);
    }
  }

  function noteLookup(site: Site, key: unknown, isHit: boolean): void {
    const misses = (site.misses = (site.misses ?? 0) + Number(!isHit));
    const isPowerOfTwo = (misses & (misses - 1)) === 0;
    const isWorthALook = misses === site.counts.lookup && isPowerOfTwo && !site.lookalike;
    if (isWorthALook && kit.findLookalike(key, prototype.keys.call(target))) {
      site.lookalike = kit.recordKey(kit, key);
    }
  }

  function run(site: Site, name: string, method: Method, args: unknown[]): unknown {
    const [key] = args;
    logOperation(site, name, key);
    // A subclass may fill in what is missing, so this is asked first.
    if (name === 'has' || name === 'get') {
      noteLookup(site, key, prototype.has.call(target, key));
    }
    return method.apply(target, args);
  }

  recording.method = 'The counts are exact.';
  return { nouns, run };
}
