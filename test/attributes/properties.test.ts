import { expect, expectClose, expectWarning, mount, scene, takeWarnings } from '../support/index.js';

describe('attributes and properties', () => {
  it('warn once of an unreadable value, naming the tag, attribute, value and form, and use the default', async () => {
    const view = await scene('<box-3d position="1 1 1"></box-3d>');
    const box = view.firstElementChild;
    box.setAttribute('position', '1 2');
    await view.ready;
    box.setAttribute('position', '1 2');
    await view.ready;
    expect(takeWarnings()).to.deep.equal([
      '[scene-elements] <box-3d> cannot read position="1 2": expected three numbers, such as "1 2 3". The default is used.',
    ]);
    expectClose(box.position, [0, 0, 0]);
  });

  it('warn of a typed value too, but not of one that is replaced at once', async () => {
    const view = await scene('<box-3d></box-3d>');
    const box = view.firstElementChild;
    box.cornerRadius = NaN;
    box.color = 'nothing';
    box.color = 'red';
    await view.ready;
    expectWarning('<box-3d>', 'corner-radius="NaN"', 'a number');
  });

  it('return to the default on null, undefined and removal', async () => {
    const view = await scene('<box-3d></box-3d>');
    const box = view.firstElementChild;
    const state = () => [box.width, box.scale.x, box.entity.material.roughness, box.entity.material.unlit];
    const values = { width: 2, scale: 3, roughness: 1, unlit: true };
    for (const reset of [
      (name) => (box[name] = null),
      (name) => (box[name] = undefined),
      (name) => box.removeAttribute(name),
    ]) {
      for (const set of [
        (name) => (box[name] = values[name]),
        (name) => box.setAttribute(name, values[name]),
      ]) {
        Object.keys(values).forEach(set);
        expect(state()).to.deep.equal([2, 3, 1, true]);
        Object.keys(values).forEach(reset);
        expect(state()).to.deep.equal([1, 1, 0.5, false]);
      }
    }
  });

  it('return to the default on null after script has written the entity', async () => {
    const view = await scene('<box-3d name="a"></box-3d>');
    const box = view.firstElementChild;
    box.position.y = box.scale.x = 3;
    box.entity.transform.rotation.set(0, 1, 0, 0);
    box.entity.name = 'b';
    Object.assign(box, { position: null, scale: null, rotation: undefined, name: 'a' });
    expectClose(view.scene.entity('a').worldMatrix, [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
  });

  it('wait with a colour from the style until the tag is on the page', async () => {
    const view = await scene('', 'style="--brand: blue"');
    const box = document.createElement('box-3d');
    box.color = 'var(--brand)';
    box.emissive = 'var(--missing)';
    await view.ready;
    expect(takeWarnings()).to.eql([]);
    view.append(box);
    await view.ready;
    expectClose(box.entity.material.color, [0, 0, 1, 1]);
    expectWarning('emissive="var(--missing)"');
  });

  it('have a camelCase property for each attribute, and write no attributes', async () => {
    const view = await scene('<box-3d></box-3d>');
    const box = view.firstElementChild;
    Object.assign(box, { cornerRadius: '0.25', spinAxis: 'x', noCastShadow: true, spin: '1turn' });
    expect([box.cornerRadius, box.spinAxis, box.noCastShadow, box.spin]).to.deep.equal([
      0.25,
      { x: 1, y: 0, z: 0 },
      true,
      360,
    ]);
    expect(box.getAttributeNames()).to.deep.equal([]);
  });

  it('take colours from the style around the tag', async () => {
    const view = await mount(`<scene-view paused style="--brand: blue; color: lime">
      <box-3d color="var(--brand)" emissive="currentColor"></box-3d></scene-view>`);
    const { material } = view.firstElementChild.entity;
    expectClose(material.color, [0, 0, 1, 1]);
    expectClose(material.emissive, [0, 1, 0, 1]);
  });
});
