// Written by `npm run generate` from the doc tags `@unexported`. Do not edit.

/** Tags that add to the scene, and are neither a mesh nor anything else that a model file has. */
export const UNEXPORTED_NAMES: readonly string[] = [
  'audio-3d',
  'bloom-effect',
  'focus-effect',
  'fog-effect',
  'ground-shadow',
  'occlusion-effect',
  'html-3d',
  'physics-joint',
  'rigid-body',
  'shader-effect',
];
