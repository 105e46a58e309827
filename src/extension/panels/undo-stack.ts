import type { Recipe } from '../../protocol/messages';

export const MOST_UNDO_STEPS = 200;

function isSame(first: unknown, second: unknown): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}

/** The recipes that an inspector has built. Any of them can be built again, so that is all it keeps. */
export class UndoStack {
  private recipes: Recipe[] = [];
  private position = -1;

  get current(): Recipe | undefined {
    return this.recipes[this.position];
  }

  get canUndo(): boolean {
    return this.position > 0;
  }

  get canRedo(): boolean {
    return this.position < this.recipes.length - 1;
  }

  isAt(recipe: Recipe): boolean {
    return isSame(recipe, this.current);
  }

  /** True if that is a change which can be undone. */
  record(recipe: Recipe): boolean {
    const { current } = this;
    if (this.isAt(recipe)) {
      return false;
    }
    // Each message brings its own copy of the history, and one is enough.
    const history = recipe.history.map((operation, index) =>
      isSame(operation, current?.history[index]) ? (current as Recipe).history[index] : operation,
    );
    const past = this.recipes.slice(0, this.position + 1).slice(-MOST_UNDO_STEPS);
    this.recipes = [...past, { ...recipe, history }];
    this.position = past.length;
    return current !== undefined;
  }

  /** The recipe to build, if there is one in that direction. */
  move(direction: 'undo' | 'redo'): Recipe | undefined {
    if (!(direction === 'undo' ? this.canUndo : this.canRedo)) {
      return undefined;
    }
    this.position += direction === 'undo' ? -1 : 1;
    return this.current;
  }
}
