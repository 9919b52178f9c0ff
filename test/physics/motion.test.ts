import { animationFrames, expect, expectClose, expectWarning, scene, until } from '../support/index.js';
import { bodyOf, byId, FLOOR, G, heightOf, placeOf, thing, WEIGHTLESS, world } from './support.js';

describe('a dynamic body', () => {
  it('falls by g t² / 2 @dom', async () => {
    const view = await world(thing('box-3d id="a" position="0 10 0"'));
    await view.step(1);
    // A step of 1/60 s in four parts is ahead by g t / 480.
    expectClose(placeOf('a'), [0, 10 - G / 2, 0], 0.025);
    expectClose(bodyOf('a').velocity, [0, -G, 0], 1e-3);
  });

  it('follows the gravity of physics-world, as that comes, changes and goes', async () => {
    const view = await world(WEIGHTLESS + thing('box-3d id="a"'));
    await view.step(3);
    expectClose(placeOf('a'), [0, 0, 0]);
    view.firstElementChild.gravity = [2, 0, 0];
    await view.step(1);
    view.firstElementChild.remove();
    await view.step(1);
    expectClose(bodyOf('a').velocity, [2, -G, 0], 1e-3);
  });

  it('wakes and slides when the friction of what it sleeps on is taken away', async () => {
    const view = await world(`<group-3d rotation="0 0 15">
      ${thing('plane-3d id="slope" width="50" depth="50"', 'type="fixed"')}
      ${thing('box-3d id="a" height="0.2" position="0 0.1 0"')}</group-3d>`);
    await view.step(4);
    bodyOf('slope').friction = 0;
    await view.step(1);
    expectClose(byId('a').position, [(-G * Math.sin(Math.PI / 12)) / 2, 0.1, 0], 0.05);
  });

  const TOO_MUCH = {
    'an impulse': (body) => body.applyImpulse([1e39, 0, 0], [0, 1, 0]),
    'a velocity': (body) => (body.velocity = [0, 0, -1e39]),
    'a spin': (body) => (body.angularVelocity = [1e42, 0, 0]),
  };
  for (const [name, give] of Object.entries(TOO_MUCH)) {
    it(`stops, with a warning, at ${name} too large for floats`, async () => {
      const view = await world(FLOOR + thing('box-3d id="a" position="1 2 3"'));
      give(bodyOf('a'));
      await view.step(2);
      expectWarning('too large to simulate');
      expectClose(placeOf('a'), [1, 0.5, 3], 0.01);
    });
  }

  it('bounces back to the square of `bounce` times its height', async () => {
    const view = await world(FLOOR + thing('sphere-3d id="a" position="0 4.5 0"', 'bounce="0.7"'));
    await view.step(1.1);
    let top = 0;
    for (let i = 0; i < 60; i++) {
      await view.step();
      top = Math.max(top, heightOf('a') - 0.5);
    }
    expectClose(top, 4 * 0.7 ** 2, 0.1);
  });

  it('slides where the slope is steeper than atan of the friction, at g (sin − µ cos)', async () => {
    for (const [degrees, slides] of [
      [29.5, false],
      [32.5, true],
      [45, true],
    ]) {
      const view = await world(`<group-3d rotation="0 0 ${degrees}">
        ${thing('plane-3d width="50" depth="50"', 'type="fixed" friction="0.9"')}
        ${thing('box-3d height="0.2" position="0 0.1 0"', 'friction="0.4"')}</group-3d>`);
      await view.step(2);
      const angle = (degrees * Math.PI) / 180;
      const expected = slides ? 2 * G * (Math.sin(angle) - 0.6 * Math.cos(angle)) : 0;
      expectClose(view.querySelector('box-3d').position, [-expected, 0.1, 0], 0.01 + expected * 0.03);
    }
  });

  it('keeps the momentum of a collision, and with full bounce its energy', async () => {
    const view = await world(`${WEIGHTLESS}
      ${thing('sphere-3d id="a" position="-2 0 0"', 'mass="3" velocity="2 0 0" bounce="1"')}
      ${thing('sphere-3d id="b"', 'mass="1"')}`);
    await view.step(1);
    expectClose([bodyOf('a').velocity.x, bodyOf('b').velocity.x], [1, 3], 0.01);
  });

  it('takes an impulse over its mass, and off centre turns by its inertia', async () => {
    const view = await world(
      WEIGHTLESS + thing('box-3d id="a"', 'mass="2"') + thing('box-3d id="b" scale="2" position="9 0 0"'),
    );
    bodyOf('a').applyImpulse([0, 0, 4], { x: 0.5, y: 0, z: 0 });
    bodyOf('b').applyImpulse([0, 4, 0]);
    expectClose(bodyOf('a').velocity, [0, 0, 2]);
    // A cube's inertia is m a² / 6.
    expectClose(bodyOf('a').angularVelocity, [0, (-2 / (2 / 6)) * (180 / Math.PI), 0], 1e-2);
    await view.step(1);
    expectClose(placeOf('b'), [9, 0.5, 0], 1e-4);
  });

  it('keeps an impulse that comes before it is in a view, and refuses one that is no vector', async () => {
    const view = await world(WEIGHTLESS);
    const [box, body] = ['box-3d', 'rigid-body'].map((name) => document.createElement(name));
    body.velocity = [1, 0, 0];
    body.applyImpulse([0, 2, 0]);
    box.append(body);
    view.append(box);
    await view.step(1);
    body.applyImpulse([NaN, 0, 0]);
    expectWarning('applyImpulse');
    expectClose(box.position, [1, 2, 0], 1e-4);
  });

  it('does not fall asleep while it drifts or turns slowly', async () => {
    const view = await world(
      WEIGHTLESS +
        thing('box-3d id="a"', 'velocity="0.1 0 0"') +
        thing('box-3d id="b" position="0 9 0"', 'angular-velocity="0 10 0"'),
    );
    await view.step(9);
    expectClose(placeOf('a'), [0.9, 0, 0], 1e-3);
    expectClose(byId('b').entity.transform.rotation, [0, Math.SQRT1_2, 0, Math.SQRT1_2], 1e-3);
  });

  it('is not held up by a flat caption, but is by solid text', async () => {
    const caption = '<text-3d id="caption" position="0 -1 0">Hi</text-3d>';
    const view = await world(FLOOR + thing('box-3d id="a" position="0 2 0"', '', caption));
    await view.step(2);
    expect(heightOf('a')).to.be.closeTo(0.5, 0.01);
    byId('a').position.set(0, 2, 0);
    byId('caption').setAttribute('depth', '1');
    await view.ready;
    await view.step(0.6);
    expect(heightOf('a')).to.be.above(1);
  });

  it('is given up once it has fallen 10 km, whichever way gravity pulls', async () => {
    for (const [gravity, axis] of [
      ['0 -20000 0', 1],
      ['0 0 -20000', 2],
      ['20000 0 0', 0],
    ]) {
      const view = await world(
        `<physics-world gravity="${gravity}"></physics-world>${thing('box-3d id="a"')}`,
      );
      await view.step(3);
      // It passes 10 km after a second, and is looked at three times in each. Falling on, it would be at 90 km.
      expect(Math.abs(placeOf('a')[axis]), gravity).to.be.within(10_000, 10_000 * (4 / 3) ** 2 + 100);
      view.remove();
    }
  });

  it('does not pass through a plane, however fast and small, from either side', async () => {
    const view = await world(`${FLOOR}${WEIGHTLESS}
      ${thing('sphere-3d id="a" radius="0.02" position="0 3 0"', 'velocity="0 -400 0"')}
      ${thing('box-3d id="b" scale="0.05" position="1 -3 0"', 'velocity="0 300 0"')}`);
    await view.step(0.5);
    expect(heightOf('a')).to.be.above(0);
    expect(heightOf('b')).to.be.below(0);
  });

  it('does not pass through a plane after a long fall, or when something fast strikes it', async () => {
    const fall = await world(FLOOR + thing('sphere-3d radius="0.1" position="0 80 0"'));
    await fall.step(5);
    expectClose(fall.lastElementChild.position.y, 0.1, 0.005);
    const strike =
      await world(`${FLOOR}${WEIGHTLESS}${thing('sphere-3d id="a" radius="0.1" position="0 2 0"')}
      ${thing('sphere-3d position="0 40 0"', 'velocity="0 -100 0" bounce="1"')}`);
    await strike.step(25 / 60);
    expect(heightOf('a')).to.be.above(0);
  });

  it('is put in place by a write of `position`, by attribute or by script, asleep too', async () => {
    const view = await world(FLOOR + thing('box-3d id="a" position="0 0.5 0"'));
    for (const write of [
      (tag) => tag.setAttribute('position', '3 5 0'),
      (tag) => tag.position.set(3, 5, 0),
    ]) {
      await view.step(5);
      write(byId('a'));
      await view.step(0.5);
      expectClose(placeOf('a'), [3, 5 - G / 8, 0], 0.02);
    }
  });

  it('behaves far from the origin as it does there', async () => {
    const view = await world(
      `<group-3d position="4e6 0 -3e6">${FLOOR}${thing('box-3d id="a" position="0.01 2 0"')}</group-3d>`,
    );
    await view.step(2);
    expectClose(byId('a').position, [0.01, 0.5, 0], 0.003);
  });
});

