// Bundles the program into dist/. The screens are a chunk of their own, loaded on demand.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const root = join(import.meta.dirname, '..');

/** @type {import('esbuild').Plugin} */
const withoutDevtools = {
  name: 'without-devtools',
  setup(bundle) {
    bundle.onResolve({ filter: /^react-devtools-core$/ }, ({ path }) => ({
      path,
      namespace: 'empty',
    }));
    bundle.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: 'export default {}' }));
  },
};

/**
 * string-width spends a tenth of the start-up on its emoji pattern, and most text is ASCII.
 * @type {import('esbuild').Plugin}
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
        return /^[ -~]*$/.test(plain) ? plain.length : require('string-width').default(text, options);
      }`,
    }));
  },
};

/**
 * Yoga would fetch its own WebAssembly from a data URL, which loads all of Node's HTTP client.
 * @type {import('esbuild').Plugin}
 */
const yogaWithoutFetch = {
  name: 'yoga-without-fetch',
  setup(bundle) {
    bundle.onLoad({ filter: /yoga-wasm-base64-esm\.js$/ }, ({ path }) => ({
      contents: `const fetch = undefined;${readFileSync(path, 'utf8')}`,
    }));
  },
};

rmSync(join(root, 'dist'), { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: ['src/cli/main.ts'],
  outdir: 'dist',
  bundle: true,
  splitting: true,
  minify: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  // These load files from their own folders at run time.
  external: ['fs-native-extensions', 'pdfkit'],
  define: { 'process.env.NODE_ENV': '"production"' },
  // Bundled CommonJS packages call require() for Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  plugins: [withoutDevtools, lazyWidth, yogaWithoutFetch],
  logLevel: 'warning',
});
