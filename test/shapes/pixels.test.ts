import { expect, expectClose, png, scene, serve, srgbByte } from '../support/index.js';
import { around, BLUE, CLEAR, colorsAt, frontView, GREEN, QUARTERS, RED, WHITE } from './front-view.js';

const SUN = `<directional-light direction="0 0 -1" intensity="${Math.PI / 2}"></directional-light>`;
const MATT = '<pbr-material name="matt" roughness="1" specular="0"></pbr-material>';

describe('shapes on screen', () => {
  for (const [markup, x, y] of [
    ['<box-3d></box-3d>', 0.3, 0.3],
    ['<box-3d rotation="0 90 0" corner-radius="0.1"></box-3d>', 0.3, 0.3],
    ['<box-3d rotation="0 180 0"></box-3d>', 0.3, 0.3],
    ['<box-3d rotation="90 0 0"></box-3d>', 0.3, 0.3],
    ['<plane-3d height="1"></plane-3d>', 0.3, 0.3],
    ['<plane-3d rotation="90 0 0"></plane-3d>', 0.3, 0.3],
    ['<sphere-3d radius="1"></sphere-3d>', 0.5, 0.5],
    ['<cylinder-3d></cylinder-3d>', 0.3, 0.3],
    ['<cylinder-3d rotation="90 0 0"></cylinder-3d>', 0.25, 0.25],
    ['<cone-3d radius="2" height="2"></cone-3d>', 0.3, 0.3],
    ['<capsule-3d radius="0.5" height="2"></capsule-3d>', 0.3, 0.3],
    ['<torus-3d thickness="0.8"></torus-3d>', 0.3, 0.25],
  ]) {
    it(`${markup} shows a picture upright and unmirrored`, async () => {
      const url = await serve('quarters.png', await png(QUARTERS));
      const view = await frontView(markup.replace('>', ` unlit texture="${url}">`));
      expectClose(await colorsAt(view, ...around(x, y)), [...RED, ...GREEN, ...BLUE, ...WHITE], 2);
    });
  }

  it("lights a stretched cone by Lambert's law", async () => {
    const view = await frontView(
      `<cone-3d radius="3" height="4" position="0 0 -2" material="matt"></cone-3d>${MATT}${SUN}`,
      'environment-light="none"',
    );
    // Its side leans back so that the cosine is 4/5.
    const grey = srgbByte(0.5 * 0.8);
    expectClose(await colorsAt(view, [0, 0]), [grey, grey, grey, 255], 2);
  });

  it('shows a new size and colour in the next frame', async () => {
    const view = await frontView('<box-3d unlit color="red"></box-3d>');
    expectClose(await colorsAt(view, [0, 0], [0.8, 0]), [...RED, ...CLEAR], 1);
    Object.assign(view.firstElementChild, { width: 2, color: 'blue' });
    expectClose(await colorsAt(view, [0, 0], [0.8, 0]), [...BLUE, ...BLUE], 1);
    view.firstElementChild.cornerRadius = 0.5;
    expectClose(await colorsAt(view, [0.8, 0], [0.95, 0.45]), [...BLUE, ...CLEAR], 1);
  });

  it('changes size on screen under the automatic camera', async () => {
    const view = await scene(
      '<sphere-3d unlit><animate-3d attribute="radius" values="0.5; 0.1"></animate-3d></sphere-3d>',
    );
    const covered = async () =>
      (await view.snapshot()).data.filter((byte, i) => i % 4 === 3 && byte > 127).length;
    const before = await covered();
    await view.step(0.625);
    // Half the radius: a quarter of the area, but for perspective.
    expectClose((await covered()) / before, 0.25, 0.02);
  });

  it('draws boxes of any size and colour in one call', async () => {
    const boxes = Array.from(
      { length: 20 },
      (_, i) => `<box-3d width="${0.1 + i / 20}" color="hsl(${i * 9} 90% 50%)"></box-3d>`,
    );
    expect((await frontView(boxes.join(''))).stats).to.include({ drawCalls: 1, triangles: 240 });
  });
});

describe('meshes on screen', () => {
  it('has vertex colours, and follows an update without new buffers', async () => {
    const view = await frontView(
      '<mesh-3d unlit positions="-1 -1 0, 1 -1 0, -1 1 0" colors="red red red"></mesh-3d>',
    );
    const points = [
      [-0.5, -0.2],
      [0.5, 0.2],
    ];
    expectClose(await colorsAt(view, ...points), [...RED, ...CLEAR], 1);
    const { gpuBytes } = view.stats;
    const { mesh } = view.firstElementChild;
    mesh.positions.set([1, 1, 0, -1, 1, 0, 1, -1, 0]);
    mesh.update({ positions: mesh.positions, colors: [0, 0, 1, 0, 0, 1, 0, 0, 1] });
    expectClose(await colorsAt(view, ...points), [...CLEAR, ...BLUE], 1);
    expect(view.stats.gpuBytes).to.equal(gpuBytes);
  });

  it('joins vertices as its topology says', async () => {
    // Through the middles of pixels: along the top, down the right, and back along the bottom.
    const e = 0.5 + 1 / 64;
    const view = await frontView(
      `<mesh-3d topology="points" positions="${[-e, e, 0, e, e, 0, e, -e, 0, -e, -e, 0]}"></mesh-3d>`,
    );
    const covered = async () =>
      (await colorsAt(view, [e, e], [0, e], [e, 0])).filter((_, i) => i % 4 === 3).map(Boolean);
    expect(await covered()).to.deep.equal([true, false, false]);
    view.firstElementChild.topology = 'lines';
    expect(await covered()).to.deep.equal([true, true, false]);
    view.firstElementChild.topology = 'line-strip';
    expect(await covered()).to.deep.equal([true, true, true]);
  });

  it('repeats children in their colours, in one call', async () => {
    const view =
      await frontView(`<instances-3d positions="-.5 .5 0, .5 .5 0, -.5 -.5 0" colors="red lime blue">
      <sphere-3d unlit radius="0.3"></sphere-3d></instances-3d>`);
    expectClose(await colorsAt(view, ...around(0.5)), [...RED, ...GREEN, ...BLUE, ...CLEAR], 1);
    expect(view.stats.drawCalls).to.equal(1);
    Object.assign(view.firstElementChild, { positions: [0.5, -0.5, 0], colors: null });
    expectClose(await colorsAt(view, ...around(0.5)), [...CLEAR, ...CLEAR, ...CLEAR, ...WHITE], 1);
    view.firstElementChild.positions = null;
    expectClose(await colorsAt(view, [0, 0], [0.5, -0.5]), [...CLEAR, ...CLEAR], 1);
  });
});
