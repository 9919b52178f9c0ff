import { transform } from 'lightningcss';

/** Minifies Lit's `css` templates. One that holds an expression or an escape is left as it is. */
export function litCssPlugin() {
  return {
    name: 'minify-lit-css',
    transform: {
      filter: { id: { include: /\.ts$/, exclude: /node_modules/ }, code: 'css`' },
      handler: (source, filename) =>
        source.replace(/(?<=[=,([]\s*)css`([^`$\\]*)`/g, (_, css) => {
          const { code } = transform({ filename, code: Buffer.from(css), minify: true });
          return `css\`${String(code).replace(/[\\`$]/g, '\\$&')}\``;
        }),
    },
  };
}
