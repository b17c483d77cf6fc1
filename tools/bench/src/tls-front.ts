import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, connect } from 'node:net';
import { pipeline } from 'node:stream';
import { createServer } from 'node:tls';
import type { Certificate } from '@plugfs/test-servers';

/** Ends TLS for a server that cannot speak it beside plain HTTP. Returns its URL, and holds no process open. */
export async function startTlsFront(target: string, { cert, key }: Certificate): Promise<string> {
  const front = createServer({ cert: readFileSync(cert), key: readFileSync(key), noDelay: true }, (client) => {
    const server = connect({ host: '127.0.0.1', port: Number(new URL(target).port), noDelay: true });
    pipeline(client, server, client, () => {});
  }).unref();
  await once(front.listen(0, '127.0.0.1'), 'listening');
  return `https://127.0.0.1:${(front.address() as AddressInfo).port}`;
}
