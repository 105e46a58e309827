/** The commands that load `deferred-features.ts`. The compiler holds its table to this list. */
export const FEATURE_COMMANDS = [
  'keyscope.buildPerfectHash',
  'keyscope.buildStructure',
  'keyscope.buildPerfectHashFromFile',
  'keyscope.buildStructureFromFile',
  'keyscope.compare',
  'keyscope.selectKeysLikeThese',
  'keyscope.showExperiments',
  'keyscope.openExample',
  'keyscope.debugExample',
  'keyscope.exportCode',
  'keyscope.inspectVariable',
  'keyscope.profileVariable',
  'keyscope.stopProfiling',
  'keyscope.clearProfile',
  'keyscope.saveProfile',
  'keyscope.showCostlyKey',
  'keyscope.showKey',
] as const;

export type FeatureCommand = (typeof FEATURE_COMMANDS)[number];
