// Bundles the command line into dist/cli, where it starts in half the time that its modules take one by one.
import { chmodSync } from 'node:fs';
import { build } from 'vite';
import { packagePath } from '../dist/model/package-files.js';

await build({
  configFile: false,
  logLevel: 'error',
  // Kysely alone is hundreds of modules. Every other package is loaded as it is installed.
  ssr: { noExternal: ['kysely'] },
  build: {
    ssr: packagePath('src/cli/main.ts'),
    outDir: packagePath('dist/cli'),
    license: { fileName: 'licences.json' },
    // The chunks stay as deep in the package as any module, so that they find its files.
    rolldownOptions: { output: { chunkFileNames: '[name].js' } },
  },
});
chmodSync(packagePath('dist/cli/main.js'), 0o755);
