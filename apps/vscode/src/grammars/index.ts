import { ARTICLE, INJECTIONS } from "./article.ts";
import { DHALL } from "./dhall.ts";
import type { Grammar } from "./rule.ts";

export const GRAMMARS: readonly Grammar[] = [ARTICLE, ...INJECTIONS, DHALL];
