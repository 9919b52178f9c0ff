export interface ProblemWatch {
  /** What has been reported and not taken. */
  readonly messages: readonly string[];
  /** Removes and returns the messages that a test expects; by default all. */
  take(expected?: (message: string) => boolean): string[];
  /** Rejects if any message is left. */
  assertNone(): Promise<void>;
  stop(): void;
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
      // The errors of work that has been waited for may still be in the task queue.
      await new Promise((resolve) => setTimeout(resolve));
      if (messages.length > 0) throw new Error(`Unexpected problems:\n${messages.splice(0).join('\n')}`);
    },
    stop() {
      Object.assign(console, { warn, error });
    },
  };
}