describe('the time step', () => {
  const HEAP = `${FLOOR}${thing('box-3d position="-3 0.5 0" oscillate="2.5 0 0" oscillate-frequency="0.5" spin="360"', 'type="kinematic"')}
    ${[0, 1, 2].map((i) => thing(`box-3d class="d" position="${i * 0.3 - 0.5} ${1 + i * 1.2} 0" rotation="0 ${i * 20} 10"`)).join('')}`;
  const places = (view) => [...view.querySelectorAll('.d')].flatMap((tag) => [...tag.entity.worldMatrix]);

  it('ends one long step where sixty frames end, with a body that attributes move too', async () => {
    const [once, often] = [await world(HEAP), await world(HEAP)];
    await once.step(1);
    for (let i = 0; i < 60; i++) await often.step(1 / 60);
    expectClose(places(once), places(often), 1e-4);
    expect(once.scene.deltaTime).to.equal(1);
  });

  it('draws between its steps, at the time of the clock', async () => {
    const view = await world(WEIGHTLESS + thing('box-3d id="a"', 'velocity="6 0 0"'));
    for (let frame = 1; frame <= 12; frame++) {
      await view.step(1 / 144);
      expectClose(placeOf('a'), [(6 * frame) / 144, 0, 0], 1e-5);
    }
  });

  it('runs in real frames, and stops them once all is asleep', async () => {
    const view = await scene(FLOOR + thing('box-3d id="a" position="0 0.6 0"'), '', {
      width: 16,
      height: 16,
    });
    view.paused = false;
    await until(() => heightOf('a') < 0.51);
    await view.step(3);
    await animationFrames(4);
    const { frames } = view.stats;
    await animationFrames(5);
    expect(view.stats.frames).to.equal(frames);
    bodyOf('a').velocity = [0, 5, 0];
    await until(() => heightOf('a') > 0.6);
  });

  it('takes no more than a second of steps in a real frame', async () => {
    const view = await world(WEIGHTLESS + thing('box-3d id="a"', 'velocity="1 0 0"'));
    view.viewContext.frames.run(100, 100, performance.now());
    expect(placeOf('a')[0]).to.be.within(2 / 60 - 1e-5, 1.001);
  });
});

