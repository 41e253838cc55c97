// Loads the bundle with V8's code cache, which saves compiling it at every start. Node 20 has no
// such cache for modules, so the bundle is a script, and this folder does without Node's module
// loader too. With no cache for this version of Node, the bundle is compiled as usual.
const { existsSync, readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

const bundle = join(__dirname, '..', 'dist', 'greenbar.js');

/**
 * A cache is read whole, so each way of using Greenbar has one with only the code that it runs.
 * @typedef {'workstation' | 'shell'} Use
 */

/** @param {Use} use */
exports.cachePath = (use) => `${bundle}.${use}.${process.version}-${process.arch}.cache`;

/**
 * A wrong guess costs only time.
 * @param {string[]} argv
 * @returns {Use}
 */
exports.likelyUse = (argv) => {
  const word = argv.find(
    (one, at) => !/^--(data|year)/.test(one) && !/^--(data|year)$/.test(argv[at - 1] ?? ''),
  );
  return word === undefined || word === 'demo' || word === 'captive' ? 'workstation' : 'shell';
};

/** Each takes milliseconds to load, and is imported by code that most commands never call. */
const seldomUsed = new Set([
  'node:child_process',
  'node:crypto',
  'node:net',
  'node:tls',
  'node:worker_threads',
  './packages/fflate.cjs',
]);

const requireNow = createRequire(bundle);

/**
 * The bundle looks up an imported name each time that it is used, so a module can load at the first use.
 * @param {string} name
 */
function requireFromBundle(name) {
  if (!seldomUsed.has(name)) return requireNow(name);
  /** @type {any} */
  let loaded;
  const members = () => (loaded ??= requireNow(name));
  return new Proxy(
    {},
    { get: (_, member) => members()[member], ownKeys: () => Reflect.ownKeys(members()) },
  );
}

/**
 * @param {Use} use
 * @returns {{ main: (argv: string[]) => Promise<number>, script: Script }}
 */
exports.load = (use) => {
  const cache = exports.cachePath(use);
  const script = new Script(readFileSync(bundle, 'latin1'), {
    filename: bundle,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  });
  /** @type {any} */
  const loaded = {};
  // import() looks for a name from the file that it is written in, so that file is beside the bundle.
  /** @type {(name: string) => Promise<unknown>} */
  const importModule = (name) => requireNow('./import.cjs')(name);
  script.runInThisContext()(loaded, requireFromBundle, importModule, pathToFileURL(bundle).href);
  return { main: loaded.exports.main, script };
};
