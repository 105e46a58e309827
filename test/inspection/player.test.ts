import assert from 'node:assert/strict';
import { Camera, FilmIsFull } from '../../src/inspection/stepping/camera';
import { Player } from '../../src/inspection/stepping/player';
import { operationSpecs } from '../../src/wording/operations';
import { catalog, RefusalError } from '../../src/structures';
import { Random } from '../../src/structures/core/random';
import { inspect } from '../support/inspect';
import { range } from '../support/keys';
import { sampleFor } from '../support/variants';

const MOD_11 = { hash: 'division', cells: 11 };

function framesOf(inspection, run, part) {
  const player = new Player(inspection);
  const { stepCount } = player.frameAt({ run, step: 0, part });
  return range(stepCount).map((step) => player.frameAt({ run, step, part }));
}

const cellsOf = ({ buckets }) => buckets.map(({ cells }) => cells[0]?.key ?? '_').join(' ');
const runOf = ({ after, operation }) => ({ after, operations: [operation] });

/** Operations that the entry has, on keys in and outside its set. */
function operateAtRandom(inspection, keys, count) {
  const random = new Random(3);
  const pick = (choices) => choices[random.below(choices.length)];
  const names = inspection.entry.operations.filter((name) => operationSpecs[name]);
  return range(count).flatMap(() => {
    try {
      return inspection.operate({
        name: pick(names),
        key: `${pick(keys)}`,
        other: `${pick(keys)}`,
      });
    } catch (error) {
      assert.ok(error instanceof RefusalError, error);
      return [];
    }
  });
}

describe('the player', () => {
  it('shows the table as it is at each step of an insert, in either direction', async () => {
    const inspection = await inspect([22, 1], 'linear-probing', MOD_11);
    const run = runOf(inspection.operate({ name: 'insert', key: '33' }));
    const frames = framesOf(inspection, run);
    const put = frames.findIndex(({ sentence }) => /^Put 33 in cell 2/.test(sentence));
    assert.equal(frames[0].sentence, 'Insert 33.');
    assert.match(frames[put - 1].sentence, /^Cell 2 is empty/);
    assert.match(frames.at(-1).sentence, /^33 was inserted \(3 probes\)/);
    frames.forEach(({ view }, step) =>
      assert.equal(cellsOf(view), `22 1 ${step < put ? '_' : 33} _ _ _ _ _ _ _ _`),
    );
    const backwards = new Player(inspection);
    for (const frame of frames.toReversed()) {
      assert.deepEqual(backwards.frameAt({ run, step: frame.step }), frame);
    }
  });

  it('shows a build key by key, without the later history', async () => {
    const history = [{ name: 'delete', key: '22' }];
    const frames = framesOf(await inspect([22, 1, 33], 'linear-probing', MOD_11, history), 'build');
    const tables = new Set(frames.map(({ view }) => cellsOf(view).slice(0, 7)));
    assert.deepEqual([...tables], ['_ _ _ _', '22 _ _ ', '22 1 _ ', '22 1 33']);
  });

  it('counts all probes of an operation that takes no key', async () => {
    const inspection = await inspect(range(9), 'binary-heap');
    const story = inspection.operate({ name: 'sort' });
    assert.equal(framesOf(inspection, runOf(story)).at(-1).sentence, story.outcome);
  });

  it('clamps the step, and refuses a run from another history', async () => {
    const player = new Player(await inspect(range(5), 'treap'));
    const { step, stepCount, sentence } = player.frameAt({ run: 'build', step: 1e9 });
    assert.deepEqual([step, sentence], [stepCount - 1, 'The build is done, with 5 keys.']);
    const run = { after: 3, operations: [{ name: 'has', key: '1' }] };
    assert.throws(() => player.frameAt({ run, step: 0 }), /not in the history/);
  });

  it('replays a table as it is after an insert that found no room', async () => {
    const inspection = await inspect([1], 'cuckoo-block', {
      cells: 16,
      blockSize: 2,
      search: 'walk',
    });
    const stories = range(40).map((key) =>
      inspection.operate({ name: 'insert', key: `${key + 2}` }),
    );
    assert.ok(stories.some(({ succeeded }) => !succeeded));
    inspection.operate({ name: 'delete', key: '1' });
    const story = inspection.operate({ name: 'insert', key: '99' });
    const last = framesOf(inspection, runOf(story)).at(-1);
    assert.deepEqual(last.view.buckets, inspection.view({}).buckets);
  });

  for (const entry of catalog) {
    const keys = sampleFor(entry, 12, entry.keyTypes.at(-1));

    it(`ends where ${entry.id} really is, and drawing a step disturbs no later one`, async () => {
      const inspection = await inspect(keys.slice(0, 8), entry.id);
      const story = operateAtRandom(inspection, keys, 60).at(-1);
      for (const { title } of inspection.summarize().parts) {
        const last = framesOf(inspection, runOf(story), title).at(-1);
        assert.equal(last.sentence, story.outcome);
        const present = inspection.view({ part: title, focus: last.focus });
        assert.deepEqual(last.view, present);
      }

      const shotOfBuild = (camera, first) => {
        try {
          inspection.blueprint.create({
            observer: camera.observer,
            onStage: (layout) => camera.pointAt(layout),
          });
        } catch (error) {
          assert.ok(error instanceof FilmIsFull, error);
        }
        return camera.shots.find(({ step }) => step === first);
      };
      const part = inspection.summarize().parts.at(-1).title;
      for (const frame of framesOf(inspection, 'build', part).slice(0, -1)) {
        const alone = shotOfBuild(
          new Camera({ step: frame.step, part }, inspection.recipe),
          frame.step,
        );
        assert.deepEqual({ ...alone, stepCount: frame.stepCount }, frame);
        assert.match(frame.sentence, /^\S.*\.$/);
      }
    });
  }
});
