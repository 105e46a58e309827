// Timing, and the table in which a benchmark sets our figures beside its peers'.
import { execFileSync } from 'node:child_process';

/** The fastest of several runs, in nanoseconds for each of `operations`. Noise only adds time. */
export function bestNanoseconds(runs: number, operations: number, work: () => void): number {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    work();
    best = Math.min(best, performance.now() - start);
  }
  return (best * 1e6) / operations;
}

/** The least of each figure, over several rounds. */
export function bestOf<Name extends string>(rounds: Record<Name, number>[]): Record<Name, number> {
  const best = { ...rounds[0] };
  for (const name of Object.keys(best) as Name[]) {
    best[name] = Math.min(...rounds.map((round) => round[name]));
  }
  return best;
}

export function printTable(title: string, rows: Record<string, Record<string, number>>): void {
  const rounded = (row: Record<string, number>): Record<string, number> =>
    Object.fromEntries(Object.entries(row).map(([name, value]) => [name, +value.toPrecision(3)]));
  console.log(`\n${title}`);
  console.table(
    Object.fromEntries(Object.entries(rows).map(([name, row]) => [name, rounded(row)])),
  );
}

export function targetLine(name: string, measured: number, atMost: number): string {
  const verdict = measured <= atMost ? 'met' : 'MISSED';
  return `${name}: ${measured.toFixed(2)} (target at most ${atMost}: ${verdict})`;
}

export function printTarget(name: string, measured: number, atMost: number): void {
  console.log(targetLine(name, measured, atMost));
}

/** All data of an object file: tables, pointers and the keys themselves. */
export function tableBytes(object: string): number {
  const report = execFileSync('size', ['-A', object], { encoding: 'utf8' });
  const sections = report.matchAll(/^\.(?:ro)?data\S*\s+(\d+)/gm);
  return [...sections].reduce((sum, [, bytes]) => sum + Number(bytes), 0);
}

/** Distinct, and in no order. */
export function keysUpTo(count: number): string[] {
  return Array.from({ length: count }, (_, index) => `key${(index * 7919) % count}`);
}
