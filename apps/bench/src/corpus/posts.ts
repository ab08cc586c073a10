import { seededRandom } from "../seeded-random.ts";

export interface CorpusSize {
  readonly posts: number;
  /** Default: 50. */
  readonly topics?: number;
}

export interface Post {
  readonly slug: string;
  readonly title: string;
  readonly date: string;
  readonly topics: readonly string[];
  readonly summary: string;
  readonly body: string;
}

const SYLLABLES = "ba ce di fo gu ha je ki lo mu na pe qui ro su ta ve wi xo yu an er in on".split(" ");

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

function slugOf(index: number): string {
  return `post-${String(index).padStart(6, "0")}`;
}

/** Seeded, so that every run and every generator gets the same text. */
class Writer {
  readonly below = seededRandom(1);
  readonly #vocabulary = times(8000, () => times(1 + this.below(3), () => this.pick(SYLLABLES)).join(""));

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }

  /** Some words are far more common than others, as in real prose. */
  readonly words = (count = 1): string =>
    times(count, () => this.#vocabulary[this.below(1 + this.below(this.#vocabulary.length))]).join(" ");

  sentence(): string {
    const { words } = this;
    const ornament = [`*${words(2)}*`, `**${words()}**`, `\`${words()}()\``, `"${words(2)}"`][this.below(10)];
    const text = [words(4 + this.below(6)), ornament, words(3 + this.below(6))].filter(Boolean).join(" ");
    return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
  }

  paragraph(): string {
    return times(4 + this.below(3), () => this.sentence()).join("\n");
  }

  codeBlock(): string {
    const { words } = this;
    const number = (): number => this.below(999);
    const [language, line] = this.pick(
      Object.entries({
        javascript: () => `const ${words()} = await ${words()}("${words(2)}", ${number()}); // ${words(3)}`,
        python: () => `${words()} = [${words()}(x, ${number()}) for x in ${words()} if x != "${words()}"]`,
        c: () => `static int ${words()}(const char *${words()}) { return ${number()}; /* ${words()} */ }`,
        haskell: () => `${words()} xs = let y = map (+ ${number()}) xs in show y <> "${words()}"`,
      }),
    );
    return [`\`\`\`${language}`, ...times(12, line), "```"].join("\n");
  }
}

export function* generatePosts({ posts, topics = 50 }: CorpusSize): Generator<Post> {
  const writer = new Writer();
  const { words } = writer;
  const links = (): string =>
    `See [${words(3)}](/${slugOf(writer.below(posts))}.html) or [${words()}](https://example.org/${words()}).`;
  for (let index = 0; index < posts; index++) {
    const blocks = [
      writer.paragraph(),
      ...times(4, () => [`## ${words(3)}`, writer.paragraph(), `${writer.paragraph()}\n${links()}`]).flat(),
      times(5, () => `- ${words(6)}`).join("\n"),
      `> ${writer.sentence()}`,
      ...(index % 2 ? [writer.codeBlock()] : []),
    ];
    yield {
      slug: slugOf(index),
      title: `${words(4)} ${index}`,
      date: new Date(Date.UTC(2010, 0, 1) + index * 3_600_000).toISOString().replace(".000", ""),
      topics: [...new Set(times(2, () => `topic-${writer.below(topics)}`))],
      summary: writer.sentence(),
      body: `${blocks.join("\n\n")}\n`,
    };
  }
}
