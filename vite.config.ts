import react from '@vitejs/plugin-react';
import type { Plugin, UserConfig } from 'vite';
import { defineConfig } from 'vitest/config';
import manifest from './package.json' with { type: 'json' };
import { compileKernels } from './scripts/compile-kernels.js';
import { importBundled } from './scripts/import-bundled.js';
import { sandboxScript } from './scripts/sandbox-script.js';
import { SlowFirst } from './scripts/test-order.js';

// Here, because the builds, the dev server and the tests all start by reading this file.
await compileKernels();

// Plotly and KaTeX set styles inline, and figures are exported through data and blob addresses.
// The kernels are WebAssembly; JavaScript's eval stays forbidden.
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, since a static host sends no headers of ours. The dev server needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

/** KaTeX lists each font in three formats, and every browser that runs the page takes the first. */
const woff2Only: Plugin = {
  name: 'woff2-only',
  enforce: 'pre',
  transform: (code, id) =>
    id.includes('katex') && id.endsWith('.css')
      ? code.replace(/,\s*url\([^)]+\)\s*format\("(woff|truetype)"\)/g, '')
      : null,
};

/** Plotly's core asks for the styles of its maps and the geometry of its lasso, and we use neither. */
const leanerPlotly: Plugin = {
  name: 'leaner-plotly',
  enforce: 'pre',
  load: (id) => (id.endsWith('maplibre-gl.css') || id.endsWith('polybooljs/index.js') ? '' : null),
};

const DATA_MODULES = ['solvers/descriptors.ts', 'lessons/course/contents.ts', 'lessons/course/sources.ts'];

/** To describe the methods, lessons and matrices takes none of their code. */
const descriptorsAsData: Plugin = {
  name: 'descriptors-as-data',
  apply: 'build',
  async load(id) {
    if (!DATA_MODULES.some((file) => id.endsWith(`/src/${file}`))) return null;
    return Object.entries(await importBundled(id))
      .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
      .join('\n');
  },
};

/** The core looks up methods and gallery matrices without waiting, so a worker loads them before it calls the core. */
const cataloguesOnDemand: Plugin = {
  name: 'catalogues-on-demand',
  enforce: 'pre',
  resolveId(source, importer = '') {
    const looksUp = /\/src\/(analysis\/admit|formats\/gallery-call)\.ts$/.test(importer);
    return looksUp && /\/(solvers\/registry|gallery\/index)\.ts$/.test(source)
      ? this.resolve('../workers/catalogues.ts', importer)
      : null;
  },
};

const rolldownOptions = { checks: { pluginTimings: false } };

const page: UserConfig = {
  base: './',
  plugins: [react(), contentSecurityPolicy, woff2Only, leanerPlotly, descriptorsAsData, sandboxScript],
  // Parts of plotly's source expect Node's name for the global object.
  define: { global: 'globalThis' },
  worker: { format: 'es', plugins: () => [descriptorsAsData, cataloguesOnDemand], rolldownOptions },
  build: {
    outDir: 'dist/app',
    target: 'es2022',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1200,
    reportCompressedSize: false,
    rolldownOptions,
  },
};

const node: UserConfig = {
  publicDir: false,
  define: { ROUNDOFF_VERSION: JSON.stringify(manifest.version) },
  build: {
    ssr: true,
    outDir: 'dist/node',
    target: 'node20',
    rolldownOptions: { input: { cli: 'src/cli/main.ts', index: 'src/index.ts' } },
  },
};

/** The benchmarks are bundled as the product is, so that they time the same code. */
const bench: UserConfig = {
  publicDir: false,
  build: { ssr: 'bench/main.js', outDir: 'node_modules/.cache/bench' },
};

const everyTest = { setupFiles: ['test/support/seed.ts'], testTimeout: 180_000, hookTimeout: 60_000 };

/** These replace or reload modules, which takes Vitest's own runner and a process each. */
const mockingTests = { ...everyTest, name: 'mocking', include: ['test/kernels/{batched,same-bits}.test.ts'] };

const nativeTests = {
  ...everyTest,
  name: 'native',
  include: ['test/**/*.test.ts'],
  exclude: mockingTests.include,
  experimental: { viteModuleRunner: false, nodeLoader: false },
  // A larger nursery, since exact arithmetic makes much short-lived garbage.
  execArgv: ['--max-semi-space-size=64', '--import', './test/support/register-typescript.js'],
  isolate: false,
};

export default defineConfig(({ mode }) => ({
  ...({ node, bench }[mode] ?? page),
  test: {
    maxWorkers: '100%',
    sequence: { sequencer: SlowFirst },
    // A project does not inherit the mode, which tells the tests to run long or to record.
    projects: [mockingTests, nativeTests].map((test) => ({ test: { ...test, env: { MODE: mode } } })),
  },
}));
