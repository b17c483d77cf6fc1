import { testServer } from '@plugfs/test-servers';
import { it } from 'vitest';
import { expectWordCountToSurviveKill } from './support/word-count.js';

const azurite = testServer('azurite');

if (azurite) {
  it('the word count survives SIGKILL through abfss://', async () => {
    const root = (await azurite.createBucket()).replace('wasbs:', 'abfss:').replace('.blob.', '.dfs.');
    await expectWordCountToSurviveKill([{ root, config: azurite.config() }]);
  });
}
