import type { RendererRule, StateCore } from "markdown-it";
import { defineCommonmarkRule, envOf } from "../rule.ts";
import { type FoundNotes, listNotes } from "./footnote-list.ts";

interface Note {
  readonly number: number;
  readonly id: string;
  /** One for each mention. */
  readonly mentionIds: readonly string[];
}

const NOTES = Symbol("notes");

export const footnotes = defineCommonmarkRule({
  name: "footnotes",
  when: (source) => source.includes("[^"),
  async setup(parser) {
    parser.use((await import("markdown-it-footnote")).default).disable("footnote_inline");
    parser.core.ruler.at("footnote_tail", listNotes);
    parser.core.ruler.after("footnote_tail", "footnote_numbers", numberNotes);
    Object.assign(parser.renderer.rules, {
      footnote_block_open: () => '<div class="footnotes" role="doc-endnotes">\n<hr />\n<ol>\n',
      footnote_block_close: () => "</ol>\n</div>\n",
      footnote_open: withNote(({ id, number }) => `<li id="${id}" value="${number}">\n`),
      footnote_ref: withNote(
        ({ id, number }, mentionId) =>
          `<sup class="footnote-ref"><a href="#${id}" id="${mentionId}" role="doc-noteref">${number}</a></sup>`,
      ),
      footnote_anchor: withNote(
        (_, mentionId) => ` <a href="#${mentionId}" class="footnote-backref" role="doc-backlink">↩\ufe0e</a>`,
      ),
    });
  },
});

/** Notes are numbered through the whole page, though each section lists its own. */
function numberNotes({ env, src }: StateCore): void {
  const { page } = envOf(env);
  const { refs = {}, list = [] } = (env.footnotes ?? {}) as FoundNotes;
  const counter = page.memo(NOTES, () => ({ last: 0 }));
  env[NOTES] = list.map(({ count }): Note => {
    const number = ++counter.last;
    const mentionId = (index: number): string => page.uniqueId(index ? `fnref:${number}:${index}` : `fnref:${number}`);
    return {
      number,
      id: page.uniqueId(`fn:${number}`),
      mentionIds: Array.from({ length: count }, (_, n) => mentionId(n)),
    };
  });
  if (!Object.values(refs).includes(-1)) return;
  for (const { 0: definition, 1: label, index } of src.matchAll(/\[\^([^\s[\]]+)\]:/g)) {
    if (refs[`:${label}`] !== -1) continue;
    const hint = `put [^${label}] in the text of the same section, or remove the note`;
    page.warn(`nothing refers to the footnote "${label}"`, { hint, offset: index, length: definition.length });
  }
}

function withNote(write: (note: Note, mentionId: string | undefined) => string): RendererRule {
  return (tokens, index, _options, env) => {
    const { id, subId = 0 } = tokens[index]?.meta ?? {};
    const note = (envOf(env)[NOTES] as readonly Note[])[Number(id)];
    return note ? write(note, note.mentionIds[Number(subId)]) : "";
  };
}
