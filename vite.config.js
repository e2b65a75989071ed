import { defineConfig } from 'vite';

export default defineConfig({
  root: 'src/console',
  logLevel: 'error',
  build: { outDir: '../../dist/console', emptyOutDir: true },
});
