// Examples, and files from the folder or the computer.
/** @import { Draft, Example, Upload } from "./types.js" */
import { askName, choose, confirm } from "./dialogs.js";
import { bytesOf } from "./documents.js";
import { attempt, byId, make, notify } from "./dom.js";
import {
  addSource,
  changed,
  changeHeader,
  draft,
  findSource,
  isEdited,
  load,
  sampleOf,
  scriptFolder,
  sync,
} from "./draft.js";
import { rewrite } from "./editor.js";
import { selectedInput, selectedSample, selectInputTab } from "./input-pane.js";
import { reveal } from "./script-pane.js";
import { call } from "./server.js";

const MAX_BYTES = 10 << 20;
/** No path in the folder starts with a slash. */
const FROM_COMPUTER = { value: "/computer", label: "From this computer…" };
const PASTE = { value: "/paste", label: "Paste one" };
const SCHEMA = /\.xsd$|schema\.(json|ya?ml)$/i;
const START = { lineNumber: 1, column: 1 };

/** @type {Record<string, string>} */
const FORMATS = {
  json: "json",
  jsonl: "jsonl",
  ndjson: "jsonl",
  xml: "xml",
  csv: "csv",
  tsv: "csv",
  yaml: "yaml",
  yml: "yaml",
};

/** @param {Draft} next */
async function replaceDraft(next) {
  if (
    !isEdited() ||
    (await confirm(
      "Drop your edits?",
      `What you changed in ${draft.script.path} or its samples is not saved.`,
      "Drop them",
    ))
  ) {
    load(next);
    reveal(draft.script.path, START);
    await sync();
  }
}

/** @param {Example[]} examples */
export async function openExample(examples) {
  const choices = examples.map(({ name, title, summary }) => ({ value: name, label: title, note: summary }));
  const name = await choose("Start from an example", choices, [{ value: "/new", label: "New script" }]);
  if (name) {
    await replaceDraft(await (name === "/new" ? call("new", {}) : call("example", { name })));
  }
}

export async function openFile() {
  const path = await chooseFile("Open a script or a sample", () => true, []);
  if (path === FROM_COMPUTER.value) {
    pickFiles(takeFiles);
  } else if (path?.endsWith(".utlx")) {
    await replaceDraft(await call("open", { path }));
  } else if (path && isSchema(path) && path.startsWith(scriptFolder())) {
    await nameSchema(path, false, selectedInput());
  } else if (path) {
    await takeSample(await call("sample", { path }));
  }
}

/** @param {string} title @param {(path: string) => boolean} fits @param {import("./dialogs.js").Choice[]} actions */
async function chooseFile(title, fits, actions) {
  const paths = (await call("files", {})).filter(fits);
  return choose(
    title,
    paths.map((path) => ({ value: path, label: path })),
    [...actions, FROM_COMPUTER],
  );
}

/** A schema is a sample too, for a script that converts schemas. @param {string} name */
const isSchema = (name) =>
  SCHEMA.test(name) && !["xsd", "jsch", "tsch"].includes(draft.ports.inputs[selectedInput()]?.format ?? "");

/** @param {(files: File[]) => Promise<void>} take */
function pickFiles(take) {
  const picker = make("input", { type: "file", onchange: () => attempt(() => take([...(picker.files ?? [])])) });
  picker.click();
}

/** @param {File} file @returns {Promise<Upload>} */
async function read(file) {
  if (file.size > MAX_BYTES) {
    throw new Error(`${file.name} is larger than 10 MB. Use a part of it here, and utlx transform for the whole.`);
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  let binary = "";
  for (let start = 0; start < bytes.length; start += 8192) {
    binary += String.fromCharCode(...bytes.subarray(start, start + 8192));
  }
  return { name: file.name, base64: btoa(binary) };
}

/** @param {File} file */
async function readText(file) {
  const bytes = bytesOf(await read(file));
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`${file.name} is not UTF-8 text.`);
  }
}

