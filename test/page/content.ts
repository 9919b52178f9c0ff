import { GltfBuilder } from '../support/gltf-builder.js';
import { png } from '../support/index.js';

export const RED = [255, 0, 0, 255];
export const RED_BOX = '<box-3d unlit color="red"></box-3d>';

/** A square that is red by its texture. */
export async function redModel(options = {}) {
  const model = new GltfBuilder();
  const texture = { index: await model.texture(await png([[[255, 0, 0]]])) };
  model.node({ name: 'Square', mesh: model.quad({ material: model.unlit(undefined, texture) }) });
  return model.serve(undefined, options);
}

export const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
