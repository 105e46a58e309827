// What a worker does that needs no built structure.
import { Comparison } from '../../comparison/comparison';
import { changesBetweenStops } from '../../debug/inspect-variable';
import { digestProfile } from '../../debug/profile/digest';
import { experiments } from '../../experiments/catalog';
import { declaredTypeOf } from '../../export/declared-type';
import { exportCode } from '../../export/export-code';
import { functionToWrite } from '../../export/shown-function';
import { firstCodeLikeValue } from '../../export/values';
import { listFor, unfitStructures } from '../../inspection/intake';
import type { ComparisonPlan, Measured, Skipped } from '../../protocol/comparison';
import type { Exported, ExportOrder } from '../../protocol/exporting';
import type { BuildOrder, JobApi, LikeKeys, Recipe } from '../../protocol/messages';
import type { Implementation } from '../../protocol/rpc';
import type { ExperimentOrder, Study } from '../../protocol/studies';
import type { Summary } from '../../protocol/views';
import { savedText } from '../../sharing/saved-file';
import { catalogEntry } from '../../structures/catalog';
import { invariant } from '../../structures/core/errors';
import { DEFAULT_SEED } from '../../structures/core/options';
import { freshnessOf } from './freshness';
import { listOf, sourceOf } from './orders';
import { originOf } from './origin';

export class JobService implements Implementation<JobApi> {
  changesBetween = changesBetweenStops;
  digestProfile = digestProfile;
  freshnessOf = freshnessOf;

  private comparison: Comparison | undefined;

  async survey(order: BuildOrder): Promise<Summary['unfit']> {
    return unfitStructures(await listOf(order));
  }

  async keysLike(order: BuildOrder, limit: number): Promise<LikeKeys> {
    // It brings a markup parser, which no other job should wait for.
    const { keysLike } = await import('../../keys/by-example/keys-like');
    const source = await sourceOf(order);
    const examples = order.selections.map((range) => source.lines.spanOf(range));
    const { spans, total, rule } = await keysLike(source, examples, limit);
    return { ranges: spans.map((span) => source.lines.rangeOf(span)), total, rule };
  }

  async exportCode(order: BuildOrder, settings: ExportOrder): Promise<Exported> {
    const list = await listOf(order);
    const { other, ...written } = settings.isShown
      ? functionToWrite(order.recipe, list, settings)
      : {};
    const code = exportCode(list, { ...settings, ...written }, await originOf(list, order));
    const example = settings.valueType === undefined ? firstCodeLikeValue(list) : undefined;
    return {
      code,
      other,
      doubts: list.doubts.map(({ message }) => message),
      codeLike:
        example === undefined ? undefined : { example, declaredType: declaredTypeOf(list)?.name },
    };
  }

  async storedRecipe(order: BuildOrder): Promise<Recipe> {
    const { stored } = (await listOf(order)).reading;
    invariant(stored !== undefined, 'a saved file has a recipe');
    const { structure, options, history } = stored;
    return { structure, options, choices: {}, history };
  }

  async savedText(order: BuildOrder): Promise<string> {
    const list = listFor(catalogEntry(order.recipe.structure), await listOf(order));
    return savedText(list, order.recipe);
  }

  async planComparison(order: BuildOrder): Promise<ComparisonPlan> {
    const { seed = DEFAULT_SEED } = order.recipe.options;
    this.comparison = new Comparison(await listOf(order), Number(seed));
    return this.comparison.plan();
  }

  measure(structure: string): Measured | Skipped {
    invariant(this.comparison !== undefined, 'a comparison is planned before it is measured');
    return this.comparison.measure(structure);
  }

  runExperiment({ name, quick }: ExperimentOrder): Study[] {
    const experiment = experiments.find((candidate) => candidate.name === name);
    invariant(experiment !== undefined, 'only a listed experiment is asked for');
    return experiment.run({ seed: DEFAULT_SEED, quick, onProgress: () => undefined });
  }
}
