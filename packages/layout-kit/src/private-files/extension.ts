import { API_VERSION, decodeText, defineExtension, type Extension, type Withholding } from "@kitchensink/core";
import { builtFolders } from "./built-folders.ts";
import { gitIgnores } from "./git-ignores.ts";
import { holdsSecret } from "./secrets.ts";

const ARTICLE = /\.(?:cmark|md|markdown)$/i;
/** What a page is made of. A build step may write these, and Git ignore them. */
const MEDIA = /\.(?:png|jpe?g|gif|svg|webp|avif|ico|woff2?|ttf|otf|eot|wasm|mp[34]|webm|ogg)$/i;
const STYLE_OR_SCRIPT = /\.(?:css|m?js)$/i;
const PROGRAM = /\.(?:[cm]?tsx?|jsx|astro|vue|svelte|py|rb|php|go|rs|java|cs)$/i;
const FRONT_MATTER = /^\s*(?:---|\+\+\+)\w*[ \t]*\n(?:\s*#.*\n)*\s*["']?[\w-]+["']?[ \t]*[:=]/;
const SAYS_DRAFT = /^(?:draft\s*[:=]\s*true|published\s*:\s*false)/im;
const START_BYTES = 2048;

const onPurpose = 'to publish one on purpose, list it in "include"; to silence this, in "exclude"';
const ifCopied = { hint: onPurpose, severity: "warning", onlyAsCopy: true } as const;
const secret: Withholding = { ...ifCopied, reason: "keys and credentials are withheld" };
const unread: Withholding = { ...ifCopied, reason: "sources with front matter that nothing here reads are not copied" };
const program: Withholding = {
  ...ifCopied,
  reason: "program sources that no page links to are withheld",
  publishedWhen: "linked",
};
const ignored: Withholding = {
  ...ifCopied,
  reason: "files that Git ignores and no page links to are withheld",
  publishedWhen: "linked",
};
const built: Withholding = {
  reason: "folders that an earlier build wrote are not read as source",
  hint: 'remove them or list them in "exclude"; to publish one, list it in "include"',
  severity: "notice",
};

/** Withholds what lies in many a source folder and is meant for no reader: keys, dumps, programs, earlier builds. */
const privateFiles: Extension = defineExtension({
  name: "private-files",
  apiVersion: API_VERSION,
  withholdSources(sources, context) {
    const outputs = builtFolders(sources);
    const isIgnored = gitIgnores(context);
    return ({ source, path }) => {
      if (ARTICLE.test(path) && !/^static\//i.test(path)) return undefined;
      if (outputs.some((folder) => path.startsWith(folder))) return built;
      if (MEDIA.test(path)) return undefined;
      const start = decodeText(context.readFile(source, START_BYTES) ?? new Uint8Array()).text;
      if (holdsSecret(path, start)) return secret;
      // Whoever puts a file in `static/` means it to be copied, unless the file itself says otherwise.
      const isStatic = /^static\//i.test(path);
      const hasFrontMatter = FRONT_MATTER.test(start) && !/\.ya?ml$/i.test(path);
      if (hasFrontMatter && (!isStatic || SAYS_DRAFT.test(start))) return unread;
      // A video stream ends in `.ts` too.
      if (!isStatic && PROGRAM.test(path) && !start.includes("\0")) return program;
      return !STYLE_OR_SCRIPT.test(path) && isIgnored(source) ? ignored : undefined;
    };
  },
});

export default privateFiles;
