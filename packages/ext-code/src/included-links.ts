import { posix } from "node:path";
import {
  type CommonmarkEnv,
  type CommonmarkRule,
  defineCommonmarkRule,
  directiveOf,
  type Token,
} from "@kitchensink/commonmark";

const RELATIVE_LINK = /^(?![a-z][a-z\d+.-]*:|@?\/)([^?#]+)(.*)$/is;
const LINK_ATTRIBUTES = ["href", "src", "poster"];

function isFile(path: string, { page }: CommonmarkEnv): boolean {
  try {
    return !path.startsWith("../") && page.readFile(decodeURI(path)) !== undefined;
  } catch {
    // It is not percent-encoded, or may not be read. `check` reports the link.
    return false;
  }
}

/** A link starts from the including page, unless it names a file only from the included file's own folder. */
function rebase(link: string, env: CommonmarkEnv): string {
  const [, path, rest] = RELATIVE_LINK.exec(link) ?? [];
  if (!path) return link;
  const from = (file = ""): string => posix.join(encodeURI(posix.dirname(file)), path);
  const [ofPage, ofIncluded] = [from(env.page.source), from(env.options.origin?.file)];
  return ofPage !== ofIncluded && isFile(ofIncluded, env) && !isFile(ofPage, env) ? `@/${ofIncluded}${rest}` : link;
}

function rebaseIn(token: Token, env: CommonmarkEnv): void {
  for (const name of LINK_ATTRIBUTES) {
    const link = token.attrGet(name);
    if (typeof link === "string") token.attrSet(name, rebase(link, env));
  }
  const directive = directiveOf(token);
  if (directive) {
    const attributes = directive.attributes.map((each) =>
      LINK_ATTRIBUTES.includes(each.name) ? { ...each, value: rebase(each.value, env) } : each,
    );
    token.meta = { ...token.meta, directive: { ...directive, attributes } };
  }
  for (const child of token.children ?? []) rebaseIn(child, env);
}

/** An editor previews an included file on its own, so its writer often links from that file's folder. */
export const includedLinks: CommonmarkRule = defineCommonmarkRule({
  name: "included-links",
  when: (_, { origin }) => origin !== undefined,
  transform(tokens, env) {
    for (const token of tokens) rebaseIn(token, env);
  },
});
