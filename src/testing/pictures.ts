import type { SceneView } from '../elements/view/scene-view.js';
import { decodePicture, toBase64Png } from './png.js';

export interface CompareOptions {
  /** How far a channel may be off, from 0 to 255, before its pixel counts as different. Default 2. */
  tolerance?: number;
  /** How many pixels may be different. Default 0. */
  allowedPixels?: number;
}

/** Plain data, so that it can pass from the page to a test runner. */
export interface Comparison {
  matches: boolean;
  /** The outcome in words, for an assertion to show. */
  message: string;
  differentPixels: number;
  /** The most by which any channel is off, from 0 to 255. */
  largestDifference: number;
  /** The picture that was compared, as a PNG in base64. */
  actual: string;
  /** The different pixels in red over a pale copy, likewise. Null on a match, or with nothing to compare. */
  difference: string | null;
}

type StoredPicture = string | URL | Blob | ImageData;

/** The picture, or why there is none. */
async function load(stored: StoredPicture): Promise<ImageData | string> {
  if (stored instanceof ImageData) return stored;
  const place = stored instanceof Blob ? 'in the file' : `at ${String(stored).slice(0, 100)}`;
  try {
    if (stored instanceof Blob) return await decodePicture(stored);
    const response = await fetch(stored, { cache: 'no-store' });
    if (!response.ok) return `There is no stored picture ${place} (HTTP ${response.status}).`;
    return await decodePicture(await response.blob());
  } catch (error) {
    return `There is no stored picture ${place} (${(error as Error).message})`;
  }
}

/** Colours count by their alpha: what cannot be seen does not differ, and does not survive a canvas. */
function distance(a: Uint8ClampedArray, b: Uint8ClampedArray, at: number): number {
  let most = Math.abs(a[at + 3] - b[at + 3]);
  for (let i = at; i < at + 3; i++)
    most = Math.max(most, Math.abs(a[i] * a[at + 3] - b[i] * b[at + 3]) / 255);
  return Math.round(most);
}

/** Compares what a view shows, once ready, with a stored picture: a URL, a file or pixels. */
export async function comparePicture(
  subject: SceneView | ImageData,
  stored: StoredPicture,
  { tolerance = 2, allowedPixels = 0 }: CompareOptions = {},
): Promise<Comparison> {
  const picture = subject instanceof ImageData ? subject : await subject.ready.then(() => subject.snapshot());
  const { width, height, data } = picture;
  const [actual, expected] = await Promise.all([toBase64Png(picture), load(stored)]);
  if (typeof expected === 'string' || expected.width !== width || expected.height !== height) {
    const message =
      typeof expected === 'string'
        ? expected
        : `The picture is ${width} × ${height}, but the stored one is ${expected.width} × ${expected.height}.`;
    const differentPixels = width * height;
    return { matches: false, message, differentPixels, largestDifference: 255, actual, difference: null };
  }

  const marked = new ImageData(width, height);
  let differentPixels = 0;
  let largestDifference = 0;
  for (let at = 0; at < data.length; at += 4) {
    const off = distance(data, expected.data, at);
    const darkness = (1 - (data[at] + data[at + 1] + data[at + 2]) / 765) * data[at + 3];
    const pale = 255 - darkness / 4;
    marked.data.set(off > tolerance ? [255, 0, 0, 255] : [pale, pale, pale, 255], at);
    if (off > tolerance) differentPixels++;
    largestDifference = Math.max(largestDifference, off);
  }
  const matches = differentPixels <= allowedPixels;
  const message =
    `${differentPixels} of ${width * height} pixels are off by more than ${tolerance}, ` +
    `and ${allowedPixels} may be. The largest difference is ${largestDifference}.`;
  const difference = matches ? null : await toBase64Png(marked);
  return { matches, message, differentPixels, largestDifference, actual, difference };
}
