import vue from '@vitejs/plugin-vue'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const product = process.env.LAMBDAPLAN_URL ?? 'http://127.0.0.1:8080'

export default defineConfig({
  plugins: [vue({ features: { optionsAPI: false } })],
  resolve: { alias: { '@': fileURLToPath(new URL('src', import.meta.url)) } },
  // Nothing is inlined, so that the content security policy needs no data: sources.
  build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 700, license: { fileName: 'third-party-licenses.txt' } },
  // The browser's own Host header goes through, so that it agrees with Origin.
  server: { proxy: { '/api': { target: product, changeOrigin: false } } },
  test: { include: ['src/**/*.test.ts'] },
})
