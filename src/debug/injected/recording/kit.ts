// The recorder of a JavaScript program is several functions. Each is sent as its own source text, so
// they reach each other through this kit.
import { captureHeap } from '../capture-heap';
import { describeClass } from '../describe-class';
import { plainValue } from '../plain-value';
import { shadowedFields } from '../shadowed-fields';
import { bookWork } from './book-work';
import { watchBuiltIn } from './built-in';
import { callSites } from './call-sites';
import { exitCopy } from './exit-copy';
import type { Kit } from './kit-type';
import { watchLibrary } from './library';
import { findLookalike } from './lookalike';
import { watchOwnClass } from './own-class';
import { outerGlobal, nodeModule } from './runtime';
import { shadowMethods } from './shadow-methods';
import { sourceMapsOf } from './source-maps';
import { stepCounter } from './step-counter';
import { stepPlaces } from './step-places';
import { captureNow, recordKey } from './values';

export const kit: Kit = {
  ...{ captureHeap, describeClass, plainValue, shadowedFields, captureNow, recordKey },
  ...{ outerGlobal, nodeModule, sourceMapsOf, stepCounter, stepPlaces, exitCopy },
  ...{ bookWork, callSites, findLookalike, shadowMethods },
  ...{ watchBuiltIn, watchLibrary, watchOwnClass },
};
