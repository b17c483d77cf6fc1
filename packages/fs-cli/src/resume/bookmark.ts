import { createHash } from 'node:crypto';
import { mkdir } from 'node:fs/promises';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FileSystemError, type FileSystems } from '@plugfs/fs-core';
import { ignoring, messageOf } from '@plugfs/fs-core/plugin';

const FORMAT = 1;

/** How far an upload has come. */
export interface Mark {
  /** All that must stay the same for the upload to carry on. */
  fingerprint: string;
  position: number;
  handle: string;
}

/** The file in the user's state directory that keeps the mark of one source and target. */
export class Bookmark {
  readonly #fs: FileSystems;
  readonly #pair: { from: string; to: string };
  readonly #folder = join(stateDirectory(), 'plugfs', 'resume');
  readonly #file: URL;

  constructor(fs: FileSystems, from: string, to: string) {
    this.#fs = fs;
    this.#pair = { from, to };
    const name = createHash('sha256').update(JSON.stringify(this.#pair)).digest('hex');
    this.#file = pathToFileURL(join(this.#folder, `${name}.json`));
  }

  /** A damaged file counts as none: the upload starts again. */
  async load(): Promise<Mark | undefined> {
    await mkdir(this.#folder, { recursive: true, mode: 0o700 }).catch((cause: unknown) => {
      const problem = `cannot keep the upload's progress (${messageOf(cause)}); set XDG_STATE_HOME to a writable folder`;
      throw new FileSystemError('EACCES', '', problem, { cause });
    });
    const text = await this.#fs.readFile(this.#file, 'utf8').catch(ignoring('ENOENT'));
    const { format, fingerprint, position, handle } = parseObject(text);
    if (typeof format === 'number' && format > FORMAT) {
      throw new FileSystemError(
        'ENOTSUP',
        this.#file.href,
        'was written by a newer plugfs; use that, or delete the file',
      );
    }
    const whole = typeof fingerprint === 'string' && typeof position === 'number' && typeof handle === 'string';
    return whole ? { fingerprint, position, handle } : undefined;
  }

  async save(mark: Mark): Promise<void> {
    await this.#fs.writeFile(this.#file, `${JSON.stringify({ format: FORMAT, ...this.#pair, ...mark })}\n`);
  }

  async remove(): Promise<void> {
    await this.#fs.delete(this.#file);
  }
}

function stateDirectory(): string {
  const { XDG_STATE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_STATE_HOME && isAbsolute(XDG_STATE_HOME)) return XDG_STATE_HOME;
  return process.platform === 'win32' && LOCALAPPDATA ? LOCALAPPDATA : join(homedir(), '.local', 'state');
}

function parseObject(text = ''): Record<string, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}
