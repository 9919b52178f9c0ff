import { encodePng } from './image-files.mjs';
import { length2, mix3, noise, smoothstep } from './maths.mjs';

const SIZE = 512;
// sRGB, from the farthest to the nearest.
const HILLS = [
  [0.85, 0.42, 0.4],
  [0.55, 0.29, 0.42],
  [0.24, 0.22, 0.38],
  [0.07, 0.15, 0.24],
];

/** A poster of a sun over hills. It is not symmetric, so a flipped texture shows. */
export function makePicture() {
  return encodePng(SIZE, SIZE, (column, row) => {
    const [x, y] = [column / SIZE, row / SIZE];
    const covers = (depth) => smoothstep(-1 / SIZE, 1 / SIZE, depth);
    const sky = mix3([0.16, 0.5, 0.58], [1, 0.76, 0.45], smoothstep(0, 0.5, y));
    let color = mix3(sky, [1, 0.96, 0.82], covers(0.13 - length2(x - 0.33, y - 0.35)));
    HILLS.forEach((hill, index) => {
      const ridge = 0.34 + index * 0.12 + 0.34 * noise(x * 3, index * 7.3, 4);
      color = mix3(color, hill, covers(y - ridge));
    });
    return color;
  });
}
