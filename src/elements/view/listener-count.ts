type Listener = EventListenerOrEventListenerObject;
type Options = boolean | AddEventListenerOptions | undefined;

interface Entry {
  listener: Listener;
  capture: boolean;
  once: boolean;
  signal?: AbortSignal;
}

/** Mirrors the listeners of one event type, because the DOM does not tell whether there are any. */
export class ListenerCount {
  #entries: Entry[] = [];

  get any(): boolean {
    if (this.#entries.some((entry) => entry.signal?.aborted)) this.#drop((entry) => entry.signal?.aborted);
    return this.#entries.length > 0;
  }

  add(listener: Listener, options: Options): void {
    const {
      capture = false,
      once = false,
      signal,
    } = typeof options === 'object' ? (options ?? {}) : { capture: options };
    const known =
      this.any && this.#entries.some((entry) => entry.listener === listener && entry.capture === capture);
    if (!known) this.#entries.push({ listener, capture, once, signal });
  }

  remove(listener: Listener, options: Options): void {
    const capture = Boolean(typeof options === 'object' ? options?.capture : options);
    this.#drop((entry) => entry.listener === listener && entry.capture === capture);
  }

  /** Call just before the event is dispatched. */
  dropOnceListeners(): void {
    if (this.#entries.some((entry) => entry.once)) this.#drop((entry) => entry.once);
  }

  #drop(gone: (entry: Entry) => unknown): void {
    this.#entries = this.#entries.filter((entry) => !gone(entry));
  }
}
