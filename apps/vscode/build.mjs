// Bundles the client, and writes each grammar as the JSON that the editor reads.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.cjs",
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  logLevel: "warning",
});

const { outputFiles } = await build({
  entryPoints: ["src/grammars/index.ts"],
  bundle: true,
  format: "esm",
  write: false,
});
const { GRAMMARS } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
mkdirSync("dist/grammars");
for (const grammar of GRAMMARS) writeFileSync(`dist/grammars/${grammar.scopeName}.json`, JSON.stringify(grammar));
