import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { nextDiskTime } from "../src/files/disk-clock.ts";
import { signatureOf } from "../src/files/signature.ts";
import { scratchFolder } from "./site.ts";

test.each(["", "absent"])("once the disk's clock has moved on, an edit of the same length shows (%j)", async (name) => {
  const folder = scratchFolder();
  const file = join(folder, "page.html");
  for (let round = 0; round < 10; round++) {
    writeFileSync(file, "old");
    const before = signatureOf(statSync(file));
    await nextDiskTime(join(folder, name));
    writeFileSync(file, "new");
    expect(signatureOf(statSync(file))).not.toBe(before);
  }
});
