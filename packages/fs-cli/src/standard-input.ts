import { addAbortSignal } from 'node:stream';
import { setTimeout } from 'node:timers/promises';

/** Lends standard input to `consume`, then lets go of it so that an idle pipe does not keep the process alive. */
export async function withStandardInput<T>(
  signal: AbortSignal,
  consume: (chunks: AsyncIterable<Buffer>) => Promise<T>,
): Promise<T> {
  async function* chunks(): AsyncGenerator<Buffer> {
    yield* addAbortSignal(signal, process.stdin);
    // Ctrl-C also ends the program that feeds us. If we saw that first, we would publish half a file.
    await setTimeout(10, undefined, { signal });
  }
  try {
    return await consume(chunks());
  } finally {
    process.stdin.destroy();
  }
}
