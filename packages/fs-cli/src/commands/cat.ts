import { expandSorted, looksLikeGlob, STANDARD_STREAM } from '../operands.js';
import { forEach, type Session } from '../session.js';
import { withStandardInput } from '../standard-input.js';

export default async function cat(session: Session, operands: string[]): Promise<void> {
  const { fs, out, signal } = session;

  async function print(chunks: AsyncIterable<Buffer>): Promise<void> {
    for await (const chunk of chunks) {
      await out.write(chunk);
      if (out.closed) return;
    }
  }

  await forEach(session, operands, async (operand) => {
    if (out.closed) return;
    if (operand === STANDARD_STREAM) return withStandardInput(signal, print);
    if (!looksLikeGlob(operand)) return print(fs.createReadStream(operand, { signal }));
    const named = fs.resolve(operand);
    for (const { uri, type } of await expandSorted(session, operand)) {
      // A directory that a pattern happens to match has nothing to print.
      if (type === 'file' || uri === named) await print(fs.createReadStream(uri, { signal }));
      if (out.closed) return;
    }
  });
}
