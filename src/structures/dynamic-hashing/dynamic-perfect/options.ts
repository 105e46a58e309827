import { cellsOption } from '../../core/limits';
import { joinOptions, type MapOptions, type OptionSpec } from '../../core/options';
import { hashOptions, type HashOptions } from '../../hash-functions/families';

export interface DynamicPerfectOptions<Value = unknown> extends HashOptions, MapOptions<Value> {
  cells?: number;
}

export const dynamicPerfectOptions: readonly OptionSpec[] = /* @__PURE__ */ joinOptions(
  /* @__PURE__ */ cellsOption(
    'Fixes the number of buckets, which is also the most keys. If not set, it follows the keys.',
  ),
  hashOptions,
);
