import { Entity } from '../../src/index.js';
import { animationFrames, expect, scene } from '../support/index.js';

describe('update', () => {
  it('sees what arrives while a frame waits for shaders', async () => {
    const view = await scene('');
    await animationFrames(3);
    const seen = [];
    view.addEventListener('update', ({ scene }) => seen.push(scene.entity('late')?.name));
    // No other test here has lights, so their code and shaders have yet to come.
    view.innerHTML = '<box-3d></box-3d><point-light></point-light>';
    const { frames } = view.stats;
    const stepped = view.step(1);
    expect([seen, view.stats.frames]).to.eql([[undefined], frames]);
    view.scene.add(new Entity({ name: 'late' }));
    await stepped;
    expect([seen, view.scene.elapsedTime]).to.eql([[undefined, 'late'], 1]);
  });
});

describe('the automatic camera', () => {
  it('keeps a tag in view that moves to another parent', async () => {
    const view = await scene('<group-3d position="20 0 0"></group-3d><box-3d></box-3d>');
    view.firstChild.append(view.lastChild);
    await view.ready;
    expect(view.project([20, 0, 0]).x).to.be.within(0, 64);
  });
});
