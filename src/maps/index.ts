// From the kind of a part to its map.
import { GraphIndex } from '../inspection/windows/graph-index';
import { listRowOf } from '../inspection/windows/list-row';
import { TreeIndex } from '../inspection/windows/tree-index';
import type { Camera, MapRequest, PlaceRequest, Scene } from '../protocol/maps';
import type { Part } from '../protocol/parts';
import type { Size } from '../protocol/pictures';
import type { Landmark } from '../protocol/views';
import { RefusalError } from '../structures/core/errors';
import { keptInside, type Atlas } from './atlas';
import { CostAtlas } from './cost-atlas';
import { Collection } from './gallery';
import { GraphAtlas } from './graph-atlas';
import { BucketTiles } from './tiles/bucket-tiles';
import { arrayTiles, gridTiles, listTiles, networkTiles } from './tiles/cell-tiles';
import { readTiles, TileAtlas } from './tiles/tile-atlas';
import type { TileSource } from './tiles/tile-source';
import { wordTiles } from './tiles/word-tiles';
import { TreeAtlas } from './tree-atlas';
import { TreeSpans } from './tree-spans';

/** What takes a walk over the whole part is done once, and each size of frame only lays it out. */
type AtlasMaker = (frame: Size) => Atlas;

const known = new WeakMap<Part, { make: AtlasMaker; size?: string; atlas?: Atlas }>();

function makerOf(part: Part, landmarks: Landmark[]): AtlasMaker {
  const ofTiles = (source: TileSource): AtlasMaker => {
    const tiles = readTiles(source);
    return (frame) => new TileAtlas(tiles, frame, landmarks);
  };
  switch (part.kind) {
    case 'buckets': {
      const list = listRowOf(part);
      return ofTiles(list ? listTiles(part, list) : new BucketTiles(part));
    }
    case 'array':
      return ofTiles(arrayTiles(part));
    case 'words':
      return ofTiles(wordTiles(part));
    case 'grid':
      return ofTiles(gridTiles(part));
    case 'network':
      return ofTiles(networkTiles(part));
    case 'tree': {
      const spans = new TreeSpans(TreeIndex.of(part));
      return (frame) => new TreeAtlas(part, spans, frame, landmarks);
    }
    case 'graph': {
      const collection = new Collection(GraphIndex.of(part));
      return (frame) => new GraphAtlas(collection, frame);
    }
    case 'cost':
      return (frame) => new CostAtlas(part, frame);
    case 'objects':
      throw new RefusalError('Objects are opened one by one, and have no map.');
  }
}

function atlasOf(part: Part, frame: Size, landmarks: Landmark[]): Atlas {
  const { make, size, atlas } = known.get(part) ?? { make: makerOf(part, landmarks) };
  const wanted = `${frame.width} ${frame.height}`;
  const current = atlas && size === wanted ? atlas : make(frame);
  known.set(part, { make, size: wanted, atlas: current });
  return current;
}

export function sceneOf(
  part: Part,
  { frame, camera, focus }: Omit<MapRequest, 'part'>,
  landmarks: Landmark[] = [],
): Scene {
  const atlas = atlasOf(part, frame, landmarks);
  const { mostZoom, zoomsDown } = atlas;
  const { shapes, legend, hasDetail } = atlas.draw(keptInside(camera, frame), focus);
  const picture = {
    ...frame,
    shapes,
    isCut: true,
    description: `A map of ${part.title}. ${legend}`,
  };
  return { picture, legend, hasDetail, mostZoom, zoomsDown };
}

export function cameraOn(
  part: Part,
  { frame, path, key }: Omit<PlaceRequest, 'part'>,
  landmarks: Landmark[] = [],
): Camera | undefined {
  return atlasOf(part, frame, landmarks).cameraOn(path, key);
}
