import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** It runs before the first paint, so that a chosen theme does not flash. */
const THEME = `try { document.documentElement.dataset.theme = localStorage.theme ?? ''; } catch {}`;

const HEAD = `<meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="icon" href="/icon.svg" />
    <link rel="stylesheet" href="/site.css" />
    <script>${THEME}</script>
    <script type="module" src="/masthead.ts"></script>`;

function masthead(path: string): string {
  const inManual = path.startsWith('/docs/');
  const root = inManual ? '../' : './';
  const link = (href: string, text: string, current: boolean): string =>
    `<a href="${root}${href}"${current ? ' aria-current="true"' : ''}>${text}</a>`;
  return `<header class="masthead">
      <button id="skip">Skip to the content</button>
      <a class="brand" href="${root}"><img src="/icon.svg" alt="" width="26" height="26" /><span>scene-elements</span></a>
      <nav aria-label="Site">
        ${link('#examples', 'Examples', false)}
        ${link('docs/index.html', 'Manual', inManual)}
        ${link('viewer.html', 'Viewer', path === '/viewer.html')}
      </nav>
      <button id="theme" aria-label="Dark theme" title="Light or dark">
        <svg viewBox="0 0 20 20" width="18" height="18" aria-hidden="true">
          <circle cx="10" cy="10" r="8" fill="none" stroke="currentcolor" stroke-width="1.6" />
          <path d="M10 2a8 8 0 0 1 0 16z" fill="currentcolor" />
        </svg>
      </button>
    </header>`;
}

/** Fills in what the front page, the manual and the viewer share: `<!-- head -->` and `<!-- masthead -->`. */
export function layoutPlugin(): Plugin {
  return {
    name: 'layout',
    // site.css brings the font, whose licence must go with it.
    generateBundle() {
      const source = readFileSync(new URL(import.meta.resolve('@fontsource/inter/LICENSE')));
      this.emitFile({ type: 'asset', fileName: 'inter-licence.txt', source });
    },
    transformIndexHtml: {
      order: 'pre',
      handler: (html, { path }) =>
        html.replace('<!-- head -->', HEAD).replace('<!-- masthead -->', masthead(path)),
    },
  };
}
