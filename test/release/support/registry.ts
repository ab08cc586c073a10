import { fork } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { distOf, stockOutsidePackages } from "./outside-packages.ts";
import { type Run, runner, writeFiles } from "./processes.ts";

export interface Registry {
  /** Under this, npm and pnpm know no other registry. */
  readonly run: Run;
  publish(tarball: string, manifest: { name: string; version: string }): Promise<void>;
  versions(name: string): Promise<string[]>;
  stop(): void;
}

export async function startRegistry(folder: string): Promise<Registry> {
  const storage = join(folder, "storage");
  writeFiles(folder, {
    "verdaccio.yaml": {
      storage,
      uplinks: {},
      packages: { "**": { access: "$all", publish: "$all" } },
      web: { enable: false },
      log: { type: "stdout", level: "fatal" },
    },
  });
  const child = fork(new URL("verdaccio.mjs", import.meta.url), [join(folder, "verdaccio.yaml")], { execArgv: [] });
  const listening = new Promise((resolve, reject) => {
    child.once("message", resolve).once("exit", (status) => reject(new Error(`verdaccio exited with ${status}`)));
  });
  stockOutsidePackages(storage, join(folder, "scratch"));
  const host = `127.0.0.1:${await listening}`;
  const url = `http://${host}/`;
  writeFiles(folder, { npmrc: `//${host}/:_authToken=anyone\naudit=false\nfund=false\nupdate-notifier=false\n` });

  return {
    run: runner({
      npm_config_registry: url,
      npm_config_userconfig: join(folder, "npmrc"),
      npm_config_cache_dir: join(folder, "pnpm-cache"),
      npm_config_cache: join(folder, "npm-cache"),
    }),
    // The request that `npm publish` makes, without starting npm for each package.
    async publish(tarball, manifest) {
      const { name, version } = manifest;
      const bytes = readFileSync(tarball);
      const fileName = `${basename(name)}-${version}.tgz`;
      const body = JSON.stringify({
        _id: name,
        name,
        "dist-tags": { latest: version },
        versions: { [version]: { ...manifest, dist: distOf(bytes, `${url}${name}/-/${fileName}`) } },
        _attachments: { [fileName]: { data: bytes.toString("base64"), length: bytes.length } },
      });
      const headers = { "content-type": "application/json" };
      const reply = await fetch(url + name.replace("/", "%2f"), { method: "PUT", headers, body });
      if (!reply.ok) throw new Error(`publishing ${name}: ${await reply.text()}`);
    },
    async versions(name) {
      const { versions = {} } = await (await fetch(url + name.replace("/", "%2f"))).json();
      return Object.keys(versions);
    },
    stop: () => void child.kill(),
  };
}
