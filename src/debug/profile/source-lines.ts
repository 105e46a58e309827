// Call sites in running code, to lines of the source that it was compiled from.
import { readFile } from 'node:fs/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { AnyMap, originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping';
import type { CallSite, Costs, LineProfile, SourceLine } from '../../protocol/profiles';

const MAP_COMMENT = '//# sourceMappingURL=';

function pathOf(location: string): string {
  return location.startsWith('file:') ? fileURLToPath(location) : location;
}

/** Undefined if the file has none, or none that can be read without the network. */
async function sourceMapOf(path: string): Promise<TraceMap | undefined> {
  try {
    const code = await readFile(path, 'utf8');
    const comment = code.lastIndexOf(MAP_COMMENT);
    if (comment < 0) {
      return undefined;
    }
    const url = new URL(
      code.slice(comment + MAP_COMMENT.length).split(/\s/)[0],
      pathToFileURL(path),
    );
    const isInline = url.protocol === 'data:';
    const json = isInline
      ? Buffer.from(url.pathname.split(',')[1], 'base64').toString()
      : await readFile(url, 'utf8');
    return new AnyMap(json, isInline ? pathToFileURL(path).href : url.href);
  } catch {
    return undefined;
  }
}

function sumOf(first: Costs, second: Costs): Costs {
  const counts = { ...first.counts };
  Object.entries(second.counts).forEach(
    ([noun, count]) => (counts[noun] = (counts[noun] ?? 0) + count),
  );
  const bars = Math.max(first.histogram.length, second.histogram.length);
  return {
    counts,
    measured: first.measured + second.measured,
    probes: first.probes + second.probes,
    mostProbes: Math.max(first.mostProbes, second.mostProbes),
    histogram: Array.from(
      { length: bars },
      (_, bar) => (first.histogram[bar] ?? 0) + (second.histogram[bar] ?? 0),
    ),
    rehashes: first.rehashes + second.rehashes,
  };
}

export async function linesOfSites(sites: CallSite[], isModelled: boolean): Promise<LineProfile[]> {
  const paths = [...new Set(sites.map(({ path }) => pathOf(path)))];
  const maps = await Promise.all(paths.map(sourceMapOf));
  const lines = new Map<string, SourceLine & { costs: Costs }>();
  for (const { path: location, line, column, ...costs } of sites) {
    const map = maps[paths.indexOf(pathOf(location))];
    const original = map && originalPositionFor(map, { line, column: Math.max(0, column - 1) });
    const place = original?.source
      ? { path: pathOf(original.source), line: original.line }
      : { path: pathOf(location), line };
    const earlier = lines.get(JSON.stringify(place));
    lines.set(JSON.stringify(place), {
      ...place,
      costs: earlier ? sumOf(earlier.costs, costs) : costs,
    });
  }
  return Array.from(lines.values(), (line) => ({ ...line, costs: { ...line.costs, isModelled } }));
}
