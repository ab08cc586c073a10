import { existsSync } from "node:fs";
import { join } from "node:path";
import { type ArticleForm, draft, fileNameOf, today } from "../scaffold/article.ts";
import { writeNewFile } from "../scaffold/templates.ts";
import { findFolders, isFolder } from "../site/folders.ts";
import { EXIT, type ExitStatus, WrongCall } from "../terminal/exit-status.ts";
import { print } from "../terminal/report.ts";

/** Where a Hugo, Zola or Jekyll site keeps its articles. */
const MARKDOWN_FOLDERS = ["content/posts", "content/post", "content/blog", "content", "_posts"];

const TO_PUBLISH: Record<ArticleForm, string> = {
  cmark: 'change "Draft" to "Public"',
  md: 'remove "draft: true"',
  html: 'add the line "Layout: default" at its top',
};

export function run(words: string[], flags: { readonly srcDir?: string; readonly markdown?: boolean }): ExitStatus {
  const title = words.join(" ").replace(/\s+/g, " ").trim();
  if (!title) throw new WrongCall("the title is empty", 'write it as: kitchen-sink new article "My title"');
  const { srcDir, layout } = findFolders(flags);
  const markdownFolder = MARKDOWN_FOLDERS.map((name) => join(srcDir, name)).find(isFolder);
  const form = layout === "pages" ? "html" : flags.markdown || markdownFolder ? "md" : "cmark";
  const stem = join(form === "md" ? (markdownFolder ?? srcDir) : srcDir, fileNameOf(title));
  const path = `${stem}.${form}`;
  const taken = ["cmark", "md", "markdown", "html"].map((ending) => `${stem}.${ending}`).find(existsSync);
  if (taken || !writeNewFile(path, draft(form, title, today()))) {
    throw new WrongCall(`${taken ?? path} is there already`, "give another title");
  }
  print(`Wrote the draft ${path}. To publish it, ${TO_PUBLISH[form]}.`);
  return EXIT.ok;
}
