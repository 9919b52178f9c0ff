import { dataUri } from '../support/gltf-builder.js';
import { expect, expectClose, pixelAt, png, serve } from '../support/index.js';
import {
  add,
  card,
  expectSame,
  EYE,
  FLOOR,
  floorLight,
  FROM_ABOVE,
  FROM_FRONT,
  matt,
  meanLight,
  pictureOf,
  rowOf,
  sum,
  tracedPicture,
  tracedScene,
} from './support.js';

/** From the left at 45°, so that what is one metre up has its shadow one metre to the right. */
const SUN = `<directional-light direction="1 -1 0" intensity="${Math.PI / Math.SQRT2}"></directional-light>`;
const SUNLIT = 0.5;

describe('what is path-traced', () => {
  it('has textures with their filtering and repeats, and mapped normals', async () => {
    const colors = await serve(
      'traced-colors.png',
      await png([
        [
          [255, 0, 0, 255],
          [0, 0, 255, 255],
        ],
      ]),
    );
    // Leaning 30° to the right.
    const normals = await serve('traced-normals.png', await png([[[191, 128, 238, 255]]]));
    const view = await tracedScene(
      `${FROM_FRONT}${matt('mapped', [1, 1, 1], `texture="${colors}" texture-repeat="2" normal-map="${normals}"`)}
      ${card('0 0 0', [4, 4], 'material="mapped"')}
      <directional-light direction="-1 0 -1" intensity="2"></directional-light>`,
    );
    const picture = await tracedPicture(view);
    const lit = (2 * Math.cos(Math.PI / 12)) / Math.PI;
    // A texel is 8 pixels wide, and its middle lies between two of them.
    for (const [x, red] of [
      [3, 15 / 16],
      [7, 9 / 16],
      [11, 1 / 16],
      [20, 15 / 16],
      [31, 7 / 16],
    ])
      expectClose(meanLight(picture, x, 16, 1), [lit * red, 0, lit * (1 - red)], 0.012);
  });

  it('has shadows of cut-outs and of blended things', async () => {
    const half = await serve('traced-half.png', await png([[[0, 0, 0, 255]], [[0, 0, 0, 0]]]));
    const view = await tracedScene(
      `${FLOOR}${SUN}${matt('cut', [0, 0, 0], `texture="${half}" alpha-cutoff="0.5"`)}${matt('veil', [0, 0, 0], 'opacity="0.25"')}
      <plane-3d position="-1 1 -1" width="0.6" depth="2" material="cut"></plane-3d>
      <plane-3d position="-1 1 1" width="0.6" depth="1" material="veil"></plane-3d>`,
    );
    const picture = await tracedPicture(view);
    expectClose(
      [-1.5, -0.5, 1].map((z) => floorLight(picture, 0, z)[0]),
      [0, SUNLIT, SUNLIT * 0.75],
      0.01,
    );
    expectClose(
      [-1.5, -0.5, 1].map((z) => floorLight(picture, -1, z)[0]),
      [0, SUNLIT, SUNLIT * 0.75],
      0.02,
    );
  });

  it('has copies in their colours, mirrored ones too, far from the origin', async () => {
    const view = await tracedScene(
      `<group-3d position="1000000 0 0">${FLOOR}${SUN}
      <instances-3d positions="-1 1 -1  -1 1 1" scales="1 1 1  -1 1 1" colors="1 0 0  0 1 0">
        <plane-3d width="0.6" depth="0.6" material="floor"></plane-3d></instances-3d></group-3d>`,
      '',
      'samples="32" bounces="1"',
    );
    const picture = await tracedPicture(view);
    expectClose(floorLight(picture, -1, -1), [SUNLIT, 0, 0], 0.01);
    expectClose(floorLight(picture, -1, 1), [0, SUNLIT, 0], 0.01);
    expectClose(
      [-1, 0, 1].map((z) => floorLight(picture, 0, z)[0]),
      [0, SUNLIT, 0],
      0.01,
    );
  });

  it('has a model in its present pose', async () => {
    const floats = [
      [-1.9, 1, 0.5, -0.1, 1, 0.5, -1, 1, -1],
      [0, 0, 2.1, 0, 0, 2.1, 0, 0, 2.1],
      [0, 1],
      [0, 1],
    ];
    const model = {
      asset: { version: '2.0' },
      scenes: [{ nodes: [0] }],
      nodes: [{ mesh: 0 }],
      meshes: [{ primitives: [{ attributes: { POSITION: 0 }, targets: [{ POSITION: 1 }] }] }],
      animations: [
        {
          channels: [{ sampler: 0, target: { node: 0, path: 'weights' } }],
          samplers: [{ input: 2, output: 3 }],
        },
      ],
      buffers: floats.map((list) => ({
        byteLength: list.length * 4,
        uri: dataUri(new Uint8Array(Float32Array.from(list).buffer)),
      })),
      bufferViews: floats.map((list, buffer) => ({ buffer, byteLength: list.length * 4 })),
      accessors: floats.map((_, i) => ({
        bufferView: i,
        componentType: 5126,
        count: i < 2 ? 3 : 2,
        type: i < 2 ? 'VEC3' : 'SCALAR',
      })),
    };
    const src = await serve('traced-morph.gltf', JSON.stringify(model));
    const view = await tracedScene(
      `${FLOOR}${SUN}<model-3d src="${src}" animation="0"></model-3d>`,
      '',
      'samples="32" bounces="1"',
    );
    const shadows = async () => {
      const picture = await tracedPicture(view);
      return [0.125, 1.5].map((z) => floorLight(picture, 0, z)[0]);
    };
    expectClose(await shadows(), [0, SUNLIT], 0.01);
    await view.step(2 / 3);
    expectClose(await shadows(), [SUNLIT, 0], 0.01);
  });

  it("catches a sphere's shadow on a transparent page, by the sky that it hides", async () => {
    const view = await tracedScene(
      `${FROM_ABOVE}<sphere-3d radius="0.6" position="0 0.6 0" segments="64"></sphere-3d><ground-shadow intensity="0.8"></ground-shadow>`,
      'environment-light="white"',
      'samples="128"',
    );
    const picture = await tracedPicture(view);
    for (const x of [21, 23]) {
      const distance = Math.hypot((x + 0.5 - 16) / 8, 0.6, 1 / 16);
      expectClose(pixelAt(picture, x, 16), [0, 0, 0, 255 * 0.8 * (0.6 / distance) ** 3], 4);
    }
    expect(pixelAt(picture, 0, 0)[3]).to.equal(0);
  });

  it('lets a ground shadow end without a rim, inside the edges of a transparent page', async () => {
    // Out of sight, a veil shades all the floor in view by a quarter.
    const view = await tracedScene(
      `${FROM_ABOVE}${SUN}<ground-shadow position="0 0 0" intensity="1"></ground-shadow>
      <plane-3d position="-20 20 0" width="30" depth="30" color="black" opacity="0.25"></plane-3d>`,
      '',
      'samples="2" bounces="1"',
      { width: 64 },
    );
    const alphas = rowOf(await tracedPicture(view), 3).slice(32);
    expectClose([alphas[0], alphas[10], alphas[31]], [255 / 4, 255 / 4, 0], 1);
    // The eye sees a line where the slope changes suddenly.
    const bends = alphas.slice(2).map((alpha, x) => Math.abs(alpha - 2 * alphas[x + 1] + alphas[x]));
    expect(Math.max(...bends), String(alphas)).to.be.at.most(3);
  });

  it('keeps the edge of a sharp ground shadow with 16 samples', async () => {
    const view = await tracedScene(
      `${FROM_ABOVE}${SUN}<plane-3d position="-1 1 0"></plane-3d><ground-shadow position="0 0 0" intensity="1"></ground-shadow><plane-3d position="9 1 0"></plane-3d>`,
      'background="white"',
      'samples="16"',
    );
    // The shadow spans the pixels from 12 to 19.
    expectClose(
      rowOf(await tracedPicture(view), 0).filter((_, x) => [14, 17, 22, 24].includes(x)),
      [0, 0, 255, 255],
      8,
    );
  });

  it('keeps unlit colours and their blending as in CSS, with any tone mapping', async () => {
    const view = await tracedScene(
      `${FROM_FRONT}${card('-1 0 0', [2, 4], 'unlit color="rgb(200 30 90)"')}${card('0 1 1', [4, 2], 'unlit color="rgb(0 200 250 / 0.4)"')}`,
      'background="rgb(10 20 30)"',
      'samples="2"',
    );
    view.toneMapping = 'agx';
    const picture = await tracedPicture(view);
    const veiled = (color) => color.map((part, i) => part * 0.6 + [0, 200, 250][i] * 0.4);
    expectClose(pixelAt(picture, 8, 24), [200, 30, 90, 255], 1);
    expectClose(pixelAt(picture, 24, 24), [10, 20, 30, 255], 1);
    expectClose(pixelAt(picture, 8, 8), veiled([200, 30, 90]), 1);
    expectClose(pixelAt(picture, 24, 8), veiled([10, 20, 30]), 1);
  });

  it('shows a picture as its background just as the rasteriser does', async () => {
    const view = await tracedScene(
      `${EYE}<box-3d position="0 0 5"></box-3d>`,
      'environment-light="studio" background="environment" background-blur="0.5" environment-rotation="40"',
    );
    const traced = await tracedPicture(view);
    view.querySelector('path-tracing').remove();
    await expectSame(traced, await pictureOf(view), 2);
  });

  it('draws lines in as usual, before, behind and between traced things', async () => {
    const view = await tracedScene(
      `${FLOOR}${SUN}<plane-3d position="-1 1 0" width="0.5" depth="4" unlit color="blue"></plane-3d>
      <plane-3d position="1 1 1" width="0.5" depth="1" unlit color="rgb(0 255 0 / 0.4)"></plane-3d>
      <line-3d points="-2 0.5 1  2 0.5 1" width="4px" color="red"></line-3d>`,
      '',
      'samples="32" bounces="1"',
    );
    const picture = await tracedPicture(view);
    expect(floorLight(picture, 0, -1)[0], 'the traced shadow').to.be.below(0.01);
    expectClose(pixelAt(picture, 16, 24), [255, 0, 0, 255], 1);
    expectClose(pixelAt(picture, 8, 24), [0, 0, 255, 255], 1);
    expectClose(pixelAt(picture, 24, 24), [153, 102, 0, 255], 1);
  });

  it('draws in what a custom shader shades, which casts no shadow, and adds bloom', async () => {
    const view = await tracedScene(
      `${FLOOR}${SUN}<plane-3d position="-1 1 -1" width="0.6" depth="0.6" material="floor"></plane-3d>
      <shader-material name="own" unlit><script type="text/wgsl">
        fn surface(point: Point, base: Surface) -> Surface { var result = base; result.color = vec3f(0, 0, 1); return result; }
      </script></shader-material>
      <plane-3d position="-1 1 1" width="0.6" depth="0.6" material="own"></plane-3d>
      <bloom-effect threshold="1"></bloom-effect>`,
      '',
      'samples="32" bounces="1"',
    );
    const picture = await tracedPicture(view);
    expectClose(floorLight(picture, -1, 1), [0, 0, 1], 0.01);
    expectClose(
      [-1, 1].map((z) => floorLight(picture, 0, z)[0]),
      [0, SUNLIT],
      0.01,
    );

    // The usual picture has no shadow, so all of its light is over this threshold. A fifth of that is spread.
    view.querySelector('[material=own]').remove();
    view.querySelector('bloom-effect').threshold = 0;
    expect(floorLight(await tracedPicture(view), 0, -1)[0]).to.be.closeTo(SUNLIT / 5, 0.01);
  });

  it('follows a fog whose range has changed with something that is not traced', async () => {
    const view = await tracedScene(
      `${FROM_FRONT}${card('0 0 0', [2, 2], 'unlit color="red"')}<fog-effect color="blue"></fog-effect>
      <line-3d points="0 1.8 -1  0 1.8 1" width="1px"></line-3d>`,
      'background="white"',
      'samples="2"',
    );
    // The fog begins half a reach before the content's middle, and ends one reach behind it.
    const fogged = (share) => [255 * (1 - share), 0, 255 * share, 255];
    expectClose(pixelAt(await tracedPicture(view), 16, 16), fogged(1 / 3), 2);
    // Now the middle is 2 m before the card, and the reach 3 m.
    view.querySelector('line-3d').setAttribute('points', '0 1.8 -1  0 1.8 5');
    expectClose(pixelAt(await tracedPicture(view), 16, 16), fogged(3.5 / 4.5), 2);
  });

  it('has fog and outlines', async () => {
    const view = await tracedScene(
      `${FROM_FRONT}${card('0 0 4', [2, 2], 'unlit color="red" outline="2px lime"')}<fog-effect color="blue" near="1" far="11"></fog-effect>`,
      'background="white"',
      'samples="2"',
    );
    const picture = await tracedPicture(view);
    expectClose(pixelAt(picture, 16, 16), [153, 0, 102, 255], 1);
    expectClose(pixelAt(picture, 7, 16), [0, 255, 0, 255], 1);
    expectClose(pixelAt(picture, 2, 16), [255, 255, 255, 255], 0);
  });

  it('has a lens with the circle of confusion of focus-effect, which sees around what is near', async () => {
    const view = await tracedScene(
      `${EYE}${card('-4 0 -4', [8, 16], 'unlit color="white"')}<focus-effect target="1" blur="8px"></focus-effect>`,
      'background="black"',
      'samples="128"',
    );
    // A disc of radius r moves 2r / 3π pixels' worth of light across a straight edge.
    const radius = async () => {
      const picture = await tracedPicture(view);
      const moved = sum([12, 16, 20].map((y) => sum(rowOf(picture, 0, y).slice(16)))) / 3 / 255;
      return (moved * 3 * Math.PI) / 2;
    };
    expect(await radius()).to.be.closeTo(8 * (1 - 1 / 4), 0.25);
    // The rasteriser's blur stops at one and a half times that at infinity, and a lens does not.
    view.querySelector('focus-effect').target = 11;
    expect(await radius()).to.be.closeTo(8 * (11 / 4 - 1), 0.4);

    // It follows a target that shows nothing.
    const aim = add(view, '<group-3d name="aim" position="0 0 -11"></group-3d>');
    view.querySelector('focus-effect').target = 'aim';
    await tracedPicture(view);
    aim.position.z = -1;
    expect(await radius()).to.be.closeTo(8 * (1 - 1 / 4), 0.25);

    // With nothing to aim at, it focuses on the middle.
    view.querySelector('focus-effect').target = null;
    add(view, card('0 0 -2', [1, 0.2], 'unlit color="black"'));
    const row = rowOf(await tracedPicture(view), 0, 4);
    expect((sum(row.slice(16)) / 255) * 1.5 * Math.PI).to.be.closeTo(8 * (1 - 2 / 4), 0.3);
  });
});
