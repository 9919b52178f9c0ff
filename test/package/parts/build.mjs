// The build's own rewriting of code, against the code as it was.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build as bundle } from 'vite';
import * as original from 'wgpu-matrix';
import { flattenMatrixPlugin } from '../../../scripts/build/flatten-matrix.mjs';
import { minifyWgsl } from '../../../scripts/build/minify-wgsl.mjs';
import { check } from '../harness.mjs';
import { checkout } from '../project.mjs';

/** Longest match first, as WGSL reads it. A preprocessor line is one token. */
const tokensOf = (wgsl) =>
  wgsl
    .replace(/\/\/.*|\/\*[^]*?\*\//g, ' ')
    .match(/^[ \t]*#.*|[\w.]+|<<=?|>>=?|--|\+\+|&&|\|\||->|[-+*/%&|^<>=!]=|\S/gm)
    .map((token) => token.trim());

async function flattened(code) {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) => (id === 'entry' ? code : null),
  };
  const { output } = await bundle({
    configFile: false,
    logLevel: 'error',
    plugins: [entry, flattenMatrixPlugin()],
    build: { write: false, rolldownOptions: { input: 'entry', preserveEntrySignatures: 'strict' } },
  });
  return output[0].code;
}

export async function build() {
  await check('WGSL: drops comments, keeps # lines, and fuses no tokens', () => {
    const source = `let a : vec2<f32> = b - -c / *d; /* one /* two */ three */ // four
      #if A & !B // five
        return  x;
      #endif`;
    assert.equal(minifyWgsl(source), 'let a:vec2<f32> =b- -c/ *d;\n#if A & !B\nreturn x;\n#endif\n');
    assert.equal(minifyWgsl('// six\n#if A\n#endif'), '\n#if A\n#endif\n');
  });

  await check('WGSL: every shader keeps its tokens', () => {
    const shaders = readdirSync(join(checkout, 'src'), { recursive: true }).filter((name) =>
      name.endsWith('.wgsl'),
    );
    assert.ok(shaders.length > 0);
    for (const name of shaders) {
      const source = readFileSync(join(checkout, 'src', name), 'utf8');
      assert.deepEqual(tokensOf(minifyWgsl(source)), tokensOf(source), name);
    }
  });

  await check('wgpu-matrix: flattened, each function gives what it gave', async () => {
    const code = await flattened(`export * from 'wgpu-matrix';`);
    const flat = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    const list = (seed) => Float64Array.from({ length: 16 }, (_, i) => Math.sin(seed + i * i));
    const outcome = (call, args) => {
      try {
        return call(...args.map((seed) => (seed < 1 ? seed : list(seed))));
      } catch (error) {
        // Arguments of the wrong kind give a TypeError in both; a name that was lost would not.
        return error.name;
      }
    };
    for (const namespace of Object.keys(flat)) {
      for (const name of Object.keys(original[namespace]).filter((key) => !/^random$|epsilon/i.test(key))) {
        for (const args of [[], [1], [1, 2], [1, 0.3], [1, 2, 0.3], [1, 2, 3], [0.1, 0.2, 0.3, 0.4]]) {
          assert.deepEqual(
            outcome(flat[namespace][name], args),
            outcome(original[namespace][name], args),
            `${namespace}.${name}`,
          );
        }
      }
    }
  });

  await check('wgpu-matrix: one function costs less than a kilobyte', async () => {
    const code = await flattened(`import { mat4d } from 'wgpu-matrix'; export const one = mat4d.identity();`);
    assert.ok(code.length < 1000, `${code.length} bytes`);
  });
}
