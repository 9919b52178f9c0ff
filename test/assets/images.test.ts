import { decodeImage } from '../../src/engine/assets/images/decode-image.js';
import { readImageHeader } from '../../src/engine/assets/images/image-header.js';
import { loadImage } from '../../src/engine/assets/images/load-image.js';
import { describeBytes } from '../../src/engine/assets/sniff.js';
import { expect, expectClose, serve, traffic } from '../support/index.js';
import { bytesOf, expectRefusal, mutate, picture, signal, withSegment } from './helpers.js';

const options = { signal, compressionFamilies: () => Promise.reject(new Error('Only KTX2 needs a device.')) };
const decode = async (bytes) => decodeImage(await bytes, options);
const sizeOf = ({ width, height }) => [width, height];
const hex = (text) => Uint8Array.from(text.match(/\w\w/g), (pair) => parseInt(pair, 16));
const word = (value) => hex(value.toString(16).padStart(8, '0'));
const box = async (type, ...parts) => {
  const body = await bytesOf(...parts);
  return bytesOf(word(body.length + 8), type, body);
};
/** A TIFF header and one tag: turn a quarter. */
const TURNED = hex('4d4d002a 00000008 0001 0112 0003 00000001 00060000 00000000');

async function pngOf(width, height, pixels, extraChunks = [], colorType = 6) {
  const chunk = async ([type, ...parts]) => {
    const body = await bytesOf(type, ...parts);
    let crc = -1;
    for (const byte of body) {
      crc ^= byte;
      for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 && 0xedb88320);
    }
    return bytesOf(word(body.length - 4), body, word(~crc >>> 0));
  };
  const packed = new Response(
    new Blob([hex(pixels)]).stream().pipeThrough(new CompressionStream('deflate')),
  ).blob();
  const chunks = [
    ['IHDR', word(width), word(height), Uint8Array.of(8, colorType, 0, 0, 0)],
    ...extraChunks,
    ['IDAT', packed],
    ['IEND'],
  ];
  return bytesOf(hex('89504e470d0a1a0a'), ...chunks.map(chunk));
}

/** The first pixel as the GPU gets it: a 2D canvas would premultiply. */
async function firstPixel(source) {
  const device = await (await navigator.gpu.requestAdapter()).requestDevice();
  const { COPY_DST, COPY_SRC, RENDER_ATTACHMENT } = GPUTextureUsage;
  const texture = device.createTexture({
    size: [1],
    format: 'rgba8unorm',
    usage: COPY_DST | COPY_SRC | RENDER_ATTACHMENT,
  });
  const buffer = device.createBuffer({ size: 4, usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST });
  device.queue.copyExternalImageToTexture({ source }, { texture }, [1]);
  const encoder = device.createCommandEncoder();
  encoder.copyTextureToBuffer({ texture }, { buffer }, [1]);
  device.queue.submit([encoder.finish()]);
  await buffer.mapAsync(GPUMapMode.READ);
  const pixel = [...new Uint8Array(buffer.getMappedRange())];
  device.destroy();
  return pixel;
}

