import {
  BLUE,
  chest,
  click,
  countEvents,
  expect,
  expectClose,
  expectWarning,
  GltfBuilder,
  GREEN,
  oneQuad,
  RED,
  scene,
  show,
  worldPosition,
} from './support.js';

async function showPart(attributes, children = '', model = chest(), modelAttributes = '') {
  const shown = await show(model, modelAttributes, `<model-part ${attributes}>${children}</model-part>`);
  return { ...shown, part: shown.tag.firstElementChild };
}

describe('model-part', () => {
  it('is the node itself, by name or index, and leaves it as it is', async () => {
    const { view, part, node } = await showPart('node="Lid"');
    expect(part.entity).to.equal(node('Lid'));
    expect(node('Lid').element).to.equal(part);
    expectClose(part.position, [0, 1, 0]);
    expectClose(part.scale, [2, 2, 2]);
    part.node = 3;
    await view.ready;
    expect(part.entity).to.equal(node('Spare'));
    expect(node('Lid').element).to.equal(null);
  });

  it("applies the modifiers that are given, and restores the node's own values", async () => {
    const given = { position: '1 2 3', rotation: '0 0 0', scale: '3', hidden: '', name: 'Mine' };
    const markup = Object.entries(given).map(([name, value]) => `${name}="${value}"`);
    for (const undo of ['attributes', 'tag', 'node']) {
      const model = chest();
      Object.assign(model.json.nodes[2], { translation: [7, 8, 9], scale: [4, 5, 6] });
      const { view, part } = await showPart(`node="Knob" ${markup.join(' ')}`, '', model);
      const knob = part.entity;
      const state = () =>
        JSON.parse(
          JSON.stringify([
            knob.name,
            knob.visible,
            ...['position', 'rotation', 'scale'].map((key) => Object.values(knob.transform[key].toJSON())),
          ]),
        );
      expect(state()).to.eql(['Mine', false, [1, 2, 3], [0, 0, 0, 1], [3, 3, 3]]);
      if (undo === 'attributes') for (const name in given) part.removeAttribute(name);
      if (undo === 'tag') part.remove();
      if (undo === 'node') part.node = 'Spare';
      await view.ready;
      expect(state(), undo).to.eql(['Knob', true, [7, 8, 9], [0, 0, 1, 0], [4, 5, 6]]);
    }
  });

  it('shows a node that the file hides with hidden="false"', async () => {
    const model = chest().use('KHR_node_visibility');
    model.json.nodes[1].extensions = { KHR_node_visibility: { visible: false } };
    const { part } = await showPart('node="Lid" hidden="false"', '', model);
    expect(part.entity.visible).to.equal(true);
    part.removeAttribute('hidden');
    expect(part.entity.visible).to.equal(false);
  });

  it('spins the node, goes on over a change of src, and stops when it leaves', async () => {
    const { view, tag, part, node } = await showPart('node="Spare" spin="90" spin-axis="z"');
    await view.step(1);
    expectClose(node('Spare').worldMatrix, [0, 1, 0]);
    tag.src = await chest().serve();
    await view.ready;
    await view.step(1);
    expectClose(node('Spare').worldMatrix, [-1, 0, 0]);
    part.remove();
    await view.ready;
    expectClose(node('Spare').worldMatrix, [1, 0, 0]);
    expect(view.scene.ticking).to.equal(false);
  });

  it('turns the node to a target', async () => {
    const { view, part, node } = await showPart('node="Spare" target="Body"');
    expectClose(node('Spare').worldMatrix.slice(8), [1, 0, 0]);
    part.remove();
    await view.ready;
    expectClose(node('Spare').worldMatrix.slice(8), [0, 0, 1]);
  });

  it('turns a camera node to a target with its back, as a camera tag', async () => {
    const model = chest();
    model.json.nodes[3].camera = model.add('cameras', {
      type: 'perspective',
      perspective: { yfov: 1, znear: 1 },
    });
    const { node } = await showPart('node="Spare" target="Body"', '', model);
    expectClose(node('Spare').worldMatrix.slice(8), [-1, 0, 0]);
  });

  it('gets the clicks on its node and on those below it', async () => {
    const { view, part } = await showPart('node="Lid"');
    const clicks = countEvents(part, 'click');
    await click(view, 'Lid');
    expect(clicks.count).to.equal(1);
    await click(view, 'Spare');
    expect(clicks.count).to.equal(1);
  });

  it('moves its node gradually with a transition, from where the file has it', async () => {
    const { view, part } = await showPart('node="Lid" transition="position 2s linear"');
    part.position = [4, 1, 0];
    await view.step(0.5);
    expectClose(part.position, [1, 1, 0]);
    await view.step(2);
    part.position = null;
    await view.step(1);
    expectClose(part.position, [2, 1, 0]);
  });

  it('carries nested tags, also over changes of node and src', async () => {
    const { view, tag, part, node } = await showPart(
      'node="Lid"',
      '<group-3d name="hat" position="0 1 0"></group-3d>',
    );
    expectClose(worldPosition(node('hat')), [1, 3, 0]);
    part.node = 'Spare';
    await view.ready;
    expectClose(worldPosition(node('hat')), [0, 1, 0]);
    const next = new GltfBuilder();
    next.node({ name: 'Spare', translation: [0, 0, 5] });
    tag.src = await next.serve();
    await view.ready;
    expectClose(worldPosition(node('hat')), [0, 1, 5]);
    expect(node('hat').parent).to.equal(part.entity);
  });

  it("lays its surface over the model's, for the node and all below it", async () => {
    const inner = '<model-part node="Knob" color="lime"></model-part>';
    const { view, part, node } = await showPart(
      'node="Lid" color="red" metallic="0.5"',
      inner,
      chest(),
      'color="blue" roughness="0.25"',
    );
    const colors = () => ['Body', 'Lid', 'Knob', 'Spare'].map((name) => node(name).material.color);
    expect(colors()).to.eql([BLUE, RED, GREEN, BLUE]);
    expect([node('Knob').material.metallic, node('Knob').material.roughness]).to.eql([0.5, 0.25]);
    part.firstElementChild.color = null;
    expect(colors()).to.eql([BLUE, RED, RED, BLUE]);
    part.remove();
    await view.ready;
    expect(colors()).to.eql([BLUE, BLUE, BLUE, BLUE]);
  });

  it('does not recolour another node that has the same material', async () => {
    const { node } = await showPart('node="Spare" color="blue"');
    expect([node('Body').material.color, node('Spare').material.color]).to.eql([RED, BLUE]);
  });

  it('lets the later of two parts for one node win, and the other stay when it goes', async () => {
    const { view, tag, node } = await show(
      chest(),
      '',
      '<model-part node="Lid" position="1 1 1" color="red"></model-part><model-part node="Lid" position="2 2 2" color="blue"></model-part>',
    );
    const state = () => [node('Lid').transform.position.x, node('Lid').material.color];
    expect(state()).to.eql([2, BLUE]);
    tag.append(tag.firstElementChild);
    await view.ready;
    expect(state()).to.eql([1, RED]);
    tag.lastElementChild.remove();
    await view.ready;
    expect(state()).to.eql([2, BLUE]);
    expect(node('Lid').element).to.equal(tag.firstElementChild);
  });

  it('moves to another model', async () => {
    const { view, part, node } = await showPart('node="Lid" position="5 5 5"');
    const first = node('Lid');
    view.insertAdjacentHTML('beforeend', `<model-3d src="${await oneQuad('Lid').serve()}"></model-3d>`);
    await view.ready;
    view.lastElementChild.append(part);
    await view.ready;
    expectClose(first.transform.position, [0, 1, 0]);
    expectClose(view.lastElementChild.entity.worldBounds.max, [5.5, 5.5, 5]);
  });

  it('overrules a clip for what it is given, and no longer', async () => {
    const model = chest();
    model.animation(
      'Open',
      { node: 1, path: 'translation', times: [0, 2], values: [0, 0, 0, 2, 0, 0] },
      { node: 1, path: 'scale', times: [0, 2], values: [1, 1, 1, 3, 3, 3] },
    );
    const { view, part } = await showPart('node="Lid" position="9 9 9"', '', model, 'animation="Open"');
    await view.step(1);
    expectClose(part.position, [9, 9, 9]);
    expectClose(part.scale, [2, 2, 2]);
    part.position = null;
    expectClose(part.position, [1, 0, 0]);
  });

  it('warns of a node that is not there, hides its children, and works once it is', async () => {
    const { view, tag, node } = await showPart('node="Door"', '<group-3d name="sign"></group-3d>');
    expectWarning('<model-part> node="Door"', '"Body", "Lid", "Knob", "Spare"');
    expect(node('sign')).to.equal(undefined);
    tag.src = await oneQuad('Door').serve();
    await view.ready;
    expect(node('sign').parent).to.equal(node('Door'));
  });

  it('warns outside a model', async () => {
    await scene('<model-part node="Lid"></model-part>');
    expectWarning('<model-part>', '<model-3d>');
  });
});
