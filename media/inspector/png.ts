import type { Picture } from '../../src/drawing/shapes';
import { toSvg } from '../../src/drawing/svg';

/** Sharp on a slide and on a dense screen. */
const SCALE = 3;
/** A browser makes no larger canvas. */
const LONGEST_SIDE = 16_000;

/** In base 64. */
export async function toPng(picture: Picture): Promise<string> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(toSvg(picture))}`;
  await image.decode();
  const scale = Math.min(SCALE, LONGEST_SIDE / Math.max(picture.width, picture.height));
  const canvas = document.createElement('canvas');
  canvas.width = Math.round(scale * picture.width);
  canvas.height = Math.round(scale * picture.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/png').replace(/^[^,]*,/, '');
}
