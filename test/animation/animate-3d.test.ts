import {
  animationFrames,
  expect,
  expectClose,
  expectWarning,
  mount,
  nextEvent,
  readPixel,
  scene,
} from '../support/index.js';

async function animated(attributes, parent = '') {
  const view = await scene(
    `<group-3d ${parent}><animate-3d attribute="position" ${attributes}></animate-3d></group-3d>`,
  );
  const tag = view.firstElementChild;
  const animation = tag.firstElementChild;
  const finishes = [];
  animation.addEventListener('finish', () => finishes.push(view.scene.elapsedTime));
  /** The parent's x after each step. */
  const xs = async (...steps) => {
    const seen = [];
    for (const seconds of steps) seen.push((await view.step(seconds), tag.position.x));
    return seen;
  };
  return { view, tag, animation, finishes, xs };
}

const RAMP = 'values="0 0 0; 8 0 0"';

describe('<animate-3d>', () => {
  // First, while the runtime has yet to load.
  it('is exact right after it has been added', async () => {
    const view = await scene('<group-3d></group-3d>');
    view.firstElementChild.innerHTML = `<animate-3d attribute="position" ${RAMP}></animate-3d>`;
    await view.step(0.25);
    expectClose(view.firstElementChild.position.x, 2);
  });

  it('follows key times, with the easing in each interval', async () => {
    const { xs } = await animated(
      'values="0 0 0; 4 0 0; 0 0 0;" key-times="0; 25%; 1" duration="4s" easing="steps(2)"',
    );
    expectClose(await xs(0.25, 0.25, 0.5, 1, 0.5, 1.5), [0, 2, 4, 4, 2, 0]);
  });

  it('makes a full turn', async () => {
    const view = await scene(
      '<group-3d><animate-3d attribute="rotation" values="0 0 0; 0 360 0"></animate-3d></group-3d>',
    );
    for (const xAxis of [
      [0, 0, -1],
      [-1, 0, 0],
      [0, 0, 1],
      [1, 0, 0],
    ]) {
      await view.step(0.25);
      expectClose(view.firstElementChild.entity.worldMatrix, xAxis);
    }
  });

  for (const [direction, expected] of Object.entries({
    normal: [2, 2, 2, 4],
    reverse: [6, 6, 6, 4],
    alternate: [2, 6, 2, 4],
    'alternate-reverse': [6, 2, 6, 4],
  })) {
    it(`plays two and a half times, ${direction}`, async () => {
      const { xs, finishes } = await animated(`${RAMP} iterations="2.5" direction="${direction}"`);
      expectClose(await xs(0.25, 1, 1, 1), expected);
      expect(finishes).to.deep.equal([3.25]);
    });
  }

  it('waits out its delay, and repeats for ever', async () => {
    const { xs, finishes } = await animated(
      `${RAMP} delay="500ms" iterations="infinite"`,
      'position="-1 0 0"',
    );
    expectClose(await xs(0.25, 0.5, 1000.25), [-1, 2, 4]);
    expect(finishes).to.deep.equal([]);
  });

  it('holds its last value until it is removed or the attribute is written', async () => {
    const { view, tag, animation, xs } = await animated(RAMP, 'position="-1 0 0"');
    expectClose(await xs(...Array(10).fill(0.1)), [0.8, 1.6, 2.4, 3.2, 4, 4.8, 5.6, 6.4, 7.2, 8]);
    expect(view.scene.ticking).to.equal(false);
    tag.position = [3, 0, 0];
    expectClose(tag.position.x, 3);
    animation.play();
    tag.position = [5, 0, 0];
    expectClose(await xs(2), [8]);
    animation.remove();
    expectClose(await xs(0), [5]);
  });

  it('pauses, seeks and plays', async () => {
    const { view, tag, animation, xs } = await animated(`${RAMP} paused`);
    expectClose(await xs(1), [0]);
    animation.currentTime = 0.5;
    expectClose(tag.position.x, 4);
    animation.play();
    expectClose(await xs(0.25), [6]);
    animation.pause();
    expectClose(await xs(1), [6]);
    expect([animation.currentTime, animation.paused, view.scene.ticking]).to.deep.equal([0.75, true, false]);
  });

  it("reaches a single value from the parent's own, and so plays in sequence", async () => {
    const { view, tag, xs } = await animated('values="8 0 0"', 'position="4 0 0"');
    tag.insertAdjacentHTML(
      'beforeend',
      '<animate-3d attribute="position" values="0 0 0" delay="1"></animate-3d>',
    );
    expectClose(await xs(0.5, 0.75, 1), [6, 6, 0]);
    tag.lastElementChild.remove();
    await view.ready;
    expectClose(tag.position.x, 8);
  });

  it('follows new values and a new parent', async () => {
    const { view, tag, animation, xs } = await animated(RAMP);
    animation.values = [[0, 0, 0], { x: 4, y: 0, z: 0 }];
    expectClose(await xs(0.5), [2]);
    const other = view.appendChild(document.createElement('group-3d'));
    other.append(animation);
    await view.step(0.25);
    expectClose([tag.position.x, other.position.x], [0, 3]);
  });

  it('animates sizes, materials and lists of positions', async () => {
    const view = await scene(`
      <sphere-3d><animate-3d attribute="radius" values="1; 3"></animate-3d></sphere-3d>
      <pbr-material><animate-3d attribute="clearcoat-roughness" values="0; 50%"></animate-3d></pbr-material>
      <mesh-3d topology="points"><animate-3d attribute="positions" values="0 0 0; 2 4 6"></animate-3d></mesh-3d>`);
    await view.step(0.5);
    const [sphere, { material }, points] = view.children;
    expectClose(sphere.entity.worldBounds.max, [2, 2, 2]);
    expectClose(material.clearcoatRoughness, 0.25);
    expectClose(points.mesh.positions, [1, 2, 3]);
  });

  it('animates the view', async () => {
    const view = await scene('<animate-3d attribute="background" values="#000; #c86400"></animate-3d>');
    await view.step(0.5);
    expectClose(await readPixel(view), [100, 50, 0, 255], 1);
  });

  it('runs by itself in a view that is not paused, and then draws no more', async () => {
    const view = await mount('<scene-view><box-3d></box-3d></scene-view>', { width: 32 });
    const box = view.firstElementChild;
    box.innerHTML = '<animate-3d attribute="scale" values="1; 0.5" duration="50ms"></animate-3d>';
    await nextEvent(box.firstElementChild, 'finish');
    await view.ready;
    const { frames } = view.stats;
    await animationFrames(4);
    expect([box.scale.x, view.stats.frames]).to.deep.equal([0.5, frames]);
  });

  it('warns once of what it cannot read', async () => {
    await scene('<box-3d><animate-3d attribute="widht" values="1; 2"></animate-3d></box-3d>');
    expectWarning('<animate-3d>', 'attribute="widht"', '"width"');
    await animated('values="0 0 0; 1 2"');
    expectWarning('<animate-3d>', 'values="0 0 0; 1 2"', 'three numbers');
    const { xs } = await animated(`${RAMP} key-times="1; 0" easing="bouncy"`);
    expectClose(await xs(0.25), [2]);
    expectWarning('key-times="1; 0"', 'rising order');
    expectWarning('easing="bouncy"', 'a CSS easing');
  });
});
