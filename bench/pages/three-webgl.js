import { WebGLRenderer } from 'three';

export { PMREMGenerator } from 'three';

export const createRenderer = async () => new WebGLRenderer({ antialias: true });

/** WebGLRenderer has one way to light a scene. */
export function prepareForManyLights() {}
