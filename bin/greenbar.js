#!/usr/bin/env node
const { main } = require('./load.js').load();

// Work that stalls with nothing left to wait for must not look like success.
let exitCode = 1;
process.once('beforeExit', () => (process.exitCode = exitCode));
main(process.argv.slice(2)).then((code) => (process.exitCode = exitCode = code));
