#!/usr/bin/env node
// pnpm links commands before anything is built, so the target of the link is a checked-in file.
import '../dist/main.js';
