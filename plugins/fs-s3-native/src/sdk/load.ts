/** Requests that move bytes are written by hand, so a program that only reads and writes never waits for the SDK. */
export function commands() {
  return import('./commands.js');
}
