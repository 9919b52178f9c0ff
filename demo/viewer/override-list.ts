import { create, writeAttribute } from '../dom.js';

/** More rows than this are reached through the filter. */
const MAX_ROWS = 200;
const ROWS_WITHOUT_FILTER = 10;

/** A node or a material of the model. */
export interface Entry {
  name: string;
  depth?: number;
  /** The `<model-part>` or `<model-material>` for it, which is in the model only while it does something. */
  tag: HTMLElement;
  /** Its controls, showing its present values. They change it through `write`. */
  fields(write: (attribute: string, value: string | null) => void): Node[];
  /** Attributes that the tag has while its row is open. */
  whileOpen?: Record<string, string>;
}

/** A list of rows, each of which opens to controls for one tag in the model. */
export class OverrideList {
  readonly #section: HTMLElement;
  readonly #model: HTMLElement;
  readonly #filter: HTMLInputElement;
  readonly #rows = new Map<Entry, HTMLDetailsElement>();
  #entries: Entry[] = [];

  constructor(section: HTMLElement, model: HTMLElement) {
    this.#section = section;
    this.#model = model;
    this.#filter = section.querySelector('input')!;
    this.#filter.addEventListener('input', () => this.#showRows());
  }

  /** Replaces the list, and takes back what the old one had changed. */
  show(entries: Entry[]): void {
    for (const { tag } of this.#rows.keys()) tag.remove();
    this.#rows.clear();
    this.#entries = entries;
    this.#filter.value = '';
    this.#filter.hidden = entries.length <= ROWS_WITHOUT_FILTER;
    this.#section.querySelector('.count')!.textContent = String(entries.length);
    this.#showRows();
  }

  #showRows(): void {
    const wanted = this.#filter.value.trim().toLowerCase();
    const found = this.#entries.filter(({ name }) => name.toLowerCase().includes(wanted));
    const rows: HTMLElement[] = found
      .slice(0, MAX_ROWS)
      .map((entry) => this.#rows.get(entry) ?? this.#addRow(entry));
    if (found.length > MAX_ROWS)
      rows.push(create('p', {}, `${found.length - MAX_ROWS} more: filter by name.`));
    for (const row of this.#rows.values()) if (!rows.includes(row)) row.open = false;
    this.#section.querySelector('.rows')!.replaceChildren(...rows);
  }

  #addRow(entry: Entry): HTMLDetailsElement {
    const { name, depth = 0, tag, whileOpen = {} } = entry;
    const fields = create('div', { className: 'fields' });
    const row = create(
      'details',
      { name: this.#section.id },
      create('summary', { title: name }, name),
      fields,
    );
    row.style.setProperty('--depth', String(depth));
    const changed = new Set<string>();

    const update = (): void => {
      row.classList.toggle('changed', changed.size > 0);
      if (changed.size === 0 && !(row.open && entry.whileOpen)) tag.remove();
      else if (!tag.isConnected && this.#rows.has(entry)) this.#model.append(tag);
    };
    const write = (attribute: string, value: string | null): void => {
      writeAttribute(tag, attribute, value);
      changed[value === null ? 'delete' : 'add'](attribute);
      update();
    };
    const controls = create('div', {});
    const showControls = (): void => controls.replaceChildren(...entry.fields(write));
    const reset = (): void => {
      for (const attribute of changed) write(attribute, null);
      showControls();
    };
    fields.append(controls, create('button', { onclick: reset }, 'Reset'));

    row.addEventListener('toggle', () => {
      for (const [attribute, value] of Object.entries(whileOpen))
        writeAttribute(tag, attribute, row.open ? value : null);
      update();
      if (row.open) showControls();
    });
    this.#rows.set(entry, row);
    return row;
  }
}
