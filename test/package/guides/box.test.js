import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import 'scene-elements';
import * as kit from 'scene-elements/testing';

let view, problems;

beforeEach(async () => {
  problems = kit.watchProblems();
  view = await kit.mount(`
    <orthographic-camera size="2"></orthographic-camera>
    <box-3d name="box" color="red" unlit oscillate="0 0.25 0"></box-3d>`);
});

afterEach(async () => {
  await problems.assertNone().finally(() => {
    problems.stop();
    kit.unmountAll();
  });
});

it('turns blue when clicked', async () => {
  view.addEventListener('click', (event) => (event.target.color = 'blue'));
  await kit.click(view, 'box');
  expect(await kit.readPixel(view)).to.deep.equal([0, 0, 255, 255]);
});

it('is at its highest after a quarter of a second', async () => {
  await kit.stepTime(view, 0.25);
  expect(view.scene.entity('box').worldBounds.max.y).to.be.closeTo(0.75, 1e-6);
});

it('looks like its stored picture', async () => {
  const comparison = await kit.comparePicture(view, '/pictures/box.png');
  if (!comparison.matches) await executeServerCommand('save-pictures', { name: 'box', comparison });
  expect(comparison.matches, comparison.message).to.equal(true);
});
