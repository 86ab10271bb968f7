// Errors and warnings: marked where they are, and listed under the script.
/** @import { Finding, Fix, Mark, Outcome, Range } from "./types.js" */
import { attempt, byId, fileName, make } from "./dom.js";
import { draft, findSource, openSource } from "./draft.js";
import { modelOf } from "./input-pane.js";
import { reveal } from "./script-pane.js";

/**
 * @typedef {object} Problem
 * @property {string} key a path, a sample's name after a dollar sign, or nothing for the output
 * @property {monaco.Range | null} range
 * @property {boolean} warning
 * @property {string} message
 * @property {string | null} hint
 * @property {Fix[]} fixes
 */

const MAX_LISTED = 100;

/** @type {{script: Problem[], run: Problem[]}} */
const found = { script: [], run: [] };
/** A fix names its place by numbers, and so holds only until the next edit. */
let fixesHold = false;

draft.events.addEventListener("change", () => (fixesHold = false));

/** @param {Range} range */
export const toRange = ({ start, end }) =>
  new monaco.Range(start.line + 1, start.character + 1, end.line + 1, end.character + 1);

/** @param {Finding[]} findings */
export function showFindings(findings) {
  found.script = findings.map(({ location, severity, message, hint, fixes }) => ({
    key: location.script,
    range: toRange(location.range),
    warning: severity === "WARNING",
    message,
    hint,
    fixes,
  }));
  fixesHold = true;
  showProblems();
}

/** @param {Outcome} outcome */
export function showMarks({ failure, warnings }) {
  found.run = (failure?.marks ?? warnings).map((mark) => ({
    key: mark.in,
    range: rangeOf(mark),
    warning: !failure,
    message: mark.message,
    hint: mark.hint,
    fixes: [],
  }));
  showProblems();
}

/** Without a length it is the word at that column, and without a column the line. @param {Mark} mark */
function rangeOf({ line, column, length }) {
  if (line === 0) {
    return null;
  }
  return column === 0 ? new monaco.Range(line, 1, line, 1e6) : new monaco.Range(line, column, line, column + length);
}

/** The fixes for what is wrong in these lines of the script. @param {monaco.Range} lines */
export function fixesIn(lines) {
  return found.script
    .filter(({ key }) => fixesHold && key === draft.script.path)
    .filter(
      ({ range }) =>
        range && range.startLineNumber <= lines.endLineNumber && lines.startLineNumber <= range.endLineNumber,
    )
    .flatMap((problem) => problem.fixes);
}

function showProblems() {
  const problems = [...found.run, ...found.script];
  for (const model of monaco.editor.getModels()) {
    const own = problems.filter(({ key }) => modelOf(key) === model);
    monaco.editor.setModelMarkers(model, "utlx", own.map(marker));
  }
  byId("problems").replaceChildren(...problems.slice(0, MAX_LISTED).map(row));
  const warnings = problems.filter((problem) => problem.warning).length;
  const counts = Object.entries({ error: problems.length - warnings, warning: warnings })
    .filter(([, count]) => count > 0)
    .map(([word, count]) => `${count} ${word}${count > 1 ? "s" : ""}`);
  byId("problem-count").textContent = counts.join(", ") || "No problems";
}

/** @param {Problem} problem @returns {monaco.editor.IMarkerData} */
function marker({ range, warning, message, hint }) {
  const { Hint, Warning, Error } = monaco.MarkerSeverity;
  return {
    ...(range ?? new monaco.Range(1, 1, 1, 1)),
    // What has no place must underline nothing.
    severity: !range ? Hint : warning ? Warning : Error,
    message: hint ? `${message}\n${hint}` : message,
  };
}

/** @param {Problem} problem */
function row({ key, range, warning, message, hint, fixes }) {
  const file = key === draft.script.path ? "" : ` in ${fileName(key) || "the output"}`;
  const place = `${warning ? "Warning" : "Error"}${file}${range ? `${file ? "," : " in"} line ${range.startLineNumber}` : ""}`;
  const go = async () => {
    if (key && !key.startsWith("$")) {
      await openSource(key);
    }
    reveal(key, range?.getStartPosition() ?? { lineNumber: 1, column: 1 });
  };
  return make(
    "li",
    { className: warning ? "warning" : "error" },
    make(
      "button",
      { className: "problem", onclick: () => attempt(go) },
      make("b", {}, place),
      message,
      make("small", {}, hint ?? ""),
    ),
    ...fixes.map((fix) => make("button", { className: "fix", onclick: () => attempt(() => apply(fix)) }, fix.title)),
  );
}

/** @param {Fix} fix */
async function apply({ edit: { location, text } }) {
  const { model } = findSource(location.script) ?? (await openSource(location.script));
  if (fixesHold) {
    const range = toRange(location.range);
    model.pushStackElement();
    model.pushEditOperations(null, [{ range, text }], () => null);
    reveal(location.script, range.getStartPosition());
  }
}
