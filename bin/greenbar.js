#!/usr/bin/env node
const { likelyUse, load } = require('./load.js');

const argv = process.argv.slice(2);
const { main } = load(likelyUse(argv));

// Work that stalls with nothing left to wait for must not look like success.
let exitCode = 1;
// By then all output has been written, and an exit saves Node's freeing its memory piece by piece.
process.once('beforeExit', () => process.exit(exitCode));
main(argv).then((code) => (process.exitCode = exitCode = code));
