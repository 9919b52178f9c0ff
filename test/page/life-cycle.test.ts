import fc from 'fast-check';
import { Entity, Material, Mesh, SceneElement } from '../../src/index.js';
import { encodeHdr } from '../support/hdr-writer.js';
import {
  animationFrames,
  expect,
  expectClose,
  expectWarning,
  mount,
  readPixel,
  scene,
  serve,
  takeWarnings,
  traffic,
  unmountAll,
  until,
} from '../support/index.js';
import { RED, RED_BOX, redModel, sleep } from './content.js';
import { liveResources, spyOn } from './spies.js';

async function survivors(references) {
  for (let i = 0; i < 3; i++) {
    await animationFrames();
    await window.gc({ type: 'major', execution: 'async' });
  }
  return references.filter((reference) => reference.deref()).length;
}

describe('churn', () => {
  it('leaves no GPU memory and no view behind after 200 views', async () => {
    const sky = await serve(
      'sky.hdr',
      encodeHdr(8, 4, () => [1, 1, 1]),
    );
    const simple = `<model-3d src="${await redModel()}" spin="9"></model-3d>`;
    const rich = `${simple}<pbr-material name="glass" transmission="1"></pbr-material><box-3d material="glass"></box-3d>
      <instances-3d positions="0 0 0"><sphere-3d opacity="0.5"></sphere-3d></instances-3d>
      <spot-light position="0 3 0" shadow></spot-light><ground-shadow></ground-shadow><orbit-controls></orbit-controls>`;
    const references = [];
    const cycle = async (tags) => {
      const view = await scene(tags, `background="${sky}"`, { width: 8, height: 8 });
      references.push(new WeakRef(view), new WeakRef(view.scene));
      unmountAll();
      await sleep(0);
    };
    await cycle(rich);
    await cycle(rich);
    const resources = liveResources.size;
    for (let i = 0; i < 200; i++) await cycle(i % 50 === 0 ? rich : simple);
    expect(liveResources.size).to.equal(resources);
    // The browser itself may hold on to the last element that it has dealt with.
    expect(await survivors(references.slice(0, -2))).to.equal(0);
  });

  it('leaves no GPU memory and no entity behind after 200 models in one view', async () => {
    const url = await redModel();
    const view = await scene('', '', { width: 8, height: 8 });
    const references = [];
    const cycle = async (i) => {
      view.innerHTML = `<model-3d src="${url}?${i}"></model-3d>`;
      await view.ready;
      references.push(new WeakRef(view.scene.entity('Square')));
      view.replaceChildren();
      await view.ready;
    };
    await cycle(-1);
    const [resources, { gpuBytes }] = [liveResources.size, view.stats];
    for (let i = 0; i < 200; i++) await cycle(i);
    expect([liveResources.size, view.stats.gpuBytes, view.stats.entities]).to.eql([resources, gpuBytes, 0]);
    expect(await survivors(references.slice(0, -1))).to.equal(0);
  });

  it('stops the loop, the observers and the downloads of a removed view', async () => {
    const observing = new Set();
    const restores = [ResizeObserver, IntersectionObserver].flatMap(({ prototype }) => [
      spyOn(prototype, 'observe', (_, observer) => observing.add(observer)),
      spyOn(prototype, 'disconnect', (_, observer) => observing.delete(observer)),
    ]);
    const [model, sky] = [await redModel({ delay: 20_000 }), await serve('slow.hdr', 'x', { delay: 20_000 })];
    const view = await mount('<scene-view><box-3d spin="9"></box-3d></scene-view>', { width: 8 });
    let updates = 0;
    view.addEventListener('update', () => updates++);
    view.environmentLight = sky;
    view.insertAdjacentHTML('beforeend', `<model-3d src="${model}"></model-3d>`);
    await until(
      async () => updates > 0 && (await traffic(model)).requests + (await traffic(sky)).requests === 2,
    );
    expect(observing.size).to.be.above(0);
    view.remove();
    await until(async () => (await traffic(model)).aborted + (await traffic(sky)).aborted === 2);
    updates = 0;
    await animationFrames(3);
    expect([updates, observing.size]).to.eql([0, 0]);
    for (const restore of restores) restore();
  });
});

