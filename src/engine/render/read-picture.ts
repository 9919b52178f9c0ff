import { BUFFER, TEXTURE, type Gpu } from './gpu.js';

/** `GPUMapMode.READ`. */
const MAP_FOR_READING = 1;

/** Has a picture drawn off screen, and reads it back with straight alpha. Null if the device is lost. */
export async function readPicture(
  gpu: Gpu,
  width: number,
  height: number,
  draw: (encoder: GPUCommandEncoder, target: GPUTexture) => void,
): Promise<ImageData | null> {
  const size = [width, height];
  const format = gpu.canvasFormat;
  const bytesPerRow = Math.ceil(width / 64) * 256;
  const texture = gpu.createTexture({ size, format, usage: TEXTURE.ATTACHMENT | TEXTURE.COPY_SRC });
  const buffer = gpu.createBuffer(bytesPerRow * height, BUFFER.MAP_READ);
  gpu.submit((encoder) => {
    draw(encoder, texture);
    encoder.copyTextureToBuffer({ texture }, { buffer, bytesPerRow }, size);
  });
  try {
    await buffer.mapAsync(MAP_FOR_READING);
    const bytes = new Uint8Array(buffer.getMappedRange());
    const picture = new ImageData(width, height);
    const { data } = picture;
    const red = format === 'bgra8unorm' ? 2 : 0;
    for (let y = 0, to = 0; y < height; y++) {
      for (let from = y * bytesPerRow, x = 0; x < width; x++, from += 4, to += 4) {
        const scale = 255 / (data[to + 3] = bytes[from + 3]);
        if (scale === Infinity) continue;
        data[to] = bytes[from + red] * scale;
        data[to + 1] = bytes[from + 1] * scale;
        data[to + 2] = bytes[from + 2 - red] * scale;
      }
    }
    return picture;
  } catch (error) {
    // Word of a lost device may come just after the failure that it caused.
    await Promise.race([gpu.device.lost, new Promise((resolve) => setTimeout(resolve, 1000))]);
    if (gpu.lost) return null;
    throw error;
  } finally {
    gpu.destroy(texture, buffer);
  }
}
