// The right pane: the outputs, or why there are none.
/** @import { Failure, Outcome, Shown } from "./types.js" */
import { languageOf } from "./colours.js";
import { bytesOf } from "./documents.js";
import { byId, make, sizeText } from "./dom.js";
import { ask, draft } from "./draft.js";
import { createEditor, createModel, wrapIfCompact } from "./editor.js";
import { Tabs } from "./tabs.js";

const model = createModel("", "plaintext");
export const outputEditor = createEditor("output-editor", {
  ariaLabel: "Output",
  model,
  readOnly: true,
  domReadOnly: true,
});
const tabs = new Tabs("output-tabs", showOutputs);

/** Those of the last run that gave any; they stay in sight, dimmed, while the script is broken. @type {Shown[]} */
let outputs = [];
/** @type {Failure | null} */
let failure = null;
let millis = 0;

export const lastFailure = () => failure;
export const selectedOutput = () =>
  Math.max(
    0,
    draft.ports.outputs.findIndex((port) => port.name === tabs.selected),
  );

draft.events.addEventListener("replace", () => (outputs = []));

/** @param {Outcome} outcome */
export function showOutcome(outcome) {
  ({ failure, millis } = outcome);
  outputs = failure ? outputs : outcome.outputs;
  showOutputs();
}

export function showOutputs() {
  tabs.show(draft.ports.outputs.map(({ name }) => ({ key: name, label: name === "output" ? "Output" : name })));
  const output = outputs.find(({ name }) => name === tabs.selected);
  const text = output?.text ?? "";
  if (text !== model.getValue()) {
    const view = outputEditor.saveViewState();
    model.setValue(text);
    wrapIfCompact(outputEditor);
    outputEditor.restoreViewState(view);
  }
  monaco.editor.setModelLanguage(model, languageOf(output?.format ?? "text"));
  byId("output-editor").classList.toggle("stale", failure !== null);
  byId("output-format", HTMLSelectElement).value = draft.ports.outputs[selectedOutput()]?.format ?? "";
  byId("download", HTMLButtonElement).disabled = failure !== null;
  const current = failure ? undefined : output;
  byId("output-note").textContent = current ? `${sizeText(current.bytes)} · ${millis} ms` : "";
  showBanner(
    "cut",
    current?.cut ? `Only the start of ${sizeText(current.bytes)} is shown. Download gives all of it.` : "",
  );
  showBanner("failure", failure ? summary(failure) : "");
}

/** What has a place is told in full in the list of problems. @param {Failure} failed */
function summary({ kind, message, marks }) {
  const stale = outputs.length > 0 ? " Below is an earlier result." : "";
  if (kind === "SCRIPT") {
    return `The script has errors.${stale}`;
  }
  if (marks[0] && kind === "OUTPUT") {
    return `The result does not match its schema.${stale}`;
  }
  if (marks[0]) {
    return (kind === "INPUT" ? `${marks[0].in} is not accepted.` : "The script fails on this input.") + stale;
  }
  return message;
}

/** @param {string} id @param {string} text */
function showBanner(id, text) {
  Object.assign(byId(id), { textContent: text, hidden: !text });
}

export async function download() {
  const file = await ask("download", { name: tabs.selected });
  if (file) {
    const href = URL.createObjectURL(new Blob([bytesOf(file)], { type: "application/octet-stream" }));
    make("a", { href, download: file.name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  }
}
