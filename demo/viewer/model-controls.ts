import type { Model3D } from 'scene-elements';
import { byId } from '../dom.js';
import { FileUrls } from '../files/file-urls.js';
import type { LocalFile } from '../files/local-files.js';

/** The Model section: which file shows, in which variant, playing which clip. */
export class ModelControls {
  urls = new FileUrls();
  readonly #model: Model3D;
  readonly #file = byId<HTMLSelectElement>('model-file');
  readonly #variant = byId<HTMLSelectElement>('variant');
  readonly #animation = byId<HTMLSelectElement>('animation');
  readonly #speed = byId<HTMLInputElement>('speed');

  constructor(model: Model3D) {
    this.#model = model;
    this.#listChoices([], []);
    model.addEventListener('load', () => this.#listChoices(model.variants, model.animations));
    this.#variant.addEventListener('input', () => this.#write('variant', this.#variant.value));
    this.#animation.addEventListener('input', () => this.#write('animation', this.#animation.value));
    this.#speed.addEventListener('input', () => this.#write('animation-speed', this.#speed.value));
  }

  /** Shows the first of the models, and offers the others. `files` holds all that they may link to. */
  open(models: LocalFile[], files: LocalFile[]): Promise<void> {
    this.#file.replaceChildren(...models.map(({ path }) => new Option(path)));
    this.#file.oninput = () => this.#show(models[this.#file.selectedIndex], files);
    return this.#show(models[0], files);
  }

  async #show(model: LocalFile, files: LocalFile[]): Promise<void> {
    this.urls.release();
    const urls = (this.urls = new FileUrls());
    const src = await urls.ofModel(model, files);
    if (urls !== this.urls) return urls.release();
    this.#listChoices([], []);
    for (const name of ['variant', 'animation']) this.#model.removeAttribute(name);
    this.#model.setAttribute('src', src);
    this.#model.closest('scene-view')!.setAttribute('alt', `The model ${model.file.name}`);
  }

  #listChoices(variants: readonly string[], clips: readonly string[]): void {
    this.#variant.replaceChildren(
      new Option('Default', ''),
      ...variants.map((name) => new Option(name, name)),
    );
    this.#animation.replaceChildren(
      new Option('None', ''),
      // By index, since clips may share a name or have none.
      ...clips.map((name, index) => new Option(name || `Clip ${index}`, String(index))),
      ...(clips.length > 1 ? [new Option('All at once', '*')] : []),
    );
    this.#variant.disabled = variants.length === 0;
    this.#animation.disabled = this.#speed.disabled = clips.length === 0;
  }

  #write(attribute: string, value: string): void {
    if (value) this.#model.setAttribute(attribute, value);
    else this.#model.removeAttribute(attribute);
  }
}
