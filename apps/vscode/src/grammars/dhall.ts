import { type Grammar, groups, type Rule } from "./rule.ts";

const LABEL = "(?:[A-Za-z_][\\w/-]*|`[^`]*`)";
const PATH_COMPONENT = String.raw`/(?:[\w!$%&'*+.:;=@^|~-]+|"[^"]+")`;

/** A name may hold `-` and `/`, so `\b` does not mark its ends. */
function words(name: string, pattern: string): Rule {
  return { name, match: String.raw`(?<![\w/-])(?:${pattern})(?![\w/-])` };
}

const INTERPOLATION: Rule = {
  name: "meta.template.expression.dhall",
  contentName: "meta.embedded.line.dhall",
  begin: String.raw`(\$\{)`,
  end: String.raw`(\})`,
  captures: groups("punctuation.definition.template-expression.dhall"),
  patterns: [{ include: "#expression" }],
};

const EXPRESSION: Rule[] = [
  { name: "comment.line.double-dash.dhall", match: String.raw`--.*|\A#!.*` },
  { include: "#blockComment" },
  {
    name: "string.quoted.double.dhall",
    begin: '"',
    end: '"|$',
    patterns: [{ name: "constant.character.escape.dhall", match: String.raw`\\(?:u\h{4}|u\{\h+\}|.)` }, INTERPOLATION],
  },
  {
    name: "string.quoted.other.multiline.dhall",
    begin: "''",
    end: String.raw`''(?!'|\$\{)`,
    patterns: [{ name: "constant.character.escape.dhall", match: String.raw`'''|''\$\{` }, INTERPOLATION],
  },
  // Braces are paired, so that a record's does not end an interpolation.
  { begin: String.raw`\{`, end: String.raw`\}`, patterns: [{ include: "#expression" }] },
  { name: "constant.other.hash.dhall", match: String.raw`sha256:\h{64}` },
  { name: "string.unquoted.import.dhall", match: String.raw`https?://[^\s,()\]}]+|env:(?:\w+|"[^"]*")` },
  { name: "keyword.operator.dhall", match: String.raw`//\\\\|//|/\\` },
  { name: "string.unquoted.import.dhall", match: String.raw`(?:\.\.?|~)?(?:${PATH_COMPONENT})+` },
  { match: String.raw`(let)\s+(${LABEL})`, captures: groups("keyword.control.dhall", "variable.other.constant.dhall") },
  words("keyword.control.dhall", "let|in|if|then|else|merge|with|assert|as|using|missing|toMap|showConstructor|forall"),
  words("constant.language.dhall", "True|False|None|Some|NaN|-?Infinity"),
  words("support.function.dhall", String.raw`(?:Natural|Integer|Double|List|Text|Date|Time|TimeZone)/\w+`),
  words("support.type.dhall", "Bool|Natural|Integer|Double|Text|Bytes|Date|TimeZone|Time|List|Optional|Type|Kind|Sort"),
  { name: "variable.other.property.dhall", match: String.raw`${LABEL}(?=\s*(?:=(?!=)|:\s))` },
  { name: "variable.other.dhall", match: LABEL },
  {
    name: "constant.numeric.dhall",
    match: String.raw`0x"\h*"|[+-]?(?:0x\h+|0b[01]+|\d+(?:[-:.T]\d+)*(?:[eE][+-]?\d+)?Z?)`,
  },
  { name: "storage.type.function.dhall", match: String.raw`[\\λ∀→]|->` },
  { name: "keyword.operator.dhall", match: String.raw`===?|!=|&&|\|\||\+\+|::|[+*#?=:|@≡∧⫽⩓]` },
];

export const DHALL: Grammar = {
  scopeName: "source.dhall",
  patterns: [{ include: "#expression" }],
  repository: {
    expression: { patterns: EXPRESSION },
    blockComment: {
      name: "comment.block.dhall",
      begin: String.raw`\{-`,
      end: String.raw`-\}`,
      patterns: [{ include: "#blockComment" }],
    },
  },
};
