import type { Site } from '../../../protocol/recordings';
import type { Observer } from '../../../structures/core/observer';
import type { Kit } from './kit-type';
import type { Method, Subject, Watcher } from './subject';

/** A structure of the Keyscope library reports its own probes. */
export function watchLibrary(kit: Kit, { target, recording, settings }: Subject): Watcher {
  const offered = Object.entries(settings.libraryNouns ?? {}).filter(
    ([name]) => typeof target[name] === 'function',
  );

  function run(site: Site, name: string, method: Method, args: unknown[]): unknown {
    const programsOwn = target.observer as Observer | undefined;
    let probes = 0;
    const observer: Observer = (event) => {
      probes += Number(event.kind === 'probe');
      site.resizes = (site.resizes ?? 0) + Number(event.kind === 'rehash');
      programsOwn?.(event);
    };
    target.observer = observer;
    let isMiss = false;
    try {
      const result = method.apply(target, args);
      if (name === 'has') {
        isMiss = result === false;
        site.misses = (site.misses ?? 0) + Number(isMiss);
      }
      return result;
    } finally {
      target.observer = programsOwn;
      kit.bookWork(site, probes, 1);
      if (!isMiss && args.length > 0 && probes > (site.costliest?.work ?? 0)) {
        site.costliest = { key: kit.recordKey(kit, args[0]), work: probes };
      }
    }
  }

  recording.method = 'Exact counts, from the structure’s own observer.';
  return { nouns: new Map(offered), run };
}