describe('moving', () => {
  it('a whole view keeps its entities and its GPU data, now or much later', async () => {
    const url = await redModel();
    const view = await scene(`<model-3d src="${url}"></model-3d>`);
    const square = view.scene.entity('Square');
    const resources = [...liveResources];
    const container = view.parentElement;
    container.append(document.createElement('p'), view);
    await view.ready;
    expect([...liveResources]).to.have.members(resources);
    view.remove();
    await sleep(50);
    container.append(view);
    expect(await readPixel(view)).to.eql(RED);
    expect(view.scene.entity('Square')).to.equal(square);
    expect((await traffic(url)).requests).to.equal(1);
  });

  it('a tag to another view takes its children and its motion along', async () => {
    const [first, second] = [await scene(`<group-3d spin="90">${RED_BOX}</group-3d>`), await scene('')];
    const group = first.firstElementChild;
    second.append(group);
    expect(await readPixel(second)).to.eql(RED);
    expect((await readPixel(first))[3]).to.equal(0);
    await first.step(5);
    await second.step(1);
    expectClose(group.entity.worldMatrix, [0, 0, -1]);
  });
});

describe('a page that changes its own URL', () => {
  it('keeps the environment that a relative URL has given', async () => {
    const url = await serve(
      'here/sky.hdr',
      encodeHdr(8, 4, () => [1, 1, 1]),
    );
    const base = document.head.appendChild(Object.assign(document.createElement('base'), { href: url }));
    const view = await scene('', 'environment-light="sky.hdr"').finally(() => base.remove());
    view.background = 'red';
    await view.ready;
    expect([takeWarnings(), (await traffic(url)).requests]).to.eql([[], 1]);
  });
});

describe('order', () => {
  it('takes template clones, with properties set before the upgrade', async () => {
    const template = document.createElement('template');
    template.innerHTML = '<scene-view style="width: 32px"><box-3d color="blue" unlit></box-3d></scene-view>';
    const view = template.content.cloneNode(true).firstChild;
    Object.assign(view.firstChild, { color: 'red', position: [1, 2, 3] });
    view.background = 'lime';
    (await scene('')).after(view);
    expect([await readPixel(view), await readPixel(view, 0, 0)]).to.eql([RED, [0, 255, 0, 255]]);
    expectClose(view.firstChild.entity.transform.position, [1, 2, 3]);
  });

  it('keeps frames coming for an update listener that was added before the upgrade', async () => {
    const view = document.implementation.createHTMLDocument().createElement('scene-view');
    let time = 0;
    view.addEventListener('update', ({ scene }) => (time = scene.elapsedTime));
    view.style.width = '16px';
    (await scene('')).after(view);
    await until(() => view.stats.frames > 3);
    expect(time).to.be.above(0);
  });

  it('gives children to a parent that is defined later', async () => {
    const view = await scene('<late-parent position="1 0 0"><box-3d name="child"></box-3d></late-parent>');
    customElements.define('late-parent', class extends SceneElement {});
    await view.ready;
    expect(view.scene.entity('child').parent).to.equal(view.firstChild.entity);
  });

  it('finds a view that a component renders later around its slot', async () => {
    const host = document.createElement('late-viewer');
    host.innerHTML = RED_BOX;
    (await scene('')).after(host);
    await sleep(50);
    host.attachShadow({ mode: 'open' }).innerHTML =
      '<scene-view style="width: 32px"><slot></slot></scene-view>';
    expect(await readPixel(host.shadowRoot.firstChild)).to.eql(RED);
  });

  it('sees through the slots of closed shadow roots', async () => {
    const [outer, inner] = [document.createElement('div'), document.createElement('div')];
    inner.innerHTML = '<box-3d unlit color="red" slot="a"></box-3d>';
    outer.append(inner);
    const root = outer.attachShadow({ mode: 'closed' });
    root.innerHTML = '<scene-view style="width: 32px"><slot></slot></scene-view>';
    inner.attachShadow({ mode: 'closed' }).innerHTML = ['a', 'b']
      .map((name) => `<group-3d name="${name}"><slot name="${name}"></slot></group-3d>`)
      .join('');
    (await scene('')).after(outer);
    const [view, box] = [root.firstChild, inner.firstChild];
    expect([await readPixel(view), box.entity.parent?.name]).to.eql([RED, 'a']);
    box.slot = 'b';
    await view.ready;
    expect(box.entity.parent.name).to.equal('b');
  });

  it('ends any DOM edits with the graph that their final markup gives', async () => {
    const describeGraph = (entities) =>
      entities.map(({ name, visible, mesh, material, worldMatrix, children }) => ({
        name,
        visible,
        shape: mesh?.scale,
        color: material?.color,
        matrix: [...worldMatrix].map((value) => Math.round(value * 1e6) + 0),
        children: describeGraph(children),
      }));
    const ATTRIBUTES = [
      ['position', '1 2 3'],
      ['rotation', '10 20 30'],
      ['scale', '2'],
      ['hidden', ''],
      ['target', '1 1 1'],
      ['color', 'red'],
      ['width', '3'],
    ];
    const edit = fc.record({ kind: fc.nat(7), a: fc.nat(), b: fc.nat(), c: fc.nat(), pause: fc.boolean() });
    const [edited, fresh] = [await scene('', 'hidden'), await scene('', 'hidden')];
    const property = fc.asyncProperty(fc.array(edit, { minLength: 10, maxLength: 60 }), async (edits) => {
      const elements = [];
      edited.replaceChildren();
      for (const { kind, a, b, c, pause } of edits) {
        const element = elements[a % elements.length];
        const parent = [edited, ...elements][b % (elements.length + 1)];
        const put = (child) =>
          child.contains(parent) ||
          parent.insertBefore(
            child,
            [...parent.children].filter((other) => other !== child)[c % (parent.children.length + 1)] ?? null,
          );
        const [name, value] = ATTRIBUTES[c % ATTRIBUTES.length];
        if (kind < 3 || !element) {
          elements.push(document.createElement(['group-3d', 'box-3d', 'div', 'point-light'][a % 4]));
          elements.at(-1).setAttribute('name', `e${elements.length}`);
          put(elements.at(-1));
        } else if (kind < 5) put(element);
        else if (kind === 5) element.remove();
        else if (element.hasAttribute(name)) element.removeAttribute(name);
        else element.setAttribute(name, value);
        if (pause) await undefined;
      }
      fresh.innerHTML = edited.innerHTML;
      await Promise.all([edited.ready, fresh.ready]);
      expect(describeGraph(edited.scene.roots)).to.eql(describeGraph(fresh.scene.roots));
      expect(edited.stats.entities).to.equal(fresh.stats.entities);
    });
    await fc.assert(property, { seed: 6, numRuns: 150 });
  });
});

