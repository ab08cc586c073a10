// Writes the report of a release: `node scripts/api/report.mjs BUILT_CHECKOUT test/released/fixtures/VERSION/api`.
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { reportCalls } from "./report-calls.mjs";
import { reportTypes } from "./report-types.mjs";

const [checkout, folder] = process.argv.slice(2).map((path) => resolve(path));
if (!folder) throw new Error("give a built checkout, and the folder to write its report in");
const files = { ...reportTypes(checkout), "calls.txt": await reportCalls(checkout) };
mkdirSync(folder, { recursive: true });
for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
