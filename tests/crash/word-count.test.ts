import { it } from 'vitest';
import { layouts } from './support/stores.js';
import { expectWordCountToSurviveKill } from './support/word-count.js';

it.for(layouts)('the word count survives SIGKILL with one connection: $name', async ({ open }) => {
  const stores = await open();
  const limits = stores.map(({ root }) => [`fs.${root.split(':')[0]}.limit.total`, 1]);
  await expectWordCountToSurviveKill(stores, Object.fromEntries(limits));
});
