// The grammars that Monaco lacks, and the two themes.
import "./editor.js";

const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_]*/u;
const NUMBER = /\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/;

/** @param {string} id @param {monaco.languages.IMonarchLanguage["tokenizer"]} tokenizer */
function define(id, tokenizer) {
  monaco.languages.register({ id });
  monaco.languages.setMonarchTokensProvider(id, { unicode: true, tokenizer });
}

define("utlx", {
  root: [
    [/^(?:%utlx|---|(?:input|output)(?=:|\s+\p{L}))/u, "keyword"],
    [/\/\/.*/, "comment"],
    [/\/\*/, "comment", "@comment"],
    [/"/, "string", "@double"],
    [/'/, "string", "@single"],
    [/`/, "string", "@template"],
    [/\{/, "delimiter", "@root"],
    [/\}/, "delimiter", "@pop"],
    [/\$[\p{L}\p{N}_]+/u, "input"],
    [/@[\p{L}\p{N}_-]+/u, "attribute.name"],
    [/[\p{L}_][\p{L}\p{N}_-]*(?=:)/u, "key"],
    [/\.[\p{L}_][\p{L}\p{N}_-]*/u, "identifier"],
    [/(?:let|in|if|else|function|def|match|try|catch|import|as|true|false|null)(?![\p{L}\p{N}_])/u, "keyword"],
    [new RegExp(`${WORD.source}(?=\\()`, "u"), "function"],
    [WORD, "identifier"],
    [NUMBER, "number"],
    [/\|>|->|=>/, "keyword"],
  ],
  comment: [
    [/\*\//, "comment", "@pop"],
    [/./, "comment"],
  ],
  double: [
    [/[^"\\]+|\\./, "string"],
    [/"/, "string", "@pop"],
  ],
  single: [
    [/[^'\\]+|\\./, "string"],
    [/'/, "string", "@pop"],
  ],
  template: [
    [/\$\{/, "delimiter", "@root"],
    [/`/, "string", "@pop"],
    [/\\.|./, "string"],
  ],
});

// Monaco's own JSON mode would bring a second validator, which disagrees with the reader.
define("json-data", {
  root: [
    [/"(?:[^"\\]|\\.)*"(?=\s*:)/, "key"],
    [/"(?:[^"\\]|\\.)*"?/, "string"],
    [NUMBER, "number"],
    [/true|false|null/, "keyword"],
  ],
});

define("csv", {
  root: [
    [/"[^"]*"/, "string"],
    [/-?\d[\d.,]*(?=[;\t|]|$)/, "number"],
    [/[,;\t|]/, "keyword"],
    [/[^,;\t|"]+/, ""],
  ],
});

for (const id of ["utlx", "json-data"]) {
  monaco.languages.setLanguageConfiguration(id, {
    comments: id === "utlx" ? { lineComment: "//", blockComment: ["/*", "*/"] } : {},
    brackets: [
      ["{", "}"],
      ["[", "]"],
      ["(", ")"],
    ],
    autoClosingPairs: ["{}", "[]", "()", '""'].map(([open = "", close = ""]) => ({
      open,
      close,
      notIn: ["string", "comment"],
    })),
    wordPattern: /[\p{L}\p{M}\p{N}_]+/u,
  });
}

/** For each kind of token, its colour in the light theme and in the dark. */
const TOKENS = {
  keyword: ["7b35c1", "c9a2ff"],
  comment: ["68718a", "8690a6"],
  string: ["17703f", "8fd6a4"],
  "attribute.value.xml": ["17703f", "8fd6a4"],
  "string.yaml": ["17703f", "8fd6a4"],
  number: ["b04a06", "ffb37d"],
  key: ["1f55b5", "8db9ff"],
  "tag.xml": ["1f55b5", "8db9ff"],
  "type.yaml": ["1f55b5", "8db9ff"],
  "delimiter.xml": ["68718a", "8690a6"],
  "attribute.name.xml": ["8a5a00", "e9c77b"],
  "attribute.name": ["8a5a00", "e9c77b"],
  function: ["0a6f7d", "6fd3df"],
  input: ["b3246b", "ff92c2"],
};

for (const [index, name] of ["light", "dark"].entries()) {
  const dark = name === "dark";
  monaco.editor.defineTheme(name, {
    base: dark ? "vs-dark" : "vs",
    inherit: true,
    rules: Object.entries(TOKENS).map(([token, colours]) => ({ token, foreground: colours[index] ?? "" })),
    colors: {
      "editor.background": dark ? "#1a1e27" : "#ffffff",
      "editor.foreground": dark ? "#e2e6ef" : "#1c2230",
      ...Object.fromEntries(
        [1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, dark ? "#b4bccd" : "#4a5368"]),
      ),
      "editorIndentGuide.background1": dark ? "#272d3a" : "#eceef3",
      "editorIndentGuide.activeBackground1": dark ? "#3a4254" : "#d0d5e0",
      "editorWidget.background": dark ? "#232834" : "#f8f9fc",
      "editorLineNumber.foreground": dark ? "#667089" : "#98a0b3",
      "editor.lineHighlightBackground": dark ? "#ffffff0a" : "#3558d60a",
    },
  });
}

/** @type {Record<string, string>} */
const LANGUAGES = { utlx: "utlx", csv: "csv", yaml: "yaml", yml: "yaml", xml: "xml", xsd: "xml", osch: "xml" };
const PLAIN = ["text", "binary", "proto"];

/**
 * The grammar for a format or a file's ending.
 * @param {string} format
 * @param {string} start of the text, which decides for auto
 */
export function languageOf(format, start = "") {
  if (format === "auto") {
    return /^\s*</.test(start) ? "xml" : /^\s*[[{]/.test(start) ? "json-data" : "plaintext";
  }
  return LANGUAGES[format] ?? (PLAIN.includes(format) ? "plaintext" : "json-data");
}
