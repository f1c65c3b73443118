// Maven's step: installs when the lock file changed, and builds when the sources did.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

function filesOf(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesOf(join(path, name)));
}

function runIfChanged(command, inputs, output, stamp) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesOf)) hash.update(`${file}\0`).update(readFileSync(file));
  const digest = hash.digest("hex");
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  execSync(command, { stdio: "inherit" });
  writeFileSync(stamp, digest);
}

runIfChanged(
  "npm ci --include=dev --ignore-scripts --prefer-offline --loglevel=error",
  ["package-lock.json"],
  "node_modules/vite",
  "node_modules/.installed",
);
runIfChanged(
  "npm run build --silent -- --logLevel warn",
  ["package-lock.json", "vite.config.ts", "tsconfig.json", "index.html", "public", "src"],
  "target/classes/static/index.html",
  "target/.built",
);
