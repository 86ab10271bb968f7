// The two kinds of text that the user edits.
/** @import { Sample, Source, Upload } from "./types.js" */
import { languageOf } from "./colours.js";
import { createModel, rewrite } from "./editor.js";

/** The script, a module or a schema. */
export class SourceDocument {
  /** @param {Source} source */
  constructor(source) {
    this.path = source.path;
    this.version = source.version;
    /** The text of its file, if that is known. */
    this.onDisk = source.changed ? null : source.text;
    this.model = createModel(source.text, languageOf(source.path.split(".").at(-1) ?? ""), source.path);
    this.model.setEOL(monaco.editor.EndOfLineSequence.LF);
  }

  get changed() {
    return this.model.getValue() !== this.onDisk;
  }

  /** Notes what its file now holds. @param {Source} source */
  isStoredAs(source) {
    this.path = source.path;
    this.version = source.version;
    this.onDisk = source.text;
  }

  /** @returns {Source} */
  toJSON() {
    return { path: this.path, text: this.model.getValue(), version: this.version, changed: this.changed };
  }
}

/** An input. One from a file is run from the file's bytes until it is edited. */
export class SampleDocument {
  /** @type {Upload | null} */
  #file = null;
  #versionOfFile = 0;
  /** @type {string | null} */
  #encoding = null;

  /** @param {Sample} sample */
  constructor({ name, text, file }) {
    this.name = name;
    this.model = createModel(file ? decode(file, null) : text, "plaintext");
    this.#shows(file);
  }

  get file() {
    return this.model.getAlternativeVersionId() === this.#versionOfFile ? this.#file : null;
  }

  /** @param {Upload} file */
  load(file) {
    rewrite(this.model, decode(file, this.#encoding));
    this.#shows(file);
  }

  /** Shows a file as the script's header says to read it. @param {string | null} encoding */
  decodeAs(encoding) {
    const file = encoding === this.#encoding ? null : this.file;
    this.#encoding = encoding;
    if (file && decode(file, encoding).replace(/\r\n?|\n/g, this.model.getEOL()) !== this.model.getValue()) {
      this.load(file);
    }
  }

  /** @param {Upload | null} file */
  #shows(file) {
    this.#file = file;
    this.#versionOfFile = this.model.getAlternativeVersionId();
  }

  /** @returns {Sample} */
  toJSON() {
    return { name: this.name, text: this.file ? "" : this.model.getValue(), file: this.file };
  }
}

/** @param {Upload} file */
export function bytesOf(file) {
  const binary = atob(file.base64);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = binary.charCodeAt(i);
  }
  return bytes;
}

/** A file's text, to be shown; where nothing else fits, as Western European. @param {Upload} file @param {string | null} encoding */
function decode(file, encoding) {
  const bytes = bytesOf(file);
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const marked = { "\xff\xfe": "utf-16le", "\xfe\xff": "utf-16be", "\xef\xbb": "utf-8" }[start.slice(0, 2)];
  const declared = /^<\?xml[^>]*?encoding\s*=\s*["'](?!utf-16)([\w.:-]+)/i.exec(start)?.[1];
  try {
    return new TextDecoder(marked ?? encoding ?? declared ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
