import { connect, isIP, type Socket } from 'node:net';
import type { SecureContext } from 'node:tls';
import type { Route } from './connection.js';
import type { Inbox } from './inbox.js';

/** Probes a silent peer after this long, so that gateways keep the connection. */
const KEEP_ALIVE_DELAY = 60_000;

/** Opens the sockets to an origin. undici's own connector has no way to give each socket its inbox. */
export async function directly(origin: string): Promise<Route> {
  const url = new URL(origin);
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const secure = url.protocol === 'https:';
  const open = secure ? await overTls(host, Number(url.port || 443)) : overTcp(host, Number(url.port || 80));
  return (newClient, newInbox) =>
    newClient(origin, (_target, done) => {
      const inbox = newInbox();
      const socket = open(inbox).setNoDelay(true).setKeepAlive(true, KEEP_ALIVE_DELAY);
      inbox.feed(socket);
      let connecting = true;
      socket.once(secure ? 'secureConnect' : 'connect', () => {
        connecting = false;
        done(null, socket);
      });
      return socket.on('error', (error) => connecting && done(error, null));
    });
}

function overTcp(host: string, port: number): (inbox: Inbox) => Socket {
  return ({ onread }) => connect({ host, port, onread });
}

/** The connections share one context and resume the last session, which makes a handshake cheaper. */
async function overTls(host: string, port: number): Promise<(inbox: Inbox) => Socket> {
  const tls = await import('node:tls');
  const options = { host, port, servername: isIP(host) ? undefined : host, ALPNProtocols: ['http/1.1'] };
  let secureContext: SecureContext | undefined;
  let session: Buffer | undefined;
  return ({ onread }) => {
    // Not sooner: requests that start together each open a pool, and all but one are dropped.
    secureContext ??= tls.createSecureContext();
    const own = { ...options, secureContext, session, onread };
    return tls.connect(own).on('session', (latest) => (session = latest));
  };
}
