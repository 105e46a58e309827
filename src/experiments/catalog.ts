import { birthdayExperiment } from './birthday';
import { cuckooDensityExperiment } from './cuckoo-density';
import { cuckooInsertsExperiment } from './cuckoo-inserts';
import { cuckooWorkloadsExperiment } from './cuckoo-workloads';
import { dynamizationExperiment } from './dynamization';
import type { Experiment } from './experiment';
import { labellingExperiment } from './labelling';
import { probingExperiment } from './probing';
import { rebalancingExperiment } from './rebalancing';
import { stackExperiment } from './stack';
import { treapExperiment } from './treap';
import { twoCoreExperiment } from './two-core';
import { unionFindExperiment } from './union-find';

export const experiments: readonly Experiment[] = [
  probingExperiment,
  birthdayExperiment,
  cuckooDensityExperiment,
  cuckooInsertsExperiment,
  cuckooWorkloadsExperiment,
  labellingExperiment,
  twoCoreExperiment,
  treapExperiment,
  rebalancingExperiment,
  dynamizationExperiment,
  unionFindExperiment,
  stackExperiment,
];
