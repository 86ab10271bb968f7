// The left pane: samples, the message's headers, schemas and modules.
import { languageOf } from "./colours.js";
import { byId, fileName } from "./dom.js";
import { draft, findSource, sampleOf } from "./draft.js";
import { createEditor, wrapIfCompact } from "./editor.js";
import { Tabs } from "./tabs.js";

export const inputEditor = createEditor("input-editor", {
  ariaLabel: "Input",
  quickSuggestions: false,
  suggestOnTriggerCharacters: false,
});
const tabs = new Tabs("input-tabs", showInputs);
/** @type {WeakMap<monaco.editor.ITextModel, monaco.editor.ICodeEditorViewState | null>} */
const views = new WeakMap();

/** The position of the selected input in the header, or else that of the first. */
export const selectedInput = () =>
  Math.max(
    0,
    draft.ports.inputs.findIndex((port) => `$${port.name}` === tabs.selected),
  );

/** The name of the selected sample, or else that of the first input. */
export const selectedSample = () =>
  tabs.selected.startsWith("$") ? tabs.selected.slice(1) : (draft.ports.inputs[0]?.name ?? "input");

/** The text of a tab. @param {string} key a path, or a sample's name after a dollar sign */
export const modelOf = (key) =>
  findSource(key)?.model ?? (key.startsWith("$") ? sampleOf(key.slice(1)).model : undefined);

/** @param {string} key */
export const selectInputTab = (key) => tabs.select(key);

export function showInputs() {
  const { inputs, outputs, context } = draft.ports;
  const schemas = [...inputs, ...outputs].flatMap((port) => port.schemas);
  const sources = draft.others.filter(
    (each) => each.changed || schemas.includes(each.path) || each.path.endsWith(".utlx"),
  );
  /** @type {(key: string, label: string, changed?: boolean) => import("./tabs.js").Tab} */
  const tab = (key, label, changed) => {
    const resource = modelOf(key)?.uri;
    const faulty = resource && monaco.editor.getModelMarkers({ resource, take: 1 }).length > 0;
    return { key, label, className: `${faulty ? "faulty" : ""} ${changed ? "changed" : ""}` };
  };
  tabs.show([
    ...[...inputs.map((port) => port.name), ...context].map((name) => tab(`$${name}`, `$${name}`)),
    ...sources.map((source) => tab(source.path, fileName(source.path), source.changed)),
  ]);
  showModel(modelOf(tabs.selected) ?? null);
  wrapIfCompact(inputEditor);
  showTools();
}

/** @param {monaco.editor.ITextModel | null} model */
function showModel(model) {
  const shown = inputEditor.getModel();
  if (model !== shown) {
    if (shown) {
      views.set(shown, inputEditor.saveViewState());
    }
    inputEditor.setModel(model);
    inputEditor.restoreViewState((model && views.get(model)) ?? null);
  }
}

function showTools() {
  const port = draft.ports.inputs.find(({ name }) => `$${name}` === tabs.selected);
  const sample = findSource(tabs.selected) ? undefined : sampleOf(selectedSample());
  const format = byId("input-format", HTMLSelectElement);
  format.hidden = byId("input-schema").hidden = !port;
  format.value = port?.format ?? "";
  if (sample) {
    const start = sample.model.getValueInRange(new monaco.Range(1, 1, 3, 1)).slice(0, 100);
    monaco.editor.setModelLanguage(sample.model, languageOf(port?.format ?? "json", start));
  }
  const ofMessage = `The Camel message's ${sample?.name ?? ""}, as JSON`;
  byId("input-note").textContent = sample ? (sample.file?.name ?? (port ? "" : ofMessage)) : tabs.selected;
  inputEditor.updateOptions({
    placeholder: !sample ? "Paste it here" : port ? "Paste a sample, or drop a file" : '{"name": "value"}',
  });
}
