import { join } from 'node:path';
import { expect, it } from 'vitest';
import { authorizations, KEY_FRAGMENT, privateKey, saved, startTokenServer } from './support/google.js';
import { describeOnEmulator, failureOf, scratchFolder, setEnvironment, setUp } from './support/setup.js';

const pretty = (key: object) => JSON.stringify(key, null, 2);

async function writeWith(makePath: (key: object) => Promise<string> | string) {
  const { fs, root, proxy } = await setUp({ 'gs.auth.type': undefined });
  const path = await makePath((await startTokenServer()).key());
  setEnvironment({ GOOGLE_APPLICATION_CREDENTIALS: path });
  return { path, proxy, write: () => fs.writeFile(`${root}/a`, 'text') };
}

describeOnEmulator('a key file', () => {
  it.each([
    ['on one line', (key) => JSON.stringify(key)],
    ['by Notepad', (key) => `\ufeff${pretty(key).replaceAll('\n', '\r\n')}\r\n`],
    ['by PowerShell, in UTF-16', (key) => Buffer.from(`\ufeff${pretty(key)}`, 'utf16le')],
    ['with CRLF in the key', (key) => ({ ...key, private_key: privateKey.replaceAll('\n', '\r\n') })],
    ['with its line breaks escaped twice', (key) => ({ ...key, private_key: privateKey.replaceAll('\n', '\\n') })],
    ['without a type', (key) => ({ ...key, type: undefined })],
  ])('works when saved %s', async (_name, save) => {
    const { proxy, write } = await writeWith((key) => saved(save(key), 'mein Schlüssel (1).json'));
    await write();
    expect(authorizations(proxy)).toEqual(['Bearer writer.token-1']);
  });

  it.each([
    ['is missing', async () => join(await scratchFolder(), 'key.json'), 'no such file'],
    ['is a folder', () => scratchFolder(), 'directory'],
    ['is empty', () => saved(''), 'not JSON'],
    ['is cut short', (key) => saved(pretty(key).slice(0, 900)), 'not JSON'],
    ['is the bare PEM key', () => saved(privateKey), 'not JSON'],
    ['is still in base64', (key) => saved(btoa(pretty(key))), 'not JSON'],
    ['is a JSON string', (key) => saved(JSON.stringify(pretty(key))), 'not a JSON object'],
    ['is in P12 format', () => saved(Buffer.from([0x30, 0x82, 0x09, 0xc8]), 'key.p12'), 'JSON format'],
    ['is an OAuth client', () => saved({ installed: { client_secret: KEY_FRAGMENT } }), 'client_email'],
    ['is of an unknown type', (key) => saved({ ...key, type: KEY_FRAGMENT }), '"type"'],
    ['has half a private key', (key) => saved({ ...key, private_key: privateKey.slice(0, 800) }), 'PEM'],
  ])('that %s is ERR_CONFIG, with its path and none of its content', async (_name, makePath, cause) => {
    const { path, proxy, write } = await writeWith(makePath);
    const { code, message, everything } = await failureOf(write());
    expect([code, proxy.requests]).toEqual(['ERR_CONFIG', []]);
    for (const part of [path, cause, 'GOOGLE_APPLICATION_CREDENTIALS']) expect(message).toContain(part);
    expect(everything).not.toContain(KEY_FRAGMENT);
  });

  it.each([
    ['as it is', pretty],
    ['in quotes', (key) => `'${JSON.stringify(key)}'`],
    ['in base64', (key) => btoa(pretty(key))],
    ['in base64, wrapped', (key) => btoa(pretty(key)).replace(/.{76}/g, '$&\n')],
  ])('that is pasted %s in place of its path is not printed', async (_name, paste) => {
    const { path, write } = await writeWith(paste);
    const { message, everything } = await failureOf(write());
    expect(message).toMatch(/ERR_CONFIG.*holds a key itself/);
    expect(everything).not.toContain(path.slice(400, 420));
  });
});
