import { addAbortListener } from 'node:events';
import { type Failure, inCommandTerms, toFailure, unpack } from './failures.js';
import { jsonLine, printable } from './format.js';

const CLEAR_LINE = '\r\x1b[K';

/** Results go to standard output and all else to standard error, as text or as one JSON object a line. */
export class Output {
  json = false;
  failed = false;
  /** Nobody reads standard output any more, as after `| head`. Whatever only prints can stop. */
  closed = false;
  /** A progress bar is on the terminal's last line. */
  drawing = false;
  /** Takes the notes and failures, for a command that keeps a log. */
  log?: (message: string, failure?: Failure) => void;

  readonly #signal: AbortSignal;

  constructor(signal: AbortSignal) {
    this.#signal = signal;
    process.stdout.on('error', (error) => this.#close(error));
    process.stderr.on('error', () => {});
    // Node has no listener of its own when the user has turned warnings off.
    if (process.listenerCount('warning') > 0) {
      process
        .removeAllListeners('warning')
        .on('warning', ({ message }) => this.note(`warning: ${inCommandTerms(message)}`));
    }
  }

  /** Prints `record` with `--json`, else the lines. */
  async result(record: object, ...lines: string[]): Promise<void> {
    await (this.json ? this.write(`${jsonLine(record)}\n`) : this.text(...lines));
  }

  /** Prints a line for each record, in one write. */
  async results<T extends object>(records: readonly T[], lineOf: (record: T) => string): Promise<void> {
    if (!this.json) await this.text(...records.map(lineOf));
    else await this.write(records.map((record) => `${jsonLine(record)}\n`).join(''));
  }

  /** Prints lines that `--json` leaves out. In a pipe, names stay exactly as they are. */
  async text(...lines: string[]): Promise<void> {
    if (this.json || lines.length === 0) return;
    const shown = process.stdout.isTTY ? lines.map(printable) : lines;
    await this.write(`${this.drawing ? CLEAR_LINE : ''}${shown.join('\n')}\n`);
  }

  /** Holds the caller back while the reader is slow. */
  async write(data: string | Uint8Array): Promise<void> {
    if (!this.closed && !process.stdout.write(data)) await this.flush();
  }

  async flush(): Promise<void> {
    if (this.closed || this.#signal.aborted) return;
    // A reader that has stopped reading must not keep us from obeying Ctrl-C.
    await new Promise<void>((resolve) => {
      const subscription = addAbortListener(this.#signal, () => resolve());
      process.stdout.write('', (error) => {
        if (error) this.#close(error);
        subscription[Symbol.dispose]();
        resolve();
      });
    });
  }

  note(message: string): void {
    this.#tell({ note: message }, message);
  }

  /** Prints one line for each failure, and makes the exit code 1. */
  fail(error: unknown): void {
    this.failed = true;
    for (const failure of unpack(error).map(toFailure)) this.#tell({ error: failure }, failure.message);
  }

  #tell(record: { note: string } | { error: Failure }, message: string): void {
    if (this.log) {
      this.log(message, 'error' in record ? record.error : undefined);
      return;
    }
    const line = this.json ? jsonLine(record) : `plugfs: ${printable(message)}`;
    process.stderr.write(`${this.drawing ? CLEAR_LINE : ''}${line}\n`);
  }

  #close(error: NodeJS.ErrnoException): void {
    if (!this.closed && error.code !== 'EPIPE') this.fail(new Error(`cannot write the output: ${error.message}`));
    this.closed = true;
  }
}
