import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

/** @param {string} path relative to the extension's folder */
const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");

const wasm = readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm"));
const grammar = await new textmate.Registry({
  onigLib: oniguruma.loadWASM(wasm).then(() => oniguruma),
  loadGrammar: () => Promise.resolve(textmate.parseRawGrammar(read("syntaxes/utlx.tmLanguage.json"), "utlx.json")),
}).loadGrammar("source.utlx");

/**
 * Each token with its innermost scope, but for blanks and plain punctuation; and how many constructs stay open.
 * @param {string} script
 */
function tokenize(script) {
  assert.ok(grammar);
  let state = textmate.INITIAL;
  const tokens = [];
  for (const line of script.split("\n")) {
    const result = grammar.tokenizeLine(line, state);
    state = result.ruleStack;
    for (const { startIndex, endIndex, scopes } of result.tokens) {
      const text = line.slice(startIndex, endIndex).trim();
      const scope = scopes.at(-1)?.replace(/\.utlx$/, "") ?? "";
      if (text && !/^(source|meta|punctuation)/.test(scope)) {
        tokens.push(`${text} ${scope}`);
      }
    }
  }
  return { tokens, open: state.depth - 1 };
}

/** @type {(name: string, script: string, expected: string[]) => void} */
const scopes = (name, script, expected) =>
  void test(name, () => assert.deepEqual(tokenize(script), { tokens: expected, open: 0 }));

scopes("a header", "%utlx 1.0\ninput: text xml, rates csv {headers: false}\noutput json\n---\njson", [
  "%utlx keyword.control.directive",
  "1.0 constant.numeric",
  "input keyword.control.directive",
  "text variable.other.port",
  "xml support.type.format",
  "rates variable.other.port",
  "csv support.type.format",
  "headers entity.name.tag",
  "false constant.language",
  "output keyword.control.directive",
  "json support.type.format",
  "--- keyword.control.separator",
  "json variable.other",
]);

scopes("a header without a version", "input xml\n---", [
  "input keyword.control.directive",
  "xml support.type.format",
  "--- keyword.control.separator",
]);

scopes("a body that starts with the name input", "input.json", [
  "input variable.other",
  "json variable.other.property",
]);

scopes("navigation", "$input..Line?.@unit-code.^name.*", [
  "$input variable.language.input",
  "Line variable.other.property",
  "@unit-code entity.other.attribute-name",
  "^name entity.other.attribute-name",
  "* variable.other.property",
]);

scopes("keywords as keys, members and parts of names", "{if: x.match, @as: iffy, ...größe}", [
  "if entity.name.tag",
  "x variable.other",
  "match variable.other.property",
  "@as entity.other.attribute-name",
  "iffy variable.other",
  "... keyword.operator.spread",
  "größe variable.other",
]);

scopes("definitions and calls", "def Net(n) = n-1.5e3 |> Tax.Of()\nlet a = if (true) abs(2)", [
  "def storage.type.function",
  "Net entity.name.function",
  "n variable.other",
  "= keyword.operator",
  "n variable.other",
  "- keyword.operator",
  "1.5e3 constant.numeric",
  "|> keyword.operator",
  "Tax variable.other",
  "Of entity.name.function",
  "let storage.type",
  "a variable.other.constant",
  "= keyword.operator",
  "if keyword.control",
  "true constant.language",
  "abs entity.name.function",
  "2 constant.numeric",
]);

scopes("strings, escapes and comments", "'a//\\'\\d\nb' // \"c\n/* d\ne */", [
  "' string.quoted.single",
  "a// string.quoted.single",
  "\\' constant.character.escape",
  "\\d invalid.illegal.escape",
  "b string.quoted.single",
  "' string.quoted.single",
  '// "c comment.line.double-slash',
  "/* comment.block",
  "d comment.block",
  "e comment.block",
  "*/ comment.block",
]);

scopes("a template with braces inside", "`\\$${{a: 1}.a} b`", [
  "` string.template",
  "\\$ constant.character.escape",
  "a entity.name.tag",
  "1 constant.numeric",
  "a variable.other.property",
  "b string.template",
  "` string.template",
]);

test("every script of the manual that runs closes what it opens, and has nothing illegal", () => {
  const scripts = readdirSync(new URL("../../../src-docs", import.meta.url), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .flatMap((name) => [
      ...read(`../../src-docs/${name}`).matchAll(/^```utlx\n((?:(?!```).*\n)*)```\s+```\w+ output/gm),
    ])
    .map((block) => block[1] ?? "");
  assert.ok(scripts.length > 30, `only ${scripts.length} scripts were found`);
  for (const script of scripts) {
    const { tokens, open } = tokenize(script);
    const illegal = tokens.filter((token) => token.includes(" invalid."));
    assert.deepEqual({ open, illegal }, { open: 0, illegal: [] }, script);
  }
});
