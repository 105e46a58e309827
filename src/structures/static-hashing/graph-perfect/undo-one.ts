// The undo-one step, after Dietzfelbinger and Hagerup: when a label for a vertex with two labelled
// neighbours meets a taken value, give an end of the edge in the way a new label. It lowers the
// space for which success is proven. It does not save time in practice.
import type { Random } from '../../core/random';
import type { GraphStory } from '../graphs/graph-story';
import type { KeyGraph } from '../graphs/key-graph';
import { NONE, type PartialLabelling } from './partial-labelling';

const KINDS_OF_MOVE = 3;

export class UndoOne {
  /** How often a vertex kept its new label. */
  moves = 0;

  constructor(
    private readonly graph: KeyGraph,
    private readonly state: PartialLabelling,
    private readonly random: Random,
    private readonly story: GraphStory | undefined,
  ) {}

  /**
   * Tries one move after which the focused `vertex` accepts `label`. If that fails, every label is
   * as it was. Either way the focus is back on `vertex`.
   */
  makeRoom(vertex: number, label: number): boolean {
    const { state } = this;
    const obstacle = this.pickObstacle(label);
    // Moving a neighbour would change the very values that `vertex` needs.
    if (obstacle === NONE || state.areNeighbours(vertex, obstacle)) {
      return false;
    }
    const oldLabel = state.labels[obstacle];
    const newLabel = this.pickNewLabel(oldLabel);
    state.clearLabel(obstacle);
    state.focusOn(obstacle);
    const canMove = state.accepts(newLabel);
    state.focusOn(vertex);
    if (canMove) {
      state.setLabel(obstacle, newLabel);
      if (state.accepts(label)) {
        this.moves++;
        this.story?.relabelled(obstacle, vertex);
        return true;
      }
      state.clearLabel(obstacle);
    }
    state.setLabel(obstacle, oldLabel);
    return false;
  }

  /** A random end of a random one of the edges in the way. */
  private pickObstacle(label: number): number {
    const { state, random } = this;
    const side = random.below(2);
    const edge = state.edgeWith(state.add(label, state.knownLabels[side]));
    const otherEdge = state.edgeWith(state.add(label, state.knownLabels[1 - side]));
    const inTheWay = edge === NONE ? otherEdge : edge;
    return inTheWay === NONE ? NONE : this.graph.ends[2 * inTheWay + random.below(2)];
  }

  /** Up or down by the distance between the two values that are needed, or anywhere. */
  private pickNewLabel(oldLabel: number): number {
    const { state, random } = this;
    const distance = state.subtract(state.knownLabels[0], state.knownLabels[1]);
    switch (random.below(KINDS_OF_MOVE)) {
      case 0:
        return state.add(oldLabel, distance);
      case 1:
        return state.subtract(oldLabel, distance);
      default:
        return random.below(state.modulus);
    }
  }
}
