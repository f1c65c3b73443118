import { defineConfig } from "vite";

const gateway = process.env.GROUNDWORK_URL ?? "http://localhost:8080";

export default defineConfig({
  build: {
    outDir: "target/classes/static",
    emptyOutDir: true,
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
    // The libraries mark their modules for server rendering, which the portal does not use.
    rolldownOptions: {
      onLog: (level, log, report) => {
        if (log.code !== "MODULE_LEVEL_DIRECTIVE") report(level, log);
      },
    },
  },
  server: { proxy: { "/api": gateway, "/portal-config.json": gateway } },
});
