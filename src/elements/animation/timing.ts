import { tableOf, type AttributeHost } from '../attributes/attribute-values.js';

/** To the nanosecond, so that ten steps of 0.1 make 1. */
export function rounded(seconds: number): number {
  return Math.round(seconds * 1e9) / 1e9;
}

/** The attributes of a tag or a view that can be animated. */
export function animatableNames(host: AttributeHost): string[] {
  return Object.values(tableOf(host))
    .filter(({ kind }) => kind.mix)
    .map(({ name }) => name);
}
