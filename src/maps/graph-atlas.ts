// A gallery of a graph's components. From afar they are bands, nearer glyphs, and close by, keys.
import { drawComponent } from '../drawing/parts/graph';
import { group } from '../drawing/shapes';
import { componentView } from '../inspection/windows/graph-window';
import type { Camera } from '../protocol/maps';
import type { Box, Point, Shape, Size } from '../protocol/pictures';
import type { Focus } from '../protocol/views';
import type { Place } from '../structures/core/observer';
import { countOf } from '../wording/wording';
import {
  cameraAt,
  centreOf,
  LEGIBLE_SCALE,
  Lens,
  mostZoomOf,
  type Atlas,
  type Drawn,
} from './atlas';
import { hang, MOST_DRAWN_KEYS, naturalWidthOf, type Collection, type Run } from './gallery';
import { captionsOfSizes } from './gallery-captions';
import { glyphOf, MOST_VERTICES, type Glyph } from './graph-glyph';
import { Ink } from './ink';
import { KeyBlock } from './key-block';
import { drawMarkers, markersOfInterest, type Marker } from './markers';

const NARROWEST_GLYPH = 18;
const SKETCHED_SCALE = 0.14;
const GLYPH_SHARE = 0.42;
const NARROWEST_DOTTED = 6;
const DOT = 3;
const GAP = 1;
const CAPTION_DROP = 9;

export class GraphAtlas implements Atlas {
  readonly zoomsDown = true;
  readonly mostZoom: number;
  private readonly runs: Run[];
  private readonly world: Size;
  private readonly glyphs = new Map<number, Glyph>();
  private readonly captions: Marker[];

  constructor(
    private readonly collection: Collection,
    private readonly frame: Size,
  ) {
    ({ runs: this.runs, world: this.world } = hang(collection, frame));
    this.mostZoom = mostZoomOf(this.world, frame);
    this.captions = captionsOfSizes(collection);
  }

  draw(camera: Camera, focus: Focus | undefined): Drawn {
    const lens = new Lens(this.world, this.frame, camera);
    const ink = new Ink();
    const keys = this.runs
      .filter((run) => lens.sees(run))
      .flatMap((run) => this.drawRun(run, lens, ink, focus));
    const hasDetail = keys.length > 0;
    const { length } = this.collection.components;
    const hasGiant = this.collection.components[0]?.vertexCount > MOST_VERTICES;
    const giant = hasGiant ? ' Of a giant, a piece is drawn.' : '';
    const order = length > 1 ? ': first the giant ones and those with cycles, then by size' : '';
    const legend = `${countOf(length, 'component')}${order}. Cycles are in colour.${giant}`;
    return {
      shapes: [...ink.shapes, ...keys, ...(hasDetail ? [] : this.drawMarkers(lens, focus))],
      hasDetail,
      legend,
    };
  }

  cameraOn(path: Place[], key: string | undefined): Camera | undefined {
    const place = path.findLast((candidate) => this.positionAt(candidate) !== undefined);
    const spot = place && this.spotOf(place, key);
    return spot && cameraAt(centreOf(spot.box), spot.scale, this.world, this.frame);
  }

  /** Where a key at that vertex is drawn, and the scale at which it can be read. */
  private spotOf(place: Place, key: string | undefined): { box: Box; scale: number } {
    const { index } = this.collection;
    const position = this.positionAt(place) as number;
    const [box, edges] = [this.boxOf(position), this.collection.edgesOf(position)];
    if (edges.length <= MOST_DRAWN_KEYS) {
      const natural = naturalWidthOf(edges.length);
      const width = Math.max(Math.min(natural, this.frame.width), LEGIBLE_SCALE * natural + 1);
      return { box, scale: width / box.width };
    }
    const atVertex = [...index.edgesAt(place.index)];
    const edge =
      atVertex.find((other) => String(index.part.edgeAt(other).key) === key) ?? atVertex[0];
    const block = new KeyBlock(index, edges, box);
    return { box: block.tileOf(edges.indexOf(edge)), scale: 1 / block.scale };
  }

  private positionAt({ unit, index }: Place): number | undefined {
    return unit === this.collection.index.part.unit ? this.collection.positionOf(index) : undefined;
  }

  private boxOf(
    position: number,
    run = this.runs.findLast(({ first }) => first <= position) as Run,
  ): Box {
    const width = run.width / run.count;
    return { x: run.x + (position - run.first) * width, y: run.y, width, height: run.height };
  }

