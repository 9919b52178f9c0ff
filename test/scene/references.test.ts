import {
  chest,
  expect,
  expectClose,
  expectWarning,
  oneQuad,
  scene,
  takeWarnings,
} from '../models/support.js';

/** The way that a camera or a light faces, in the world. */
const facing = (tag) => tag.entity.worldMatrix.slice(8, 11).map((part) => -part);

describe('target', () => {
  it('keeps a camera facing the tag that it is inside', async () => {
    const view = await scene(`
      <box-3d name="car" position="7 0 0" spin="90">
        <perspective-camera position="0 3 4" target="car"></perspective-camera>
      </box-3d>`);
    const camera = view.querySelector('perspective-camera');
    expectClose(facing(camera), [0, -0.6, -0.8]);
    await view.step(1);
    expectClose(facing(camera), [-0.8, -0.6, 0]);
    const { x, y, depth } = view.project([7, 0, 0]);
    expectClose([x, y, depth], [32, 32, 5], 1e-3);
  });

  it('turns a light to a node that loads later, and follows it', async () => {
    const url = await chest().serve(undefined, { delay: 100 });
    const view = await scene(
      `<spot-light position="1 4 4" target="Lid"></spot-light><model-3d src="${url}"></model-3d>`,
    );
    expectClose(facing(view.firstChild), [0, -0.6, -0.8]);
    view.lastChild.position = '0 3 0';
    expectClose(facing(view.firstChild), [0, 0, -1]);
  });
});

describe('a name that refers to nothing', () => {
  it('is told once, with the names there are, and works when the thing arrives', async () => {
    const view = await scene('<spot-light target="late"></spot-light><group-3d name="other"></group-3d>');
    expectWarning('target="late"', '"other"');
    view.insertAdjacentHTML('beforeend', '<group-3d name="late" position="2 0 0"></group-3d>');
    await view.ready;
    expectClose(facing(view.firstChild), [1, 0, 0]);
  });

  it('is not told when the file that has it is asked for in the same task', async () => {
    const url = await chest().serve();
    const view = await scene('<spot-light></spot-light><model-3d></model-3d>');
    view.firstChild.target = 'Lid';
    view.lastChild.src = url;
    await view.ready;
    expect(takeWarnings()).to.eql([]);
  });

  it('is not told between two files, of which the first was still loading', async () => {
    const [slow, url] = [await oneQuad().serve(undefined, { delay: 5000 }), await chest().serve()];
    const view = await scene('');
    view.innerHTML = `<spot-light target="Lid"></spot-light><model-3d src="${slow}"></model-3d>`;
    await new Promise((resolve) => setTimeout(resolve));
    view.lastChild.src = url;
    await view.ready;
    expect(takeWarnings()).to.eql([]);
  });
});
