// What the user is working on, kept in step with the server's copy.
/** @import { Draft, HeaderChange, Ports, Requests, Source } from "./types.js" */
import { SampleDocument, SourceDocument } from "./documents.js";
import { rewrite } from "./editor.js";
import { call, DRAFT_NEEDED, isRejection, SUPERSEDED } from "./server.js";

const MESSAGE_PARTS = ["headers", "variables", "properties", "exception"];

export const draft = {
  script: new SourceDocument({ path: "mapping.utlx", text: "", version: null, changed: false }),
  /** The schemas and modules that are open. @type {SourceDocument[]} */
  others: [],
  /** Also those of inputs that the header no longer has, since it may be in the middle of an edit. @type {SampleDocument[]} */
  samples: [],
  /** @type {Ports} */
  ports: { dialect: "standard", inputs: [], outputs: [], context: [] },
  /** What holds work of the user's that no file has. */
  edited: { sources: false, samples: false },
  /** Sends "change" at every edit, and "replace" when another draft is loaded. */
  events: new EventTarget(),
};

const unsent = { sources: false, samples: false };
let sending = Promise.resolve();
let inFlight = false;
/** The last request of each kind. @type {Map<string, object>} */
const newest = new Map();

export const allSources = () => [draft.script, ...draft.others];
export const isEdited = () =>
  draft.edited.samples || (draft.edited.sources && allSources().some((each) => each.changed));
export const isSafeOnServer = () => !inFlight && !unsent.sources && !unsent.samples;
/** The script's folder, with its slash. */
export const scriptFolder = () => draft.script.path.slice(0, draft.script.path.lastIndexOf("/") + 1);

/** @param {"sources" | "samples"} part */
export function changed(part) {
  unsent[part] = true;
  draft.events.dispatchEvent(new Event("change"));
}

/**
 * @template {SourceDocument | SampleDocument} T
 * @param {T} document
 */
function watched(document) {
  const part = document instanceof SourceDocument ? "sources" : "samples";
  document.model.onDidChangeContent(() => {
    draft.edited[part] = true;
    changed(part);
  });
  return document;
}

/** @param {Draft} next */
export function load({ sources, samples, edited }) {
  const dropped = [...allSources(), ...draft.samples];
  const [script = draft.script, ...others] = sources.map((source) => watched(new SourceDocument(source)));
  Object.assign(draft, { script, others, edited: { sources: edited, samples: edited } });
  draft.samples = samples.map((sample) => watched(new SampleDocument(sample)));
  draft.events.dispatchEvent(new Event("replace"));
  dropped.forEach((document) => document.model.dispose());
  changed("samples");
}

/** @param {string} name */
export function sampleOf(name) {
  let sample = draft.samples.find((each) => each.name === name);
  if (!sample) {
    sample = watched(new SampleDocument({ name, text: "", file: null }));
    draft.samples.push(sample);
  }
  return sample;
}

/** @param {string} path */
export const findSource = (path) => allSources().find((source) => source.path === path);

/** @param {Source} source */
export function addSource(source) {
  const document = watched(new SourceDocument(source));
  draft.others.push(document);
  return document;
}

/** A script, module or schema, which is read from the folder if it is not open. @param {string} path */
export async function openSource(path) {
  const open = findSource(path);
  if (open) {
    return open;
  }
  const source = await call("source", { path });
  return findSource(path) ?? addSource(source);
}

/** Gives each input without a sample the first that has no input, so that a sample follows a change of name. */
function matchSamples() {
  const names = draft.ports.inputs.map((port) => port.name);
  const isSpare = (/** @type {SampleDocument} */ { name }) => !names.includes(name) && !MESSAGE_PARTS.includes(name);
  draft.samples = draft.samples.filter((sample) => !isSpare(sample) || sample.model.getValueLength() > 0);
  const spare = draft.samples.filter(isSpare).sort((a, b) => Number(b.name === "input") - Number(a.name === "input"));
  for (const port of draft.ports.inputs) {
    const moved = draft.samples.some(({ name }) => name === port.name) ? undefined : spare.shift();
    if (moved) {
      moved.name = port.name;
      unsent.samples = true;
    }
    sampleOf(port.name).decodeAs(port.encoding);
  }
}

async function sendChanges() {
  while (unsent.sources || unsent.samples) {
    const withSamples = unsent.samples;
    const script = draft.script;
    unsent.sources = unsent.samples = false;
    inFlight = true;
    try {
      const ports = await call("update", {
        sources: [script, ...draft.others.filter((source) => source.changed)].map((source) => source.toJSON()),
        samples: withSamples ? draft.samples.map((sample) => sample.toJSON()) : null,
        edited: isEdited(),
      });
      if (script === draft.script) {
        draft.ports = ports;
        matchSamples();
      }
    } catch (error) {
      unsent.samples = true;
      if (!isRejection(error, DRAFT_NEEDED)) {
        throw error;
      }
    } finally {
      inFlight = false;
    }
  }
}

/** Settles once the server has every edit so far. Updates take turns, so that none overtakes another. */
export function sync() {
  sending = sending.then(sendChanges, sendChanges);
  return sending;
}

/**
 * A request about the draft as it is now.
 * @template {keyof Requests} K
 * @param {K} operation
 * @param {Requests[K][0]} request
 * @returns {Promise<Requests[K][1]>}
 */
export async function ask(operation, request) {
  newest.set(operation, request);
  await sync();
  try {
    return await call(operation, request);
  } catch (error) {
    const forgotten = isRejection(error, DRAFT_NEEDED);
    // Two requests can cross on their way, so that the older cancels the newer.
    const crossed = isRejection(error, SUPERSEDED) && newest.get(operation) === request;
    if (!forgotten && !crossed) {
      throw error;
    }
    unsent.samples ||= forgotten;
    return ask(operation, request);
  }
}

/** @param {HeaderChange} change */
export async function changeHeader(change) {
  const { model } = draft.script;
  const version = model.getVersionId();
  const text = await ask("header", { change });
  // What was typed meanwhile must not be lost.
  if (model === draft.script.model && model.getVersionId() === version) {
    rewrite(model, text);
  } else {
    await changeHeader(change);
  }
}

/** Follows what another program did to the files that are not changed here. */
export async function followDisk() {
  for (const document of allSources().filter((source) => !source.changed)) {
    const source = await call("source", { path: document.path }).catch(() => null);
    if (source && source.version !== document.version && !document.model.isDisposed() && !document.changed) {
      document.isStoredAs(source);
      rewrite(document.model, source.text);
    }
  }
  changed("sources");
}
