import { SceneError } from '../../engine/common/scene-error.js';
import type { ImageSource, TextureImage } from '../../engine/scene/texture.js';
import type { ViewContext } from '../view/view-context.js';

export interface Picture {
  image: TextureImage;
  /** Some of it can be seen through. */
  transparent: boolean;
}

/** Who wants a picture. `show` and `fail` may be called any number of times, until the signal aborts. */
export interface Viewer {
  tag: Element;
  context: ViewContext;
  signal: AbortSignal;
  /** What it has shown until now. */
  current?: Picture;
  show(picture: Picture): void;
  fail(cause: unknown): void;
}

export interface Watch {
  /** The same source has been set again. False if it must be looked up anew. */
  refresh(): boolean;
}

/**
 * Looks for transparency in a grid of at most `side` × `side` samples. Throws if the browser does
 * not let the page read the source, in which case WebGPU would refuse it too.
 */
export function hasTransparency(source: ImageSource, side: number, subject: string): boolean {
  if ('levels' in source)
    return source.format === 'rgba8unorm' ? anyTransparent(source.levels[0]) : Boolean(source.hasAlpha);
  // A new canvas each time, since one foreign picture would spoil it for good.
  const context = new OffscreenCanvas(side, side).getContext('2d', { willReadFrequently: true })!;
  context.imageSmoothingEnabled = false;
  context.drawImage(source, 0, 0, side, side);
  try {
    return anyTransparent(context.getImageData(0, 0, side, side).data);
  } catch (cause) {
    const advice = 'add the crossorigin attribute, and serve the file with Access-Control-Allow-Origin';
    throw new SceneError(
      'network',
      `Cannot use ${subject}: it holds a picture from another origin (CORS); ${advice}.`,
      { cause },
    );
  }
}

function anyTransparent(pixels: Uint8Array | Uint8ClampedArray): boolean {
  for (let at = 3; at < pixels.length; at += 4) if (pixels[at] < 255) return true;
  return false;
}

const stills = new WeakMap<TextureImage, Picture>();

/** For an image that never changes, and so need be examined only once. */
export function stillPicture(image: TextureImage, subject: string): Picture {
  if (!stills.has(image))
    stills.set(image, { image, transparent: hasTransparency(image.source!, 512, subject) });
  return stills.get(image)!;
}

/** An element as messages name it. */
export function describeElement({ localName, id }: Element): string {
  return id ? `<${localName} id="${id}">` : `the <${localName}>`;
}
