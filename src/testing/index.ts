// These modules import only types from the library, so they work beside either of its builds.
export { mount, unmountAll, type MountOptions } from './mount.js';
export { comparePicture, type CompareOptions, type Comparison } from './pictures.js';
export { pixelAt, readPixel, type Pixel } from './pixels.js';
export { click, hover, pointAt, unhover, type EntityPoint } from './pointer.js';
export { watchProblems, type ProblemWatch } from './problems.js';
export { stepTime, type StepOptions } from './time.js';
