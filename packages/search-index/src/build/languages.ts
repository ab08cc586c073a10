import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { foldedOf } from "../text/terms.ts";
import { tokenize } from "../text/tokenize.ts";

/** What Orama's packages call each language that they have a stemmer and stop words for. */
const ORAMA_NAMES = new Map(
  `ar:arabic bg:bulgarian da:danish de:german el:greek en:english es:spanish fi:finnish fr:french ga:irish hi:indian
  hu:hungarian hy:armenian id:indonesian it:italian lt:lithuanian nb:norwegian ne:nepali nl:dutch nn:norwegian
  no:norwegian pt:portuguese ro:romanian ru:russian sr:serbian sv:swedish ta:tamil tr:turkish uk:ukrainian`
    .split(/\s+/)
    .map((pair) => pair.split(":") as [string, string]),
);

const require = createRequire(import.meta.url);

/** The source of a module that exports `stemmer`, and imports nothing; `undefined` for a language that has none. */
export function stemmerSource(language: string): string | undefined {
  const name = ORAMA_NAMES.get(language);
  if (!name) return undefined;
  // Orama's English one takes "connection" to "connec", and so keeps it apart from "connect".
  const [specifier, credit] =
    language === "en"
      ? ["stemmer", "stemmer, (c) Titus Wormer, MIT License"]
      : [`@orama/stemmers/${name}`, "@orama/stemmers, (c) OramaSearch Inc, Apache License 2.0"];
  const file = require.resolve(specifier).replace(/\.cjs$/, ".js");
  return `/*! ${credit} */\n${readFileSync(file, "utf8")}`;
}

/** The folded words that say little in a language, such as "how" and "the". */
export function stopWordsOf(language: string): string[] {
  const name = ORAMA_NAMES.get(language);
  const listed: readonly string[] = name ? require(`@orama/stopwords/${name}`).stopwords : [];
  const words = new Set<string>(language === "en" ? ["a"] : []);
  tokenize(listed.join(" "), 0, (term) => words.add(foldedOf(term)));
  return [...words];
}
