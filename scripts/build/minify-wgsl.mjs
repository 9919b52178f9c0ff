import { readFile } from 'node:fs/promises';

const PUNCTUATION = /[-+*/%&|^<>=!~@,;:(){}[\]]/;
/** Pairs that would read as one token, or as a comment, without the space between them. */
const FUSING = /^(--|\+\+|&&|\|\||<<|>>|->|\/[/*]|\*\/|[-+*/%&|^<>=!]=)$/;

/** Block comments nest in WGSL, and it has no strings in which to hide one. */
function withoutComments(source) {
  let code = '';
  let depth = 0;
  for (let i = 0; i < source.length; i++) {
    const pair = source.slice(i, i + 2);
    if (pair === '/*' || (pair === '*/' && depth > 0)) {
      depth += pair === '/*' ? 1 : -1;
      code += ' ';
      i++;
    } else if (pair === '//' && depth === 0) {
      while (i + 1 < source.length && source[i + 1] !== '\n') i++;
    } else if (depth === 0 || source[i] === '\n') code += source[i];
  }
  return code;
}

function squeeze(code) {
  return code.trim().replace(/\s+/g, (space, at, text) => {
    const pair = text[at - 1] + text[at + space.length];
    return PUNCTUATION.test(pair) && !FUSING.test(pair) ? '' : ' ';
  });
}

/** Drops comments and needless white space. Lines that start with `#` are the preprocessor's, and stay. */
export function minifyWgsl(source) {
  const lines = withoutComments(source)
    .split(/^[ \t]*(#.*)$/m)
    .map((part, i) => (i % 2 ? part.trim() : squeeze(part)));
  // Shaders are joined to other text, which must not run into a first or last `#` line.
  return `${lines.filter(Boolean).join('\n')}\n`.replace(/^#/, '\n#');
}

export function wgslPlugin() {
  return {
    name: 'minify-wgsl',
    enforce: 'pre',
    load: {
      filter: { id: /\.wgsl\?raw$/ },
      async handler(id) {
        const source = await readFile(id.replace('?raw', ''), 'utf8');
        return `export default ${JSON.stringify(minifyWgsl(source))};`;
      },
    },
  };
}
