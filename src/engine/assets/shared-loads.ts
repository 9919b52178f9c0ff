import type { LoadOptions, ProgressListener } from './load-options.js';

interface Running<T> {
  result: Promise<T>;
  controller: AbortController;
  callers: Set<{ onProgress?: ProgressListener }>;
}

/**
 * Lets all who want one URL share a load. A result is found again for as long as anything holds
 * it, and a failure is not remembered.
 */
export class SharedLoads<T extends object> {
  readonly #running = new Map<string, Running<T>>();
  readonly #loaded = new Map<string, WeakRef<T>>();
  readonly #collected = new FinalizationRegistry<string>((key) => {
    if (!this.#loaded.get(key)?.deref()) this.#loaded.delete(key);
  });

  /** `start` gets options that stand for all the callers together. */
  async load(
    key: string,
    { signal, onProgress }: LoadOptions,
    start: (options: LoadOptions) => Promise<T>,
  ): Promise<T> {
    signal.throwIfAborted();
    const loaded = this.#loaded.get(key)?.deref();
    if (loaded) return loaded;
    const running = this.#running.get(key) ?? this.#start(key, start);
    const caller = { onProgress };
    running.callers.add(caller);
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        running.callers.delete(caller);
        reject(signal.reason);
        // A tag that restarts its load asks again within this task.
        setTimeout(() => {
          if (running.callers.size > 0 || this.#running.get(key) !== running) return;
          this.#running.delete(key);
          running.controller.abort();
        });
      };
      signal.addEventListener('abort', leave, { once: true });
      running.result.then(resolve, reject).finally(() => signal.removeEventListener('abort', leave));
    });
  }

  #start(key: string, start: (options: LoadOptions) => Promise<T>): Running<T> {
    const controller = new AbortController();
    const callers: Running<T>['callers'] = new Set();
    const onProgress: ProgressListener = (...progress) =>
      callers.forEach((caller) => caller.onProgress?.(...progress));
    const result = start({ signal: controller.signal, onProgress })
      .then((value) => {
        this.#loaded.set(key, new WeakRef(value));
        this.#collected.register(value, key);
        return value;
      })
      .finally(() => {
        if (this.#running.get(key) === running) this.#running.delete(key);
        // After a failure, stop the other downloads that the file had started.
        controller.abort();
      });
    const running = { result, controller, callers };
    this.#running.set(key, running);
    return running;
  }
}
