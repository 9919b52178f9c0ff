// Each of these fills the `Job` struct of panorama-filter.wgsl for one pass.
import { lobeCosine, lobeDensity, lobeWeight, radicalInverse } from '../../render/environment/ggx.js';
import { MAX_BRIGHT_SPOTS, type Equirectangular, type Panorama } from './panorama.js';

/** The side of the cube that the samples read. */
export const SOURCE_SIZE = 128;

const MAX_SAMPLES = 128;
const SAMPLES_AT = 4;
const SPOTS_AT = SAMPLES_AT + MAX_SAMPLES * 4;

function emptyJob(samples: number, spots = 0): Float32Array {
  const job = new Float32Array(SPOTS_AT + MAX_BRIGHT_SPOTS * 8);
  job.set([samples, spots]);
  return job;
}

export function projectionJob({ width }: Equirectangular, size: number): Float32Array {
  return emptyJob(Math.ceil(width / (4 * size)));
}

export function halvingJob(): Float32Array {
  const job = emptyJob(1);
  job.set([0, 0, 1, 0], SAMPLES_AT);
  return job;
}

export function convolutionJob(roughness: number, count: number, spots: Panorama['spots']): Float32Array {
  const a2 = roughness ** 4;
  const job = emptyJob(count, spots.length);
  const texelAngle = (4 * Math.PI) / (6 * SOURCE_SIZE ** 2);
  // Only this share of the lobe lies above the horizon, so all samples are spent on it.
  const share = 1 / (1 + a2);
  for (let i = 0; i < count; i++) {
    const cosine = lobeCosine((share * (i + 0.5)) / count, a2);
    const sine = Math.sqrt(1 - cosine * cosine);
    const turn = 2 * Math.PI * radicalInverse(i);
    const level = Math.log2(share / (count * lobeDensity(cosine, a2) * texelAngle)) / 2;
    job.set([sine * Math.cos(turn), sine * Math.sin(turn), cosine, Math.max(level, 0)], SAMPLES_AT + i * 4);
  }
  spots.forEach(({ direction, power, spread }, i) => {
    const widened = Math.min(a2 + spread ** 2 / 4, 1);
    const weight = lobeWeight(widened);
    job.set([...direction, widened, ...power.map((part) => part / weight)], SPOTS_AT + i * 8);
  });
  return job;
}
