import { join } from 'node:path';

/** The plugins that ship in this package. Any other plugin for one of their schemes beats them. */
export const fallbackPluginsDir = join(import.meta.dirname, 'plugins');
