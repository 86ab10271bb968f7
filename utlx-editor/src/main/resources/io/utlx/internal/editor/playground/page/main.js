// Joins the page's controls and keys to what they do, and loads the draft.
import "./layout.js";
import "./live.js";
import "./services.js";
import { attempt, byId, make, onClick } from "./dom.js";
import { changed, changeHeader, followDisk, load } from "./draft.js";
import { inputEditor, selectedInput } from "./input-pane.js";
import { acceptDrops, addInput, chooseSchema, openExample, openFile } from "./opening.js";
import { download, outputEditor, selectedOutput } from "./output-pane.js";
import { toggleReference } from "./reference.js";
import { copyRoute, save, saveAsTest } from "./saving.js";
import { scriptEditor } from "./script-pane.js";
import { call } from "./server.js";

/** @param {string} id @param {string[]} options @param {(value: string) => Promise<void>} action */
function onChoice(id, options, action) {
  const select = byId(id, HTMLSelectElement);
  select.append(...options.map((value) => make("option", { value }, value)));
  // A choice that is refused is taken back by the refresh.
  select.addEventListener("change", () => attempt(() => action(select.value).finally(() => changed("sources"))));
}

/** An editor keeps Tab for itself, so this is the keyboard's way out of one. @param {number} step */
function focusNextPane(step) {
  const stops = [
    { area: document.querySelector("header"), target: byId("examples") },
    { area: byId("input-pane"), target: inputEditor },
    { area: byId("script-pane"), target: scriptEditor },
    { area: byId("output-pane"), target: byId("reference").hidden ? outputEditor : byId("function-search") },
  ];
  const at = stops.findIndex(({ area }) => area?.contains(document.activeElement));
  stops.at((at + step) % stops.length)?.target.focus();
}

/** @param {KeyboardEvent} event @returns {(() => unknown) | undefined} */
function actionOf({ key, ctrlKey, metaKey, shiftKey, altKey }) {
  if (key === "F6") {
    return () => focusNextPane(shiftKey ? -1 : 1);
  }
  const command = (ctrlKey || metaKey) && !altKey ? key.toLowerCase() : "";
  return shiftKey ? { s: () => save(true), f: toggleReference }[command] : { s: save, o: openFile }[command];
}

addEventListener(
  "keydown",
  (event) => {
    const action = document.querySelector("dialog") ? undefined : actionOf(event);
    if (action) {
      event.preventDefault();
      event.stopPropagation();
      attempt(() => action());
    }
  },
  { capture: true },
);

attempt(async () => {
  const { folder, formats, examples, draft } = await call("start", {});
  byId("folder").textContent = folder;
  document.querySelector("kbd.command")?.prepend(navigator.userAgent.includes("Mac") ? "⌘ " : "Ctrl ");
  load(draft);
  scriptEditor.focus();

  onChoice("dialect", [], (value) => changeHeader({ kind: "DIALECT", output: false, index: 0, value }));
  onChoice("input-format", formats, (value) =>
    changeHeader({ kind: "FORMAT", output: false, index: selectedInput(), value }),
  );
  onChoice(
    "output-format",
    formats.filter((format) => format !== "auto"),
    (value) => changeHeader({ kind: "FORMAT", output: true, index: selectedOutput(), value }),
  );
  onClick("examples", () => openExample(examples));
  onClick("open", openFile);
  onClick("functions", () => toggleReference());
  onClick("route", copyRoute);
  onClick("save-test", saveAsTest);
  onClick("save", () => save());
  onClick("add-input", addInput);
  onClick("input-schema", () => chooseSchema(false, selectedInput()));
  onClick("output-schema", () => chooseSchema(true, selectedOutput()));
  onClick("format", () => scriptEditor.getAction("editor.action.formatDocument")?.run());
  onClick("download", download);
  acceptDrops();
  addEventListener("focus", () => attempt(followDisk));
  await followDisk();
});
