// The function reference, over the output pane.
/** @import { FunctionEntry } from "./types.js" */
import { attempt, byId, make, onClick } from "./dom.js";
import { scriptEditor } from "./script-pane.js";
import { call } from "./server.js";

const panel = byId("reference");
const search = byId("function-search", HTMLInputElement);
/** @type {FunctionEntry[]} */
let entries = [];

export async function toggleReference(open = panel.hidden) {
  panel.hidden = !open;
  byId("functions").ariaExpanded = String(open);
  for (const covered of byId("output-pane").querySelectorAll(":scope > :not(aside)")) {
    covered.toggleAttribute("inert", open);
  }
  if (!open) {
    scriptEditor.focus();
    return;
  }
  search.focus();
  search.select();
  if (entries.length === 0) {
    entries = await call("functions", {});
    showMatches();
  }
}

/** 0 for the best match, and -1 for none. @param {FunctionEntry} entry @param {string} wanted */
function rank({ name, aliases, group, description }, wanted) {
  const names = [name, ...aliases].map((each) => each.toLowerCase());
  const all = `${names.join(" ")} ${group} ${description}`.toLowerCase();
  return [
    names.includes(wanted),
    names.some((each) => each.startsWith(wanted)),
    names.some((each) => each.includes(wanted.replaceAll(" ", ""))),
    wanted.split(/\s+/).every((word) => all.includes(word)),
  ].indexOf(true);
}

function showMatches() {
  const wanted = search.value.trim().toLowerCase();
  const rows = wanted
    ? entries
        .filter((entry) => rank(entry, wanted) >= 0)
        .sort((a, b) => rank(a, wanted) - rank(b, wanted))
        .map((entry, index) => row(entry, index === 0))
    : entries.flatMap((entry, index) => [
        ...(entry.group === entries[index - 1]?.group ? [] : [make("h3", {}, entry.group)]),
        row(entry, false),
      ]);
  byId("function-list").replaceChildren(
    ...(rows.length > 0 ? rows : [make("p", {}, "No function has that in its name or description.")]),
  );
  byId("function-list").scrollTop = 0;
}

/** A description, in which backticks mark code. @param {string} text */
const prose = (text) => text.split("`").map((part, index) => (index % 2 === 1 ? make("code", {}, part) : part));

/** @param {FunctionEntry} entry @param {boolean} open */
function row({ name, aliases, signatures, description, examples }, open) {
  const block = (/** @type {string} */ text) => make("pre", { className: "code" }, text);
  return make(
    "details",
    { open },
    make("summary", {}, make("code", {}, name), make("span", {}, description.replaceAll("`", ""))),
    make(
      "div",
      {},
      block(signatures.join("\n")),
      make("p", {}, ...prose(description), aliases.length > 0 ? ` Also named ${aliases.join(", ")}.` : ""),
      ...examples.map(({ expression, result }) => block(`${expression}\n// ${result}`)),
      make("button", { onclick: () => attempt(() => insert(name)) }, "Insert"),
    ),
  );
}

/** Puts a call around what is selected in the script. @param {string} name */
async function insert(name) {
  const range = scriptEditor.getSelection();
  await toggleReference(false);
  if (range) {
    scriptEditor.executeEdits("reference", [
      { range, text: `${name}(${scriptEditor.getModel()?.getValueInRange(range) ?? ""})`, forceMoveMarkers: true },
    ]);
    const end = scriptEditor.getSelection()?.getEndPosition() ?? range.getEndPosition();
    scriptEditor.setPosition(end.delta(0, -1));
    scriptEditor.trigger("reference", "editor.action.triggerParameterHints", null);
  }
}

search.addEventListener("input", showMatches);
panel.addEventListener("keydown", (event) => event.key === "Escape" && attempt(() => toggleReference(false)));
onClick("close-reference", () => toggleReference(false));
