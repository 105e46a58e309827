import type { Kit } from './kit-type';
import type { Method, Subject, Watcher } from './subject';

/** Hides the target's methods behind ones that count. Returns what takes them away again. */
export function shadowMethods(
  kit: Kit,
  subject: Subject,
  watcher: Watcher,
  onUse?: () => void,
): () => void {
  /** The reader of the heap leaves out what this lists. */
  const SHADOWS = Symbol.for('keyscope shadows');
  const { target } = subject;
  const { callerOf, siteAt } = kit.callSites(subject);
  const className = kit.describeClass(target).name;
  /** The arguments of the call that is under way. */
  let outerArgs: unknown[] | undefined;
  let isStopped = false;

  const isFunction = (value: unknown): boolean => typeof value === 'function';

  /** One operation may call another, and counts once. Only a callback can begin a new one. */
  function countedCallerOf(shadow: Method): NodeJS.CallSite | undefined {
    if (outerArgs === undefined) {
      return callerOf(shadow);
    }
    const caller = outerArgs.some(isFunction) ? callerOf(shadow) : undefined;
    return caller?.getTypeName() === className ? undefined : caller;
  }

  function shadowOf(name: string, noun: string): Method {
    const method = target[name] as Method;
    // A function in a field may be an arrow, which is called with any `this`.
    const isField = Object.hasOwn(target, name);
    function shadow(this: unknown, ...args: unknown[]): unknown {
      const isOurs = !isStopped && (this === target || (isField && this === undefined));
      const caller = isOurs ? countedCallerOf(shadow) : undefined;
      const site = caller && siteAt(caller);
      if (!site) {
        return method.apply(this, args);
      }
      site.counts[noun] = (site.counts[noun] ?? 0) + 1;
      onUse?.();
      const before = outerArgs;
      outerArgs = args;
      try {
        return watcher.run(site, name, this === target ? method : method.bind(this), args);
      } finally {
        outerArgs = before;
      }
    }
    return Object.defineProperties(shadow, {
      name: { value: method.name },
      length: { value: method.length },
    });
  }

  const shadows = Array.from(watcher.nouns, ([name, noun]) => ({
    name,
    value: shadowOf(name, noun),
    own: Object.getOwnPropertyDescriptor(target, name),
  }));
  for (const { name, value, own } of shadows) {
    Reflect.defineProperty(target, name, { configurable: true, writable: true, ...own, value });
  }
  const added = shadows.filter(({ own }) => !own).map(({ name }) => name);
  Object.defineProperty(target, SHADOWS, { value: added, configurable: true });

  return (): void => {
    isStopped = true;
    Reflect.deleteProperty(target, SHADOWS);
    // What the program has put there since is its own.
    for (const { name, own } of shadows.filter(({ name, value }) => target[name] === value)) {
      if (own) {
        Reflect.defineProperty(target, name, own);
      } else {
        Reflect.deleteProperty(target, name);
      }
    }
  };
}
