import type { Certificate } from '../certificate.js';
import type { Sandbox } from '../sandbox.js';

export type TlsPort = Certificate & { port: number };

export interface Launcher {
  /** Commands that must succeed on this machine, or the server is skipped. */
  needs: [command: string, ...args: string[]][];
  /** How to get what it needs. */
  remedy?: string;
  /** Fetches the server into the cache folder unless it is there, and returns its folder. */
  install?(): Promise<string>;
  /** It can serve TLS on a second port. */
  hasTls?: boolean;
  /** Installs the server if need be, starts it on loopback, and returns its plain URL. */
  start(sandbox: Sandbox, tls?: TlsPort): Promise<string>;
}
