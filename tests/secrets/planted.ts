import { generateKeyPairSync, randomBytes } from 'node:crypto';

/** Part of a secret is a leak too, as when a message is cut short before it is masked. */
const FRAGMENT = 8;

const run = (length) => randomBytes(64).toString('base64').replace(/\W/g, '').slice(0, length);

/** Makes secrets, and finds them again. */
export class Planted {
  readonly #secrets = new Map<string, string>();

  /** Valid Base64, with the characters that URLs and forms escape. The same name gives the same secret. */
  secret(name: string): string {
    if (!this.#secrets.has(name)) this.#secrets.set(name, `${run(14)}+${run(14)}/${run(12)}A=`);
    return this.#secrets.get(name);
  }

  /** For where only letters and digits are allowed. */
  word(name: string): string {
    if (!this.#secrets.has(name)) this.#secrets.set(name, `s${run(23)}`);
    return this.#secrets.get(name);
  }

  privateKey(): string {
    const pem = rsaKey();
    this.#secrets.set('private key', pem.replace(/-----.*-----/g, ''));
    return pem;
  }

  /** Each line of `text` that holds a secret, as text or as the bytes of an inspected Buffer. */
  leaksIn(text: string): string[] {
    return [...this.#secrets].flatMap(([name, secret]) => {
      const bytes = [Buffer.from(secret), Buffer.from(secret, 'base64')].map((it) => it.toString('hex', 0, FRAGMENT));
      const runs = secret.match(new RegExp(`[A-Za-z0-9]{${FRAGMENT}}`, 'g'));
      const traces = new RegExp([...runs, ...bytes.map((hex) => hex.match(/../g).join(' ?'))].join('|'));
      const line = text.split('\n').find((candidate) => traces.test(candidate));
      return line ? [`${name}: ${line.slice(Math.max(0, line.search(traces) - 200)).slice(0, 300)}`] : [];
    });
  }
}

let pem: string | undefined;

function rsaKey(): string {
  pem ??= String(
    generateKeyPairSync('rsa', { modulusLength: 1024 }).privateKey.export({ type: 'pkcs8', format: 'pem' }),
  );
  return pem;
}
