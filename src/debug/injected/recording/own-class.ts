import type { Site } from '../../../protocol/recordings';
import type { Kit } from './kit-type';
import type { Method, Subject, Target, Watcher } from './subject';

interface Sampling {
  calls: number;
  lastSample: number;
  nextSample: number;
  milliseconds: number;
  /** Of the call that had the costliest key. */
  wasAnswered: boolean;
}

/** Any other object: the time of each call, and the steps of some. */
export function watchOwnClass(kit: Kit, { target, recording, settings }: Subject): Watcher {
  const NANOSECONDS_IN_A_MILLISECOND = 1e6;
  /** The gap between samples, as a share of the calls so far. */
  const SAMPLE_GAP = 0.3;
  /** Spreads the gaps, so that they do not fall in with a rhythm of the program's. */
  const GOLDEN_RATIO = 0.618034;
  const [MILLISECONDS_FOR_A_SITE, MILLISECONDS_IN_ALL] = [2000, 6000];
  const { performance } = kit.outerGlobal();
  const now = performance.now.bind(performance);
  const samplings = new Map<Site, Sampling>();
  let [pauses, sampledMilliseconds] = [0, 0];
  /** Step Into would crawl through all that a sample takes, so the call after a pause is none. */
  let followsAPause = false;

  function fieldsOf(holder: object): [string, unknown][] {
    const descriptors = Object.entries(Object.getOwnPropertyDescriptors(holder));
    return descriptors.map(([name, { value }]) => [name, value]);
  }

  function methodsOf(holder: object | null): [string, unknown][] {
    const inherited = holder && Reflect.getPrototypeOf(holder);
    return holder && (inherited || holder === target)
      ? [...methodsOf(inherited), ...fieldsOf(holder)]
      : [];
  }

  function isProgramsMethod([name, value]: [string, unknown]): boolean {
    const source = typeof value === 'function' ? Function.prototype.toString.call(value) : '';
    const isNative = /\[native code\]\s*}$/.test(source);
    const isBound = isNative && (value as Method).name.startsWith('bound ');
    return name !== 'constructor' && !/^(?:class\b|$)/.test(source) && (isBound || !isNative);
  }

  const lengthOf = (value: unknown): number =>
    Array.isArray(value) || ArrayBuffer.isView(value) ? ((value as unknown[]).length ?? 0) : 0;
  const methods = new Map([...new Map(methodsOf(target))].filter(isProgramsMethod));
  const counter = kit.stepCounter(kit, [...methods.values()] as Method[], settings.handle);
  /** A table grows by putting a longer array in the place of its longest. */
  const [arrayField] = fieldsOf(target)
    .filter(([, value]) => lengthOf(value) > 0)
    .sort(([, first], [, second]) => lengthOf(second) - lengthOf(first))
    .map(([name]): keyof Target => name);

  function noteResize(site: Site, before: unknown): void {
    const [from, to] = [lengthOf(before), lengthOf(target[arrayField])];
    if (from !== to) {
      site.resizes = (site.resizes ?? 0) + 1;
      site.capacity = { from: site.capacity?.from ?? from, to };
    }
  }

  function timed(site: Site, method: Method, args: unknown[]): unknown {
    const pausesBefore = pauses;
    const start = now();
    try {
      return method.apply(target, args);
    } finally {
      const nanoseconds = (now() - start) * NANOSECONDS_IN_A_MILLISECOND;
      if (pauses === pausesBefore) {
        site.nanoseconds = (site.nanoseconds ?? 0) + nanoseconds;
        site.timed = (site.timed ?? 0) + 1;
      }
    }
  }

  /** A key for which the call had an answer is likely to be in the picture, and goes first. */
  function noteKey(
    site: Site,
    sampling: Sampling,
    args: unknown[],
    work: number,
    result: unknown,
  ): void {
    const isAnswered = result !== undefined && result !== null && result !== false && result !== -1;
    const isCostlier = work > (site.costliest?.work ?? 0);
    if (args.length > 0 && (isAnswered === sampling.wasAnswered ? isCostlier : isAnswered)) {
      site.costliest = { key: kit.recordKey(kit, args[0]), work };
      sampling.wasAnswered = isAnswered;
    }
  }

  function sampled(site: Site, sampling: Sampling, method: Method, args: unknown[]): unknown {
    const { calls, lastSample } = sampling;
    const start = now();
    let result: unknown;
    counter?.begin();
    try {
      return (result = method.apply(target, args));
    } finally {
      const steps = counter?.end(recording) ?? 0;
      if (steps > 0) {
        kit.bookWork(site, steps, calls - lastSample);
        noteKey(site, sampling, args, steps, result);
      }
      const spread = 2 * ((calls * GOLDEN_RATIO) % 1);
      sampling.lastSample = calls;
      sampling.nextSample = calls + Math.max(2, Math.round(calls * SAMPLE_GAP * spread));
      sampling.milliseconds += now() - start;
      sampledMilliseconds += now() - start;
    }
  }

  function samplingAt(site: Site): Sampling {
    const sampling = {
      calls: 0,
      lastSample: 0,
      nextSample: 1,
      milliseconds: 0,
      wasAnswered: false,
    };
    samplings.set(site, sampling);
    return sampling;
  }

  function isDue({ calls, nextSample, milliseconds }: Sampling): boolean {
    const hasTime = milliseconds < MILLISECONDS_FOR_A_SITE;
    return calls >= nextSample && hasTime && sampledMilliseconds < MILLISECONDS_IN_ALL;
  }

  function keepKey(site: Site, key: unknown): void {
    const isPlain = typeof key === 'string' || typeof key === 'number';
    if (isPlain && (site.keys ??= []).length < settings.mostLogged / samplings.size) {
      site.keys.push(key);
    }
  }

  function run(site: Site, _: string, method: Method, args: unknown[]): unknown {
    const sampling = samplings.get(site) ?? samplingAt(site);
    const array = arrayField && target[arrayField];
    sampling.calls++;
    if (!counter) {
      keepKey(site, args[0]);
    }
    const isSample = !followsAPause && counter?.isIdle() && isDue(sampling);
    followsAPause = false;
    try {
      return isSample ? sampled(site, sampling, method, args) : timed(site, method, args);
    } finally {
      if (arrayField && target[arrayField] !== array) {
        noteResize(site, array);
      }
    }
  }

  const onSteps =
    ' A step is a statement or a call in the file of its class. Steps are counted in some calls, ' +
    `which are not timed, for up to ${MILLISECONDS_FOR_A_SITE / 1000} s a line.`;
  recording.unit = counter ? 'step' : 'probe';
  recording.method = `The calls of its methods are counted exactly, and timed.${counter ? onSteps : ''}`;
  return {
    nouns: new Map(Array.from(methods.keys(), (name) => [name, `${name} call`])),
    run,
    onPause(): void {
      pauses++;
      followsAPause = true;
      counter?.abandon();
    },
    stop: () => counter?.close(),
  };
}
