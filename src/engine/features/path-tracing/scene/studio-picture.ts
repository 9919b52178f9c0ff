import { studioTexels } from '../../../render/environment/studio.js';
import type { Equirectangular } from '../../panoramas/panorama.js';

const WIDTH = 128;

let studio: Equirectangular | undefined;

/** The built-in environment, in the form that panoramas have. */
export function studioPicture(): Equirectangular {
  if (studio) return studio;
  const [width, height] = [WIDTH, WIDTH / 2];
  const texelAt = studioTexels(0);
  const texels = Uint32Array.from({ length: width * height }, (_, i) => {
    const around = (((i % width) + 0.5) / width - 0.5) * 2 * Math.PI;
    const down = ((Math.floor(i / width) + 0.5) / height) * Math.PI;
    return texelAt(Math.cos(around) * Math.sin(down), Math.cos(down), Math.sin(around) * Math.sin(down));
  });
  return (studio = { width, height, texels });
}
