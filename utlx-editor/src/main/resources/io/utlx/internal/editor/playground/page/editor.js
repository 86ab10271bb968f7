// Loads Monaco, which then is the global "monaco".
import { byId } from "./dom.js";

self.MonacoEnvironment = { getWorker: () => new Worker("worker.js") };
require.config({ paths: { vs: "vs" } });
await new Promise((resolve, reject) => require(["vs/editor/editor.main"], () => resolve(null), reject));

/**
 * @param {string} id of the element that it fills
 * @param {monaco.editor.IStandaloneEditorConstructionOptions} options
 */
export function createEditor(id, options) {
  return monaco.editor.create(byId(id), {
    model: null,
    automaticLayout: true,
    fontFamily: getComputedStyle(document.body).getPropertyValue("--code"),
    fontSize: 13,
    lineHeight: 20,
    padding: { top: 8, bottom: 8 },
    lineNumbersMinChars: 3,
    lineDecorationsWidth: 0,
    minimap: { enabled: false },
    stickyScroll: { enabled: false },
    scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
    overviewRulerBorder: false,
    hideCursorInOverviewRuler: true,
    scrollBeyondLastLine: false,
    renderLineHighlightOnlyWhenFocus: true,
    renderValidationDecorations: "on",
    fixedOverflowWidgets: true,
    wordBasedSuggestions: "off",

    wrappingIndent: "indent",
    unicodeHighlight: { ambiguousCharacters: false },
    unusualLineTerminators: "off",
    links: false,
    dropIntoEditor: { enabled: false },
    ...options,
  });
}

/**
 * Data reads best line by line, unless it has no layout and is one long line.
 * @param {monaco.editor.IStandaloneCodeEditor} editor
 */
export function wrapIfCompact(editor) {
  const model = editor.getModel();
  const compact = model !== null && model.getValueLength() / model.getLineCount() > 200;
  editor.updateOptions({ wordWrap: compact || model?.getLineCount() === 1 ? "on" : "off" });
}

/** @param {string} text @param {string} language @param {string} [path] */
export function createModel(text, language, path) {
  const uri = path ? monaco.Uri.from({ scheme: "draft", path: `/${path}`, query: crypto.randomUUID() }) : undefined;
  const model = monaco.editor.createModel(text, language, uri);
  model.updateOptions({ tabSize: 2, indentSize: 2 });
  return model;
}

/**
 * Gives a model another text in one step that can be undone, and leaves the cursor alone where the text is the same.
 * @param {monaco.editor.ITextModel} model
 * @param {string} text
 */
export function rewrite(model, text) {
  const old = model.getValue();
  const next = text.replace(/\r\n?|\n/g, model.getEOL());
  let start = 0;
  let kept = 0;
  const most = Math.min(old.length, next.length);
  while (start < most && old[start] === next[start]) {
    start++;
  }
  while (start + kept < most && old.at(-1 - kept) === next.at(-1 - kept)) {
    kept++;
  }
  // The edit takes whole lines, so that it starts and ends inside no character.
  const first = model.getPositionAt(start).lineNumber;
  const last = model.getPositionAt(old.length - kept).lineNumber;
  const range = new monaco.Range(first, 1, last, model.getLineMaxColumn(last));
  const after = old.length - model.getOffsetAt(range.getEndPosition());
  const changed = next.slice(model.getOffsetAt(range.getStartPosition()), next.length - after);
  model.pushStackElement();
  model.pushEditOperations(null, [{ range, text: changed }], () => null);
  model.pushStackElement();
}
