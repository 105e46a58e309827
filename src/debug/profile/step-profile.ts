// Where the program cannot count for us: what changed between stops, by the line that was run.
import type { Changes } from '../../protocol/captures';
import type { LineProfile, Profile, SourceLine } from '../../protocol/profiles';

const MOST_LINES = 2000;

export class StepProfile {
  private readonly lines = new Map<string, LineProfile>();

  add(place: SourceLine, { added, removed, moved, resized }: Changes, runsOn: boolean): void {
    const name = JSON.stringify(place);
    if (
      (added + removed + moved === 0 && !resized) ||
      (this.lines.size >= MOST_LINES && !this.lines.has(name))
    ) {
      return;
    }
    const earlier = this.lines.get(name)?.changes ?? {
      added: 0,
      removed: 0,
      moved: 0,
      resizes: 0,
      runsOn: false,
    };
    const changes = {
      added: earlier.added + added,
      removed: earlier.removed + removed,
      moved: earlier.moved + moved,
      resizes: earlier.resizes + (resized ? 1 : 0),
      runsOn: earlier.runsOn || runsOn,
    };
    this.lines.set(name, { ...place, changes });
  }

  get profile(): Omit<Profile, 'isRunning'> {
    const method =
      'Keys added, removed and moved between stops, at the line that was stepped over. Lookups are not seen.';
    return { method, lines: [...this.lines.values()], costlyKeys: [] };
  }
}
