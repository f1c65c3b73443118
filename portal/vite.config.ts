import { defineConfig } from "vite";

const gateway = process.env.GROUNDWORK_URL ?? "http://127.0.0.1:8080";

export default defineConfig({
  build: {
    outDir: "target/classes/static",
    emptyOutDir: true,
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
  },
  server: { host: "127.0.0.1", proxy: { "/api": gateway, "/portal-config.json": gateway } },
});
