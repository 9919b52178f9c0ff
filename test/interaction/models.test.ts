import { GltfBuilder } from '../support/gltf-builder.js';
import { expect, expectClose, scene } from '../support/index.js';
import { FLAT_CAMERA, mouse, pointOf, press, record } from './input.js';

async function twoQuads(partAttributes = '') {
  const model = new GltfBuilder();
  model.node({ name: 'Body', mesh: model.quad(), translation: [-1, 0, 0] });
  const knob = model.node({ name: 'Knob', mesh: model.quad() });
  model.node({ name: 'Lid', children: [knob], translation: [1, 0, 0] });
  const part = `<model-part node="Lid" ${partAttributes}></model-part>`;
  return scene(`${FLAT_CAMERA}<model-3d src="${await model.serve()}">${part}</model-3d>`);
}

const described = ({ target, hit }) => `${target.localName} ${hit.entity.name}`;

describe('interaction with models', () => {
  it('sends a click to the nearest model-part above the node, or else to the model', async () => {
    const view = await twoQuads();
    const clicks = record(view.querySelector('model-3d'), 'click');
    await mouse.click(pointOf(view, [-1.25, 0.25, 0]));
    await mouse.click(pointOf(view, [1, 0, 0]));
    expect(clicks.map(described)).to.eql(['model-3d Body', 'model-part Knob']);
    expectClose(clicks[0].hit.uv, [0.25, 0.25]);
  });

  it('lets the keyboard reach a model-part', async () => {
    const view = await twoQuads('tabindex="0" aria-label="Lid"');
    const clicks = record(view, 'click', { as: described });
    const part = view.querySelector('model-part');
    part.focus();
    await press('Enter');
    expect(clicks).to.eql(['model-part Knob']);
    const { x, y, width, height } = part.getBoundingClientRect();
    expectClose([x + width / 2, y + height / 2], pointOf(view, [1, 0, 0]), 0.1);
  });
});
