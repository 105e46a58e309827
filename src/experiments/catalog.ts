import { birthdayExperiment } from './birthday';
import type { Experiment } from './experiment';
import { probingExperiment } from './probing';

export const experiments: readonly Experiment[] = [probingExperiment, birthdayExperiment];
