// wgpu-matrix makes each of its namespaces in a closure over an array type, so a bundler has to keep
// every function. This serves each closure's body as a plain module, which tree shaking can see into.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseAst } from 'vite';

const PREFIX = '\0wgpu-matrix/';
const NAMESPACES = ['mat3', 'mat4', 'quat', 'vec2', 'vec3', 'vec4'];
/** By the ending of a namespace's name. The `n` namespaces are not offered: importing one fails the build. */
const ARRAY_TYPES = { '': 'Float32Array', d: 'Float64Array' };

function readLibrary() {
  const source = readFileSync(fileURLToPath(import.meta.resolve('wgpu-matrix')), 'utf8');
  const { body } = parseAst(source);
  const text = (node) => source.slice(node.start, node.end);
  const statementsOf = (name) => {
    const found = body.find((node) => node.type === 'FunctionDeclaration' && node.id.name === name);
    if (!found) throw new Error(`wgpu-matrix has changed its layout: there is no function ${name}.`);
    return found.body.body;
  };
  const getters = statementsOf('wgpuMatrixAPI')[0].argument.properties;
  const namespaceOf = new Map(getters.map(({ key, value }) => [value.callee.name, key.name]));
  const firstClosure = body.find((node) => node.id?.name.startsWith('getAPIImpl'));

  function flatten(namespace, ending) {
    const getter = [...namespaceOf].find(([, name]) => name === namespace)[0];
    const statements = statementsOf(getter.replace('getAPI', 'getAPIImpl')).map((statement) => {
      if (statement.type === 'ReturnStatement') {
        const names = statement.argument.properties.map(({ key, value }) => `${value.name} as ${key.name}`);
        return `export { ${names.join(', ')} };`;
      }
      const { id, init } = statement.declarations?.[0] ?? {};
      const other = namespaceOf.get(init?.callee?.name);
      if (other) return `import * as ${id.name} from '${PREFIX}${other}${ending}';`;
      // Scratch vectors may go when no function that is kept uses them.
      return text(statement).replace(/^(const \w+ = )(?=(\w+\.)?create\(\);)/, '$1/* @__PURE__ */ ');
    });
    return `import { EPSILON } from '${PREFIX}shared';\nconst Ctor = ${ARRAY_TYPES[ending]};\n${statements.join('\n')}`;
  }

  const modules = new Map();
  const index = [`export { utils } from '${PREFIX}shared';`];
  for (const ending in ARRAY_TYPES) {
    for (const namespace of NAMESPACES) {
      modules.set(namespace + ending, flatten(namespace, ending));
      index.push(`export * as ${namespace}${ending} from '${PREFIX}${namespace}${ending}';`);
    }
  }
  const shared = body.filter((node) => node.end <= firstClosure.start && !text(node).includes('ZeroArray'));
  modules.set('shared', `${shared.map(text).join('\n')}\nexport { EPSILON, utils };`);
  return modules.set('index', index.join('\n'));
}

export function flattenMatrixPlugin() {
  let modules;
  return {
    name: 'flatten-wgpu-matrix',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^\0?wgpu-matrix(\/|$)/ },
      handler: (id) => (id === 'wgpu-matrix' ? `${PREFIX}index` : id),
    },
    load: {
      filter: { id: /^\0wgpu-matrix\// },
      handler: (id) => ({
        code: (modules ??= readLibrary()).get(id.slice(PREFIX.length)),
        moduleSideEffects: false,
      }),
    },
  };
}
