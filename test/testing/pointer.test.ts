import { sendMouse } from '@web/test-runner-commands';
import { click, expect, hover, pointAt, scene, unhover } from '../support/index.js';

/** Thirty-two pixels to the metre. */
const CAMERA = '<orthographic-camera size="2"></orthographic-camera>';

const failureOf = (promise) =>
  promise.then(
    () => 'no failure',
    (error) => error.message,
  );

function record(element, ...types) {
  const heard = [];
  for (const type of types) element.addEventListener(type, (event) => heard.push(event));
  return heard;
}

describe('testing kit: pointing', () => {
  it('gives the middle of a box', async () => {
    const view = await scene(`${CAMERA}<box-3d name="box" position="0.5 0.5 0" scale="0.5"></box-3d>`);
    const { left, top } = view.getBoundingClientRect();
    const { clientX, clientY, hit } = await pointAt(view, 'box');
    expect(clientX - left).to.be.closeTo(48, 1);
    expect(clientY - top).to.be.closeTo(16, 1);
    expect(hit.point.z).to.be.closeTo(0.25, 1e-5);
  });

  it('finds a ring and not its hole', async () => {
    const view = await scene(`${CAMERA}
      <torus-3d name="ring" radius="0.8" thickness="0.15"></torus-3d>
      <sphere-3d name="inside" radius="0.3"></sphere-3d>`);
    for (const rotation of ['0 0 0', '90 0 0']) {
      view.querySelector('torus-3d').rotation = rotation;
      const { clientX, clientY } = await pointAt(view, 'ring');
      expect(view.pick(clientX, clientY).entity.name).to.equal('ring');
    }
  });

  it('finds the strip that shows of a covered box, for a real mouse too', async () => {
    const view = await scene(`${CAMERA}
      <box-3d name="back"></box-3d>
      <box-3d name="front" position="-0.15 0 2" height="2"></box-3d>`);
    const { clientX, clientY, hit } = await pointAt(view, 'back');
    expect(hit.point.x).to.be.within(0.35, 0.5);
    const heard = record(view, 'click');
    await sendMouse({ type: 'click', position: [clientX, clientY] });
    await sendMouse({ type: 'move', position: [300, 300] });
    expect(heard.map((event) => event.target.name)).to.deep.equal(['back']);
  });

  it('reaches a group through its children, and a floor that runs behind the camera', async () => {
    const view = await scene(`<perspective-camera position="0 1 3"></perspective-camera>
      <group-3d name="pair"><box-3d position="-1 0 0"></box-3d><box-3d position="1 0 0"></box-3d></group-3d>
      <plane-3d name="floor" width="50" depth="50" position="0 -1 0"></plane-3d>`);
    expect((await pointAt(view, 'pair')).hit.entity.parent.name).to.equal('pair');
    expect((await pointAt(view, view.scene.entity('floor'))).hit.point.y).to.be.closeTo(-1, 1e-5);
  });

  it('scrolls to a view that is out of sight', async () => {
    const view = await scene('<box-3d name="box"></box-3d>', 'style="margin-top: 3000px"');
    const { clientX, clientY } = await pointAt(view, 'box');
    expect(document.elementFromPoint(clientX, clientY)).to.equal(view);
  });

  it('says why it cannot point', async () => {
    const view = await scene(`${CAMERA}
      <box-3d name="small" scale="0.2"></box-3d>
      <box-3d name="wall" position="0 0 2"></box-3d>
      <box-3d name="far" position="9 0 0"></box-3d>`);
    expect(await failureOf(pointAt(view, 'smal'))).to.include('small, wall, far');
    expect(await failureOf(pointAt(view, 'small'))).to.include('it meets "wall"');
    expect(await failureOf(pointAt(view, 'far'))).to.include('cannot reach "far"');
  });

  it('fires what a real mouse fires, in its order', async () => {
    const view = await scene(`${CAMERA}<box-3d name="box"></box-3d><orbit-controls></orbit-controls>`);
    const kinds = ['over', 'enter', 'move', 'down', 'up', 'out', 'leave'];
    const heard = record(view.querySelector('box-3d'), 'click', ...kinds.map((kind) => `pointer${kind}`));
    const { clientX, clientY } = await click(view, 'box', { shiftKey: true });
    unhover(view);
    const ours = heard.splice(0);
    expect(ours.find((event) => event.type === 'click')).to.include({ shiftKey: true, button: 0 });
    expect(ours.find((event) => event.type === 'click').hit.entity.name).to.equal('box');

    await sendMouse({ type: 'click', position: [clientX, clientY] });
    await sendMouse({ type: 'move', position: [300, 300] });
    expect(ours.map(({ type }) => type)).to.deep.equal(heard.map(({ type }) => type));
  });

  it('leaves one entity as it hovers over the next', async () => {
    const view = await scene(`${CAMERA}
      <box-3d name="a" position="-0.6 0 0"></box-3d><box-3d name="b" position="0.6 0 0"></box-3d>`);
    const hovered = () => [...view.querySelectorAll(':state(hover)')].map((tag) => tag.name);
    await hover(view, 'a');
    expect(hovered()).to.deep.equal(['a']);
    await hover(view, 'b');
    expect(hovered()).to.deep.equal(['b']);
    unhover(view);
    expect(hovered()).to.deep.equal([]);
  });
});
