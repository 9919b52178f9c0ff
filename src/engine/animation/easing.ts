// The easing functions of CSS Easing Level 2.
import { WeakCache } from '../common/weak-cache.js';
import { BezierCurve } from './bezier.js';

/** Takes progress from 0 to 1. The result may overshoot. */
export type Easing = (progress: number) => number;

export const LINEAR: Easing = (progress) => progress;

const KEYWORDS = new Map([
  ['ease', 'cubic-bezier(0.25, 0.1, 0.25, 1)'],
  ['ease-in', 'cubic-bezier(0.42, 0, 1, 1)'],
  ['ease-out', 'cubic-bezier(0, 0, 0.58, 1)'],
  ['ease-in-out', 'cubic-bezier(0.42, 0, 0.58, 1)'],
  ['step-start', 'steps(1, start)'],
  ['step-end', 'steps(1, end)'],
]);

/** For each kind of `steps()`: the jumps at the start, and how many more jumps there are than steps. */
const JUMPS = new Map([
  ['start', [1, 0]],
  ['jump-start', [1, 0]],
  ['end', [0, 0]],
  ['jump-end', [0, 0]],
  ['jump-none', [0, -1]],
  ['jump-both', [1, 1]],
]);

/** Progress comes from sums of seconds, which may fall this short of a step's edge. */
const ROUNDING = 1e-9;

/** Tags that have the same curve share what has been worked out of it. */
const curves = new WeakCache<Easing>(16);

/** NaN if it is not a finite number as CSS writes them. */
function toNumber(text: string): number {
  const value = /^[-+]?(\d+(\.\d+)?|\.\d+)(e[-+]?\d+)?$/.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

function cubicBezier(parts: string[]): Easing | undefined {
  const [x1, y1, x2, y2] = parts.map(toNumber);
  if (parts.length !== 4 || !(x1 >= 0 && x1 <= 1 && x2 >= 0 && x2 <= 1) || Number.isNaN(y1 + y2))
    return undefined;
  return curves.get(`${[x1, y1, x2, y2]}`, () => {
    const curve = new BezierCurve(x1, y1, x2, y2);
    return (progress) => (progress <= 0 || progress >= 1 ? progress : curve.at(progress));
  });
}

function steps([countText, position = 'end', extra]: string[]): Easing | undefined {
  const count = /^\+?\d{1,15}$/.test(countText) ? Number(countText) : 0;
  const [atStart, more] = JUMPS.get(position) ?? [0, NaN];
  const jumps = count + more;
  if (extra !== undefined || !(count > 0 && jumps > 0)) return undefined;
  return (progress) => Math.min(Math.floor((progress + ROUNDING) * count) + atStart, jumps) / jumps;
}

function piecewiseLinear(stops: string[]): Easing | undefined {
  const inputs: (number | undefined)[] = [];
  const outputs: number[] = [];
  let furthest = -Infinity;
  for (const [i, stop] of stops.entries()) {
    const words = stop.split(/\s+/);
    const output = toNumber(words[0].endsWith('%') ? words.pop()! : words.shift()!);
    const places = words.map((word) => (word.endsWith('%') ? toNumber(word.slice(0, -1)) / 100 : NaN));
    if (places.length > 2 || [output, ...places].some(Number.isNaN)) return undefined;
    const implied = i === 0 ? 0 : i === stops.length - 1 ? 1 : undefined;
    for (const place of places.length > 0 ? places : [implied]) {
      inputs.push(place === undefined ? undefined : (furthest = Math.max(furthest, place)));
      outputs.push(output);
    }
  }
  if (stops.length < 2) return undefined;
  const places = spreadEvenly(inputs);
  return (progress) => {
    const at = intervalAt(places, progress);
    const length = places[at + 1] - places[at];
    if (length === 0) return outputs[progress < places[at] ? at : at + 1];
    return outputs[at] + ((outputs[at + 1] - outputs[at]) * (progress - places[at])) / length;
  };
}

/** Fills each gap evenly between its neighbours. The first and the last are known. */
function spreadEvenly(places: (number | undefined)[]): number[] {
  const filled = places as number[];
  for (let known = 0, i = 1; i < places.length; i++) {
    if (places[i] === undefined) continue;
    for (let gap = known + 1; gap < i; gap++) {
      filled[gap] = filled[known] + ((filled[i] - filled[known]) * (gap - known)) / (i - known);
    }
    known = i;
  }
  return filled;
}

/** The index at which the last interval to have begun by `progress` begins. There are two places or more. */
export function intervalAt(places: readonly number[], progress: number): number {
  let at = 0;
  while (at < places.length - 2 && places[at + 1] <= progress + ROUNDING) at++;
  return at;
}

/** Undefined if the text is not a CSS easing. */
export function parseEasing(text: string): Easing | undefined {
  const tidied = text.trim().toLowerCase().replaceAll('\u2212', '-');
  if (tidied === 'linear') return LINEAR;
  const [, name, inner] = /^([a-z-]+)\(([^()]*)\)$/.exec(KEYWORDS.get(tidied) ?? tidied) ?? [];
  const read =
    name === 'cubic-bezier' ? cubicBezier : name === 'steps' ? steps : name === 'linear' && piecewiseLinear;
  return read ? read(inner.split(',').map((part) => part.trim())) : undefined;
}
