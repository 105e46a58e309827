// The child process of extreme-options.test.ts. It reports each trial before it begins the next,
// so that a crash or a hang can be traced to its options.
import { build, RefusalError } from '../../src/structures';

function keysOf(type, count) {
  return Array.from({ length: count }, (_, index) => (type === 'string' ? `k${index}` : 7 * index));
}

function buildAndMeasure({ id, options, type, count }) {
  const structure = build(id, keysOf(type, count), options);
  const numbers = [
    ...Object.values(structure.stats()),
    ...structure.figures().map(({ value }) => value),
  ];
  structure.warnings?.();
  structure.layout();
  return numbers.every(Number.isFinite) ? {} : { fault: `Not all are finite: ${numbers}` };
}

function outcomeOf(trial) {
  try {
    return buildAndMeasure(trial);
  } catch (error) {
    return error instanceof RefusalError ? { refusal: error.message } : { fault: String(error) };
  }
}

process.once('message', async (trials: object[]) => {
  for (const trial of trials) {
    const before = process.cpuUsage();
    const outcome = outcomeOf(trial);
    const { user, system } = process.cpuUsage(before);
    const seconds = (user + system) / 1e6;
    const peakBytes = 1024 * process.resourceUsage().maxRSS;
    await new Promise((sent) => process.send({ ...outcome, seconds, peakBytes }, sent));
  }
  process.disconnect();
});
