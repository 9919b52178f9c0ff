import { SceneError } from '../../../common/scene-error.js';

const PIXELS_PER_BAND = 2 ** 18;

/**
 * Gives rows of RGBA bytes, to be asked for from the top down, of a bitmap stretched to a size and
 * laid over black. A band is read at a time, as a whole large picture would block the page.
 */
export function bitmapRows(
  bitmap: ImageBitmap,
  { width, height }: { width: number; height: number } = bitmap,
): (y: number) => Uint8ClampedArray {
  const bandHeight = Math.min(Math.ceil(PIXELS_PER_BAND / width), height);
  const context = new OffscreenCanvas(width, bandHeight).getContext('2d', { willReadFrequently: true });
  if (!context) throw new SceneError('limit', 'the browser has no memory left to read the image.');
  let top = -bandHeight;
  let band = new Uint8ClampedArray();
  return (y) => {
    if (y >= top + bandHeight) {
      top = y;
      context.fillRect(0, 0, width, bandHeight);
      context.drawImage(bitmap, 0, -top, width, height);
      band = context.getImageData(0, 0, width, bandHeight).data;
      if (top + bandHeight >= height) bitmap.close();
    }
    return band.subarray((y - top) * width * 4, (y - top + 1) * width * 4);
  };
}
