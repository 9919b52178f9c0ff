function describe(value: unknown): string {
  return value instanceof Error ? `${value.name}: ${value.message}` : String(value);
}

/** Reports each warning, error and uncaught exception of this window. The console still gets them. */
export function watchProblems(report: (message: string) => void): void {
  for (const level of ['warn', 'error'] as const) {
    const log = console[level];
    console[level] = (...parts: unknown[]) => {
      log(...parts);
      report(parts.map(describe).join(' ').replace('[scene-elements] ', ''));
    };
  }
  addEventListener('error', (event) => report(event.message));
  addEventListener('unhandledrejection', (event) => report(`Uncaught ${describe(event.reason)}`));
}
