// The lantern's outline, in metres. A band is a Bézier curve of [radius, height] that is turned about Y.
import * as finishes from './lantern-finishes.mjs';
import { bezier, length2 } from './maths.mjs';

/** How often the ornament goes round. */
export const REPEATS = 8;
export const HINGE = [0, 0.615, -0.2];

function band(finish, ...points) {
  const samples = Array.from({ length: 17 }, (_, i) => bezier(points, i / 16));
  const steps = samples.slice(1).map(([radius, y], i) => length2(radius - samples[i][0], y - samples[i][1]));
  return { finish: finishes[finish], points, length: steps.reduce((sum, step) => sum + step) };
}

/** A half-round ring between two heights. */
function ring(finish, radius, from, to) {
  const bulge = radius + (to - from) * 0.66;
  return band(finish, [radius, from], [bulge, from], [bulge, to], [radius, to]);
}

export const bodyBands = [
  band('polished', [0, 0], [0.16, 0]),
  ring('rope', 0.16, 0, 0.022),
  band('leaves', [0.16, 0.022], [0.15, 0.06], [0.08, 0.05], [0.055, 0.09]),
  ring('beads', 0.055, 0.09, 0.105),
  band('polished', [0.055, 0.105], [0.03, 0.115], [0.035, 0.135], [0.06, 0.14]),
  band('leaves', [0.06, 0.14], [0.13, 0.145], [0.195, 0.18], [0.215, 0.235]),
  ring('beads', 0.215, 0.235, 0.256),
  band('windows', [0.215, 0.256], [0.25, 0.34], [0.235, 0.44], [0.195, 0.53]),
  ring('rope', 0.195, 0.53, 0.544),
  band('flowers', [0.195, 0.544], [0.186, 0.574], [0.192, 0.604]),
  ring('polished', 0.192, 0.604, 0.616),
  band('polished', [0.192, 0.616], [0.175, 0.616]),
  band('embers', [0.175, 0.616], [0.18, 0.45], [0.15, 0.36], [0, 0.36]),
];

export const lidBands = [
  band('polished', [0, 0.72], [0.1, 0.72], [0.16, 0.68], [0.175, 0.617]),
  band('polished', [0.175, 0.617], [0.2, 0.617]),
  ring('beads', 0.2, 0.617, 0.636),
  band('polished', [0.2, 0.636], [0.18, 0.638], [0.172, 0.648]),
  band('scales', [0.172, 0.648], [0.195, 0.76], [0.06, 0.77], [0.032, 0.84]),
  ring('polished', 0.032, 0.84, 0.85),
  band('polished', [0.032, 0.85], [0.012, 0.856], [0.014, 0.868]),
  band('polished', [0.014, 0.868], [0.045, 0.875], [0.04, 0.912], [0, 0.915]),
];

/** Lends its part of the maps to the handles. */
export const plainBand = bodyBands[0];

const bands = [...bodyBands, ...lidBands];
// Plain bands need few texels.
const shareOf = ({ finish, length }) =>
  finish === finishes.polished || finish === finishes.embers ? 0.02 : length;
const total = bands.reduce((sum, each) => sum + shareOf(each), 0);

/** Each band's rows in the maps, as [from, to] in V. */
export const rowsOf = new Map();
let used = 0;
for (const each of bands) rowsOf.set(each, [used / total, (used += shareOf(each)) / total]);
