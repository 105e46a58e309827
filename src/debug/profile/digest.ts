// From what was recorded and captured, to a profile by source line with its causes.
import { DEFAULT_MODEL } from '../../protocol/debugging';
import type { Recipe } from '../../protocol/messages';
import type { Basis, LineProfile, ProfileOrder, Results } from '../../protocol/profiles';
import type { Recording, Site } from '../../protocol/recordings';
import { countOf } from '../../wording/wording';
import { catalog } from '../../structures/catalog';
import { diagnose } from '../diagnosis/diagnose';
import { snapshotOf, type Snapshot } from '../snapshot';
import { costsOf, sumOfCosts } from './line-costs';
import { modelProbes } from './picture-probes';
import { ranked } from './ranking';
import { replayLog } from './replay';
import { sourceLinesOf } from './source-lines';

const COMPARED =
  'Only the stops are compared, so a figure is for all that ran between two. Lookups are not seen.';
const FROM_THE_PICTURE =
  'The probes and misses are modelled, from where each key stands at the latest stop.';
const NOT_HANDED_OVER = 'The program did not hand over its last counts, so these are earlier ones.';
const NOT_READ_AGAIN =
  'The variable was not read after it ran, so no cause was sought in its layout. Set a breakpoint after the slow part.';
/** A search of a balanced tree rightly takes the logarithm, which is this many times a table's limit. */
const LOGARITHM_TO_ALLOWANCE = 0.5;

interface Modelling {
  sites: Site[];
  method: string;
}

function replayed(recording: Recording, recipe: Recipe): Modelling {
  const { log, sites } = recording;
  const isFit = catalog.some(
    ({ id, operations }) => id === recipe.structure && operations.includes('insert'),
  );
  const model = isFit ? recipe : { structure: DEFAULT_MODEL, options: {} };
  replayLog(recording, model);
  const extent = log?.isCut
    ? `the first ${countOf(log.operations.length, 'operation')}`
    : 'the operations';
  return {
    sites: sites.filter(({ work }) => work),
    method: `The probes and resizes are modelled, by replaying ${extent} on ${model.structure}.`,
  };
}

function modelled(recording: Recording, snapshot: Snapshot | undefined, recipe: Recipe): Modelling {
  if (recording.log) {
    return replayed(recording, recipe);
  }
  const isWhole = snapshot && snapshot.verdict.kind !== 'partial';
  const sites = isWhole ? modelProbes(recording.sites, snapshot.picture) : [];
  return { sites, method: sites.length > 0 ? FROM_THE_PICTURE : '' };
}

async function linesOf(recording: Recording, modelledSites: Site[]): Promise<LineProfile[]> {
  const places = await sourceLinesOf(recording);
  const lines = new Map<string, LineProfile>();
  recording.sites.forEach((site, at) => {
    const name = JSON.stringify(places[at]);
    const earlier = lines.get(name);
    const own = costsOf(site, recording.unit);
    const costs = earlier?.costs ? sumOfCosts(earlier.costs, own) : own;
    const isModelled = earlier?.basis === 'modelled' || modelledSites.includes(site);
    const whole: Basis = isModelled ? 'modelled' : 'measured';
    const basis = costs.isCut ? 'partial' : whole;
    lines.set(name, { ...places[at], basis, tint: 0, costs });
  });
  return [...lines.values()];
}

function recordingIn({ recording: json, isRecordingOld }: ProfileOrder): Recording | undefined {
  const recording = json === undefined ? undefined : (JSON.parse(json) as Recording);
  if (!recording || !(isRecordingOld || recording.isOutdated)) {
    return recording;
  }
  const sites = recording.sites.map((site) => ({ ...site, isCut: true }));
  return { ...recording, sites, gaps: [NOT_HANDED_OVER, ...(recording.gaps ?? [])] };
}

function allowanceFor({ picture, count }: Snapshot): number {
  const isTree = picture.parts[0]?.kind === 'tree';
  return isTree ? Math.max(1, LOGARITHM_TO_ALLOWANCE * Math.log2(count + 1)) : 1;
}

/** `recipe` has the corrections of the picture, and the model for a built-in Map or Set. */
export async function digestProfile(order: ProfileOrder, recipe: Recipe): Promise<Results> {
  const recording = recordingIn(order);
  const subject = { expression: order.expression, choices: recipe.shape ?? {} };
  const snapshot = snapshotOf(recording?.lastCapture ?? order.capture, subject);
  const hasRunUnread = order.isCaptureOld && !recording?.lastCapture;
  const current = hasRunUnread ? undefined : snapshot;
  const modelling = recording && modelled(recording, current, recipe);
  const lines = recording ? await linesOf(recording, modelling?.sites ?? []) : order.stretches;
  const findings = diagnose(snapshot, lines);
  const hasFault = findings.some(({ isWarning }) => isWarning);
  const lacksCause = hasRunUnread && !hasFault && lines.length > 0 && !recording?.log;
  return {
    method: [order.refusal, recording?.method ?? COMPARED, modelling?.method]
      .filter(Boolean)
      .join(' '),
    lines: ranked(lines, allowanceFor(snapshot), hasFault),
    gaps: [...(recording?.gaps ?? []), ...(lacksCause ? [NOT_READ_AGAIN] : [])],
    findings,
    lastCapture: recording?.lastCapture,
  };
}
