// Bundles the program into one script in dist/, and makes its code caches. See ../load.js.
import { spawnSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { largePackages, plugins } from './plugins.mjs';
import { inAscii, withImportModule } from './script.mjs';

const root = join(import.meta.dirname, '..', '..');
const dist = join(root, 'dist');

const opening = '(function (module, require, importModule, bundleUrl) {';

/** @type {import('esbuild').BuildOptions} */
const common = {
  absWorkingDir: root,
  bundle: true,
  minify: !process.env['GREENBAR_READABLE'], // Set it for a profile or a stack that can be read.
  format: 'cjs',
  platform: 'node',
  target: 'node20.19',
  logLevel: 'warning',
};

rmSync(dist, { recursive: true, force: true });
await build({
  ...common,
  entryPoints: largePackages.map((name) => ({ in: name, out: name })),
  outdir: join(dist, 'packages'),
  outExtension: { '.js': '.cjs' },
});
const { outputFiles, metafile } = await build({
  ...common,
  entryPoints: ['src/cli/main.ts'],
  write: false,
  metafile: true,
  // Only an import() of a literal name can be sent through importModule.
  logOverride: { 'unsupported-dynamic-import': 'error' },
  // These load files from their own folders at run time, and pdfkit loads fontkit.
  external: ['pdfkit', 'fontkit', 'libxml2-wasm'],
  define: { 'process.env.NODE_ENV': '"production"', 'import.meta.url': 'bundleUrl' },
  banner: { js: opening },
  footer: { js: '})' },
  plugins,
});

const bundled = outputFiles.map(({ text }) => text).join('');
// What one build has cached must not be taken by another. See src/values/build-id.ts.
const script = inAscii(withImportModule(bundled, metafile)).replace(
  opening,
  `${opening}const bundleDigest = '${hash('sha1', bundled)}';`,
);
writeFileSync(join(dist, 'greenbar.js'), script);
writeFileSync(join(dist, 'import.cjs'), 'module.exports = (name) => import(name);\n');

for (const use of ['workstation', 'shell']) {
  const { status, stderr } = spawnSync(
    process.execPath,
    [join(import.meta.dirname, 'warm-up.mjs'), use],
    {
      stdio: ['ignore', 'ignore', 'pipe'],
      timeout: 60_000,
    },
  );
  if (status !== 0)
    process.stderr.write(
      `${String(stderr)}No code cache was made, so the ${use} will start slowly.\n`,
    );
}
