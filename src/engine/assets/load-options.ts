/** Called as bytes arrive. `total` is 0 while it is not known. */
export type ProgressListener = (url: string, loaded: number, total: number) => void;

export interface LoadOptions {
  /** Aborts this caller's interest. A shared download stops when no caller is left. */
  signal: AbortSignal;
  onProgress?: ProgressListener;
}
