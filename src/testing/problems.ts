import { canvasOf, viewsBelow } from './views.js';

export interface ProblemWatch {
  /** What has been reported and not taken. */
  readonly messages: readonly string[];
  /** Removes and returns the messages that a test expects; by default all. */
  take(expected?: (message: string) => boolean): string[];
  /** Waits for the GPU to report on the work so far, and rejects if any message is left. */
  assertNone(): Promise<void>;
  stop(): void;
}

// Taken now, before a test can put fake timers in its place.
const { setTimeout } = globalThis;

/** The GPU reports an error some time after the call that caused it. */
async function gpuHasReported(): Promise<void> {
  const drawing = viewsBelow(document).find((view) => view.stats?.frames > 0);
  const context = drawing && (canvasOf(drawing).getContext('webgpu') as GPUCanvasContext | null);
  await context
    ?.getConfiguration()
    ?.device.queue.onSubmittedWorkDone()
    // A lost device has nothing more to report.
    .catch(() => {});
  await new Promise((resolve) => setTimeout(resolve));
}

/** Collects console warnings and errors, among them every WebGPU error, until `stop`. */
export function watchProblems(): ProblemWatch {
  const { warn, error } = console;
  let messages: string[] = [];
  console.warn = console.error = (...parts: unknown[]) => messages.push(parts.map(String).join(' '));
  return {
    get messages() {
      return messages;
    },
    take(expected = () => true) {
      const taken = messages.filter(expected);
      messages = messages.filter((message) => !taken.includes(message));
      return taken;
    },
    async assertNone() {
      await gpuHasReported();
      if (messages.length > 0) throw new Error(`Unexpected problems:\n${messages.splice(0).join('\n')}`);
    },
    stop() {
      Object.assign(console, { warn, error });
    },
  };
}
