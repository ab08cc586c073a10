import { randomBytes } from "node:crypto";
import { appendFileSync, cpSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { COMMAND } from "../command.ts";
import { asSections, SEARCH_OFF } from "../corpus/kitchen-sink.ts";
import { generatePosts } from "../corpus/posts.ts";
import { writeCorpus, writeFiles } from "../corpus.ts";
import {
  check,
  coldBuild,
  coldBuildBy,
  eleventy,
  type Flags,
  hugo,
  hugoThenPagefind,
  type Run,
  rebuild,
  warm,
} from "./generators.ts";

export interface Case {
  prepare(corpus: string): void;
  /** One run of each kind of work, by name, in this order. */
  readonly work: Readonly<Record<string, (corpus: string) => Run | undefined>>;
}

function editPost(name: string, corpus: string, flags?: Flags): Run {
  appendFileSync(join(warm(corpus), `kitchensink/${name}.cmark`), "\nOne more sentence at the end.\n");
  return rebuild(corpus, flags);
}

/** The newest post is on the home page and in the feeds. */
const editOnePost = (corpus: string, flags?: Flags): Run => editPost("post-009999", corpus, flags);

/** An old post is in the larger part of the search index. */
const editOldPost = (corpus: string): Run => editPost("post-000001", corpus);

/** The post is newer than all others, and has another name each time. */
function addOnePost(corpus: string): Run {
  const count = readdirSync(join(warm(corpus), "kitchensink")).length;
  const date = new Date(Date.UTC(2020, 0, 1, count)).toISOString();
  for (const post of generatePosts({ posts: 1 }))
    writeFiles(corpus, { [`kitchensink/added-${count}.cmark`]: asSections({ ...post, date }) });
  return rebuild(corpus);
}

const nothingChanged = (corpus: string, flags?: Flags): Run => rebuild(warm(corpus), flags);

function ours(posts: number, topics?: number): Case["prepare"] {
  return (corpus) => writeCorpus(corpus, { posts, topics, withPeers: false });
}

/** A machine's speed drifts, so work that is compared with our usual build takes turns with one, in a folder beside it. */
const usual = (corpus: string): string => join(corpus, "usual");

function besideUsual(prepare: Case["prepare"]): Case["prepare"] {
  return (corpus) => {
    ours(10_000)(usual(corpus));
    prepare(corpus);
  };
}

function withSearchOff({ prepare, work }: Case): Case {
  return {
    prepare(corpus) {
      prepare(corpus);
      for (const folder of [corpus, usual(corpus)]) writeFiles(join(folder, "kitchensink"), SEARCH_OFF);
    },
    work: Object.fromEntries(Object.entries(work).map(([name, run]) => [`${name}, search off`, run])),
  };
}

const small: Case = {
  prepare: (corpus) => writeCorpus(corpus, { posts: 1000 }),
  work: { "Hugo, 1,000": hugo, "Cold, 1,000": coldBuild },
};

const large: Case = {
  prepare: (corpus) => writeCorpus(corpus, { posts: 10_000 }),
  work: {
    Hugo: hugo,
    Cold: coldBuild,
    "Nothing changed": nothingChanged,
    "One post edited": editOnePost,
    "An old post edited": editOldPost,
    "One post added": addOnePost,
  },
};

const huge: Case = {
  prepare: besideUsual(ours(100_000)),
  work: { "Cold, beside 100,000": (corpus) => coldBuild(usual(corpus)), "Cold, 100,000": coldBuild },
};

/** Work has 10,000 posts and default settings, unless its name says otherwise. */
export const CASES: Readonly<Record<string, Case>> = {
  small,
  large,
  huge,
  "small-peers": {
    prepare: small.prepare,
    work: {
      "Hugo, then Pagefind, 1,000": hugoThenPagefind,
      "Eleventy, 1,000": eleventy,
      "Cold, beside peers, 1,000": coldBuild,
    },
  },
  "large-peers": {
    prepare: large.prepare,
    work: { "Hugo, then Pagefind": hugoThenPagefind, Eleventy: eleventy, "Cold, beside peers": coldBuild },
  },
  "small-off": withSearchOff(small),
  "large-off": withSearchOff(large),
  "huge-off": withSearchOff(huge),
  media: {
    prepare: besideUsual((corpus) => {
      ours(10_000)(corpus);
      for (let index = 0; index < 1024; index++)
        writeFiles(corpus, { [`kitchensink/clip-${index}.mp4`]: randomBytes(2 ** 20) });
    }),
    work: {
      "Nothing changed, beside media": (corpus) => nothingChanged(usual(corpus)),
      "Nothing changed, 1 GB of media": nothingChanged,
    },
  },
  topics: {
    prepare: besideUsual(ours(10_000, 2000)),
    work: { "Cold, beside topics": (corpus) => coldBuild(usual(corpus)), "Cold, 2,000 topics": coldBuild },
  },
  check: { prepare: ours(10_000), work: { "Cold, beside check": coldBuild, Check: check } },
  inlining: {
    prepare: besideUsual(ours(1000)),
    work: {
      "Cold, 1,000, no inlining": coldBuild,
      "Cold, 1,000, with inlining": (corpus) => coldBuild(corpus, { node: ["--turbo-inlining"] }),
      "Cold, no inlining": (corpus) => coldBuild(usual(corpus)),
      "Cold, with inlining": (corpus) => coldBuild(usual(corpus), { node: ["--turbo-inlining"] }),
    },
  },
  // These builds start no other worker, so one job takes away the survey's thread and nothing else.
  survey: {
    prepare: ours(10_000),
    work: {
      "Nothing changed, with the survey": nothingChanged,
      "Nothing changed, with no survey": (corpus) => nothingChanged(corpus, { ours: ["--jobs", "1"] }),
      "One post edited, with the survey": editOnePost,
      "One post edited, with no survey": (corpus) => editOnePost(corpus, { ours: ["--jobs", "1"] }),
    },
  },
};

/** A copy of a real site, built in turn by another checkout of Kitchen Sink and by this one. */
export function siteCase(site: string, otherCheckout: string): Case {
  const filter = (path: string): boolean => basename(path) !== ".git";
  return {
    prepare: (corpus) => cpSync(site, join(corpus, "kitchensink"), { recursive: true, filter }),
    work: {
      "Site, cold, other checkout": (corpus) => coldBuildBy(join(otherCheckout, "scripts/kitchen-sink.mjs"), corpus),
      "Site, cold": (corpus) => coldBuildBy(COMMAND, corpus),
    },
  };
}
