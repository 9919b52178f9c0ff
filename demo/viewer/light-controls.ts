import { byId, writeAttribute } from '../dom.js';
import { FileUrls } from '../files/file-urls.js';
import type { LocalFile } from '../files/local-files.js';

/** The Light section: the environment, and how the picture is developed. */
export class LightControls {
  readonly urls = new FileUrls();
  readonly #view: HTMLElement;
  readonly #environments = byId<HTMLSelectElement>('environment');

  constructor(view: HTMLElement) {
    this.#view = view;
    this.#bind('environment', 'environment-light');
    this.#bind('rotation', 'environment-rotation');
    this.#bind('tone-mapping', 'tone-mapping');
    this.#bind('blur', 'background-blur');
    // The slider is in stops.
    this.#bind('exposure', 'exposure', ({ value }) => String(Number((2 ** Number(value)).toPrecision(3))));
    this.#bind('background', 'background', ({ checked }) => (checked ? 'environment' : 'none'));
  }

  /** Lights and surrounds the scene with the file, which stays in the list. */
  open(environment: LocalFile): void {
    const url = this.urls.of(environment);
    this.#environments.add(new Option(environment.file.name, url, false, true));
    this.#view.setAttribute('environment-light', url);
    byId<HTMLInputElement>('background').checked = true;
    this.#view.setAttribute('background', 'environment');
  }

  #bind(id: string, attribute: string, read = ({ value }: HTMLInputElement): string => value): void {
    const control = byId<HTMLInputElement>(id);
    // Each control starts at the attribute's default, which the markup need not spell out.
    const initial = read(control);
    control.addEventListener('input', () =>
      writeAttribute(this.#view, attribute, read(control) === initial ? null : read(control)),
    );
  }
}
