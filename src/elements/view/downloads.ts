import type { ProgressListener } from '../../engine/assets/load-options.js';

/** Adds up the progress of a view's downloads, from the first one until all have ended. */
export class Downloads {
  readonly #files = new Map<string, { loaded: number; total: number }>();
  readonly #report: (event: ProgressEvent) => void;

  constructor(report: (event: ProgressEvent) => void) {
    this.#report = report;
  }

  readonly onProgress: ProgressListener = (url, loaded, total) => {
    this.#files.set(url, { loaded, total });
    this.#announce();
  };

  /** Files that failed or were given up count as complete, so that the last event says "all". */
  finish(): void {
    const unfinished = [...this.#files.values()].filter((file) => file.loaded !== file.total);
    for (const file of unfinished) file.total = file.loaded;
    if (unfinished.length > 0) this.#announce();
    this.#files.clear();
  }

  #announce(): void {
    const sum = { loaded: 0, total: 0, lengthComputable: true };
    for (const { loaded, total } of this.#files.values()) {
      sum.loaded += loaded;
      sum.total += Math.max(total, loaded);
      sum.lengthComputable &&= total >= loaded;
    }
    sum.lengthComputable &&= sum.total > 0;
    this.#report(new ProgressEvent('progress', sum));
  }
}
