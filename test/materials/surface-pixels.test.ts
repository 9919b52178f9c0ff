import { colorsAt, frontView, RED } from '../shapes/front-view.js';
import { expectClose, srgbByte } from '../support/index.js';

describe('surface attributes on screen', () => {
  it('let the page through by opacity times the alpha of the colour', async () => {
    const view = await frontView('<box-3d unlit color="rgb(255 0 0 / 80%)" opacity="0.5"></box-3d>');
    expectClose(await colorsAt(view, [0, 0]), [255, 0, 0, 102], 2);
  });

  it('show the back of a plane only when double-sided', async () => {
    const view = await frontView('<plane-3d height="1" rotation="0 180 0" unlit color="red"></plane-3d>');
    expectClose((await colorsAt(view, [0, 0]))[3], 0);
    view.firstElementChild.doubleSided = true;
    expectClose(await colorsAt(view, [0, 0]), RED, 1);
  });

  it('turn shadows off on the caster or on the receiver', async () => {
    // Light at 45 degrees throws the box's shadow one metre to its right.
    const view = await frontView(
      `<box-3d scale="0.5" position="-0.5 0 1"></box-3d>
      <plane-3d width="2" height="2" material="matt"></plane-3d>
      <pbr-material name="matt" roughness="1" specular="0"></pbr-material>
      <directional-light shadow direction="1 0 -1" intensity="${Math.PI / 2}"></directional-light>`,
      'environment-light="none"',
    );
    const [box, wall] = view.children;
    const red = async () => (await colorsAt(view, [0.5, 0]))[0];
    const lit = srgbByte(0.5 * Math.SQRT1_2);
    expectClose(await red(), 0, 2);
    box.noCastShadow = true;
    expectClose(await red(), lit, 2);
    box.noCastShadow = false;
    expectClose(await red(), 0, 2);
    wall.noReceiveShadow = true;
    expectClose(await red(), lit, 2);
  });
});
