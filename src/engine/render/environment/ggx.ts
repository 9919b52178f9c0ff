/** The bits of `index` mirrored about the point: an even spread over 0 to 1. */
export function radicalInverse(index: number): number {
  let result = 0;
  for (let bit = 0.5; index; index >>= 1, bit /= 2) result += (index & 1) * bit;
  return result;
}

/** The roughness that a mip level holds: the inverse of `levelOf` in environment.wgsl. */
export function roughnessOfLevel(level: number, levels: number): number {
  return (1.7 - Math.sqrt(2.89 - (2.8 * level) / (levels - 1))) / 1.4;
}

/** The GGX distribution, by the cosine between the lobe's axis and the light, seen along the axis. */
export function lobeDensity(cosine: number, a2: number): number {
  const spread = ((1 + cosine) / 2) * (a2 - 1) + 1;
  return a2 / (4 * Math.PI * spread * spread);
}

/** The cosine below which the share `u` of `lobeDensity` lies. */
export function lobeCosine(u: number, a2: number): number {
  return (2 * (1 - u)) / (1 + (a2 - 1) * u) - 1;
}

/** The mean of the clamped cosine under `lobeDensity`, which the filter divides by. */
export function lobeWeight(a2: number): number {
  let sum = 0;
  for (let i = 0.5; i < 256; i++) sum += Math.max(lobeCosine(i / 256, a2), 0);
  return sum / 256;
}
