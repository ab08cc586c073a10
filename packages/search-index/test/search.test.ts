import { describe, expect, test } from "vitest";
import { stemmerSource, stopWordsOf } from "../src/build/languages.ts";
import { MemoryIndex, page } from "./memory-index.ts";

const FILLER = "Some other sentence stands here, and says nothing much at all. ".repeat(3);

/** The texts that a query finds, the best first. */
async function found(query: string, texts: readonly string[], language = "en") {
  const index = await MemoryIndex.of([...texts, FILLER].map((text) => page(text, text, { language })));
  return index.urls(query);
}

describe("a query finds", () => {
  test.each([
    ["the start of a word, as it is typed", "configurat", "The configuration."],
    ["another form of a word", "connections ", "We connect them."],
    ["a form whose last letter changes", "copies ", "A copy."],
    ["a word without its accents", "lodz", "Łódź"],
    ["a word with accents that the page lacks", "café", "A cafe."],
    ["a combining accent", "café ", "Un cafe\u0301."],
    ["a sharp s", "strasse", "Straße"],
    ["full-width letters", "wifi", "ＷｉＦｉ"],
    ["a word after an apostrophe", "argile", "l’argile"],
    ["a word in Japanese", "京都", "私は京都に行きました。"],
    ["one character of Chinese, at the end of a run too", "猫 ", "我有一只猫"],
    ["Latin letters among Japanese", "rust", "これはRustです"],
    ["a word in Thai", "ภาษา", "ฉันเรียนภาษาไทย"],
    ["a Korean word before its particle", "서울", "서울에서 살아요"],
    ["a part of an identifier", "read file", "Call readFileSync()."],
    ["an identifier in any case", "readfilesync", "Call readFileSync()."],
    ["a version by its start", "1.50 notes", "Notes on 1.50.0."],
    ["a word with a letter missing", "wmbat", "A wombat."],
    ["a word with two letters swapped", "womabt", "A wombat."],
    ["a word with the wrong first letter", "vombat", "A wombat."],
    ["a word with a letter too many", "wommbat dens", "A wombat den."],
    ["the answer to a question", "how do I feed a wombat?", "Feeding wombats."],
    ["stop words, where it has no others", "to be or not to be", "To be, or not to be."],
    ["a word that objects have", "constructor __proto__", "The constructor and __proto__."],
    ["a very long word", "a".repeat(300), `See ${"a".repeat(300)}.`],
  ])("%s", async (_, query, text) => expect(await found(query, [text])).toEqual([text]));

  test.each([
    ["fr", "configuree ", "Il faut configurer. Elle est configurée."],
    ["de", "Häuser ", "Das Haus"],
    ["ru", "книги ", "Эта книга"],
    ["es-MX", "corriendo ", "Vamos a correr"],
    ["ar", "كتاب ", "قرأت الكِتاب"],
  ])("another form of a word in %s", async (language, query, text) =>
    expect(await found(query, [text], language)).toEqual([text]),
  );

  test.each(["", "  ", '"', "?!", "wxmbxt", '"wombta"', "1.51"])("nothing for %j", async (query) =>
    expect(await found(query, ["A wombat of 1.50."])).toEqual([]),
  );

  test("a quoted phrase only where it stands as written", async () => {
    const texts = ["the state of the art", "the art of the state", "states of the arts", "state of an art"];
    expect(await found('"state of the art" ', texts)).toEqual([texts[0]]);
  });

  test("only the pages that have both of two words, where some do", async () => {
    expect(await found("wombat den", ["wombat", "den", "a den for a wombat"])).toEqual(["a den for a wombat"]);
  });
});

describe("first comes", () => {
  test.each([
    ["C#", "Programs in C#.", ["Programs in C. C is C.", "Programs in C++."]],
    ["c++", "Programs in C++.", ["Programs in C. C is C.", "Programs in C#."]],
    ["C", "Programs in C.", ["Programs in C++.", "C# can come close, cousin."]],
    ["--force", "Then pass the flag --force to it.", ["Force, force and force."]],
    ["main-css", "A section that is named main-css here.", ["CSS is main, and CSS is CSS."]],
    ["test ", "One test here.", ["One testing here."]],
    ["red panda", "One two three red panda four.", ["Red one two three four panda."]],
    ["if let", "Use if let on an option.", ["Let it, let it."]],
    ["東京都", "東京都に住む", ["東京と京都"]],
  ])("for %s, %s", async (query, best, others) => expect((await found(query, [...others, best]))[0]).toBe(best));

  test("a word in the title, then in a heading, then in the text", async () => {
    const index = await MemoryIndex.of([
      page("/text", `Wombat, wombat. ${FILLER}`),
      page("/heading", "", { sections: [{ id: "w", heading: "Wombat", text: FILLER }] }),
      page("/title", FILLER, { title: "Wombat" }),
    ]);
    expect(await index.urls("wombat")).toEqual(["/title", "/heading", "/text"]);
  });

  test("a page in the reader's language", async () => {
    const index = await MemoryIndex.of([page("/en", "Paris"), page("/fr", "Paris", { language: "fr" })]);
    expect(await index.urls("paris", { language: "fr-CA" })).toEqual(["/fr", "/en"]);
    expect(await index.urls("paris", { language: "en" })).toEqual(["/en", "/fr"]);
  });
});

test("a search in one group fetches nothing of another", async () => {
  const index = await MemoryIndex.of([page("/1", "wombat", { group: "v1" }), page("/2", "wombat", { group: "v2" })]);
  expect(await index.urls("wombat", { groups: ["v2"] })).toEqual(["/2"]);
  expect(new Set(index.fetched.slice(1).map((path) => path.split("/")[0])).size).toBe(1);
  expect((await index.open()).groups).toEqual(["v1", "v2"]);
});

test("a result leads to the best section, with the words marked", async () => {
  const sections = [
    { id: "", heading: "", text: "All about the wombat." },
    { id: "food", heading: "Food", text: "Grass." },
    { id: "homes", heading: "Wombat homes", text: `${FILLER}Wombats dig burrows in 東京都. ${FILLER}` },
  ];
  const index = await MemoryIndex.of([page("/a", "", { title: "The wombat", sections })]);
  const [{ title, sections: best }] = await index.matches("the wombat digging 東京都");
  const drawn = (spans) => spans.map(({ text, isMarked }) => (isMarked ? `[${text}]` : text)).join("");
  expect([drawn(title), best.length, best[0].id]).toEqual(["The [wombat]", 1, "homes"]);
  expect(drawn(best[0].heading)).toBe("[Wombat] homes");
  expect(drawn(best[0].excerpt)).toMatch(/^… \w.{10,30} \[Wombats\] \[dig\] burrows in \[東京都\]\. .*\w…$/);
});

test("every listed language has a stemmer that stands alone, and stop words", () => {
  for (const language of "ar bg da de el en es fi fr ga hi hu hy id it lt nb ne nl pt ro ru sr sv ta tr uk".split(
    " ",
  )) {
    expect(stemmerSource(language), language).toMatch(/export function stemmer\b/);
    expect(stemmerSource(language), language).not.toMatch(/\bimport\b|\brequire\(/);
    expect(stopWordsOf(language).length, language).toBeGreaterThan(10);
  }
});
