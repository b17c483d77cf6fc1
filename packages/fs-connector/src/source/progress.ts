import { constant } from '../checkpoint/values.js';

/** The lines of one version of a file that begin in a range of its bytes. A plain value: send it anywhere as JSON. */
export interface Split {
  uri: string;
  version: string;
  start: number;
  /** Exclusive. */
  end: number;
}

/** How far a `FileSource` has come. */
export interface FilePosition {
  readonly done: readonly Split[];
  /** `offset` is where the next line begins. In a compressed file it counts the bytes after decompression. */
  readonly current?: Split & { offset: number };
}

export function keyOf({ uri, start }: Split): string {
  return `${start}:${uri}`;
}

export function isSame(a: Split, b: Split): boolean {
  return a.version === b.version && a.end === b.end;
}

/** Remembers the splits that were read, and gives positions at a cost that does not grow with their number. */
export class Progress {
  readonly #done: Split[] = [];
  readonly #byKey = new Map<string, Split>();

  constructor(done: readonly Split[]) {
    for (const split of done) this.complete(split);
  }

  /** The split that was read in this one's place, if any. */
  recall(split: Split): Split | undefined {
    return this.#byKey.get(keyOf(split));
  }

  complete({ uri, version, start, end }: Split): void {
    const split = { uri, version, start, end };
    this.#done.push(split);
    this.#byKey.set(keyOf(split), split);
  }

  position(current?: FilePosition['current']): FilePosition {
    const all = this.#done;
    const count = all.length;
    return constant({
      get done() {
        return all.slice(0, count);
      },
      ...(current && { current }),
    });
  }
}