describe('a kinematic body', () => {
  it('pushes others as a transition moves it', async () => {
    const view = await world(`${FLOOR}${thing('box-3d id="a" position="2 0.5 0"', 'friction="1"')}
      ${thing('box-3d id="pusher" position="0 0.5 0" transition="position 3s linear"', 'type="kinematic"')}`);
    byId('pusher').position = [3, 0.5, 0];
    await view.step(2.5);
    expectClose(placeOf('a'), [3.5, 0.5, 0], 0.02);
    expectClose(bodyOf('a').velocity, [1, 0, 0], 0.02);
  });

  it('carries what lies on a part of it, at the speed of that part', async () => {
    const view =
      await world(`${thing('group-3d', 'type="kinematic"', '<box-3d id="belt" width="20" position="0 -0.5 0"><animate-3d attribute="position" values="0 -0.5 0; 4 -0.5 0" duration="4s" easing="linear"></animate-3d></box-3d>')}
      ${thing('box-3d id="a" position="0 0.5 0"')}`);
    for (let i = 0; i < 144; i++) await view.step(1 / 144);
    expectClose(bodyOf('a').velocity, [1, 0, 0], 0.01);
  });

  it('can become dynamic, and back', async () => {
    const view = await world(thing('box-3d id="a"', 'type="kinematic"'));
    await view.step(1);
    bodyOf('a').type = 'dynamic';
    await view.step(1);
    bodyOf('a').type = 'fixed';
    await view.step(1);
    expectClose(heightOf('a'), -G / 2, 0.025);
  });
});
