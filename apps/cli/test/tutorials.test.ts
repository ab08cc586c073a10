import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { type Folder, test } from "./command.ts";

/** A block that follows a file's name is that file, and an `sh` block is run. Any other fails the test. */
const BLOCK = /(?:^`(?<file>[^`\n]+)`:\n\n)?^```(?<language>\w*)\n(?<body>.*?)^```$/gms;

async function runLine(folder: Folder, line: string): Promise<void> {
  const [program, ...args] = line.split(" ");
  if (program === "cd") folder.cwd = join(folder.cwd, args[0]);
  else if (program === "mkdir") mkdirSync(join(folder.cwd, args[0]));
  else if (program === "rm") rmSync(join(folder.cwd, args[0]));
  else if (program === "kitchen-sink") expect(await folder.run(...args), line).toMatchObject({ status: 0, stderr: "" });
  else throw new Error(`cannot run "${line}"`);
}

async function follow(name: string, folder: Folder): Promise<void> {
  const text = readFileSync(new URL(`../../../docs/tutorial-${name}.md`, import.meta.url), "utf8");
  for (const { groups } of text.matchAll(BLOCK)) {
    if (groups.file) {
      folder.write({ [groups.file]: groups.body });
    } else {
      expect(groups.language).toBe("sh");
      for (const line of groups.body.trim().split("\n")) await runLine(folder, line);
    }
  }
}

test("composing a site", async ({ folder }) => {
  await follow("compose", folder);
  expect(folder.read("www/welcome.html")).toContain("<footer>Grown without a fork</footer>");
  expect(folder.has("www/feed.json")).toBe(false);
  expect(folder.read("www/manual/index.html")).toMatch(/class="callout.*Soak the beans.*href="\/welcome\.html"/s);
  expect(folder.read("www/sitemap.xml")).toMatch(/example\.org\/about\//);
});

test("writing an extension, in at most 25 lines", async ({ folder }) => {
  await follow("extension", folder);
  folder.cwd = join(folder.path, "kitchen");
  expect(folder.read("recipe.tsx").trimEnd().split("\n").length).toBeLessThanOrEqual(25);
  expect(folder.read("www/soup.html")).toMatch(/recipe[^"]*\.css.*<p>Serves 4<\/p><ul><li>leeks/s);
  expect(folder.read("www/welcome.html")).not.toMatch(/recipe[^"]*\.css/);

  folder.write({ "soup.cmark": folder.read("soup.cmark").replace("serves: 4", "serves: four") });
  expect((await folder.run("produce")).stderr).toMatch(/soup\.cmark:5:9 .*"serves"/);
});

test("writing a layout", async ({ folder }) => {
  await follow("layout", folder);
  folder.cwd = join(folder.path, "cookbook");
  expect(folder.read("www/index.html")).toMatch(/Quickest first.*Toast<\/a>, 3 min.*Stew<\/a>, 120 min/);

  folder.write({ "stew.cmark": folder.read("stew.cmark").replace("wait", "simmer") });
  expect((await folder.run("produce", "--explain")).stdout.match(/^made [^:]+/gm)).toEqual(["made /stew.html"]);
});
