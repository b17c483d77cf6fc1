/** Lets CI download the servers while it builds the rest. */
import { installServers } from './start.js';

await installServers();
