import { join } from 'node:path';
import { run } from './sandbox.js';

/** Paths of PEM files. A client must trust `authority`. */
export interface Certificate {
  authority: string;
  cert: string;
  key: string;
}

/** For 127.0.0.1, from an authority of its own, since some clients refuse a server that signs for itself. */
export async function makeCertificate(folder: string): Promise<Certificate> {
  const file = (name: string) => join(folder, `${name}.pem`);
  const issue = (name: string, ...flags: string[]) =>
    run('openssl', [
      ...'req -x509 -newkey rsa:2048 -nodes -days 2'.split(' '),
      ...['-subj', `/CN=plugfs ${name}`, '-keyout', file(`${name}-key`), '-out', file(name), ...flags],
    ]);
  await issue('authority');
  await issue(
    'server',
    ...['-CA', file('authority'), '-CAkey', file('authority-key')],
    ...['-addext', 'subjectAltName=IP:127.0.0.1', '-addext', 'basicConstraints=CA:false'],
  );
  return { authority: file('authority'), cert: file('server'), key: file('server-key') };
}
