// The middle pane, but for its problems.
import { byId, fileName } from "./dom.js";
import { allSources, draft } from "./draft.js";
import { createEditor } from "./editor.js";
import { inputEditor, modelOf, selectInputTab } from "./input-pane.js";

export const scriptEditor = createEditor("script-editor", {
  ariaLabel: "Script",
  wordWrap: "on",
  hover: { above: false },
  // The bulb would cover the text, and each fix has a button.
  lightbulb: { enabled: monaco.editor.ShowLightbulbIconMode.Off },
  acceptSuggestionOnEnter: "smart",
});

// Monaco has no option to show a completion's description from the start.
/** @type {monaco.editor.IEditorContribution & {widget: {value: {_setDetailsVisible(on: boolean): void}}} | null} */
const suggestions = scriptEditor.getContribution("editor.contrib.suggestController");
suggestions?.widget.value._setDetailsVisible(true);

draft.events.addEventListener("replace", () => scriptEditor.setModel(draft.script.model));

export function showScript() {
  const unsaved = allSources().some((source) => source.changed);
  byId("script-name").textContent = draft.script.path;
  byId("unsaved").hidden = !unsaved;
  byId("dialect", HTMLSelectElement).value = draft.ports.dialect;
  document.title = `${unsaved ? "• " : ""}${fileName(draft.script.path)} – UTL-X playground`;
}

/**
 * Puts the cursor at a place in the script, or in a tab of the left pane.
 * @param {string} key a path, or a sample's name after a dollar sign
 * @param {monaco.IPosition} position
 */
export function reveal(key, position) {
  const editor = key === draft.script.path ? scriptEditor : inputEditor;
  if (modelOf(key)) {
    if (editor === inputEditor) {
      selectInputTab(key);
    }
    editor.setPosition(position);
    editor.revealPositionInCenterIfOutsideViewport(position);
    editor.focus();
  }
}
