#!/usr/bin/env node
const { likelyUse, load } = require('./load.js');

const argv = process.argv.slice(2);
const { main } = load(likelyUse(argv));

// Work that stalls with nothing left to wait for must not look like success.
let exitCode = 1;
process.once('beforeExit', () => (process.exitCode = exitCode));
main(argv).then((code) => (process.exitCode = exitCode = code));
