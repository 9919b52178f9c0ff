import { pixelAt, scene } from '../support/index.js';

/** A view of x and y from −1 to 1, seen from +Z, with no tone mapping. */
export function frontView(tags, attributes = '') {
  return scene(
    `${tags}<orthographic-camera size="2"></orthographic-camera>`,
    `tone-mapping="none" ${attributes}`,
  );
}

/** The pixels of a `frontView` at points of the world's XY plane, as one list. */
export async function colorsAt(view, ...points) {
  await view.ready;
  const picture = await view.snapshot();
  return points.flatMap(([x, y]) => pixelAt(picture, (x + 1) * 32, (1 - y) * 32));
}

export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const WHITE = [255, 255, 255, 255];
export const CLEAR = [0, 0, 0, 0];

/** Rows of a picture whose quarters are red, green, and below them blue, white. */
export const QUARTERS = Array.from({ length: 32 }, (_, y) =>
  Array.from({ length: 32 }, (_, x) => [RED, GREEN, BLUE, WHITE][(y >> 4) * 2 + (x >> 4)]),
);

/** Points in those quarters, in that order. */
export const around = (x, y = x) => [
  [-x, y],
  [x, y],
  [-x, -y],
  [x, -y],
];
