import { html, LitElement } from 'lit';
import { expect, expectClose, mount, stepTime, unmountAll, watchProblems } from '../support/index.js';

const component = (name, render) =>
  customElements.define(
    name,
    class extends LitElement {
      render = render;
    },
  );
component('kit-part', () => html`<box-3d name="part"></box-3d>`);
component('kit-viewer', () => html`<scene-view paused><kit-part></kit-part></scene-view>`);
component('kit-page', () => html`<kit-viewer></kit-viewer>`);

describe('testing kit: mount', () => {
  it('wraps bare tags in a paused view of the size asked for, and takes it away', async () => {
    const view = await mount('<box-3d name="box"></box-3d>', { width: 48, height: 32 });
    expect([view.paused, view.clientWidth, view.clientHeight]).to.deep.equal([true, 48, 32]);
    expect(view.scene.entity('box')).to.exist;
    unmountAll();
    expect(view.isConnected).to.equal(false);
  });

  it('wraps a component that renders scene tags', async () => {
    const view = await mount('<kit-part></kit-part>', { width: 32 });
    expect(view.scene.entity('part')).to.exist;
  });

  it('returns the view that a component renders, however deep', async () => {
    const view = await mount('<kit-page></kit-page>', { width: 32 });
    expect(view.getRootNode().host.localName).to.equal('kit-viewer');
    expect(document.querySelector('scene-view')).to.equal(null);
    expect([view.status, view.clientWidth]).to.deep.equal(['ready', 32]);
    expect(view.scene.entity('part')).to.exist;
  });
});

describe('testing kit: stepTime', () => {
  it('advances the clock in equal frames', async () => {
    const view = await mount('<box-3d name="box" oscillate="0 2 0"></box-3d>', { width: 32 });
    const deltas = [];
    view.addEventListener('update', ({ scene }) => scene.deltaTime && deltas.push(scene.deltaTime));
    await stepTime(view, 0.25, { frames: 4 });
    expect(deltas).to.deep.equal([0.0625, 0.0625, 0.0625, 0.0625]);
    expectClose(view.scene.entity('box').worldMatrix[13], 2);
  });

  it('refuses a view that follows the real clock', async () => {
    const view = await mount('<scene-view></scene-view>', { width: 32 });
    expect(await stepTime(view, 1).catch((error) => error.message)).to.include('paused');
  });
});

describe('testing kit: watchProblems', () => {
  async function problemsOf(act) {
    const watch = watchProblems();
    try {
      await act(watch);
      return await watch.assertNone().catch((error) => error.message);
    } finally {
      watch.stop();
    }
  }

  it('fails on an error that the GPU has yet to report', async () => {
    const view = await mount('<box-3d></box-3d>', { width: 32 });
    const { device } = view.shadowRoot.querySelector('canvas').getContext('webgpu').getConfiguration();
    expect(await problemsOf(() => void device.createBuffer({ size: 4, usage: 0 }))).to.include(
      'WebGPU error',
    );
  });

  it('fails on a warning, unless the test takes it', async () => {
    const mountBad = () => mount('<box-3d position="1 2"></box-3d>', { width: 32 });
    expect(await problemsOf(mountBad)).to.include('position="1 2"');
    const taking = (watch) => mountBad().then(() => watch.take((message) => message.includes('position')));
    expect(await problemsOf(taking)).to.equal(undefined);
  });
});
