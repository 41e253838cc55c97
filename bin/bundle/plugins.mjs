// What the bundle does in place of its packages' slow or asynchronous ways of loading.
import { dirname, join } from 'node:path';
import { mustFind, mustMatch, mustReplace } from './must-match.mjs';

/** @typedef {import('esbuild').Plugin} Plugin */

/**
 * Ink waits at its top level for developer tools, which a script cannot do.
 * @type {Plugin}
 */
const withoutDevtools = {
  name: 'without-devtools',
  setup(bundle) {
    bundle.onLoad({ filter: /[\\/]ink[\\/]build[\\/]reconciler\.js$/ }, ({ path }) => ({
      contents: mustReplace(path, /\bisDev\(\)/, 'false'),
    }));
  },
};

/**
 * Ink loads its own input handling and painter, and patterns that only a cut line needs.
 * @type {Plugin}
 */
const lessInk = {
  name: 'less-ink',
  setup(bundle) {
    bundle.onLoad({ filter: /[\\/]ink[\\/]build[\\/]index\.js$/ }, () => ({
      contents: `export { default as renderToString } from './render-to-string.js';
        export { default as Box } from './components/Box.js';
        export { default as Text } from './components/Text.js';`,
    }));
    bundle.onLoad({ filter: /[\\/]ink[\\/]build[\\/]output\.js$/ }, ({ suffix }) =>
      suffix
        ? undefined
        : {
            contents: `import { outputClass } from ${JSON.stringify(join(import.meta.dirname, 'ink-output.mjs'))};
              export default outputClass(() => require('./output.js?own').default);`,
          },
    );
    for (const name of ['cli-truncate', 'slice-ansi', 'wrap-ansi'])
      bundle.onResolve({ filter: new RegExp(`^${name}$`) }, ({ path, namespace, resolveDir }) =>
        namespace === 'later' ? undefined : { path, namespace: 'later', suffix: `?${resolveDir}` },
      );
    bundle.onLoad({ filter: /./, namespace: 'later' }, ({ path, suffix }) => ({
      resolveDir: suffix.slice(1) || import.meta.dirname,
      contents: `export default (...given) => require('${path}').default(...given);`,
    }));
  },
};

/**
 * string-width spends a tenth of the start-up on its emoji pattern, and most text is ASCII or Latin letters.
 * @type {Plugin}
 */
const lazyWidth = {
  name: 'lazy-width',
  setup(bundle) {
    bundle.onResolve({ filter: /^string-width$/ }, ({ namespace, resolveDir }) =>
      namespace === 'width' ? undefined : { path: resolveDir, namespace: 'width' },
    );
    bundle.onLoad({ filter: /./, namespace: 'width' }, ({ path }) => ({
      resolveDir: path,
      contents: String.raw`export default (text, options) => {
        const plain = typeof text === 'string' && !options ? text.replace(/\x1b\[[\d;]*m/g, '') : '\0';
        return /^[ -~\xc0-\u024f]*$/.test(plain) ? plain.length : require('string-width').default(text, options);
      }`,
    }));
  },
};

/**
 * Yoga would fetch its WebAssembly from a data URL and wait for it. Emscripten's hook does it at once.
 * @type {Plugin}
 */
const yogaAtOnce = {
  name: 'yoga-at-once',
  setup(bundle) {
    const wasm = /(?<=base64,)[\w+/=]{1000,}/;
    const loader = '../binaries/yoga-wasm-base64-esm.js';
    bundle.onLoad({ filter: /yoga-wasm-base64-esm\.js$/ }, ({ path }) => ({
      contents: mustReplace(path, wasm, ''),
    }));
    bundle.onLoad({ filter: /yoga-layout[\\/]dist[\\/]src[\\/]index\.js$/ }, ({ path }) => ({
      contents: `import load from '${loader}';
        import wrapAssembly from './wrapAssembly.js';
        const bytes = Buffer.from('${mustFind(join(dirname(path), loader), wasm).found}', 'base64');
        const yoga = {
          instantiateWasm: (imports, done) =>
            done(new WebAssembly.Instance(new WebAssembly.Module(bytes), imports)),
        };
        load(yoga);
        export default wrapAssembly(yoga);
        export * from './generated/YGEnums.js';`,
    }));
  },
};

/** Half of the bundle's bytes, and seldom wanted. Each is a file of its own under dist/packages. */
export const largePackages = [
  'any-ascii',
  '@e965/xlsx',
  'iconv-lite',
  'age-encryption',
  'fflate',
  '@cantoo/pdf-lib',
];

/** @type {Plugin} */
const largeApart = {
  name: 'large-apart',
  setup(bundle) {
    for (const name of largePackages)
      bundle.onResolve({ filter: new RegExp(`^${name}$`) }, ({ path, namespace }) =>
        // any-ascii is imported at start-up, and so is put off until it is called.
        path === 'any-ascii' && namespace !== 'later'
          ? { path, namespace: 'later' }
          : { path: `./packages/${path}.cjs`, external: true },
      );
  },
};

/**
 * fs-native-extensions loads a dozen modules to find its binary. Look in the usual place first.
 * @type {Plugin}
 */
const nativeLock = {
  name: 'native-lock',
  setup(bundle) {
    bundle.onLoad({ filter: /fs-native-extensions[\\/]binding\.js$/ }, () => ({
      contents: `const { createRequire } = require('node:module');
        const manifest = createRequire(bundleUrl).resolve('fs-native-extensions/package');
        const fromPackage = createRequire(manifest);
        try {
          module.exports = fromPackage(\`./prebuilds/\${process.platform}-\${process.arch}/fs-native-extensions.node\`);
        } catch {
          module.exports = fromPackage('./binding.js');
        }`,
    }));
  },
};

export const plugins = [
  largeApart,
  nativeLock,
  withoutDevtools,
  lessInk,
  lazyWidth,
  yogaAtOnce,
].map(mustMatch);
