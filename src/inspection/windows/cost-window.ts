import type { CostView } from '../../protocol/views';
import type { CostPart } from '../../structures/core/layout';

export function costWindow({ ledger, ...part }: CostPart): CostView {
  let total = 0;
  const entries = Array.from({ length: ledger.entryCount }, (_, entry) => {
    const operations = Math.min(ledger.operations, (entry + 1) * ledger.operationsPerEntry);
    total += ledger.sums[entry];
    return {
      operations,
      peak: ledger.peaks[entry],
      mean: total / operations,
      credit: ledger.credits[entry],
    };
  });
  return { ...part, start: 0, operationsPerEntry: ledger.operationsPerEntry, entries };
}
