import {
  BLUE,
  chest,
  countEvents,
  dataOf,
  expect,
  expectClose,
  expectWarning,
  fresh,
  GltfBuilder,
  GREEN,
  mount,
  nextEvent,
  oneQuad,
  png,
  QUAD,
  QUAD_INDICES,
  RED,
  scene,
  serve,
  show,
  traffic,
  until,
} from './support.js';

const pause = () => new Promise((resolve) => setTimeout(resolve, 20));

describe('model-3d', () => {
  it('makes an entity of each node, and takes its name from the file', async () => {
    const { tag, node } = await show(await chest().serve(fresh('Old chest.v2.glb')));
    expect(node('Old chest.v2')).to.equal(tag.entity);
    expect(node('Lid').parent).to.equal(node('Body'));
    expectClose(node('Lid').worldBounds.min, [0, 0, 0]);
    expectClose(node('Lid').worldBounds.max, [2, 2, 0]);
    tag.name = 'mine';
    expect(tag.entity.name).to.equal('mine');
  });

  it('fires load once, with the nodes in the graph, and does not bubble it', async () => {
    const view = await scene('<model-3d></model-3d>');
    const tag = view.firstElementChild;
    const bubbled = countEvents(view, 'load');
    const seen = [];
    tag.addEventListener('load', () => seen.push(view.scene.entity('Quad')?.name));
    tag.src = await oneQuad().serve();
    await view.ready;
    expect(seen).to.eql(['Quad']);
    expect(bubbled.count).to.equal(0);
  });

  it('shows nothing once src is taken away', async () => {
    const { view, tag, node } = await show(chest());
    tag.removeAttribute('src');
    await view.ready;
    expect(node('Body')).to.equal(undefined);
    expect(tag.entity.children).to.eql([]);
  });

  it('keeps the old model until the newest is there, and aborts those between', async () => {
    const { view, tag, node } = await show(oneQuad('First'));
    const slow = await oneQuad('Slow').serve(fresh('slow.glb'), { delay: 60_000 });
    const last = await oneQuad('Last').serve();
    const loads = countEvents(tag, 'load');
    tag.src = slow;
    await until(async () => (await traffic(slow)).requests === 1);
    expect(node('First')).to.exist;
    tag.src = last;
    await view.ready;
    expect([node('First'), node('Slow'), node('Last')?.name]).to.eql([undefined, undefined, 'Last']);
    expect(loads.count).to.equal(1);
    await until(async () => (await traffic(slow)).aborted === 1);
  });

  it('aborts the downloads of buffers and images when it leaves', async () => {
    const folder = crypto.randomUUID();
    const model = new GltfBuilder();
    model.node({ mesh: model.quad({ material: model.unlit(RED, { index: await model.texture('a.png') }) }) });
    const slow = [
      await serve(`${folder}/a.bin`, model.binary(), { delay: 60_000 }),
      await serve(`${folder}/a.png`, await png([[[0, 0, 0]]]), { delay: 60_000 }),
    ];
    const view = await scene('');
    view.innerHTML = `<model-3d src="${await serve(`${folder}/a.gltf`, model.gltf('a.bin'))}"></model-3d>`;
    // Both are asked for before either has answered.
    for (const url of slow) await until(async () => (await traffic(url)).requests === 1);
    view.replaceChildren();
    await view.ready;
    for (const url of slow) await until(async () => (await traffic(url)).aborted === 1);
  });

  it('keeps its entities when moved, put back later, or put in another view', async () => {
    const { view, tag, node, url } = await show(
      chest(),
      '',
      '<model-part node="Lid" color="blue"></model-part>',
    );
    const lid = node('Lid');
    const loads = countEvents(tag, 'load');
    view.appendChild(document.createElement('group-3d')).append(tag);
    await view.ready;
    expect(node('Lid')).to.equal(lid);
    tag.remove();
    await pause();
    gc();
    expect(node('Lid')).to.equal(undefined);
    const other = await scene('');
    other.append(tag);
    await other.ready;
    expect(other.scene.entity('Lid')).to.equal(lid);
    expect(tag.firstElementChild.entity).to.equal(lid);
    expectClose(lid.material.color, BLUE);
    expect(loads.count).to.equal(0);
    expect((await traffic(url)).requests).to.equal(1);
  });

  it('shares the download, geometry and images among copies, but no material', async () => {
    const model = new GltfBuilder();
    const index = await model.texture(await png([[[255, 0, 0]]]));
    model.node({ name: 'Quad', mesh: model.quad({ material: model.unlit(GREEN, { index }) }) });
    const url = await model.serve();
    const view = await scene(`<model-3d src="${url}"></model-3d>`.repeat(2));
    await pause();
    gc();
    const later = await show(url, 'color="blue"');
    const [a, b] = [...view.children].map((tag) => tag.entity.children[0].children[0]);
    const c = later.node('Quad');
    expect((await traffic(url)).requests).to.equal(1);
    expect(dataOf(c)).to.equal(dataOf(a));
    expect(c.material.read('colorMap').image).to.equal(a.material.read('colorMap').image);
    a.material.color = 'red';
    expect([a, b, c].map((entity) => [...entity.material.color])).to.eql([RED, GREEN, BLUE]);
  });

  it('lets go of a model that no tag shows', async () => {
    const view = await scene('');
    view.innerHTML = `<model-3d src="${await chest().serve()}"><model-part node="Lid" spin="9"></model-part></model-3d>`;
    await view.ready;
    const geometry = new WeakRef(view.scene.entity('Lid').mesh.primitives[0]);
    view.replaceChildren();
    await view.ready;
    await until(async () => {
      await pause();
      gc();
      return !geometry.deref();
    });
  });

  it('drops the old model when the next fails, and tries a failed URL again', async () => {
    const name = fresh('model.glb');
    const { view, tag, node } = await show(oneQuad('First'));
    const failed = nextEvent(tag, 'error');
    const url = (tag.src = await serve(name, oneQuad().glb().slice(0, 99)));
    expect((await failed).error.code).to.equal('format');
    expectWarning(url, 'cut short');
    expect(node('First')).to.equal(undefined);
    await oneQuad('Mended').serve(name);
    tag.src = null;
    tag.src = url;
    await view.ready;
    expect(node('Mended')).to.exist;
  });

  it('waits in a lazy view that is far away', async () => {
    const url = await chest().serve();
    const view = await mount('<scene-view paused></scene-view>');
    view.parentElement.innerHTML = `<scene-view loading="lazy" style="position: absolute; top: 50000px; width: 9px"><model-3d src="${url}"></model-3d></scene-view>`;
    await pause();
    expect((await traffic(url)).requests).to.equal(0);
  });

  describe('fit', () => {
    it("centres and scales the model within the tag's own transform", async () => {
      const { tag } = await show(chest(), 'fit="5" position="10 0 0" scale="2"');
      // At rest it spans -0.5 to 2 in x and y.
      expectClose(tag.entity.worldBounds.min, [5, -5, 0]);
      expectClose(tag.entity.worldBounds.max, [15, 5, 0]);
      expectClose(tag.scale, [2, 2, 2]);
      tag.fit = null;
      expectClose(tag.entity.worldBounds.max, [14, 4, 0]);
    });

    it('goes by the pose at rest, and not by nested tags', async () => {
      const { tag, node } = await show(
        chest(),
        '',
        '<box-3d position="99 0 0"></box-3d><model-part node="Lid" position="0 50 0"></model-part>',
      );
      tag.fit = 2.5;
      expectClose(node('Spare').worldBounds.min, [-1.25, -1.25, 0]);
    });
  });

  describe('scene', () => {
    function twoScenes() {
      const model = chest();
      Object.assign(model.json, { scene: 1, scenes: [{ name: 'Main', nodes: [0] }, { nodes: [3] }] });
      return model;
    }

    it('shows the default, or one by name or index, without loading again', async () => {
      const { view, tag, node, url } = await show(twoScenes());
      const loads = countEvents(tag, 'load');
      const shown = async (name) => {
        tag.scene = name;
        await view.ready;
        return ['Body', 'Spare'].filter(node);
      };
      expect(await shown(null)).to.eql(['Spare']);
      expect(await shown('Main')).to.eql(['Body']);
      expect(await shown(1)).to.eql(['Spare']);
      expect(await shown('0')).to.eql(['Body']);
      expect(loads.count).to.equal(0);
      expect((await traffic(url)).requests).to.equal(1);
    });

    it('warns of a name that is not there, and shows the default', async () => {
      const { node } = await show(twoScenes(), 'scene="Mian"');
      expectWarning('scene="Mian"', '"Main", "1"');
      expect(node('Spare')).to.exist;
    });
  });

  describe('variant', () => {
    async function withVariants() {
      const folder = crypto.randomUUID();
      const picture = await serve(`${folder}/steel.png`, await png([[[9, 9, 9]]]), { delay: 30 });
      const model = new GltfBuilder().use('KHR_materials_variants');
      model.json.extensions = {
        KHR_materials_variants: { variants: [{ name: 'Brass' }, { name: 'Steel' }] },
      };
      const mappings = [
        { variants: [0], material: model.unlit(GREEN) },
        { variants: [1], material: model.unlit(BLUE, { index: await model.texture('steel.png') }) },
      ];
      const mesh = model.quad({
        material: model.unlit(RED),
        extensions: { KHR_materials_variants: { mappings } },
      });
      model.node({ name: 'Quad', mesh });
      return { url: await model.serve(`${folder}/model.glb`), picture };
    }

    it('swaps materials, fetching their images only when they are chosen', async () => {
      const { url, picture } = await withVariants();
      const { view, tag, node } = await show(url, 'variant="Brass" roughness="0.25"');
      const quad = node('Quad');
      expect(tag.variants).to.eql(['Brass', 'Steel']);
      expectClose(quad.material.color, GREEN);
      expect((await traffic(picture)).requests).to.equal(0);
      tag.variant = 'Steel';
      await view.ready;
      expectClose(quad.material.color, BLUE);
      expect(quad.material.read('colorMap').image.source.width).to.equal(1);
      expect(quad.material.roughness).to.equal(0.25);
      tag.variant = null;
      await view.ready;
      expectClose(quad.material.color, RED);
    });

    it('lets the newest choice win over one that is still loading', async () => {
      const { view, tag, node } = await show((await withVariants()).url);
      tag.variant = 'Steel';
      await Promise.resolve();
      tag.variant = 'Brass';
      await view.ready;
      await new Promise((resolve) => setTimeout(resolve, 100));
      expectClose(node('Quad').material.color, GREEN);
    });

    it('warns of a name that is not there', async () => {
      await show((await withVariants()).url, 'variant="Gold"');
      expectWarning('variant="Gold"', '"Brass", "Steel"');
    });
  });

  describe('surface attributes', () => {
    it('override only what is given, and give it back', async () => {
      const model = new GltfBuilder();
      const material = model.material({
        pbrMetallicRoughness: { baseColorFactor: RED, roughnessFactor: 0.75 },
      });
      model.node({ name: 'Quad', mesh: model.quad({ material }) });
      const { tag, node } = await show(model, 'metallic="0"');
      const values = () => ['metallic', 'roughness', 'color'].map((key) => node('Quad').material[key]);
      expect(values()).to.eql([0, 0.75, RED]);
      tag.metallic = null;
      tag.color = 'blue';
      expect(values()).to.eql([1, 0.75, BLUE]);
    });

    it('count the names in material="" within each mesh', async () => {
      const model = new GltfBuilder();
      const material = model.unlit(RED);
      const primitives = [0, 1].map(() => model.primitive(QUAD, { indices: QUAD_INDICES, material }));
      model.node({ name: 'Pair', mesh: model.add('meshes', { primitives }) });
      model.node({ name: 'One', mesh: model.quad({ material }) });
      const named =
        '<pbr-material name="a" color="lime"></pbr-material><pbr-material name="b" color="blue"></pbr-material>';
      const { node } = await show(model, 'material="a b"', named);
      expect(node('Pair').material.map(({ color }) => color)).to.eql([GREEN, BLUE]);
      expect(node('One').material.color).to.eql(GREEN);
    });
  });
});
