import { setMaxListeners } from 'node:events';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** `npx` passes on the signal that the terminal has already sent, so one Ctrl-C can arrive twice. */
const ECHO_MS = 1000;

/** The first signal asks the command to clean up and stop. Another one ends the process at once. */
export function watchInterrupts(): { signal: AbortSignal; finish(): void } {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  let first: { name: NodeJS.Signals; time: number } | undefined;

  function onSignal(name: NodeJS.Signals): void {
    first ??= { name, time: performance.now() };
    controller.abort();
    if (performance.now() - first.time > ECHO_MS) finish();
  }

  function finish(): void {
    for (const name of SIGNALS) process.off(name, onSignal);
    // A shell leaves its loop only if the command died of the signal. An exit code of 130 is not enough.
    if (first) process.kill(process.pid, first.name);
  }

  for (const name of SIGNALS) process.on(name, onSignal);
  return { signal: controller.signal, finish };
}
