import {
  comparePicture,
  expect,
  pixelAt,
  png,
  readPixel,
  scene,
  serve,
  servedUrl,
} from '../support/index.js';

const pictureOf = (...pixels) => new ImageData(new Uint8ClampedArray(pixels.flat()), pixels.length);

async function decode(base64) {
  const bitmap = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
  context.drawImage(bitmap, 0, 0);
  return context.getImageData(0, 0, bitmap.width, bitmap.height);
}

describe('testing kit: pictures', () => {
  const GREY = [100, 100, 100, 255];

  it('counts the pixels beyond the tolerance, and marks just those', async () => {
    const stored = await serve('greys.png', await png([[GREY, GREY, GREY]]));
    const picture = pictureOf(GREY, [102, 100, 100, 255], [100, 100, 90, 255]);
    const result = await comparePicture(picture, stored);
    expect(result).to.include({ matches: false, differentPixels: 1, largestDifference: 10 });
    const difference = await decode(result.difference);
    expect([0, 1, 2].map((x) => pixelAt(difference, x, 0)[1] === 0)).to.deep.equal([false, false, true]);
    expect((await decode(result.actual)).data).to.deep.equal(picture.data);

    expect(await comparePicture(picture, stored, { tolerance: 10 })).to.include({
      matches: true,
      difference: null,
    });
    expect(await comparePicture(picture, stored, { allowedPixels: 1 })).to.include({ matches: true });
    expect(await comparePicture(picture, stored, { tolerance: 0 })).to.include({ differentPixels: 2 });
  });

  it('sees alpha, and not the colour under none', async () => {
    expect((await comparePicture(pictureOf([255, 0, 0, 0]), pictureOf([0, 9, 0, 0]))).matches).to.equal(true);
    expect((await comparePicture(pictureOf([0, 0, 0, 0]), pictureOf([0, 0, 0, 255]))).matches).to.equal(
      false,
    );
  });

  it('never matches what is missing, no picture, or of another size', async () => {
    const cases = [
      [servedUrl('absent.png'), 'HTTP 404'],
      [await serve('page.png', '<!doctype html>'), 'no stored picture'],
      [await png([[GREY, GREY]]), 'the stored one is 2 × 1'],
    ];
    for (const [stored, words] of cases) {
      const result = await comparePicture(pictureOf(GREY), stored, { allowedPixels: 99 });
      expect(result.matches).to.equal(false);
      expect(result.message).to.include(words);
      expect(pixelAt(await decode(result.actual))).to.deep.equal(GREY);
    }
  });

  it('matches a view with its own stored picture, until the scene changes', async () => {
    const view = await scene(`<orthographic-camera size="2"></orthographic-camera>
      <box-3d unlit color="red" position="-0.5 0 0"></box-3d>
      <sphere-3d opacity="0.1" position="0.5 0 0"></sphere-3d>`);
    const stored = await serve('view.png', await view.toBlob());
    expect(await comparePicture(view, stored)).to.include({ matches: true });
    view.querySelector('box-3d').color = 'blue';
    expect(await comparePicture(view, stored)).to.include({ matches: false, differentPixels: 32 * 32 });
  });

  it('reads pixels in CSS pixels at any pixel ratio', async () => {
    const tags = `<orthographic-camera size="2"></orthographic-camera>
      <box-3d unlit color="#f80" position="0.5 -0.5 0"></box-3d>`;
    const view = await scene(tags, 'pixel-ratio="2"');
    expect(await readPixel(view, 48, 48)).to.deep.equal([255, 136, 0, 255]);
    expect((await readPixel(view, 24, 24))[3]).to.equal(0);
  });
});
