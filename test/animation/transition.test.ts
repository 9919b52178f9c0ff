import { expect, expectClose, expectWarning, scene } from '../support/index.js';

async function one(markup) {
  const view = await scene(markup);
  return { view, tag: view.firstElementChild };
}

const linearOf = (byte) => ((byte / 255 + 0.055) / 1.055) ** 2.4;

describe('transition', () => {
  // First, while the runtime has yet to load.
  it('is exact right after it has been set', async () => {
    const { view, tag } = await one('<group-3d></group-3d>');
    tag.transition = 'position 2s linear';
    tag.position = [8, 0, 0];
    await view.step(0.5);
    expectClose(tag.position, [2, 0, 0]);
  });

  it('does not apply to initial values', async () => {
    const { view, tag } = await one('<group-3d transition="all 1s" position="1 2 3"></group-3d>');
    const made = view.appendChild(document.createElement('group-3d'));
    made.transition = 'all 1s';
    made.scale = 2;
    await view.ready;
    expectClose(tag.position, [1, 2, 3]);
    expectClose(made.scale, [2, 2, 2]);
    expect(view.scene.ticking).to.equal(false);
  });

  it('eases as CSS does, ends exactly, and lets the clock rest', async () => {
    const { view, tag } = await one('<group-3d transition="position 1s"></group-3d>');
    tag.setAttribute('position', '1 0 0');
    expectClose(tag.position, [0, 0, 0]);
    for (let i = 0; i < 5; i++) await view.step(0.1);
    expectClose(tag.position.x, 0.8024, 1e-4);
    for (let i = 0; i < 5; i++) await view.step(0.1);
    expect(tag.position.x).to.equal(1);
    expect(view.scene.ticking).to.equal(false);
  });

  it('takes several entries, delays and all; the last that fits counts', async () => {
    const { view, tag } = await one(
      '<box-3d transition="all 4s linear, scale 1000ms steps(2, end) 1s, roughness linear 2 -1s, metallic 0s"></box-3d>',
    );
    Object.assign(tag, { width: 5, scale: 3, roughness: 1, metallic: 1 });
    const { material } = tag.entity;
    expectClose([material.roughness, material.metallic], [0.75, 1]);
    await view.step(1);
    expectClose([tag.entity.worldBounds.max.x, tag.scale.x, material.roughness], [1, 1, 1]);
    await view.step(0.75);
    expectClose(tag.scale.x, 2);
    expect(tag.width).to.equal(5);
  });

  it('goes on from where it is when interrupted, and ignores the same goal', async () => {
    const { view, tag } = await one('<group-3d transition="position 1s linear"></group-3d>');
    tag.position = [8, 0, 0];
    await view.step(0.25);
    tag.position = [8, 0, 0];
    await view.step(0.25);
    tag.position = [4, 2, 0];
    await view.step(0.5);
    expectClose(tag.position, [4, 1, 0]);
  });

  it('starts from a transform that script wrote', async () => {
    const { view, tag } = await one('<group-3d transition="all 1s linear"></group-3d>');
    const { transform } = tag.entity;
    transform.position.y = 4;
    transform.scale = 3;
    transform.rotation.set(0, Math.SQRT1_2, 0, Math.SQRT1_2);
    Object.assign(tag, { position: '2 0 0', scale: 1, rotation: '0 0 0' });
    await view.step(0.5);
    expectClose(tag.position, [1, 2, 0]);
    expectClose(tag.scale, [2, 2, 2]);
    expectClose(transform.rotation, [0, Math.sin(Math.PI / 8), 0, Math.cos(Math.PI / 8)]);
  });

  it('makes a full turn from 0 to 360 degrees', async () => {
    const { view, tag } = await one('<group-3d transition="rotation 1s linear"></group-3d>');
    tag.rotation = '0 360 0';
    await view.step(0.5);
    expectClose(tag.entity.worldMatrix, [-1, 0, 0]);
  });

  it("leads to the tag's own default when the attribute is removed", async () => {
    const { view, tag } = await one(
      '<perspective-camera position="0 0 1" transition="position 1s linear"></perspective-camera>',
    );
    tag.removeAttribute('position');
    await view.step(0.5);
    expectClose(tag.position, [0, 0, 3]);
  });

  it('mixes colours in sRGB, on material tags too', async () => {
    const { view, tag } = await one('<pbr-material color="red" transition="color 1s linear"></pbr-material>');
    tag.color = 'blue';
    await view.step(0.5);
    expectClose(tag.material.color, [linearOf(127.5), 0, linearOf(127.5), 1]);
  });

  it("goes from and back to a named material's value", async () => {
    const { view, tag } = await one(`<box-3d material="a" transition="roughness 1s linear"></box-3d>
      <pbr-material name="a" roughness="0.2"></pbr-material>`);
    tag.roughness = 1;
    await view.step(0.5);
    expectClose(tag.entity.material.roughness, 0.6);
    tag.roughness = null;
    await view.step(0.5);
    expectClose(tag.entity.material.roughness, 0.4);
  });

  it('jumps to its end when no longer listed, or when the tag leaves', async () => {
    const { view, tag } = await one('<group-3d transition="position 1s, scale 1s"></group-3d>');
    Object.assign(tag, { position: '1 0 0', scale: 2 });
    tag.transition = 'scale 1s';
    expectClose([tag.position.x, tag.scale.x], [1, 1]);
    tag.remove();
    await view.ready;
    expectClose(tag.scale.x, 2);
    expect(view.scene.ticking).to.equal(false);
  });

  it('warns of what it cannot read', async () => {
    const { tag } = await one(`<group-3d transition="position 1s bouncy"></group-3d>
      <group-3d transition="postion 1s"></group-3d>`);
    expectWarning('<group-3d>', 'transition="position 1s bouncy"', 'expected');
    expectWarning('transition="postion"', '"position"');
    tag.position = '1 0 0';
    expectClose(tag.position, [1, 0, 0]);
  });
});
