import type { DhallScope } from "@kitchensink/ext-dhall";
import { literal } from "dhall-ts";
import type { TemplateScope } from "./scope.ts";

type Articles = TemplateScope["articles"];

const ARTICLE = `{ title : Text, url : Text, absoluteUrl : Text, path : Text, date : Text, author : Text
  , summary : Text, status : Text, layout : Text, topics : List Text, keywords : List Text, wordCount : Natural }`;
const TOPIC = `{ name : Text, articles : List ${ARTICLE} }`;

function listOf(type: string, items: readonly object[]): unknown {
  return items.length > 0 ? items : literal(`[] : List ${type}`);
}

/** What to put in place of each list of texts that is empty in all of these articles. */
function emptyFields(articles: Articles): object {
  const empty = (["topics", "keywords"] as const).filter((field) => articles.every((one) => one[field].length === 0));
  return Object.fromEntries(empty.map((field) => [field, listOf("Text", [])]));
}

/** Types are inferred from data, and an empty list shows none. Yet a template must fit a site with no topic too. */
export function withTypes(scope: TemplateScope): DhallScope {
  const inArticles = emptyFields(scope.articles);
  const inTopics = emptyFields(scope.topics.flatMap(({ articles }) => articles));
  const articles = scope.articles.map((article) => ({ ...article, ...inArticles }));
  const topics = scope.topics.map(({ name, articles: members }) => ({
    name,
    articles: members.map((article) => ({ ...article, ...inTopics })),
  }));
  const typed = {
    articles: listOf(ARTICLE, articles),
    topics: listOf(TOPIC, topics),
    Article: literal(ARTICLE),
    Topic: literal(TOPIC),
  };
  return { ...scope, ...typed };
}
