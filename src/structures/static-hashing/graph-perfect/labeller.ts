// Labels a graph from its innermost core outwards. Inside the 2-core a vertex decides several edges
// at once, so its label is guessed until all their values are free; that is done while most are.
// Outside, a vertex decides one edge at most, and simply takes the next value left.
import type { ProgressListener } from '../../core/observer';
import { PROGRESS_INTERVAL } from '../../core/progress';
import type { Random } from '../../core/random';
import type { GraphStory } from '../graphs/graph-story';
import type { KeyGraph } from '../graphs/key-graph';
import type { Peeling } from '../graphs/peeling';
import { NONE, PartialLabelling } from './partial-labelling';
import { UndoOne } from './undo-one';

export const LABELLINGS = ['cores', 'undo-one'] as const;
export type Labelling = (typeof LABELLINGS)[number];

/** After this many guesses for each possible label, a vertex almost surely has none that fits. */
const GUESSES_PER_LABEL = 8;

export const INNER_CORE = 3;

export class Labeller {
  /** Labels tried. As in the published count, a vertex with no labelled neighbour is free. */
  tries = 0;
  triesInThreeCore = 0;
  /** What guessing takes on average in this graph and order, without undo-one. */
  expectedTries = 0;
  private edgesLabelled = 0;
  private readonly state: PartialLabelling;
  private readonly undoOne: UndoOne | undefined;
  private nextFreeValue = 0;

  constructor(
    private readonly graph: KeyGraph,
    labelling: Labelling,
    private readonly random: Random,
    private readonly maxTries: number,
    private readonly story: GraphStory | undefined,
  ) {
    this.state = new PartialLabelling(graph);
    this.undoOne =
      labelling === 'undo-one' ? new UndoOne(graph, this.state, random, story) : undefined;
  }

  get moves(): number {
    return this.undoOne?.moves ?? 0;
  }

  /** The labels, or nothing if a vertex got stuck or the tries ran out. */
  run({ order, shellOf }: Peeling, onProgress?: ProgressListener): Int32Array | undefined {
    this.story?.labellingBegun(this.state.labels, 'a slot of its own');
    for (let done = 0; done < order.length; done++) {
      const vertex = order[order.length - 1 - done];
      const shell = shellOf[vertex];
      const triesBefore = this.tries;
      this.state.focusOn(vertex);
      const label = shell < 2 ? this.labelForNextValue() : this.guessLabel(vertex, shell);
      if (label === NONE) {
        this.story?.noLabelFits(vertex);
        return undefined;
      }
      this.account(shell, this.tries - triesBefore);
      this.state.setLabel(vertex, label);
      this.story?.labelled(this.graph, vertex, shell < 2 ? undefined : this.tries - triesBefore);
      if (done % PROGRESS_INTERVAL === 0) {
        onProgress?.(done / order.length);
      }
    }
    return this.state.labels;
  }

  /** A guess fits if the value of each edge to a labelled neighbour is still free. */
  private account(shell: number, tries: number): void {
    const { knownCount, modulus } = this.state;
    const freeShare = 1 - this.edgesLabelled / modulus;
    this.expectedTries += shell < 2 || knownCount === 0 ? tries : freeShare ** -knownCount;
    this.triesInThreeCore += shell >= INNER_CORE ? tries : 0;
    this.edgesLabelled += knownCount;
  }

  private guessLabel(vertex: number, shell: number): number {
    const { state, random } = this;
    const undoOne = shell === 2 && state.knownCount === 2 ? this.undoOne : undefined;
    const cost = state.knownCount === 0 ? 0 : 1;
    const maxGuesses = Math.min(GUESSES_PER_LABEL * state.modulus, this.maxTries - this.tries);
    for (let guess = 0; guess < maxGuesses; guess++) {
      const label = random.below(state.modulus);
      this.tries += cost;
      if (state.accepts(label) || undoOne?.makeRoom(vertex, label)) {
        return label;
      }
    }
    return NONE;
  }

  private labelForNextValue(): number {
    const { state } = this;
    if (state.knownCount === 0) {
      return 0;
    }
    while (state.edgeWith(this.nextFreeValue) !== NONE) {
      this.nextFreeValue++;
    }
    this.tries++;
    return state.subtract(this.nextFreeValue, state.knownLabels[0]);
  }
}
