import { DEFAULT_MODEL } from '../../protocol/debugging';
import type { Recipe } from '../../protocol/messages';
import type { Profile, Recorded } from '../../protocol/profiles';
import { countOf } from '../../protocol/wording';
import { catalog } from '../../structures/catalog';
import { replayLog } from './replay';
import { linesOfSites } from './source-lines';

/** What a Node program recorded, by source line. `recipe` is the model for a built-in Map or Set. */
export async function digestProfile(
  json: string,
  recipe: Recipe,
): Promise<Omit<Profile, 'isRunning'>> {
  const recorded = JSON.parse(json) as Recorded;
  const { log } = recorded;
  let method = 'Exact counts, from the structure’s own observer.';
  if (log) {
    const chosen = catalog.find(
      ({ id, operations }) => id === recipe.structure && operations.includes('insert'),
    );
    const model = chosen ? recipe : { structure: DEFAULT_MODEL, options: {} };
    replayLog(recorded, model);
    const extent = log.isCut
      ? `the first ${countOf(log.operations.length, 'operation')}`
      : 'the operations';
    method = `The counts are exact. The probes are modelled, by replaying ${extent} on ${model.structure}.`;
  }
  return {
    method,
    lines: await linesOfSites(recorded.sites, log !== undefined),
    costlyKeys: recorded.costlyKeys,
  };
}
