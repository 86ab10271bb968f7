// Gives the editor the server's language services.
/** @import { Edit, Hover, Location, OutlineEntry, Requests } from "./types.js" */
import { messageOf, notify } from "./dom.js";
import { allSources, ask, draft, openSource } from "./draft.js";
import { fixesIn, toRange } from "./problems.js";
import { reveal } from "./script-pane.js";

const { languages } = monaco;
const { CompletionItemKind: Item, SymbolKind: Symbol } = languages;

/** @type {Record<string, monaco.languages.CompletionItemKind>} */
const ITEMS = {
  MEMBER: Item.Field,
  ATTRIBUTE: Item.Property,
  VARIABLE: Item.Variable,
  INPUT: Item.Variable,
  FUNCTION: Item.Function,
  MODULE: Item.Module,
  KEYWORD: Item.Keyword,
  FORMAT: Item.EnumMember,
  OPTION: Item.Property,
};
/** @type {Record<string, monaco.languages.SymbolKind>} */
const SYMBOLS = { MODULE: Symbol.Module, FUNCTION: Symbol.Function, VARIABLE: Symbol.Variable, MEMBER: Symbol.Field };

/**
 * A place comes with its text, since the draft moves on while the user types, and an answer's ranges must not.
 * @param {monaco.Position} position
 */
const at = ({ lineNumber, column }) => ({
  place: { line: lineNumber - 1, character: column - 1 },
  text: draft.script.model.getValue(),
});

/**
 * Asks about the script; a module's tab gets no answers. A failure is left to the run, which meets it too.
 * @template {keyof Requests} K
 * @param {monaco.editor.ITextModel} model
 * @param {K} operation
 * @param {Requests[K][0]} request
 */
const about = async (model, operation, request) =>
  model === draft.script.model ? ask(operation, request).catch(() => null) : null;

/** Markdown that shows this text as it is, but for `code`. @param {string} text */
const plain = (text) => ({
  value: text
    .replace(/`[^`\n]+`|[!-/:-@[-`{-~]/g, (found) => (found.length > 1 ? found : `\\${found}`))
    .replaceAll("\n", "  \n"),
});

/** A block of code, in a fence that nothing in it can close. @param {string} text @param {string} language */
function code(text, language) {
  const fence = "`".repeat((text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), 3));
  return { value: `${fence}${language}\n${text}\n${fence}` };
}

/** @param {Hover} hover */
function contents({ type, documentation, values, note }) {
  return [
    ...(type ? [code(type, "utlx")] : []),
    ...(values.length > 0 ? [code(values.join("\n"), "json-data")] : []),
    ...[note, documentation].filter(Boolean).map(plain),
  ];
}

/** @param {Location} location */
async function toLocation({ script, range }) {
  return { uri: (await openSource(script)).model.uri, range: toRange(range) };
}

/** @param {Edit[]} edits @returns {Promise<monaco.languages.WorkspaceEdit>} */
async function toEdit(edits) {
  const done = [];
  for (const { location, text } of edits) {
    const { uri, range } = await toLocation(location);
    done.push({ resource: uri, versionId: undefined, textEdit: { range, text } });
  }
  return { edits: done };
}

/** @param {OutlineEntry} entry @returns {monaco.languages.DocumentSymbol} */
function toSymbol({ name, kind, detail, range, selection, children }) {
  return {
    name,
    detail,
    kind: SYMBOLS[kind] ?? Symbol.Interface,
    tags: [],
    range: toRange(range),
    selectionRange: toRange(selection),
    children: children.map(toSymbol),
  };
}

languages.registerCompletionItemProvider("utlx", {
  triggerCharacters: [".", "@", "$", "^"],
  async provideCompletionItems(model, position) {
    const items = (await about(model, "completions", at(position))) ?? [];
    return {
      suggestions: items.map((item, index) => ({
        label: { label: item.label, description: item.detail },
        kind: ITEMS[item.kind] ?? Item.Value,
        ...(item.documentation ? { detail: item.detail, documentation: plain(item.documentation) } : {}),
        insertText: item.text,
        filterText: item.text,
        range: toRange(item.range),
        sortText: String(index).padStart(5, "0"),
      })),
    };
  },
});

languages.registerSignatureHelpProvider("utlx", {
  signatureHelpTriggerCharacters: ["(", ","],
  async provideSignatureHelp(model, position) {
    const help = await about(model, "signatures", at(position));
    if (!help) {
      return null;
    }
    const signatures = help.forms.map(({ label, documentation, parameters }) => ({
      label,
      documentation: plain(documentation),
      parameters: parameters.map(({ start, end }) => ({ label: /** @type {[number, number]} */ ([start, end]) })),
    }));
    return {
      value: { signatures, activeSignature: help.activeForm, activeParameter: help.activeParameter },
      dispose() {},
    };
  },
});

languages.registerHoverProvider("utlx", {
  async provideHover(model, position) {
    const hover = await about(model, "hover", at(position));
    return hover && { range: toRange(hover.range), contents: contents(hover) };
  },
});

languages.registerCodeActionProvider("utlx", {
  async provideCodeActions(model, range) {
    const fixes = model === draft.script.model ? fixesIn(range) : [];
    const actions = fixes.map(async ({ title, edit }) => ({
      title,
      kind: "quickfix",
      isPreferred: true,
      edit: await toEdit([edit]),
    }));
    return { actions: await Promise.all(actions), dispose() {} };
  },
});

languages.registerDefinitionProvider("utlx", {
  async provideDefinition(model, position) {
    const location = await about(model, "definition", at(position));
    return location && toLocation(location);
  },
});

languages.registerReferenceProvider("utlx", {
  async provideReferences(model, position) {
    return Promise.all(((await about(model, "references", at(position))) ?? []).map(toLocation));
  },
});

languages.registerRenameProvider("utlx", {
  async provideRenameEdits(model, position, name) {
    try {
      if (model !== draft.script.model) {
        throw new Error("Rename it where the script uses it.");
      }
      const edits = await ask("rename", { ...at(position), name });
      if (edits.some(({ location }) => location.script !== draft.script.path)) {
        notify("It is renamed in its module too, but not in other scripts that import that.");
      }
      return await toEdit(edits);
    } catch (error) {
      notify(messageOf(error), true);
      return { edits: [] };
    }
  },
});

languages.registerDocumentSymbolProvider("utlx", {
  provideDocumentSymbols: async (model) => (await about(model, "outline", {}))?.map(toSymbol),
});

languages.registerDocumentFormattingEditProvider("utlx", {
  async provideDocumentFormattingEdits(model) {
    try {
      return model === draft.script.model ? [{ range: model.getFullModelRange(), text: await ask("format", {}) }] : [];
    } catch (error) {
      notify(messageOf(error), true);
      return [];
    }
  },
});

// A definition in a module opens in the left pane.
monaco.editor.registerEditorOpener({
  openCodeEditor(_from, uri, place) {
    const source = allSources().find(({ model }) => model.uri.toString() === uri.toString());
    if (source && place) {
      reveal(source.path, monaco.Range.isIRange(place) ? monaco.Range.getStartPosition(place) : place);
    }
    return source !== undefined;
  },
});
