import { defineConfig, type UserConfig } from 'vite';
import { codeSplitting } from './scripts/build/chunks.mjs';
import { flattenMatrixPlugin } from './scripts/build/flatten-matrix.mjs';
import { litCssPlugin } from './scripts/build/minify-css.mjs';
import { wgslPlugin } from './scripts/build/minify-wgsl.mjs';
import { parallelImportsPlugin } from './scripts/build/parallel-imports.mjs';
import { plainExportsPlugin } from './scripts/build/plain-exports.mjs';

/** Has Chromium compile a file as it arrives, on another thread, and not each function at its first call. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

function library(outDir: string, entry: Record<string, string>, forBundlers: boolean): UserConfig {
  return {
    base: './',
    publicDir: false,
    plugins: [
      wgslPlugin(),
      litCssPlugin(),
      flattenMatrixPlugin(),
      !forBundlers && [parallelImportsPlugin(), plainExportsPlugin('core')],
    ],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      outDir,
      emptyOutDir: false,
      target: 'es2023',
      minify: !forBundlers,
      reportCompressedSize: !forBundlers,
      lib: { entry, formats: ['es'] },
      rolldownOptions: {
        external: forBundlers ? /^lit(\/|$)/ : undefined,
        preserveEntrySignatures: 'allow-extension',
        experimental: { attachDebugInfo: 'none' },
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: 'chunks/[name]-[hash].js',
          minify: !forBundlers,
          comments: forBundlers ? { jsdoc: false } : false,
          codeSplitting,
          postBanner: ({ name }) => (name === 'core' && !forBundlers ? COMPILE_HINT : ''),
        },
      },
    },
  };
}

/** By default the script-tag bundle; with `--mode module`, the build for bundlers and Node. */
export default defineConfig(({ mode }) =>
  mode === 'module'
    ? library(
        'dist/module',
        {
          index: 'src/index.ts',
          testing: 'src/testing/index.ts',
          'browser-args': 'src/testing/browser-args.ts',
        },
        true,
      )
    : library('dist', { 'scene-elements': 'src/index.ts' }, false),
);