describe('decodeImage', () => {
  for (const type of ['png', 'jpeg', 'webp']) {
    it(`decodes ${type}, and survives damage to it`, async () => {
      const bytes = await picture(type, 24, 10, () => [200, 100, 50]);
      expect(sizeOf(readImageHeader(bytes))).to.eql([24, 10]);
      const bitmap = await decode(bytes);
      expect(sizeOf(bitmap)).to.eql([24, 10]);
      expectClose(await firstPixel(bitmap), [200, 100, 50, 255], 1);
      await mutate(bytes, decode, (bitmap) => expect(bitmap).to.be.instanceOf(ImageBitmap), 40);
    });
  }

  it('decodes a GIF', async () => {
    const gif = bytesOf(
      'GIF89a',
      hex('0100 0100 800000 ff0000 000000 2c 0000 0000 0100 0100 00 02 02 4401 00 3b'),
    );
    expect(await firstPixel(await decode(gif))).to.eql([255, 0, 0, 255]);
  });

  it('keeps the colour of a clear pixel, and ignores a stated gamma', async () => {
    expect(await firstPixel(await decode(pngOf(1, 1, '00 c8643200', [['gAMA', word(100000)]])))).to.eql([
      200, 100, 50, 0,
    ]);
  });

  it('does the same for a palette and for plain RGB', async () => {
    const palette = [
      ['PLTE', hex('c86432')],
      ['tRNS', hex('00')],
    ];
    expect(await firstPixel(await decode(pngOf(1, 1, '00 00', palette, 3)))).to.eql([200, 100, 50, 0]);
    const rgb = pngOf(1, 1, '00 c86432', [['gAMA', word(100000)]], 2);
    expect(await firstPixel(await decode(rgb))).to.eql([200, 100, 50, 255]);
  });

  it('ignores a colour profile, which loadImage obeys', async () => {
    const context = new OffscreenCanvas(8, 8).getContext('2d', { colorSpace: 'display-p3' });
    context.fillStyle = 'color(display-p3 0.8 0.4 0.2)';
    context.fillRect(0, 0, 8, 8);
    for (const type of ['png', 'jpeg', 'webp']) {
      const bytes = await bytesOf(context.canvas.convertToBlob({ type: `image/${type}`, quality: 1 }));
      expectClose(await firstPixel(await decode(bytes)), [204, 102, 51], 1);
      const { source } = await loadImage(await serve(`p3.${type}`, bytes), options);
      expect((await firstPixel(source))[0]).to.be.above(212);
    }
  });

  it('ignores EXIF orientation, which loadImage obeys', async () => {
    const jpeg = await withSegment(await picture('jpeg', 2, 1, () => [0, 0, 0]), 0xe1, 'Exif\0\0', TURNED);
    expect(sizeOf(await decode(jpeg))).to.eql([2, 1]);
    expect(sizeOf(await decode(pngOf(2, 1, '00 000000ff 000000ff', [['eXIf', TURNED]])))).to.eql([2, 1]);
    expect(sizeOf((await loadImage(await serve('turned.jpg', jpeg), options)).source)).to.eql([1, 2]);
  });

  it('refuses a huge image by its header', async () => {
    const headers = [
      pngOf(20000, 30000, '00'),
      hex('ffd8 ffc2 000b 08 7530 4e20 01 011100'),
      bytesOf('RIFF0000WEBPVP8X', hex('0a000000 00000000 1f4e00 2f7500 00')),
      bytesOf('GIF89a', hex('204e 3075')),
      bytesOf('BM', new Uint8Array(12), Int32Array.of(40, 20000, -30000)),
      bytesOf(
        box('ftyp', 'avif'),
        box('meta', word(0), box('iprp', box('ipco', box('ispe', ...[0, 20000, 30000].map(word))))),
      ),
    ];
    for (const header of headers) await expectRefusal(decode(header), 'limit', '20000 × 30000');
  });

  it('says what is wrong', async () => {
    await expectRefusal(
      decode((await pngOf(1, 1, '00 00000000')).slice(0, 20)),
      'format',
      'PNG image is damaged',
    );
    await expectRefusal(decode(bytesOf('<html>')), 'format', 'an HTML page');
  });
});

describe('loadImage', () => {
  it('shares an image by URL, and names the URL of a bad one', async () => {
    const url = await serve('shared', await picture('png', 2, 2, () => [1, 2, 3]));
    expect(await loadImage(url, options)).to.equal(await loadImage(url, options));
    expect((await traffic(url)).requests).to.equal(1);
    const bad = await serve('bad.png', 'version https://git-lfs.github.com/spec/v1');
    await expectRefusal(loadImage(bad, options), 'format', bad, 'Git LFS');
  });

  it('draws SVG large, whatever its content type', async () => {
    const svg =
      '<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><path d="M0 0h2v1H0" fill="lime"/></svg>';
    for (const type of ['image/svg+xml', 'text/plain']) {
      const { source } = await loadImage(
        await serve(type, svg, { headers: { 'Content-Type': type } }),
        options,
      );
      expect(sizeOf(source)).to.eql([1024, 512]);
      expect(await firstPixel(source)).to.eql([0, 255, 0, 255]);
    }
    await expectRefusal(loadImage(await serve('cut.svg', svg.slice(0, 90)), options), 'format', 'SVG');
  });
});

describe('describeBytes', () => {
  it('names the files that people mistake for models and images', async () => {
    const files = {
      HTML: '\ufeff\n<!-- app -->\n<html lang="en"><svg></svg>',
      FBX: 'Kaydara FBX Binary  \0',
      OBJ: '# Blender\no Cube\nv 1.0 -1.0 0.5\n',
      zip: 'PK\x03\x04',
      JSON: ' {\n "error": 1}',
      STL: 'solid cube\n facet normal 0 0 1',
      PNG: await picture('png', 1, 1, () => [0, 0, 0]),
      gzip: hex('1f8b08'),
    };
    for (const [name, file] of Object.entries(files))
      expect(describeBytes(await bytesOf(file))).to.include(name);
    for (const file of ['', 'hello', new Uint8Array(99)])
      expect(describeBytes(await bytesOf(file))).to.be.undefined;
  });
});
