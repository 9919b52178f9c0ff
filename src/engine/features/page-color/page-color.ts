import type { Triple } from '../../math/math.js';

const BLANK_PAGE: Triple = [1, 1, 1];

/**
 * The plain colour that the page shows behind a canvas. One alpha cannot tint or brighten a page, so a
 * picture that does either must know what it lies on. Images and gradients are not seen.
 */
export class PageColor {
  readonly #changed: () => void;
  readonly #attributes = new MutationObserver(() => this.#check());
  #listening?: AbortController;
  /** The canvas, and what it stands in, from the inside out. */
  #elements: Element[] = [];
  #layers = '';
  #color = BLANK_PAGE;

  /** `changed` is called when the colour is no longer the one that was read last. */
  constructor(changed: () => void) {
    this.#changed = changed;
  }

  /** In sRGB, from 0 to 1. White where there is no page. */
  read(canvas: HTMLCanvasElement | undefined): Triple {
    const elements = canvas?.isConnected ? ancestry(canvas) : [];
    if (elements.length !== this.#elements.length || elements.some((each, i) => each !== this.#elements[i]))
      this.#watch(elements);
    const layers = layersBehind(elements);
    if (layers.join() !== this.#layers) this.#color = flatten(layers);
    this.#layers = layers.join();
    return this.#color;
  }

  dispose(): void {
    this.#watch([]);
  }

  #check(): void {
    if (layersBehind(this.#elements).join() !== this.#layers) this.#changed();
  }

  /** Nothing tells of a new computed style, so this listens for the usual causes of one. */
  #watch(elements: Element[]): void {
    this.#elements = elements;
    this.#attributes.disconnect();
    this.#listening?.abort();
    const document = elements.at(0)?.ownerDocument;
    if (!document) return;
    const { signal } = (this.#listening = new AbortController());
    const check = (): void => this.#check();
    for (const element of elements) {
      this.#attributes.observe(element, { attributes: true });
      element.addEventListener('transitionend', check, { signal });
    }
    if (document.head)
      this.#attributes.observe(document.head, { subtree: true, childList: true, attributes: true });
    document.defaultView
      ?.matchMedia('(prefers-color-scheme: dark)')
      .addEventListener('change', check, { signal });
  }
}

function ancestry(canvas: Element): Element[] {
  const elements = [];
  for (let element: Element | undefined = canvas; element;) {
    elements.push(element);
    element =
      element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  }
  return elements;
}

/** CSS colours from the back. The canvas's own `color` is `Canvas`: what the browser paints under a page. */
function layersBehind(elements: readonly Element[]): string[] {
  const styles = elements.map((element) => getComputedStyle(element));
  const backgrounds = styles
    .filter(({ display }) => display !== 'contents')
    .map((style) => style.backgroundColor);
  return styles.length > 0 ? [styles[0].color, ...backgrounds.reverse()] : [];
}

/** A 2D canvas reads every notation for colours, and blends as the page does. */
function flatten(layers: readonly string[]): Triple {
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  for (const color of ['white', ...layers.filter(Boolean)]) {
    context.fillStyle = color;
    context.fillRect(0, 0, 1, 1);
  }
  const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
  return [red / 255, green / 255, blue / 255];
}
