import { setImmediate } from 'node:timers/promises';
import { FileSystemError, onAbort } from '@plugfs/fs-core/plugin';

const REMEMBERED_TOKENS = 16;
/** Whoever has taken this many pages will probably want the next, which is then fetched while they are busy. */
const PAGES_BEFORE_PREFETCH = 2;
/** A shorter page is done with at once, and one that nobody wants would still be paid for. */
const FULL_PAGE = 500;

type Fetch<T> = (token: string | undefined, signal: AbortSignal | undefined) => Promise<T>;

/** Follows the tokens of a listing to its end. */
export async function* paginate<T extends { next?: string; objects?: unknown[] }>(
  uri: string,
  signal: AbortSignal | undefined,
  fetch: Fetch<T>,
): AsyncIterable<T> {
  const recent: string[] = [];
  let ahead: ReturnType<typeof prefetch<T>> | undefined;
  try {
    for (;;) {
      const page: T = await (ahead?.page ?? fetch(recent[0], signal));
      ahead = undefined;
      if (page.next && recent.includes(page.next)) {
        throw new FileSystemError('EIO', uri, 'the server repeats a page of its listing, which would never end');
      }
      if (page.next) recent.unshift(page.next);
      recent.splice(REMEMBERED_TOKENS);
      const isLong = recent.length >= PAGES_BEFORE_PREFETCH && (page.objects?.length ?? 0) >= FULL_PAGE;
      if (page.next && isLong) ahead = prefetch(fetch, page.next, signal);
      // A busy consumer would hold the request back. It takes a turn to start, and one to check its idle socket.
      if (ahead) await setImmediate().then(setImmediate);
      yield page;
      if (!page.next) return;
    }
  } finally {
    ahead?.cancel();
  }
}

function prefetch<T>(fetch: Fetch<T>, token: string, signal: AbortSignal | undefined) {
  const stop = new AbortController();
  const unlisten = onAbort(signal, ({ reason }) => stop.abort(reason));
  const page = fetch(token, stop.signal);
  // A failure is reported when the page is asked for.
  page.then(unlisten, unlisten);
  return { page, cancel: () => stop.abort() };
}
