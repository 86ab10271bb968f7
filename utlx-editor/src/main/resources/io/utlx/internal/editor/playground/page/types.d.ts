// What the server sends and takes: the Java records of the same names.

export type Place = { line: number; character: number };
export type Cursor = { place: Place; text: string };
export type Range = { start: Place; end: Place };
export type Location = { script: string; range: Range };
export type Edit = { location: Location; text: string };
export type Fix = { title: string; edit: Edit };
export type Finding = {
  severity: "ERROR" | "WARNING";
  location: Location;
  message: string;
  hint: string | null;
  fixes: Fix[];
};
export type Completion = {
  label: string;
  kind: string;
  detail: string;
  documentation: string;
  range: Range;
  text: string;
};
export type Hover = { range: Range; type: string; documentation: string; values: string[]; note: string };
export type Form = { label: string; documentation: string; parameters: { start: number; end: number }[] };
export type Signatures = { forms: Form[]; activeForm: number; activeParameter: number };
export type OutlineEntry = {
  name: string;
  kind: string;
  detail: string;
  range: Range;
  selection: Range;
  children: OutlineEntry[];
};

export type Source = { path: string; text: string; version: string | null; changed: boolean };
export type Upload = { name: string; base64: string };
export type Sample = { name: string; text: string; file: Upload | null };
export type Draft = { sources: Source[]; samples: Sample[]; edited: boolean };
export type Port = { name: string; format: string; encoding: string | null; schemas: string[] };
export type Ports = { dialect: string; inputs: Port[]; outputs: Port[]; context: string[] };
export type HeaderChange = {
  kind: "DIALECT" | "FORMAT" | "SCHEMA" | "NEW_INPUT";
  output: boolean;
  index: number;
  value: string;
};

export type Shown = { name: string; format: string; text: string; bytes: number; cut: boolean };
export type Mark = { in: string; line: number; column: number; length: number; message: string; hint: string | null };
export type Failure = { kind: "SCRIPT" | "INPUT" | "EVALUATION" | "OUTPUT" | "LIMIT"; message: string; marks: Mark[] };
export type Outcome = { outputs: Shown[]; failure: Failure | null; warnings: Mark[]; millis: number };

export type Example = { name: string; title: string; summary: string };
export type FunctionEntry = {
  name: string;
  aliases: string[];
  group: string;
  signatures: string[];
  description: string;
  examples: { expression: string; result: string }[];
};

/** For each request, what it takes and what it gives. */
export type Requests = {
  start: [object, { folder: string; formats: string[]; examples: Example[]; draft: Draft }];
  functions: [object, FunctionEntry[]];
  example: [{ name: string }, Draft];
  new: [object, Draft];
  files: [object, string[]];
  open: [{ path: string }, Draft];
  source: [{ path: string }, Source];
  sample: [{ path: string }, Upload];
  update: [{ sources: Source[]; samples: Sample[] | null; edited: boolean }, Ports];
  header: [{ change: HeaderChange }, string];
  route: [object, { java: string; yaml: string }];
  save: [{ path: string; overwrite: boolean }, Source[]];
  saveTest: [{ name: string; expectsError: boolean; overwrite: boolean }, { folder: string; repeatable: boolean }];
  run: [object, Outcome];
  download: [{ name: string }, Upload | null];
  diagnostics: [object, Finding[]];
  completions: [Cursor, Completion[]];
  signatures: [Cursor, Signatures | null];
  hover: [Cursor, Hover | null];
  definition: [Cursor, Location | null];
  references: [Cursor, Location[]];
  rename: [Cursor & { name: string }, Edit[]];
  outline: [object, OutlineEntry[]];
  format: [object, string];
};

declare global {
  /** Monaco's module loader. */
  const require: {
    (modules: string[], loaded: () => void, failed: (error: Error) => void): void;
    config(settings: { paths: Record<string, string> }): void;
  };
}
