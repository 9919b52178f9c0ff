import { Lazy } from '../../src/engine/render/lazy.js';
import { optional, shaderParts } from '../../src/engine/render/optional.js';
import { Entity } from '../../src/index.js';
import { animationFrames, expect, mount, png, serve, takeWarnings } from '../support/index.js';
import { FRONT_CAMERA, linearScene, MIDDLE, pixelOfPoint } from './support.js';

/** Runs `test` while a part of the renderer is loaded by `load`. */
async function withPart(name, load, test) {
  const list = name in optional ? optional : shaderParts;
  const real = list[name];
  list[name] = new Lazy(load);
  try {
    await test();
  } finally {
    list[name] = real;
  }
}

describe('a part of the renderer', () => {
  const NEEDED_BY = {
    LIGHTS: '<point-light></point-light>',
    SHADOWS: '<point-light shadow></point-light>',
    VARIED: '<instances-3d positions="0.8 0 0"><box-3d scale="0.1"></box-3d></instances-3d>',
    groundShadow: '<ground-shadow></ground-shadow>',
    maps: '<pbr-material name="m" anisotropy="1"></pbr-material><box-3d material="m" scale="0.1"></box-3d>',
  };

  for (const [name, tags] of Object.entries(NEEDED_BY)) {
    it(`that fails to load (${name}) warns once, and the rest is drawn and comes to rest`, () =>
      withPart(
        name,
        () => Promise.reject(new Error('offline')),
        async () => {
          const view = await mount(
            `<scene-view>${FRONT_CAMERA}<box-3d unlit color="red"></box-3d>${tags}</scene-view>`,
            { width: 64 },
          );
          expect(await pixelOfPoint(view, MIDDLE)).to.eql([255, 0, 0, 255]);
          expect(takeWarnings().map((text) => text.includes('offline'))).to.eql([true]);
          await animationFrames(3);
          const { frames } = view.stats;
          await animationFrames(3);
          expect(view.stats.frames).to.equal(frames);
        },
      ));
  }

  it('that arrives after its user has left keeps none of its textures', async () => {
    const picture = await serve('left.png', await png(Array(64).fill(Array(64).fill([255, 0, 0]))));
    const view = await linearScene(
      `<box-3d texture="${picture}"></box-3d><instances-3d positions="0 0 0"></instances-3d>`,
    );
    const [box, copies] = view.querySelectorAll('box-3d, instances-3d');
    const { mesh, material } = box.entity;
    box.hidden = true;
    await view.ready;
    const { gpuBytes } = view.stats;
    const { promise, resolve } = Promise.withResolvers();
    await withPart(
      'VARIED',
      () => promise,
      async () => {
        const entity = copies.entity.add(new Entity({ mesh, material }));
        await animationFrames(3);
        copies.entity.remove(entity);
        resolve(await import('../../src/engine/render/draws/variations.js'));
        await view.ready;
      },
    );
    expect(view.stats.gpuBytes).to.equal(gpuBytes);
  });
});
