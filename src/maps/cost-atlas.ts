// The charts of a cost part, which stretch sideways to any run of operations.
import { drawCost } from '../drawing/parts/cost';
import { costWindow } from '../inspection/windows/cost-window';
import type { Camera } from '../protocol/maps';
import type { Size } from '../protocol/pictures';
import type { CostView } from '../protocol/views';
import type { CostPart } from '../structures/core/layout';
import type { Atlas, Drawn } from './atlas';

const FEWEST_BARS = 4;

export class CostAtlas implements Atlas {
  readonly zoomsDown = false;
  readonly mostZoom: number;
  private readonly view: CostView;

  constructor(
    part: CostPart,
    private readonly frame: Size,
  ) {
    this.view = costWindow(part);
    this.mostZoom = Math.max(1, this.view.entries.length / FEWEST_BARS);
  }

  draw({ zoom, x }: Camera): Drawn {
    const { length } = this.view.entries;
    const count = Math.round(length / zoom);
    const start = Math.min(length - count, Math.round((-x * length) / (zoom * this.frame.width)));
    const { shapes } = drawCost(this.view, this.frame.width, this.frame.height, {
      start,
      end: start + count,
    });
    return { shapes, hasDetail: true, legend: '' };
  }

  cameraOn(): undefined {
    return undefined;
  }
}
