export { mount, unmountAll, type MountOptions } from './mount.js';
export { pixelAt, readPixel, type Pixel } from './pixels.js';
export { watchProblems, type ProblemWatch } from './problems.js';
