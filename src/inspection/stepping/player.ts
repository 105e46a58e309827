// Steps through a build or through operations. To show a step it runs the real algorithm again
// and draws the structure when that event arrives, so no state is stored and none is made up.
import type { Recipe } from '../../protocol/messages';
import type { Frame, Run, StepRequest } from '../../protocol/steps';
import type { Operation, OperationRun } from '../../protocol/views';
import { countOf } from '../../wording/wording';
import { RefusalError } from '../../structures/core/errors';
import { quoteKey } from '../../structures/core/key';
import { TableFullError } from '../../structures/core/limits';
import { Camera, FilmIsFull, MOST_SHOTS } from './camera';
import type { Inspection } from '../inspection';

const MOST_FRAMES_KEPT = 2 * MOST_SHOTS;

export class Player {
  /** The run that `stepCount` and `frames` are of. */
  private loaded = '';
  private stepCount = 0;
  private readonly frames = new Map<string, Frame>();

  constructor(private readonly inspection: Inspection) {}

  frameAt({ run, step: wanted, part, width, canZoom }: StepRequest): Frame {
    this.load(run);
    const step = Math.max(0, Math.min(wanted, this.stepCount - 1));
    const nameOf = (number: number): string => `${number} ${width} ${canZoom} ${part}`;
    if (!this.frames.has(nameOf(step))) {
      for (const shot of this.film(run, new Camera({ step, part, width, canZoom }, this.recipe))
        .shots) {
        this.keep(nameOf(shot.step), { ...shot, stepCount: this.stepCount });
      }
    }
    return this.frames.get(nameOf(step)) as Frame;
  }

  /** A variable that is shown as it is has no entry in the catalog, and so no pseudocode. */
  private get recipe(): Pick<Recipe, 'structure' | 'options'> {
    return { structure: this.inspection.entry.id, options: this.inspection.recipe.options };
  }

  private load(run: Run): void {
    const name = JSON.stringify(run);
    if (name !== this.loaded) {
      this.stepCount = this.film(run, new Camera()).stepCount;
      this.frames.clear();
      this.loaded = name;
    }
  }

  private keep(name: string, frame: Frame): void {
    this.frames.set(name, frame);
    if (this.frames.size > MOST_FRAMES_KEPT) {
      const [oldest] = this.frames.keys();
      this.frames.delete(oldest);
    }
  }

  private film(run: Run, camera: Camera): Camera {
    try {
      if (run === 'build') {
        this.playBuild(camera);
      } else {
        this.playOperations(run, camera);
      }
    } catch (error) {
      if (!(error instanceof FilmIsFull)) {
        throw error;
      }
    }
    return camera;
  }

  private playBuild(camera: Camera): void {
    const { blueprint, partsOf } = this.inspection;
    try {
      const structure = blueprint.create({
        onStage: (layout) => camera.pointAt(layout),
        observer: camera.observer,
      });
      camera.pointAt(() => partsOf(structure));
      camera.startScene();
      camera.say(`The build is done, with ${countOf(structure.size, 'key')}.`);
    } catch (error) {
      if (!(error instanceof TableFullError)) {
        throw error;
      }
      camera.pointAt(() => partsOf(blueprint.build([]).structure));
      camera.say(error.message);
    }
  }

  private playOperations({ after, operations }: OperationRun, camera: Camera): void {
    const { blueprint, history, partsOf } = this.inspection;
    if (after > history.operations.length || operations.length === 0) {
      throw new RefusalError('These operations are not in the history.');
    }
    // A lookup changes nothing, so it can run on the structure that is there.
    const isLookup =
      after === history.operations.length &&
      !operations.some((operation) => blueprint.specOf(operation).changesStructure);
    const { structure } = isLookup
      ? this.inspection
      : blueprint.build(history.operations.slice(0, after));
    camera.pointAt(() => (isLookup ? this.inspection.layout : partsOf(structure)));
    for (const operation of operations) {
      camera.startScene(operation);
      camera.say(this.announce(operation));
      const result = blueprint.apply(structure, operation, camera.observer);
      camera.say(blueprint.outcomeOf(operation, result, camera.probes));
    }
  }

  private announce(operation: Operation): string {
    const { blueprint } = this.inspection;
    const keys = blueprint.argumentsOf(operation).map(quoteKey);
    return `${[blueprint.specOf(operation).title, keys.join(', ')].join(' ').trim()}.`;
  }
}