describe('exceptions', () => {
  it('in an update listener stop neither other listeners nor the frames', async () => {
    const view = await mount(`<scene-view>${RED_BOX}</scene-view>`, { width: 16 });
    const { onerror } = window;
    let [thrown, updates] = [0, 0];
    const swallow = (event) => (thrown++, event.preventDefault(), event.stopImmediatePropagation());
    window.onerror = null;
    window.addEventListener('error', swallow, true);
    view.addEventListener('update', () => {
      throw new Error('Thrown on purpose');
    });
    view.addEventListener('update', () => updates++);
    await until(() => updates > 3);
    view.remove();
    await animationFrames(2);
    window.removeEventListener('error', swallow, true);
    window.onerror = onerror;
    expect(thrown).to.equal(updates);
    // The test runner logs each of them.
    expect(takeWarnings().filter((message) => !message.includes('on purpose'))).to.eql([]);
    expect(view.stats.frames).to.be.at.least(updates);
  });

  it('do not come of gaps in the list that resolve returns', async () => {
    customElements.define(
      'gappy-tag',
      class extends SceneElement {
        resolve = async () => [null, new Entity({ name: 'only' }), undefined];
      },
    );
    const view = await scene('<gappy-tag></gappy-tag>');
    expect(view.firstChild.entity.children.map(({ name }) => name)).to.eql(['only']);
  });

  it('in resolve fail that tag alone, and a result that comes too late is dropped', async () => {
    const signals = [];
    class Risky extends SceneElement {
      resolve({ signal }) {
        signals.push(signal);
        if (this.id === 'throws') throw new Error('At once');
        if (this.id === 'rejects') return Promise.reject(new Error('Later'));
        return sleep(30).then(() => new Entity({ name: 'late', mesh: Mesh.box(), material: new Material() }));
      }
    }
    customElements.define('risky-tag', Risky);
    const view = await scene(
      `<risky-tag id="throws"></risky-tag><risky-tag id="rejects">${RED_BOX}</risky-tag>`,
    );
    expectWarning('<risky-tag>', 'At once');
    expectWarning('<risky-tag>', 'Later');
    const slow = view.appendChild(new Risky());
    await sleep(0);
    slow.remove();
    await sleep(60);
    expect([signals.at(-1).aborted, slow.entity.children]).to.eql([true, []]);
    expect(await readPixel(view)).to.eql(RED);
  });
});
