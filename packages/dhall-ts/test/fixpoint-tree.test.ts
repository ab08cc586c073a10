import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folder } from "./terminal.ts";

const tree = (entries, binary = ", binary-file : Entry Bytes -> tree") => `
  let User = < UserId : Natural | UserName : Text >
  let Group = < GroupId : Natural | GroupName : Text >
  let Access = { execute : Optional Bool, read : Optional Bool, write : Optional Bool }
  let Mode = { user : Optional Access, group : Optional Access, other : Optional Access }
  let Entry = \\(content : Type) ->
    { name : Text, content : content, user : Optional User, group : Optional Group, mode : Optional Mode }
  let plain = { user = None User, group = None Group, mode = None Mode }
  let same = { execute = None Bool, read = None Bool, write = None Bool }
  let nothing = Some { execute = Some False, read = Some False, write = Some False }
  let private = \\(user : Access) -> plain // { mode = Some { user = Some user, group = nothing, other = nothing } }
  in \\(tree : Type) -> \\(make : { directory : Entry (List tree) -> tree, file : Entry Text -> tree ${binary} }) -> ${entries}`;
const file = (name, more = "plain") => `make.file (${more} // { name = "${name}", content = "${name}" })`;
const WRITE = "to-directory-tree --output out";

describe("a directory tree in the fixpoint form", () => {
  test("has folders, texts and bytes, and may stand inside a record", async () => {
    const { dhall, read, path } = folder();
    const bytes = 'make.binary-file (plain // { name = "b", content = 0x"00FF" })';
    const inner = tree(`[ make.directory (plain // { name = "d", content = [ ${file("t")}, ${bytes} ] }) ]`);
    const text = `{ new = ${inner}, old = ${tree(`[ ${file("o")} ]`, "")}, empty = ${tree("[] : List tree")} }`;
    expect(await dhall(WRITE, text)).toMatchObject({ status: 0, err: "" });
    expect([read("out/new/d/t"), read("out/old/o")]).toEqual(["t", "o"]);
    expect([...readFileSync(join(path, "out/new/d/b"))]).toEqual([0, 255]);
    expect(statSync(join(path, "out/empty")).isDirectory()).toBe(true);
  });

  test.skipIf(process.platform === "win32")("changes only the permissions that it names", async () => {
    const { dhall, path } = folder({ "out/run": "" });
    chmodSync(join(path, "out/run"), 0o604);
    const runnable = "Some { user = Some (same with execute = Some True), group = None Access, other = Some same }";
    const text = tree(`
      [ ${file("run", `plain // { mode = ${runnable} }`)}
      , make.directory (private (same with write = Some False) // { name = "d", content = [ ${file("key", "private same")} ] })
      ]`);
    // The second run has to write into the folder that the first made read-only.
    for (const _ of [1, 2]) expect(await dhall(WRITE, text)).toMatchObject({ status: 0, err: "" });
    const modes = ["run", "d", "d/key"].map((name) => statSync(join(path, "out", name)).mode & 0o777);
    chmodSync(join(path, "out/d"), 0o700);
    expect(modes).toEqual([0o704, 0o500, 0o600]);
  });

  test.skipIf(process.platform === "win32")("gives owners by name and by number", async () => {
    const { dhall, path } = folder();
    const id = (flag) => execFileSync("id", [flag], { encoding: "utf8" }).trim();
    // Only root can give a file to a stranger.
    const [uid, gid] = process.getuid() === 0 ? [1234, 5678] : [process.getuid(), process.getgid()];
    const owned = (user, group) => tree(`[ ${file("a", `plain // { user = ${user}, group = ${group} }`)} ]`);
    const ownersAfter = async (text) => {
      expect(await dhall(WRITE, text, { PATH: process.env.PATH })).toMatchObject({ status: 0, err: "" });
      const stats = statSync(join(path, "out/a"));
      return [stats.uid, stats.gid];
    };
    expect(await ownersAfter(owned(`Some (User.UserId ${uid})`, `Some (Group.GroupId ${gid})`))).toEqual([uid, gid]);
    expect(await ownersAfter(owned("None User", "None Group"))).toEqual([uid, gid]);
    expect(
      await ownersAfter(owned(`Some (User.UserName "${id("-un")}")`, `Some (Group.GroupName "${id("-gn")}")`)),
    ).toEqual([process.getuid(), process.getgid()]);
  });

  test.concurrent.for([
    ["a name that leads out", tree(`[ ${file("a")}, ${file("..")} ]`), "`..` leads out of its folder"],
    ["an unknown user", tree(`[ ${file("a", 'plain // { user = Some (User.UserName "no-such-user") }')} ]`), "`a` "],
    ["a wrong make", tree("[] : List tree", ", link : Text -> tree"), "+ link : Text -> tree"],
    ["a list of something else", tree("[ 1 ]"), "is a function, which is no file or folder"],
    ["another function", "{ f = \\(x : Bool) -> x }", "`f` is a function, which is no file or folder"],
  ])("is not written at all with %s", async ([, text, message], { onTestFinished }) => {
    const { dhall, path } = folder({}, onTestFinished);
    expect(await dhall(WRITE, text)).toMatchObject({ status: 1, err: expect.stringContaining(message) });
    expect(existsSync(join(path, "out"))).toBe(false);
  });
});
