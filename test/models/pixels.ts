import { linearScene, pixelOfPoint } from '../render/support.js';
import { expectClose, png } from './support.js';

export const BYTES = {
  R: [255, 0, 0, 255],
  G: [0, 255, 0, 255],
  B: [0, 0, 255, 255],
  W: [255, 255, 255, 255],
  '.': [0, 0, 0, 0],
};

/** Red and green above, blue and white below. */
export const fourColors = () =>
  png([
    [BYTES.R, BYTES.G],
    [BYTES.B, BYTES.W],
  ]);

/** Seen from +Z, with x and y from −1 to 1. */
export async function draw(model, attributes = '', others = '') {
  return linearScene(`<model-3d src="${await model.serve()}" ${attributes}></model-3d>${others}`);
}

export async function expectPixel(view, x, y, expected, tolerance = 1) {
  expectClose(await pixelOfPoint(view, [x, y, 0]), BYTES[expected] ?? expected, tolerance);
}

/** Asserts the middles of a grid of cells over a square of this side, given as rows such as `RG BW`. */
export async function expectGrid(view, rows, side = 1, tolerance = 1) {
  const cells = rows.split(' ');
  const middle = (i) => ((i + 0.5) / cells.length - 0.5) * side;
  for (const [y, row] of cells.entries())
    for (const [x, cell] of [...row].entries())
      await expectPixel(view, middle(x), -middle(y), cell, tolerance);
}
