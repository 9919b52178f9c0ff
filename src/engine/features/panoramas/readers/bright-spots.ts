import { RADIANS_PER_DEGREE, type Triple } from '../../../math/math.js';
import { MAX_BRIGHT_SPOTS, type BrightSpot } from '../panorama.js';
import { timeSlicer } from '../../../common/time-slice.js';

const SPOT_RADIUS = 2 * RADIANS_PER_DEGREE;
/** A source that is still bright this far away is wide enough for sampling. */
const SURROUND_RADIUS = 6 * RADIANS_PER_DEGREE;
const SURROUND_SAMPLES = 24;
/** Texels count as bright from this many times the mean. */
const MIN_BRIGHTNESS = 32;
/** Below the most that a stored texel holds. */
const MAX_FLOOR = 60000;
const MIN_SHARE_OF_POWER = 0.003;

export interface FloatImage {
  width: number;
  height: number;
  rgb: Float32Array;
}

interface Texel {
  at: number;
  x: number;
  y: number;
  level: number;
  direction: Triple;
  /** The part of its light that belongs to its cluster. Undefined while it is in none. */
  share?: number;
}

interface Cluster {
  texels: Texel[];
  strength: number;
}

/** Moves the light of small, strong sources out of `image` and into spots, strongest first. */
export async function takeBrightSpots(image: FloatImage, signal: AbortSignal): Promise<BrightSpot[]> {
  const { width, height } = image;
  // Texels wider than a spot are soft sources already.
  if (Math.max((2 * Math.PI) / width, Math.PI / height) > 2 * SPOT_RADIUS) return [];
  const pause = timeSlicer(signal);
  let total = 0;
  for (let y = 0; y < height; y++) {
    total += rowLevel(image, y) * solidAngle(image, y);
    if (y % 16 === 0) await pause();
  }
  const threshold = Math.min((MIN_BRIGHTNESS * total) / (4 * Math.PI), MAX_FLOOR);
  const rows: Texel[][] = [];
  for (let y = 0; y < height; y++) {
    rows.push(brightTexels(image, y, threshold));
    if (y % 16 === 0) await pause();
  }
  const reach = Math.ceil((SPOT_RADIUS / Math.PI) * height);
  const clusters: Cluster[] = [];
  for (const peak of rows.flat().sort((a, b) => b.level - a.level)) {
    if (peak.share !== undefined) continue;
    const floor = Math.min(Math.max(threshold, surroundLevel(image, peak)), MAX_FLOOR);
    const cluster: Cluster = { texels: [], strength: 0 };
    for (const row of rows.slice(Math.max(peak.y - reach, 0), peak.y + reach + 1)) {
      for (const texel of row) {
        if (texel.share !== undefined || dot(texel.direction, peak.direction) < Math.cos(SPOT_RADIUS))
          continue;
        texel.share = Math.max(1 - floor / texel.level, 0);
        cluster.strength += texel.share * texel.level * solidAngle(image, texel.y);
        cluster.texels.push(texel);
      }
    }
    if (cluster.strength > MIN_SHARE_OF_POWER * total) clusters.push(cluster);
    await pause();
  }
  clusters.sort((a, b) => b.strength - a.strength);
  return clusters.slice(0, MAX_BRIGHT_SPOTS).map((cluster) => takeSpot(image, cluster));
}

const dot = (a: Triple, b: Triple): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** The largest channel, since a blue lamp speckles as much as a green one. */
const levelAt = (rgb: Float32Array, at: number): number => Math.max(rgb[at], rgb[at + 1], rgb[at + 2]);

const solidAngle = ({ width, height }: FloatImage, y: number): number =>
  ((2 * Math.PI) / width) * (Math.cos((Math.PI * y) / height) - Math.cos((Math.PI * (y + 1)) / height));

function rowLevel({ width, rgb }: FloatImage, y: number): number {
  let sum = 0;
  for (let x = 0; x < width; x++) sum += levelAt(rgb, (y * width + x) * 3);
  return sum;
}

function brightTexels({ width, height, rgb }: FloatImage, y: number, threshold: number): Texel[] {
  const texels: Texel[] = [];
  const polar = (Math.PI * (y + 0.5)) / height;
  for (let x = 0; x < width; x++) {
    const at = (y * width + x) * 3;
    const level = levelAt(rgb, at);
    if (level <= threshold) continue;
    const azimuth = 2 * Math.PI * ((x + 0.5) / width - 0.5);
    const radius = Math.sin(polar);
    const direction: Triple = [radius * Math.cos(azimuth), Math.cos(polar), radius * Math.sin(azimuth)];
    texels.push({ at, x, y, level, direction });
  }
  return texels;
}

/** The level that a fifth of a ring around the texel reaches: the corner of a soft box covers more. */
function surroundLevel({ width, height, rgb }: FloatImage, { x, direction: [, up] }: Texel): number {
  const out = Math.sqrt(1 - up * up);
  const [along, across] = [Math.cos(SURROUND_RADIUS), Math.sin(SURROUND_RADIUS)];
  const levels = new Float32Array(SURROUND_SAMPLES).map((_, sample) => {
    const bearing = (2 * Math.PI * (sample + 0.5)) / SURROUND_SAMPLES;
    const north = across * Math.cos(bearing);
    const turn = Math.atan2(across * Math.sin(bearing), along * out - north * up);
    const column = Math.round(x + width + (turn / (2 * Math.PI)) * width) % width;
    const row = Math.floor((Math.acos(along * up + north * out) / Math.PI) * height);
    return levelAt(rgb, (row * width + column) * 3);
  });
  return levels.sort()[Math.floor(SURROUND_SAMPLES * 0.8)];
}

function takeSpot(image: FloatImage, { texels, strength }: Cluster): BrightSpot {
  const power: [number, number, number] = [0, 0, 0];
  const mean = [0, 0, 0];
  let ownSpread = 0;
  for (const { at, y, level, direction, share = 0 } of texels) {
    const angle = solidAngle(image, y);
    const weight = (share * level * angle) / strength;
    for (let i = 0; i < 3; i++) {
      const before = image.rgb[at + i];
      image.rgb[at + i] = before * (1 - share);
      power[i] += (before - image.rgb[at + i]) * angle;
      mean[i] += direction[i] * weight;
    }
    // The mean square radius of a square is a sixth of its area.
    ownSpread += (weight * angle) / 6;
  }
  const length = Math.hypot(...mean);
  return {
    direction: [mean[0] / length, mean[1] / length, mean[2] / length],
    power,
    // The mean of cos θ is `length`, and θ² ≈ 2 (1 − cos θ).
    spread: Math.sqrt(Math.max(2 * (1 - length), 0) + ownSpread),
  };
}
