/** How far from the viewport a lazy view starts to load. */
const NEAR = '600px';

export interface PresenceListener {
  /** Called between layout and paint, so a picture drawn now shows at its right size. */
  resized(): void;
  visibilityChanged(): void;
  cameNear(): void;
}

/** Watches a view's size, the pixel ratio, and whether anyone can see it. */
export class Presence {
  /** CSS pixels, before any CSS transform. */
  width = 0;
  height = 0;
  /** Undefined until the browser has said. */
  onScreen?: boolean;

  readonly #element: Element;
  readonly #listener: PresenceListener;
  #measured = false;
  #devicePixels?: { width: number; height: number };
  #stop?: () => void;

  constructor(element: Element, listener: PresenceListener) {
    this.#element = element;
    this.#listener = listener;
  }

  get hasSize(): boolean {
    return this.width > 0 && this.height > 0;
  }

  get visible(): boolean {
    return this.onScreen === true && this.hasSize && !document.hidden;
  }

  start(lazy: boolean): void {
    if (this.#stop) return;
    const controller = new AbortController();
    const { signal } = controller;
    const sizes = new ResizeObserver((entries) => this.#observed(entries.at(-1)!));
    const screen = new IntersectionObserver((entries) => {
      this.onScreen = entries.at(-1)!.isIntersecting;
      this.#listener.visibilityChanged();
    });
    const approach = new IntersectionObserver(
      (entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        approach.disconnect();
        this.#listener.cameNear();
      },
      { rootMargin: NEAR },
    );
    try {
      sizes.observe(this.#element, { box: 'device-pixel-content-box' });
    } catch {
      // Safari has no such box.
      sizes.observe(this.#element);
    }
    screen.observe(this.#element);
    if (lazy) approach.observe(this.#element);
    document.addEventListener('visibilitychange', () => this.#listener.visibilityChanged(), { signal });
    this.#watchPixelRatio(signal);
    this.#stop = () => {
      controller.abort();
      for (const observer of [sizes, screen, approach]) observer.disconnect();
    };
  }

  stop(): void {
    this.#stop?.();
    this.#stop = this.onScreen = this.#devicePixels = undefined;
    this.width = this.height = 0;
    this.#measured = false;
  }

  /** Reads the size now, which may cause layout. */
  measure(): void {
    const shown = this.#element.getClientRects().length > 0;
    const style = getComputedStyle(this.#element);
    const [width, height] = shown ? [parseFloat(style.width) || 0, parseFloat(style.height) || 0] : [0, 0];
    this.#measured = true;
    if (Math.abs(width - this.width) + Math.abs(height - this.height) < 0.05) return;
    Object.assign(this, { width, height });
    this.#devicePixels = undefined;
  }

  /** The size as last seen, measuring only if there has been no word of it yet. */
  size(): this {
    if (!this.#measured && this.#stop) this.measure();
    return this;
  }

  /** The picture's size. Without a chosen ratio, it matches the screen's pixels where it can. */
  pictureSize(chosenRatio: number | null): { width: number; height: number } {
    const ratio = chosenRatio ?? Math.min(devicePixelRatio, 2);
    const side = (css: number, snapped?: number): number => {
      const usable = chosenRatio === null && snapped !== undefined && Math.abs(snapped - css * ratio) < 1;
      return Math.max(usable ? snapped : Math.round(css * ratio), 1);
    };
    return {
      width: side(this.width, this.#devicePixels?.width),
      height: side(this.height, this.#devicePixels?.height),
    };
  }

  #observed({ contentRect, devicePixelContentBoxSize }: ResizeObserverEntry): void {
    const box = (devicePixelContentBoxSize as readonly ResizeObserverSize[] | undefined)?.[0];
    this.#measured = true;
    this.width = contentRect.width;
    this.height = contentRect.height;
    this.#devicePixels = box && { width: box.inlineSize, height: box.blockSize };
    this.#listener.resized();
  }

  #watchPixelRatio(signal: AbortSignal): void {
    const changed = (): void => {
      this.#watchPixelRatio(signal);
      this.#listener.resized();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', changed, {
      once: true,
      signal,
    });
  }
}
