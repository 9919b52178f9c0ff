import { encodeKtx2 } from '../assets/encoders.mjs';
import { paint, recordFilm } from '../support/film.js';
import {
  around,
  BLUE,
  CLEAR,
  colorsAt,
  frontView,
  GREEN,
  QUARTERS,
  RED,
  WHITE,
} from '../shapes/front-view.js';
import {
  expect,
  expectClose,
  expectWarning,
  nextEvent,
  png,
  serve,
  servedUrl,
  srgbByte,
  traffic,
  until,
} from '../support/index.js';

const screen = (attributes = '') => `<plane-3d width="2" height="2" unlit ${attributes}></plane-3d>`;
const middle = (view) => colorsAt(view, [0, 0]);
const solid = async (name, color, options) => serve(name, await png([[color]]), options);

describe('image textures', () => {
  it('load once for all tags, fire load, and multiply the colour', async () => {
    const url = await solid('no ending', [255, 255, 0]);
    const view = await frontView(screen('color="cyan"') + '<box-3d hidden></box-3d>');
    const [plane, box] = view.children;
    let loads = 0;
    plane.addEventListener('load', () => loads++);
    plane.texture = box.texture = url;
    expectClose(await middle(view), GREEN, 1);
    plane.texture = url;
    await view.ready;
    expect([loads, (await traffic(url)).requests]).to.deep.equal([1, 1]);
    plane.texture = null;
    expectClose(await middle(view), [0, 255, 255, 255], 1);
  });

  it('reach the edges without bleeding, and repeat', async () => {
    const url = await serve(
      'four.png',
      await png([
        [RED, GREEN],
        [BLUE, WHITE],
      ]),
    );
    const view = await frontView(screen(`texture="${url}"`));
    expectClose(await colorsAt(view, ...around(0.99)), [...RED, ...GREEN, ...BLUE, ...WHITE], 1);
    Object.assign(view.firstElementChild, {
      texture: await serve('quarters.png', await png(QUARTERS)),
      textureRepeat: '2 1',
    });
    const row = [-0.75, -0.25, 0.25, 0.75].map((x) => [x, 0.5]);
    expectClose(await colorsAt(view, ...row), [...RED, ...GREEN, ...RED, ...GREEN], 1);
  });

  it('are transparent where their pixels are @gpu', async () => {
    const url = await serve('hole.png', await png([[RED, RED, CLEAR, CLEAR]]));
    const view = await frontView(screen(`texture="${url}"`) + screen('color="blue" position="0 0 -1"'));
    expectClose(await colorsAt(view, [-0.8, 0], [0.8, 0]), [...RED, ...BLUE], 1);
  });

  for (const isUASTC of [true, false]) {
    it(`are transparent where those of a KTX2 file in ${isUASTC ? 'UASTC' : 'ETC1S'} are`, async () => {
      const bytes = await encodeKtx2(16, 16, (x) => [255, 0, 0, x < 8 ? 255 : 0], { isUASTC });
      const url = await serve(`hole-${isUASTC}.ktx2`, bytes);
      const view = await frontView(screen(`texture="${url}"`) + screen('color="blue" position="0 0 -1"'));
      // The formats are lossy.
      expectClose(await colorsAt(view, [-0.8, 0], [0.8, 0]), [...RED, ...BLUE], 8);
    });
  }

  it('are cut out by alpha-cutoff', async () => {
    const url = await serve(
      'cut.png',
      await png([
        [
          [255, 0, 0, 200],
          [255, 0, 0, 200],
          [255, 0, 0, 50],
          [255, 0, 0, 50],
        ],
      ]),
    );
    const view = await frontView(
      screen('material="leaf"') +
        `<pbr-material name="leaf" texture="${url}" alpha-cutoff="0.5"></pbr-material>`,
    );
    expectClose(await colorsAt(view, [-0.5, 0], [0.5, 0]), [...RED, ...CLEAR], 1);
  });

  it('let the newest win, and keep the old one until then', async () => {
    const [red, slow, blue] = [
      await solid('r.png', RED),
      await solid('g.png', GREEN, { delay: 20_000 }),
      await solid('b.png', BLUE),
    ];
    const view = await frontView(screen(`texture="${red}"`));
    view.firstElementChild.texture = slow;
    await until(async () => (await traffic(slow)).requests === 1);
    expect([...(await view.snapshot()).data.subarray(0, 4)]).to.deep.equal(RED);
    view.firstElementChild.texture = blue;
    expectClose(await middle(view), BLUE, 1);
    await until(async () => (await traffic(slow)).aborted === 1);
  });

  it('fire error with the URL and the cause, and the shape still shows', async () => {
    const view = await frontView(screen('color="red"'));
    const plane = view.firstElementChild;
    for (const [url, code, cause] of [
      [servedUrl('missing.png'), 'network', '404'],
      [servedUrl('missing.mp4'), 'network', '404'],
      [await serve('page.png', '<!doctype html>'), 'format', 'HTML'],
      [await serve('cut.webm', new Uint8Array([0x1a, 0x45, 0xdf, 0xa3, 0, 0])), 'format', 'video'],
    ]) {
      plane.texture = url;
      expect((await nextEvent(plane, 'error')).error.code).to.equal(code);
      expectClose(await middle(view), RED, 1);
      expectWarning('<plane-3d>', url, cause);
    }
  });

  it('come back when the tag does', async () => {
    const view = await frontView(screen(`texture="${await solid('back.png', BLUE)}"`));
    const plane = view.firstElementChild;
    plane.remove();
    await view.ready;
    view.append(plane);
    expectClose(await middle(view), BLUE, 1);
  });
});

