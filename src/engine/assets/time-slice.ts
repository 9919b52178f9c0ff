const SLICE_MILLISECONDS = 12;

export function nextTask(): Promise<void> {
  // Unlike a timer, a message is not delayed by nesting or in a hidden tab.
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** For long work on the main thread: await the result often, and it lets the page run when due. */
export function timeSlicer(signal?: AbortSignal): () => Promise<void> | undefined {
  let start = performance.now();
  return () => {
    if (performance.now() - start < SLICE_MILLISECONDS) return undefined;
    return nextTask().then(() => {
      signal?.throwIfAborted();
      start = performance.now();
    });
  };
}
