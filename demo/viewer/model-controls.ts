import type { Model3D } from 'scene-elements';
import { byId, writeAttribute } from '../dom.js';
import { FileUrls } from '../files/file-urls.js';
import type { LocalFile } from '../files/local-files.js';
import { labelFor, ModelContents } from './model-contents.js';

/** The Model section: which file shows, in which variant, playing which clip. */
export class ModelControls {
  urls = new FileUrls();
  readonly #model: Model3D;
  readonly #file = byId<HTMLSelectElement>('model-file');
  readonly #variant = byId<HTMLSelectElement>('variant');
  readonly #animation = byId<HTMLSelectElement>('animation');
  readonly #speed = byId<HTMLInputElement>('speed');
  readonly #contents: ModelContents;
  #isGltf = true;

  constructor(model: Model3D) {
    this.#model = model;
    this.#listChoices([], []);
    this.#contents = new ModelContents(model);
    model.addEventListener('load', () => {
      this.#listChoices(model.variants, model.animations);
      void this.#contents.list(this.#isGltf);
    });
    this.#variant.addEventListener('input', () => this.#write('variant', this.#variant.value));
    this.#animation.addEventListener('input', () => this.#write('animation', this.#animation.value));
    this.#speed.addEventListener('input', () =>
      this.#write('animation-speed', this.#speed.value === '1' ? '' : this.#speed.value),
    );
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
    this.#contents.clear();
    this.#isGltf = /\.(glb|gltf)$/i.test(model.path);
    this.#speed.value = '1';
    for (const name of ['variant', 'animation', 'animation-speed']) this.#model.removeAttribute(name);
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
      // A name finds only the first of the clips that share it.
      ...clips.map(
        (name, index) =>
          new Option(labelFor('Clip', name), clips.indexOf(name) === index ? name : String(index)),
      ),
      ...(clips.length > 1 ? [new Option('All at once', '*')] : []),
    );
    this.#variant.disabled = variants.length === 0;
    this.#animation.disabled = this.#speed.disabled = clips.length === 0;
  }

  #write(attribute: string, value: string): void {
    writeAttribute(this.#model, attribute, value || null);
  }
}
