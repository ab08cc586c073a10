import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { check, openSite, type ProduceOptions, produce } from "@kitchensink/engine";
import { onTestFinished } from "vitest";

export type Files = Record<string, string | Uint8Array | null>;

export function write(folder: string, files: Files) {
  for (const [path, contents] of Object.entries(files)) {
    const file = join(folder, path);
    mkdirSync(dirname(file), { recursive: true });
    if (contents === null) rmSync(file, { recursive: true });
    else writeFileSync(file, contents);
  }
}

/** Every file under a folder, as Latin-1 so that any bytes compare. */
export function read(folder: string): Record<string, string> {
  const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.sort().map((path) => [relative(folder, path), readFileSync(path, "latin1")]));
}

export function scratchFolder() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "engine-test-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  return root;
}

export function article(title: string, body = "Words.", buildInfo: object = {}) {
  const info = `=base:build-info.json\n${JSON.stringify(buildInfo)}\n`;
  return `${info}=base:preamble.json\n${JSON.stringify({ title })}\n=base:main-content.cmark\n${body}\n`;
}

/** The source of a local extension whose definition has these members. */
export function extension(members: string, preamble = "") {
  return `import * as ks from "@kitchensink/core";\n${preamble}\nexport default ks.defineExtension({ name: "local", apiVersion: 1, ${members} });\n`;
}

export function pureExtension(members: string, preamble?: string) {
  return extension(members, preamble).replace(/export default (.*);/s, "export default ks.pure($1);");
}

/** A site with one page for each article, and a copy of each asset. */
export function createSite(files: Files, config: object = {}) {
  const root = scratchFolder();
  const [srcDir, outDir, cacheDir] = [join(root, "src"), join(root, "www"), join(root, "cache")];
  write(srcDir, { "kitchen-sink.json": JSON.stringify(config, null, 2), ...files });
  const options: ProduceOptions = {
    srcDir,
    outDir,
    cacheDir,
    config: { file: join(srcDir, "kitchen-sink.json") },
    defaults: {
      layout: "@kitchensink/testing/layout",
      extensions: ["@kitchensink/commonmark", "@kitchensink/layout-kit/assets", "@kitchensink/ext-generator"],
      resolveFrom: import.meta.url,
    },
    explain: true,
  };
  /** Adds each diagnostic as `file:line:column message`, with the file named from the source folder. */
  function withMessages<Result extends Pick<Awaited<ReturnType<typeof check>>, "diagnostics">>(result: Result) {
    const messages = result.diagnostics.map(({ location, message }) => {
      const place =
        location && [relative(srcDir, location.file), location.line, location.column].filter(Boolean).join(":");
      return place ? `${place} ${message}` : message;
    });
    return { ...result, messages };
  }
  return {
    root,
    srcDir,
    outDir,
    cacheDir,
    options,
    edit: (changes: Files) => write(srcDir, changes),
    output: () => read(outDir),
    build: async (more: Partial<ProduceOptions> = {}) => withMessages(await produce({ ...options, ...more })),
    check: async (more: Partial<ProduceOptions> = {}) => withMessages(await check({ ...options, ...more })),
    async open() {
      const live = await openSite(options);
      onTestFinished(() => live.close());
      return live;
    },
  };
}
