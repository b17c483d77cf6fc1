#!/usr/bin/env node
import { main } from '@plugfs/fs-cli';
import { fallbackPluginsDir } from './plugins-dir.js';

process.exitCode = await main(process.argv.slice(2), { fallbackPluginsDir });
