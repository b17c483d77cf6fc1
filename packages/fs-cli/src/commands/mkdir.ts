import { forEach, type Session } from '../session.js';

export default async function mkdir(session: Session, operands: string[]): Promise<void> {
  const { fs, out, signal } = session;
  await forEach(session, operands, async (operand) => {
    await fs.mkdir(operand, { signal });
    await out.result({ action: 'created', uri: fs.resolve(operand) });
  });
}
