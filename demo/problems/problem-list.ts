import { create } from '../dom.js';

const MAX_MESSAGES = 20;
const MAX_LENGTH = 2000;

/** Shows messages as text, each once. A script that fails in every frame must not flood the page. */
export class ProblemList {
  readonly #element: HTMLElement;
  readonly #messages = new Set<string>();

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  get isEmpty(): boolean {
    return this.#messages.size === 0;
  }

  add(message: string): void {
    const text = message.slice(0, MAX_LENGTH);
    if (this.#messages.has(text) || this.#messages.size >= MAX_MESSAGES) return;
    this.#messages.add(text);
    this.#element.append(create('p', {}, text));
    // It may scroll, which takes a tab stop.
    this.#element.tabIndex = 0;
  }

  clear(): void {
    this.#messages.clear();
    this.#element.replaceChildren();
    this.#element.removeAttribute('tabindex');
  }
}
