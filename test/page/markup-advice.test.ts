import { expect, expectWarning, mount, scene, takeWarnings } from '../support/index.js';
import { sleep } from './content.js';

describe('mistakes in markup', () => {
  // First, since the code stays once it has come.
  it('cost a sound page no download', async () => {
    performance.clearResourceTimings();
    await scene('<group-3d><box-3d><sphere-3d></sphere-3d></box-3d></group-3d>', 'hidden');
    const fetched = performance.getEntriesByType('resource').map(({ name }) => name);
    expect(fetched.filter((url) => url.includes('markup-advice.ts'))).to.eql([]);
  });

  it('get a suggestion for a misspelt attribute', async () => {
    await scene('<box-3d postion="1 0 0" metalness="1" spinAxis="x"></box-3d>', 'exposre="2"');
    expectWarning('<box-3d>', '"postion"', 'Did you mean "position"');
    expectWarning('"metalness"', 'Did you mean "metallic"');
    expectWarning('"spinaxis"', 'Did you mean "spin-axis"');
    expectWarning('<scene-view>', 'Did you mean "exposure"');
  });

  it('are told once for tags outside any view', async () => {
    const view = await scene('<box-3d postion="0 0 0"></box-3d>');
    takeWarnings();
    view.insertAdjacentHTML('afterend', '<group-3d><box-3d></box-3d></group-3d>');
    await sleep(50);
    expectWarning('<group-3d>', 'outside any <scene-view>');
  });

  it('are told for a tag that a self-closed sibling has swallowed', async () => {
    await mount(`
      <scene-view>
        <box-3d />
        <sphere-3d></sphere-3d>
      </scene-view>`);
    expectWarning('<sphere-3d> is inside <box-3d>', '<box-3d></box-3d>');
  });

  it('are told on one line, by the closing tag of the parent or by a tag that takes no children', async () => {
    await mount(`
      <scene-view>
        <box-3d/><sphere-3d></sphere-3d>
      </scene-view>`);
    expectWarning('<sphere-3d> is inside <box-3d>');
    await scene('<pbr-material name="a"/><cone-3d></cone-3d>');
    expectWarning('<cone-3d> is inside <pbr-material>');
  });

  it('are not seen in controls inside other tags, or in their animation', async () => {
    const turning = '<animate-3d attribute="auto-rotate" values="0; 9"></animate-3d>';
    await scene(`<perspective-camera><orbit-controls>${turning}</orbit-controls></perspective-camera>`);
    await scene('<box-3d><ground-shadow></ground-shadow></box-3d>');
    expect(takeWarnings()).to.eql([]);
  });

  it('are not seen in sound nesting, or in the attributes of HTML and frameworks', async () => {
    await mount(`
      <scene-view>
        <box-3d id="a" class="b" lang="en" data-v-1 x-data onclick="" key="1">
          <sphere-3d></sphere-3d>
        </box-3d>
        <group-3d><box-3d><sphere-3d></sphere-3d></box-3d></group-3d>
      </scene-view>`);
    expect(takeWarnings()).to.eql([]);
  });
});
