// The places that an insert reads as a table is left less and less spare room.
import type { Series, Study } from '../protocol/studies';
import { countProbes } from '../structures/core/observing';
import { formatNumber } from '../structures/core/wording';
import { emptyTable, SPARE_ROOM_AXIS, type Contestant } from './cuckoo-contestants';
import { randomKeys, type Experiment, type ExperimentSettings } from './experiment';

const SPARE_ROOMS = [0.02, 0.05, 0.1, 0.2, 0.5];
const KEY_COUNT = { full: 200_000, quick: 4000 };

function walking(name: string, id: string, options: object, leastSpareRoom: number): Contestant {
  return { name, id, options: { ...options, search: 'walk' }, leastSpareRoom };
}

const CONTESTANTS: Contestant[] = [
  walking('blocks of 2', 'cuckoo-block', { blockSize: 2 }, 0.2),
  walking('blocks of 4', 'cuckoo-block', { blockSize: 4 }, 0.05),
  walking('blocks of 8', 'cuckoo-block', { blockSize: 8 }, 0.02),
  {
    name: 'blocks of 4, breadth-first',
    id: 'cuckoo-block',
    options: { blockSize: 4, search: 'breadth-first' },
    leastSpareRoom: 0.05,
  },
  walking('windows of 2', 'cuckoo-window', { blockSize: 2 }, 0.1),
  walking('windows of 4', 'cuckoo-window', { blockSize: 4 }, 0.02),
  walking('4 tables', 'cuckoo-dary', { tables: 4 }, 0.05),
  walking('6 tables', 'cuckoo-dary', { tables: 6 }, 0.02),
];

function run({ seed, quick, onProgress }: ExperimentSettings): Study[] {
  const keys = randomKeys(quick ? KEY_COUNT.quick : KEY_COUNT.full, seed);
  const series = CONTESTANTS.map((contestant): Series => {
    onProgress(contestant.name);
    const spareRooms = SPARE_ROOMS.filter((spareRoom) => spareRoom >= contestant.leastSpareRoom);
    const points = spareRooms.map((spareRoom) => {
      const table = emptyTable(contestant, keys.length, spareRoom, seed);
      const probes = countProbes(table, () => keys.forEach((key) => table.insert(key)));
      return { x: spareRoom, measured: probes / keys.length };
    });
    return { name: contestant.name, points };
  });
  return [
    {
      title: 'Blocks touched by an insert',
      method:
        `${formatNumber(keys.length)} random keys go into an empty table, by random ` +
        'walk unless stated. An insert first reads all places of its key, to see if it is there. ' +
        'Weidling’s figure 3.13 leaves that out and gives only curves, so none is set beside these.',
      x: SPARE_ROOM_AXIS,
      y: { label: 'blocks, windows or cells read' },
      series,
    },
  ];
}

export const cuckooInsertsExperiment: Experiment = {
  name: 'cuckoo-inserts',
  summary: 'The blocks that a cuckoo insert touches, against the spare room of the table.',
  run,
};
