import { expect, it } from 'vitest';
import { expectWordCountToSurviveKill } from '../../../tests/crash/support/word-count.js';
import { bucketOf, describeOnEmulator, namesIn, server, setUp } from './support/setup.js';

describeOnEmulator('the word count', () => {
  it('survives SIGKILL with a temporary bucket, and leaves that empty', async () => {
    const { root, proxy, sent } = await setUp();
    const temporary = await server.createBucket();
    const config = { ...server.config(proxy.endpoint), 'gs.writer.temporary.bucket.name': bucketOf(temporary) };
    await expectWordCountToSurviveKill([{ root, config }]);

    const pieces = sent(/^POST \/upload.*name=\.inprogress/);
    expect(new Set(pieces.map(({ path }) => path.split('/')[5]))).toEqual(new Set([bucketOf(temporary)]));
    expect(await namesIn(temporary)).toEqual([]);
  });
});
