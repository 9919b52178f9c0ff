export interface FrameClient {
  /** `now` is in milliseconds. */
  frame(now: number): void;
}

// One loop for the page. It runs only while some view has asked for a frame.
let waiting = new Set<FrameClient>();
let running = new Set<FrameClient>();
let handle = 0;

export function requestFrame(client: FrameClient): void {
  if (running.has(client)) return;
  waiting.add(client);
  handle ||= requestAnimationFrame(runFrame);
}

export function cancelFrame(client: FrameClient): void {
  waiting.delete(client);
  running.delete(client);
  if (waiting.size > 0 || !handle) return;
  cancelAnimationFrame(handle);
  handle = 0;
}

function runFrame(now: number): void {
  handle = 0;
  [running, waiting] = [waiting, running];
  for (const client of running) {
    running.delete(client);
    try {
      client.frame(now);
    } catch (error) {
      reportError(error);
    }
  }
}
