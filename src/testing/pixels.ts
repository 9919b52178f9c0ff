import type { SceneView } from '../elements/view/scene-view.js';

/** Red, green, blue and straight alpha, from 0 to 255, in sRGB. */
export type Pixel = [number, number, number, number];

/** A pixel of a picture; by default the middle one. */
export function pixelAt(picture: ImageData, x = picture.width / 2, y = picture.height / 2): Pixel {
  const { width, height, data } = picture;
  if (!(x >= 0 && x < width && y >= 0 && y < height)) {
    throw new RangeError(`(${x}, ${y}) is outside the ${width} × ${height} picture.`);
  }
  const at = (Math.floor(y) * width + Math.floor(x)) * 4;
  return [data[at], data[at + 1], data[at + 2], data[at + 3]];
}

/** What the view shows, once ready, in CSS pixels from its corner; by default in the middle. */
export async function readPixel(view: SceneView, x?: number, y?: number): Promise<Pixel> {
  await view.ready;
  const picture = await view.snapshot();
  const scale = picture.width / view.clientWidth;
  return pixelAt(picture, x && x * scale, y && y * scale);
}
