import type { Socket } from 'node:net';
import type { buildConnector, Dispatcher } from 'undici';
import Client from 'undici/lib/dispatcher/client.js';
import { Inbox } from './inbox.js';

type Connector = buildConnector.connector;

/** Makes the dispatcher of one connection. `newClient` must make every client that carries its requests. */
export type Route = (
  newClient: (origin: string | URL, connect: Connector) => Dispatcher,
  newInbox: () => Inbox,
) => Dispatcher;

/** How long a failed write waits for an answer that may have arrived already. */
const EARLY_ANSWER_WAIT = 100;

/** One kept-alive socket, which carries one request at a time. It does not hold the process open while idle. */
export class Connection {
  readonly dispatcher: Dispatcher;
  socket: Socket | undefined;
  /** That of `socket`, unless it goes through a proxy. */
  inbox: Inbox | undefined;
  /** How many requests have started on `socket`. */
  requests = 0;
  #connecting: Socket | undefined;

  constructor(route: Route, idleTime: number) {
    this.dispatcher = route(
      (origin, connect) =>
        new Client(origin, {
          keepAliveTimeout: idleTime,
          keepAliveMaxTimeout: idleTime,
          // The engine times silence.
          headersTimeout: 0,
          bodyTimeout: 0,
          connect: (target, done) => this.#connect(connect, target, done),
        }),
      () => (this.inbox = new Inbox()),
    );
  }

  close(): void {
    this.dispatcher.destroy().catch(() => {});
    // undici leaves a socket alone until it has connected, which would hold the process open.
    this.#connecting?.destroy?.();
  }

  #connect(connect: Connector, target: buildConnector.Options, done: buildConnector.Callback): void {
    this.#connecting = connect(target, (...outcome) => {
      this.#connecting = undefined;
      this.socket = outcome[1] ?? undefined;
      this.requests = 0;
      if (this.socket) delayWriteErrors(this.socket);
      done(...outcome);
    }) as Socket | undefined;
  }
}

/**
 * A server may refuse a large upload at once and hang up. Node destroys a socket as soon as a write fails, with the
 * answer still unread, so that the user would see `EPIPE` in place of the reason.
 */
function delayWriteErrors(socket: Socket): void {
  type Done = (error?: Error | null) => void;
  const { _write: write, _writev: writev } = socket;
  const delayed = (done: Done): Done => {
    return (error) => (error ? setTimeout(() => setImmediate(done, error), EARLY_ANSWER_WAIT).unref() : done());
  };
  socket._write = (chunk, encoding, done) => write.call(socket, chunk, encoding, delayed(done));
  socket._writev = (chunks, done) => writev?.call(socket, chunks, delayed(done));
}
