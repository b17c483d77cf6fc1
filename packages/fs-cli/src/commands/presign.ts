import { expandSorted, looksLikeGlob } from '../operands.js';
import { forEach, type Session } from '../session.js';

interface PresignOptions {
  method: 'GET' | 'PUT';
  /** Seconds. */
  expiresIn: number;
}

export default async function presign(session: Session, operands: string[], options: PresignOptions): Promise<void> {
  const { fs, out, signal } = session;
  const { method, expiresIn } = options;

  async function sign(uri: string): Promise<void> {
    const expires = new Date(Date.now() + expiresIn * 1000);
    const url = await fs.presign(uri, { method, expiresIn, signal });
    await out.result({ uri, method, expires, url }, url);
  }

  await forEach(session, operands, async (operand) => {
    // The file of an upload does not exist yet, so its name is never a pattern.
    if (method === 'PUT' || !looksLikeGlob(operand)) return sign(fs.resolve(operand));
    for (const { uri, type } of await expandSorted(session, operand)) if (type === 'file') await sign(uri);
  });
}