/** Takes each for what its name says: a script, a schema or a sample. @param {File[]} files */
async function takeFiles(files) {
  const [script, ...moreScripts] = files.filter(({ name }) => name.endsWith(".utlx"));
  const [schema, ...moreSchemas] = files.filter(({ name }) => isSchema(name));
  const [sample, ...moreSamples] = files.filter(({ name }) => !name.endsWith(".utlx") && !isSchema(name));
  if (moreScripts.length + moreSchemas.length + moreSamples.length > 0) {
    throw new Error("Drop one script, one schema and one sample at a time.");
  }
  if (script) {
    const source = { path: script.name, text: await readText(script), version: null, changed: true };
    await replaceDraft({ sources: [source], samples: draft.samples.map((each) => each.toJSON()), edited: false });
  }
  if (sample) {
    await takeSample(await read(sample));
  }
  if (schema) {
    await takeSchema(schema.name, await readText(schema), false, selectedInput());
  }
}

/** @param {Upload} file */
async function takeSample(file) {
  const name = selectedSample();
  const wasEdited = draft.edited.samples;
  sampleOf(name).load(file);
  draft.edited.samples = wasEdited;
  changed("samples");
  selectInputTab(`$${name}`);
  const index = draft.ports.inputs.findIndex((port) => port.name === name);
  const written = draft.ports.inputs[index]?.format ?? "";
  const format = FORMATS[file.name.split(".").at(-1)?.toLowerCase() ?? ""];
  if (format && format !== written && written in FORMATS) {
    await changeHeader({ kind: "FORMAT", output: false, index, value: format });
    notify(`The script now reads $${name} as ${format}.`);
  }
}

/** @param {boolean} output @param {number} index */
export async function chooseSchema(output, index) {
  const port = (output ? draft.ports.outputs : draft.ports.inputs)[index];
  const isXml = port?.format === "xml";
  const endings = isXml ? /\.xsd$/i : port?.format === "auto" ? /\.(xsd|json|ya?ml)$/i : /\.(json|ya?ml)$/i;
  const fits = (/** @type {string} */ path) =>
    path.startsWith(scriptFolder()) && endings.test(path) && !path.includes(".tests/");
  const path = await chooseFile(`A schema for ${output ? "the output" : `$${port?.name ?? "input"}`}`, fits, [PASTE]);
  if (path === FROM_COMPUTER.value) {
    pickFiles(async ([file]) => file && takeSchema(file.name, await readText(file), output, index));
  } else if (path === PASTE.value) {
    const name = `${port?.name ?? "input"}.${isXml ? "xsd" : "schema.json"}`;
    await takeSchema(name, findSource(scriptFolder() + name)?.model.getValue() ?? "", output, index);
    reveal(scriptFolder() + name, START);
  } else if (path) {
    await nameSchema(path, output, index);
  }
}

/** It is kept in the draft, and Save writes it beside the script. @param {string} name @param {string} text @param {boolean} output @param {number} index */
async function takeSchema(name, text, output, index) {
  const path = scriptFolder() + name;
  rewrite((findSource(path) ?? addSource({ path, text: "", version: null, changed: true })).model, text);
  changed("sources");
  await nameSchema(path, output, index);
}

/** @param {string} path @param {boolean} output @param {number} index */
const nameSchema = (path, output, index) =>
  changeHeader({ kind: "SCHEMA", output, index, value: path.slice(scriptFolder().length) });

export async function addInput() {
  const name = await askName({
    title: "Add an input",
    text: "A lookup table, say. The script reads it with a dollar sign before its name.",
    label: "Name",
    value: "rates",
    pattern: "[\\p{L}_][\\p{L}\\p{N}_]*",
    rule: "Letters, digits and underscores",
    action: "Add",
  });
  if (name) {
    await changeHeader({ kind: "NEW_INPUT", output: false, index: 0, value: `${name} auto` });
    await sync();
    reveal(`$${name}`, START);
  }
}

export function acceptDrops() {
  const cover = byId("drop");
  addEventListener("dragenter", (event) => (cover.hidden = !event.dataTransfer?.types.includes("Files")));
  cover.addEventListener("dragleave", () => (cover.hidden = true));
  cover.addEventListener("dragover", (event) => event.preventDefault());
  cover.addEventListener("drop", (event) => {
    event.preventDefault();
    cover.hidden = true;
    const files = [...(event.dataTransfer?.files ?? [])];
    attempt(() => takeFiles(files));
  });
}
