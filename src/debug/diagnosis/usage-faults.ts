// What the lines of a profile tell of the way in which a structure is used.
import { describeGrowth, formatMean } from '../../wording/profile-wording';
import {
  meanWorkOf,
  nameOfLine,
  type Costs,
  type Finding,
  type LineProfile,
} from '../../protocol/profiles';
import { countOf, formatNumber } from '../../wording/wording';

const NOTABLE_GROWTH = { resizes: 5, keys: 1000 };
/** Growing by a half each time takes fewer resizes than this for each doubling of the keys. */
const MOST_RESIZES_FOR_A_DOUBLING = 2;
const A_SCAN = { fewestSteps: 200, stepsForAnItem: 0.25 };

const WAYS_TO_RESERVE: [runtime: RegExp, way: (count: number) => string][] = [
  [/std::/, (count) => `reserve(${count})`],
  [/^(?:Rust|hashbrown)/, (count) => `with_capacity(${count})`],
  [/^Go/, (count) => `make(…, ${count})`],
  [/Hash/, (count) => `an initial capacity of ${Math.ceil(count / 0.75)}`],
];

type CountedLine = LineProfile & { costs: Costs };

export function countedLines(lines: LineProfile[]): CountedLine[] {
  return lines.filter((line): line is CountedLine => line.costs !== undefined);
}

export function lookalikes(lines: CountedLine[]): Finding[] {
  return lines.flatMap((line): Finding[] => {
    const { lookalike, misses = 0, counts } = line.costs;
    if (lookalike === undefined || misses < counts.lookup) {
      return [];
    }
    const evidence =
      `${misses === 1 ? 'The lookup' : `All ${countOf(misses, 'lookup')}`} at ${nameOfLine(line)} missed, ` +
      `although a key that looks like ${lookalike} was there.`;
    const remedy =
      'Objects are told apart by identity, and 1 is not "1". Use a string or a tuple as the key, or give its class equality and a hash by value.';
    return [
      { cause: 'Keys that look equal are different keys', evidence, remedy, isWarning: true },
    ];
  });
}

/** `lines` must have real resizes, and not a model's. */
export function growth(lines: CountedLine[], keyCount: number, runtime = ''): Finding[] {
  const resizing = lines.filter(({ costs }) => costs.resizes);
  const resizes = resizing.reduce((total, { costs }) => total + (costs.resizes ?? 0), 0);
  const isExcessive =
    resizes > NOTABLE_GROWTH.resizes + MOST_RESIZES_FOR_A_DOUBLING * Math.log2(keyCount + 1);
  const capacities = resizing.flatMap(({ costs }) => costs.capacity ?? []);
  const from = Math.min(...capacities.map((capacity) => capacity.from));
  const to = Math.max(...capacities.map((capacity) => capacity.to));
  const isNotable = resizes >= NOTABLE_GROWTH.resizes && keyCount >= NOTABLE_GROWTH.keys;
  // Python has no way to reserve, and a table that is filled and emptied in turn rightly resizes.
  if (!isNotable || runtime.startsWith('CPython')) {
    return [];
  }
  const extent = capacities.length > 0 ? `, and ${describeGrowth({ from, to })}` : '';
  const way = WAYS_TO_RESERVE.find(([pattern]) => pattern.test(runtime))?.[1](keyCount);
  const reserve = `Reserve ${formatNumber(keyCount)} before filling it${way ? `, with ${way}` : ''}.`;
  return [
    {
      cause: 'Repeated growth',
      evidence: `It was resized ${formatNumber(resizes)} times${extent}. Each time moves every key.`,
      remedy: isExcessive
        ? `Let it grow by a factor, and not by a fixed amount. ${reserve}`
        : reserve,
      isWarning: isExcessive,
    },
  ];
}

/** For a structure that is no hash table. */
export function scans(lines: CountedLine[], itemCount: number): Finding[] {
  const enough = Math.max(A_SCAN.fewestSteps, A_SCAN.stepsForAnItem * itemCount);
  // One call that goes through it all, as to print it, is meant to.
  const isScanning = ({ costs }: CountedLine): boolean =>
    costs.unit === 'step' && (costs.work?.samples ?? 0) > 1 && meanWorkOf(costs) >= enough;
  return lines
    .filter((line) => itemCount >= A_SCAN.fewestSteps && isScanning(line))
    .slice(0, 1)
    .map((line) => ({
      cause: 'A call goes through much of the structure',
      evidence: `At ${nameOfLine(line)} a call takes about ${formatMean(meanWorkOf(line.costs))} steps, and there are ${countOf(itemCount, 'item')}.`,
      remedy:
        'Find items through a hash table or a balanced tree, and not by passing them one by one.',
      isWarning: true,
    }));
}
