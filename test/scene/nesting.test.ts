import { expect, expectClose, scene } from '../support/index.js';

describe('transforms', () => {
  it('compose through nesting and wrappers', async () => {
    const view = await scene(`
      <group-3d position="1 0 0" rotation="0 90 0" scale="2">
        <div><group-3d name="inner" position="0 0 1"></group-3d></div>
      </group-3d>`);
    // A quarter turn about Y takes +Z to +X.
    expectClose(view.scene.entity('inner').worldMatrix.slice(12), [3, 0, 0]);
    expect(view.status).to.equal('ready');
  });

  it('take a DOMPoint as a position', async () => {
    const view = await scene('<group-3d></group-3d>');
    view.firstChild.position = new DOMPoint(1, 2, 3);
    expectClose(view.firstChild.entity.worldMatrix.slice(12), [1, 2, 3]);
  });

  it('turn about X, then Y, then Z of the parent', async () => {
    const view = await scene('<group-3d name="a" rotation="90 90 0"></group-3d>');
    // +Y goes to +Z about X, and that goes to +X about Y.
    expectClose(view.scene.entity('a').worldMatrix.slice(4), [1, 0, 0]);
  });
});
