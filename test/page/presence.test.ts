import {
  animationFrames,
  expect,
  expectClose,
  mount,
  readPixel,
  scene,
  traffic,
  until,
} from '../support/index.js';
import { RED, RED_BOX, redModel, sleep } from './content.js';
import { devices } from './spies.js';

const canvasOf = (view) => view.shadowRoot.querySelector('[part=canvas]');
const SPINNING = '<scene-view><box-3d spin="90"></box-3d></scene-view>';

function setTabHidden(hidden) {
  if (hidden) Object.defineProperty(document, 'hidden', { value: true, configurable: true });
  else delete document.hidden;
  document.dispatchEvent(new Event('visibilitychange'));
}

describe('views on a page', () => {
  it('share one device, a hundred of them', async () => {
    const markup = Array.from(
      { length: 100 },
      (_, i) => `<scene-view><box-3d unlit color="rgb(${i} 0 0)"></box-3d></scene-view>`,
    );
    const first = await mount(markup.join(''), { width: 16 });
    for (const [i, view] of [...first.parentElement.children].entries())
      expect(await readPixel(view)).to.eql([i, 0, 0, 255]);
    expect(devices).to.have.length(1);
  });

  const WAYS_TO_HIDE = {
    'off screen': (view, hidden) => (view.style.marginTop = hidden ? '300vh' : ''),
    'display: none': (view, hidden) => (view.style.display = hidden ? 'none' : ''),
    'of zero size': (view, hidden) => (view.style.height = hidden ? '0' : '16px'),
    'in a hidden tab': (_, hidden) => setTabHidden(hidden),
  };
  for (const [name, hide] of Object.entries(WAYS_TO_HIDE)) {
    it(`draw nothing while ${name}, and resume without a jump`, async () => {
      const view = await mount(SPINNING, { width: 16 });
      await until(() => view.scene.elapsedTime > 0);
      hide(view, true);
      await animationFrames(4);
      const [{ frames }, { elapsedTime }] = [view.stats, view.scene];
      const times = [];
      view.addEventListener('update', ({ scene }) => times.push(scene.elapsedTime));
      view.firstChild.color = 'red';
      await sleep(150);
      expect([view.stats.frames, times]).to.eql([frames, []]);
      hide(view, false);
      await until(() => times.at(-1) > elapsedTime);
      expect(times[0]).to.equal(elapsedTime);
    });
  }

  it('are 16:9 blocks unless CSS sizes them, and are named by alt', async () => {
    const view = await scene(RED_BOX, 'alt="A red box"');
    view.style.cssText = '';
    view.parentElement.style.width = '320px';
    expect([view.clientWidth, view.clientHeight, view.internals.ariaLabel]).to.eql([320, 180, 'A red box']);
  });

  it('draw at a new size before it is painted', async () => {
    const view = await mount(`<scene-view>${RED_BOX}</scene-view>`, { width: 32 });
    await animationFrames(3);
    // Made after the view's own observer, this runs after it, in the same frame.
    const seen = [];
    const observer = new ResizeObserver(() => seen.push(canvasOf(view).width));
    observer.observe(canvasOf(view));
    for (const width of [50, 70, 20]) {
      view.style.width = `${width}px`;
      await animationFrames(2);
    }
    observer.disconnect();
    expect(seen).to.eql([50, 70, 20]);
  });

  it('follow pixel-ratio, and scale down what the device cannot draw', async () => {
    const view = await scene(RED_BOX, '', { width: 32, height: 16 });
    view.pixelRatio = 2;
    await view.ready;
    expect([canvasOf(view).width, canvasOf(view).height]).to.eql([64, 32]);
    view.style.width = '8192px';
    expect(await readPixel(view)).to.eql(RED);
    expect([canvasOf(view).width, canvasOf(view).height]).to.eql([8192, 16]);
  });

  it('keep drawing beside a zero scale and a position that is not a number', async () => {
    const view = await scene(
      `${RED_BOX}<sphere-3d scale="0"><box-3d></box-3d><point-light shadow></point-light></sphere-3d><box-3d></box-3d>`,
    );
    view.lastChild.entity.transform.position.x = NaN;
    expect(await readPixel(view)).to.eql(RED);
    expectClose(view.querySelector('sphere-3d').entity.worldBounds.max, [0, 0, 0]);
  });
});

describe('loading', () => {
  it('waits, when lazy, until the view comes near', async () => {
    const url = await redModel();
    const anchor = await scene('');
    anchor.insertAdjacentHTML(
      'afterend',
      `<scene-view loading="lazy" style="width: 32px; margin-top: 500vh"><model-3d src="${url}"></model-3d></scene-view>`,
    );
    const view = anchor.nextElementSibling;
    await sleep(200);
    expect([view.status, (await traffic(url)).requests]).to.eql(['loading', 0]);
    view.style.marginTop = '';
    await until(() => view.status === 'ready');
    expect(await readPixel(view)).to.eql(RED);
  });

  it('shows the poster and, when slow, the progress bar', async () => {
    const url = await redModel({ delay: 1500 });
    const anchor = await scene('');
    anchor.insertAdjacentHTML(
      'afterend',
      `<scene-view style="width: 64px"><b slot="poster">Soon</b><model-3d src="${url}"></model-3d></scene-view>`,
    );
    const view = anchor.nextElementSibling;
    const events = [];
    view.addEventListener('progress', (event) => events.push(event));
    const shown = () =>
      [view.firstChild, view.shadowRoot.querySelector('[part=progress]')].map((element) =>
        element.checkVisibility({ visibilityProperty: true }),
      );
    await until(() => shown()[1]);
    expect([...shown(), view.matches(':state(loading)')]).to.eql([true, true, true]);
    await view.ready;
    expect([...shown(), view.matches(':state(ready)')]).to.eql([false, false, true]);
    const size = (await (await fetch(url)).arrayBuffer()).byteLength;
    expect(events.at(-1)).to.include({ lengthComputable: true, loaded: size, total: size });
  });
});
