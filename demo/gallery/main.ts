import { byId, create } from '../dom.js';
import { acceptDrops } from '../files/drop-zone.js';
import { ProblemList } from '../problems/problem-list.js';
import { pack, readAddress, unpack } from './address.js';
import { Editor } from './editor.js';
import { examples } from './examples.js';
import { Preview } from './preview.js';

const TYPING_PAUSE_MS = 350;

const field = byId<HTMLTextAreaElement>('markup');
const status = byId('status');
const editor = new Editor(field, byId('coloured'));
const preview = new Preview(byId('preview'), new ProblemList(byId('problems')));
const links = examples.map(({ name, title }) => create('a', { href: `#${name}` }, title));
let example = examples[0];
let typing: number | undefined;

async function openAddress(): Promise<void> {
  const { hash } = location;
  const { name, packed } = readAddress(hash);
  const shared = packed ? await unpack(packed).catch(() => null) : undefined;
  if (hash !== location.hash) return;
  clearTimeout(typing);
  example = examples.find((each) => each.name === name) ?? examples[0];
  editor.text = shared ?? example.markup;
  preview.open(editor.text, typeof shared !== 'string');
  showHeading(typeof shared === 'string');
  status.textContent = shared === null ? 'The markup in this link is damaged or too long.' : '';
}

function showHeading(shared: boolean): void {
  const title = shared ? 'Shared scene' : example.title;
  document.title = `${title} · scene-elements`;
  byId('title').textContent = title;
  byId('description').textContent = shared
    ? 'This markup came with the link, and runs in a sandbox.'
    : example.description;
  Object.assign(byId('alone'), { href: `pages/${example.name}.html`, hidden: shared });
  links.forEach((link, index) => (link.ariaCurrent = !shared && examples[index] === example ? 'page' : null));
  const current = links[examples.indexOf(example)];
  byId('examples').scrollTo({ left: current.offsetLeft - 48 });
}

/** Keeps the address in step with the editor, so that a reload or a bookmark loses nothing. */
async function saveInAddress(): Promise<void> {
  const { text } = editor;
  const hash = text === example.markup ? `#${example.name}` : `#${example.name}/${await pack(text)}`;
  if (text === editor.text) history.replaceState(null, '', hash);
}

async function copyLink(): Promise<void> {
  await saveInAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    status.textContent = 'Link copied.';
  } catch {
    status.textContent = 'Copy the link from the address bar.';
  }
}

field.addEventListener('input', () => {
  status.textContent = '';
  clearTimeout(typing);
  typing = window.setTimeout(() => {
    preview.edit(editor.text);
    void saveInAddress();
  }, TYPING_PAUSE_MS);
});
field.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
  if (key === 'Enter' && (ctrlKey || metaKey)) preview.restart(editor.text);
});
byId('restart').addEventListener('click', () => preview.restart(editor.text));
byId('reset').addEventListener('click', () => {
  history.pushState(null, '', `#${example.name}`);
  void openAddress();
});
byId('share').addEventListener('click', copyLink);
byId('examples').append(...links);
addEventListener('hashchange', openAddress);
acceptDrops((files) => preview.drop(files));
void openAddress();
