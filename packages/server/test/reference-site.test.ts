import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { delimiter, join, relative } from "node:path";
import { createInterface } from "node:readline";
import { encodePath } from "@kitchensink/core";
import { beforeAll, describe, expect, test } from "vitest";
import { COMMAND } from "../../../test/support/command.ts";
import { testData } from "../../../test/support/requirements.ts";
import { ask } from "./support/client.ts";
import { atEnd, makeFolder } from "./support/sites.ts";

const stage = testData("reference-site/stage");
const FLAGS = ["--srcDir", "website-src", "--outDir", "www"];
const CLIENT_TAG = /<script type="module" src="\/dev\/client\/main\.js"[^>]*><\/script>\n$/;

describe.skipIf(!stage)("the reference site", () => {
  const { srcDir: cwd, path } = makeFolder();
  const place = { cwd, env: { ...process.env, PATH: path("bin") + delimiter + process.env.PATH } };
  let files: string[];

  beforeAll(() => {
    execFileSync(stage, [cwd]);
    execFileSync(process.execPath, [COMMAND, "produce", ...FLAGS], { ...place, stdio: "pipe" });
    files = readdirSync(path("www"), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(path("www"), join(entry.parentPath, entry.name)));
  });

  test.concurrent.each(["SERVE", "DEV"])("has in %s mode the bytes that produce writes", async (mode) => {
    // With no cache, so that no byte comes from the build that it is compared with.
    const args = [COMMAND, "serve", ...FLAGS, "--no-cache", "--port", "0", "--servMode", mode];
    const server = spawn(process.execPath, args, { ...place, stdio: ["ignore", "pipe", "inherit"] });
    atEnd(() => server.kill());
    let url: string | undefined;
    for await (const line of createInterface(server.stdout)) {
      url = /^Serving at (\S+)/.exec(line)?.[1];
      if (url) break;
    }
    server.stdout.resume();

    const differing = [];
    for (const file of files) {
      const served = (await ask(url, `/${encodePath(file)}`)).bytes.toString("latin1");
      const page = mode === "DEV" ? served.replace(CLIENT_TAG, "") : served;
      if (page !== readFileSync(path(`www/${file}`), "latin1")) differing.push(file);
    }
    expect(files.length).toBeGreaterThanOrEqual(117);
    expect(differing).toEqual([]);
    server.kill("SIGTERM");
    expect(await once(server, "exit")).toEqual([0, null]);
  });
});