  /** Returns what has text. All else goes into `ink`. */
  private drawRun(run: Run, lens: Lens, ink: Ink, focus: Focus | undefined): Shape[] {
    const { edgeCount, hasCycle } = this.collection.components[run.first];
    const width = run.width / run.count;
    if (width * lens.scale < NARROWEST_GLYPH) {
      ink.box(lens.boxOf(lens.cut(run)), hasCycle ? 'shade-6' : `band-${edgeCount % 2}`);
      return [];
    }
    const first = Math.max(0, Math.floor((lens.seen.x - run.x) / width));
    const count = Math.min(run.count - first, Math.ceil(lens.seen.width / width) + 1);
    return Array.from({ length: count }, (_, at) => run.first + first + at).flatMap((position) =>
      this.drawComponent(position, this.boxOf(position, run), lens, ink, focus),
    );
  }

  private drawComponent(
    position: number,
    box: Box,
    lens: Lens,
    ink: Ink,
    focus: Focus | undefined,
  ): Shape[] {
    const { index } = this.collection;
    const edges = this.collection.edgesOf(position);
    const block = edges.length > MOST_DRAWN_KEYS ? new KeyBlock(index, edges, box) : undefined;
    const scale = lens.scale * (block?.scale ?? box.width / naturalWidthOf(edges.length));
    if (scale >= LEGIBLE_SCALE) {
      return block ? block.drawKeys(lens, focus) : [this.drawInFull(edges, lens.boxOf(box), focus)];
    }
    const isGiant = this.collection.components[position].vertexCount > MOST_VERTICES;
    if (block && isGiant && scale >= SKETCHED_SCALE) {
      block.sketch(ink, lens);
    } else if (block && isGiant) {
      block.shade(ink, lens, this.collection.cyclicCountOf(position));
      this.drawGlyph(position, lens.boxOf(box), ink);
    } else {
      const { x, y, width, height } = lens.boxOf(box);
      const { hasCycle } = this.collection.components[position];
      ink.box({ x, y, width: width - GAP, height: height - GAP }, hasCycle ? 'shade-1' : 'shade-0');
      this.drawGlyph(position, lens.boxOf(box), ink);
    }
    return [];
  }

  private drawInFull(edges: Int32Array, box: Box, focus: Focus | undefined): Shape {
    const { index } = this.collection;
    const style = { unit: index.part.unit, isDirected: index.part.capacity !== undefined };
    const drawn = drawComponent(
      componentView(index, index.firstEndOf(edges[0])),
      style,
      naturalWidthOf(edges.length),
      focus,
    );
    const scale = Math.min(
      (box.width - 4 * GAP) / drawn.width,
      (box.height - 4 * GAP) / drawn.height,
    );
    const centre = centreOf(box);
    const offset = {
      x: centre.x - (scale * drawn.width) / 2,
      y: centre.y - (scale * drawn.height) / 2,
    };
    return group(drawn.shapes, { offset, scale });
  }

  private drawGlyph(position: number, box: Box, ink: Ink): void {
    const { index } = this.collection;
    const [start] = index.part.endsOf(this.collection.edgesOf(position)[0]);
    const glyph = this.glyphs.get(position) ?? glyphOf(index, start);
    this.glyphs.set(position, glyph);
    const centre = centreOf(box);
    const onScreen = ({ x, y }: Point): Point => ({
      x: centre.x + x * GLYPH_SHARE * box.width,
      y: centre.y + y * GLYPH_SHARE * box.height,
    });
    const isDense = this.collection.cyclicCountOf(position) > MOST_DRAWN_KEYS;
    const cyclic = isDense ? 'edge cyclic thin' : 'edge cyclic';
    glyph.links.forEach(({ from, to, isCyclic }) =>
      ink.line(onScreen(from), onScreen(to), isCyclic ? cyclic : 'edge'),
    );
    if (box.width / Math.sqrt(glyph.vertices.length) > NARROWEST_DOTTED * DOT) {
      for (const { x, y } of glyph.vertices.map(onScreen)) {
        ink.box({ x: x - DOT / 2, y: y - DOT / 2, width: DOT, height: DOT }, 'shade-6');
      }
    }
  }

  private drawMarkers(lens: Lens, focus: Focus | undefined): Shape[] {
    const focused = focus?.path.findLast((place) => this.positionAt(place) !== undefined);
    const pointOf = (place: Place): Point | undefined => {
      if (place === focused) {
        return lens.pointOf(centreOf(this.spotOf(place, focus?.key).box));
      }
      const { x, y, height } = lens.boxOf(this.boxOf(this.positionAt(place) as number));
      return { x: x + GAP, y: y + Math.min(height / 2, CAPTION_DROP) };
    };
    return drawMarkers(
      [...markersOfInterest(focus, focused, []), ...this.captions],
      pointOf,
      this.frame,
    );
  }
}
