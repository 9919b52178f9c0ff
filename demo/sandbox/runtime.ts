// The first script of the sandboxed frame. It turns the frame into an example page.
import type { SceneView } from 'scene-elements';
import { acceptDrops, holdsFiles } from '../files/drop-zone.js';
import type { LocalFile } from '../files/local-files.js';
import { swapIn, withPaths } from '../files/swap-in.js';
import { watchProblems } from '../problems/watch-problems.js';
import { borrowFetch, borrowImages } from './borrowed-fetch.js';
import { borrowModule } from './borrowed-modules.js';
import { LiveMarkup } from './live-markup.js';
import type { FromFrame, Start, ToFrame } from './messages.js';

function pageWriter({ styles, site }: Start, library: string): (markup: string) => string {
  return (markup) => `<!doctype html><html lang="en"><title>Example</title>
    <base href="${site}pages/"><style>${styles}</style>
    <script type="importmap">${JSON.stringify({ imports: { 'scene-elements': library } })}</script>
    <script type="module">import 'scene-elements';</script>
    <body><main>${markup}</main>`;
}

/** An example that focuses itself as it starts would take the keyboard from the editor. */
function forbidTakingFocus(): void {
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (document.hasFocus()) focus.call(this, options);
  };
}

async function run(start: Start, gallery: MessagePort): Promise<void> {
  const send = (message: FromFrame): void => gallery.postMessage(message);
  const swap = (files: LocalFile[]): Promise<void> => {
    send({ type: 'swapping' });
    return swapIn(files).catch((error: Error) => console.warn(error.message));
  };

  borrowFetch(gallery, start.site);
  const library = await borrowModule(`${start.site}library/scene-elements.js`).catch((error: Error) => {
    send({ type: 'problem', message: error.message });
    throw error;
  });
  const pageWith = pageWriter(start, library);

  // Opening removes the window's listeners, so it comes first.
  document.open();
  watchProblems((message) => send({ type: 'problem', message: withPaths(message) }));
  forbidTakingFocus();
  acceptDrops(swap);
  addEventListener('dragover', (event) => holdsFiles(event) && send({ type: 'dragging' }));
  addEventListener('DOMContentLoaded', async () => {
    await Promise.all([...document.querySelectorAll<SceneView>('scene-view')].map((view) => view.ready));
    send({ type: 'ready' });
  });
  document.write(pageWith(start.markup));
  const live = new LiveMarkup(pageWith(start.markup));
  borrowImages(start.site);
  document.close();

  gallery.onmessage = ({ data }: MessageEvent<ToFrame>) => {
    if (data.type === 'drop') void swap(data.files);
    else if (!live.update(pageWith(data.markup))) send({ type: 'restart' });
  };
}

addEventListener('message', ({ source, data, ports }: MessageEvent<Start>) => {
  if (source === parent) void run(data, ports[0]);
});