describe('element textures', () => {
  it('follow an <img>, a hidden lazy one too', async () => {
    const [red, blue] = [await solid('img-r.png', RED), await solid('img-b.png', BLUE)];
    const view = await frontView(`${screen('texture="#photo"')}<img id="photo" src="${red}" hidden>
      <img id="lazy" loading="lazy" src="${await solid('img-g.png', GREEN)}" hidden>`);
    expectClose(await middle(view), RED, 1);
    view.querySelector('img').src = blue;
    await nextEvent(view.firstElementChild, 'load');
    expectClose(await middle(view), BLUE, 1);
    view.firstElementChild.texture = '#lazy';
    expectClose(await middle(view), GREEN, 1);
  });

  it('show a canvas as it is in each frame, and setting it again draws one @gpu', async () => {
    const view = await frontView(
      `${screen('texture="#board"')}<canvas id="board" width="4" height="4"></canvas>`,
    );
    const [plane, canvas] = view.children;
    expectClose(await middle(view), CLEAR, 1);
    paint(canvas, 'red');
    await view.step(0);
    expectClose(await middle(view), RED, 1);
    const { frames } = view.stats;
    canvas.width = 8;
    paint(canvas, 'blue');
    plane.texture = '#board';
    await view.ready;
    expect(view.stats.frames).to.equal(frames + 1);
    expectClose(await middle(view), BLUE, 1);
  });

  it("look in the tag's own root first, and take an element itself", async () => {
    const view = await frontView('<div></div><canvas id="same"></canvas>');
    const root = view.firstElementChild.attachShadow({ mode: 'open' });
    root.innerHTML = `${screen('texture="#same"')}<canvas id="same"></canvas>`;
    paint(view.querySelector('canvas'), 'red');
    paint(root.lastElementChild, 'blue');
    expectClose(await middle(view), BLUE, 1);
    root.lastElementChild.remove();
    root.firstElementChild.texture = '#same';
    expectClose(await middle(view), RED, 1);
    const loose = document.createElement('canvas');
    paint(loose, 'lime');
    root.firstElementChild.texture = loose;
    expectClose(await middle(view), GREEN, 1);
  });

  it('fire error for an id that is missing or not a picture, and work when it arrives', async () => {
    const view = await frontView(
      `${screen('texture="#late"')}<box-3d hidden texture="#words"></box-3d><p id="words"></p>`,
    );
    expectWarning('<plane-3d>', '#late', 'no element has that id');
    expectWarning('<box-3d>', '<p id="words">', '<canvas>');
    const canvas = Object.assign(document.createElement('canvas'), { id: 'late' });
    paint(canvas, 'blue');
    view.append(canvas);
    expectClose(await middle(view), BLUE, 1);
  });
});

describe('video textures', () => {
  let film;
  before(async () => (film = await recordFilm()));
  const shows = (view, channel) =>
    until(async () => (await middle(view)).every((byte, i) => (i === channel || i === 3) === byte > 127));

  for (const name of ['film.webm', 'film-without-ending']) {
    it(`play ${name} muted and looping, and stop when the tag leaves`, async () => {
      const view = await frontView(screen(`texture="${await serve(name, film)}"`));
      const plane = view.firstElementChild;
      const video = plane.entity.material.read('colorMap').image.source;
      expect(video).to.include({ muted: true, loop: true });
      await shows(view, 2);
      await shows(view, 0);
      plane.remove();
      await view.ready;
      expect(video).to.include({ paused: true, src: '' });
    });
  }

  it("follow the page's own <video>, and leave it alone @gpu", async () => {
    const view = await frontView(
      `${screen('texture="#film"')}<video id="film" muted src="${await serve('own.webm', film)}"></video>`,
    );
    const [plane, video] = view.children;
    expect(video.paused).to.equal(true);
    await shows(view, 0);
    await video.play();
    await shows(view, 2);
    plane.remove();
    await view.ready;
    expect(video.src).to.contain('own.webm');
  });

  it('take an image that is named like a video', async () => {
    expectClose(
      await middle(await frontView(screen(`texture="${await solid('still.mp4', BLUE)}"`))),
      BLUE,
      1,
    );
  });
});

describe('maps of <pbr-material>', () => {
  const wall = (attributes, light = '') =>
    frontView(
      `<plane-3d height="2" width="2" material="m"></plane-3d><pbr-material name="m" ${attributes}></pbr-material>${light}`,
      'environment-light="none"',
    );

  it('glow by emissive-map, and follow a change', async () => {
    const view = await wall(`emissive-map="${await solid('glow.png', [200, 100, 0])}"`);
    expectClose(await middle(view), [200, 100, 0, 255], 1);
    view.children[1].emissive = 'red';
    expectClose(await middle(view), [200, 0, 0, 255], 1);
  });

  it('bend normals by normal-map, with green up', async () => {
    // The normal 0, 0.6, 0.8, under light from 0, 0.8, 0.6: the cosine is 0.96.
    const light = `<directional-light direction="0 -0.8 -0.6" intensity="${Math.PI / 2}"></directional-light>`;
    const view = await wall(
      `roughness="1" specular="0" normal-map="${await solid('bump.png', [128, 204, 230])}"`,
      light,
    );
    expectClose(await middle(view), Array(3).fill(srgbByte(0.48)), 2);
  });
});
