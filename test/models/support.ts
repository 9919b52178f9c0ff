import { GltfBuilder } from '../support/gltf-builder.js';
import { expect, nextEvent, scene } from '../support/index.js';

export * from '../support/gltf-builder.js';
export * from '../support/index.js';

export const RED = [1, 0, 0, 1];
export const GREEN = [0, 1, 0, 1];
export const BLUE = [0, 0, 1, 1];

/** A file name in a folder of its own, since models are shared by URL. */
export const fresh = (name) => `${crypto.randomUUID()}/${name}`;

/** Mounts a builder's model, or the one at a URL. */
export async function show(model, attributes = '', children = '') {
  const url = typeof model === 'string' ? model : await model.serve();
  const view = await scene(`<model-3d src="${url}" ${attributes}>${children}</model-3d>`);
  return { view, url, tag: view.querySelector('model-3d'), node: (name) => view.scene.entity(name) };
}

/** The `SceneError` that loading gives. */
export async function failure(model) {
  const url = typeof model === 'string' ? model : await model.serve();
  const view = await scene('<model-3d></model-3d>');
  const tag = view.firstElementChild;
  tag.addEventListener('error', (event) => event.preventDefault());
  tag.src = url;
  const { type, error } = await Promise.race([nextEvent(tag, 'error'), nextEvent(tag, 'load')]);
  expect(type).to.equal('error');
  expect(error.name).to.equal('SceneError');
  expect(error.message).to.include(url);
  return error;
}

export function oneQuad(name = 'Quad', color = RED) {
  const model = new GltfBuilder();
  model.node({ name, mesh: model.quad({ material: model.unlit(color) }) });
  return model;
}

/** A red Body at x = 1 with a green Lid 1 above it, which has a blue Knob; and a red Spare. */
export function chest() {
  const model = new GltfBuilder();
  const [red, green, blue] = [RED, GREEN, BLUE].map((color) => model.quad({ material: model.unlit(color) }));
  model.node({ name: 'Body', mesh: red, translation: [1, 0, 0], children: [1] });
  model.node({ name: 'Lid', mesh: green, translation: [0, 1, 0], scale: [2, 2, 2], children: [2] });
  model.node({ name: 'Knob', mesh: blue, rotation: [0, 0, 1, 0] });
  model.node({ name: 'Spare', mesh: red });
  return model;
}

export const dataOf = (entity, primitive = 0) => entity.mesh.primitives[primitive].data;
export const worldPosition = (entity) => entity.worldMatrix.slice(12, 15);

export function countEvents(target, type) {
  const counter = { count: 0 };
  target.addEventListener(type, () => counter.count++);
  return counter;
}
