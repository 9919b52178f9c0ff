import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { importRules } from './scripts/lint/import-rules.mjs';

/** The arrows of docs/architecture.md. */
const LAYOUT = {
  root: fileURLToPath(new URL('src', import.meta.url)),
  /** The engine's core, lowest first. A folder imports only from the levels before its own. */
  engineLevels: [
    ['common'],
    ['math'],
    ['geometry'],
    ['scene'],
    ['raycast', 'animation', 'assets', 'gpu'],
    ['render'],
  ],
  /** Every other folder of src/elements is a feature, with its namesake in src/engine/features. */
  elementsCore: ['core', 'attributes', 'view'],
  /** These may name every feature. */
  manifests: ['index.', 'elements/index.', 'engine/features/manifest.', 'generated/'],
  /** The other features that a feature may import. */
  featureImports: {
    bloom: ['post-processing'],
    cameras: ['animation', 'pointers'],
    'custom-shaders': ['materials'],
    'drag-controls': ['animation', 'overlay', 'pointers'],
    focus: ['post-processing'],
    fog: ['post-processing'],
    export: ['gltf', 'models', 'clips', 'deformation', 'instances', 'lights'],
    gltf: ['models', 'clips', 'deformation', 'instances', 'lights', 'splats'],
    'ground-shadow': ['shadows'],
    images: ['materials', 'screen-size', 'textures'],
    lights: ['shadows'],
    lines: ['marks'],
    'material-extensions': ['textures'],
    materials: ['animation', 'material-extensions', 'textures', 'transmission'],
    meshes: ['materials'],
    '3mf': ['mesh-files', 'models'],
    'mesh-files': ['models'],
    'model-formats': ['models', '3mf', 'gltf', 'obj', 'ply', 'splats', 'stl'],
    obj: ['mesh-files', 'models'],
    ply: ['mesh-files', 'models'],
    splats: ['models', 'ply'],
    stl: ['mesh-files', 'models'],
    models: ['model-formats', 'clips', 'deformation', 'instances', 'lights', 'materials', 'textures'],
    occlusion: ['post-processing'],
    'orbit-controls': ['animation', 'cameras'],
    outline: ['post-processing'],
    'shader-effects': ['custom-shaders', 'post-processing'],
    particles: ['marks', 'textures'],
    'path-tracing': [
      'bloom',
      'custom-shaders',
      'deformation',
      'depth-peeling',
      'focus',
      'fog',
      'ground-shadow',
      'lights',
      'material-extensions',
      'panoramas',
      'post-processing',
      'textures',
      'transmission',
    ],
    points: ['marks'],
    physics: ['drag-controls', 'instances', 'walk-controls'],
    shadows: ['lights'],
    text: ['materials', 'screen-size', 'textures'],
    transmission: ['depth-peeling', 'page-color'],
    shapes: ['materials'],
    'walk-controls': ['animation', 'cameras'],
    xr: ['export', 'ground-shadow', 'models', 'overlay', 'pointers'],
  },
};

export default defineConfig(
  globalIgnores(['**/dist/', 'reports/', 'demo/public/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      eqeqeq: 'error',
    },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai's assertions are expressions.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
  {
    files: ['src/**/*.ts'],
    ...importRules(LAYOUT),
  },
);
