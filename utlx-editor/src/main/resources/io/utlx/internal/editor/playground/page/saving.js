// What leaves the page: the script, a test, a route.
import { askName, confirm, openDialog } from "./dialogs.js";
import { fileName, make, messageOf, notify } from "./dom.js";
import { allSources, ask, changed, draft, findSource, sampleOf, scriptFolder } from "./draft.js";
import { lastFailure } from "./output-pane.js";
import { CONFLICT, isRejection } from "./server.js";

/**
 * Writes, and if that would overwrite something, asks first.
 * @template T
 * @param {(overwrite: boolean) => Promise<T>} write
 */
async function carefully(write) {
  try {
    return await write(false);
  } catch (error) {
    if (!isRejection(error, CONFLICT)) {
      throw error;
    }
    return (await confirm("Overwrite?", messageOf(error), "Overwrite")) ? write(true) : null;
  }
}

/** Saves the script, with the schemas and modules that were changed, and says whether it did. */
export async function save(underNewName = draft.script.version === null) {
  const name = underNewName ? await askScriptName() : fileName(draft.script.path);
  if (!name) {
    return false;
  }
  const path = scriptFolder() + (name.endsWith(".utlx") ? name : `${name}.utlx`);
  const saved = await carefully((overwrite) => ask("save", { path, overwrite }));
  if (saved) {
    saved.forEach((source, index) => (index === 0 ? draft.script : findSource(source.path))?.isStoredAs(source));
    changed("sources");
    notify(`Saved ${saved.map((source) => source.path).join(" and ")}`);
  }
  return saved !== null;
}

function askScriptName() {
  return askName({
    title: "Save the script",
    text: `It goes into ${scriptFolder() || "the playground's folder"}, with the schemas that you changed.`,
    label: "File name",
    value: fileName(draft.script.path),
    pattern: "[^.\\/\\\\][^\\/\\\\]*",
    rule: "A name without a folder",
    action: "Save",
  });
}

export async function saveAsTest() {
  const failure = lastFailure();
  if (failure?.kind === "SCRIPT" || failure?.kind === "LIMIT") {
    throw new Error("A test needs a script that runs. Correct it first.");
  }
  // A test is run with the script on disk, so that is saved with it; a new one needs its name before the test does.
  if (draft.script.version === null && !(await save())) {
    return;
  }
  const sample = sampleOf(draft.ports.inputs[0]?.name ?? "input").file?.name;
  const name = await askName({
    title: "Save as test",
    text: `The script is saved, and its samples and ${failure ? "the error that they give" : "their result"} go into ${draft.script.path.replace(/utlx$/, "tests")}, where utlx test finds them.`,
    label: "Name of the test",
    value: sample?.replace(/\..*/, "").replace(/[^\p{L}\p{N}_ -]/gu, "-") ?? "sample",
    pattern: "[\\p{L}\\p{N}_][\\p{L}\\p{N}_ \\-]*",
    rule: "Letters, digits, hyphens, underscores and spaces",
    action: failure ? "Save, and expect the error" : "Save",
  });
  if (!name || (allSources().some((source) => source.changed) && !(await save()))) {
    return;
  }
  const saved = await carefully((overwrite) => ask("saveTest", { name, expectsError: failure !== null, overwrite }));
  if (saved) {
    draft.edited.samples = false;
    changed("sources");
    const doubt = saved.repeatable
      ? ""
      : "\nA second run gave another result, so this test will fail. Take the time or a random value from an input.";
    notify(`Saved the test ${name} in ${saved.folder}${doubt}`, !saved.repeatable);
  }
}

export async function copyRoute() {
  const { java, yaml } = await ask("route", {});
  const block = (/** @type {string} */ text) => make("pre", { className: "code" }, text);
  const content = [
    make("p", {}, "Put the script on the class path, such as in src/main/resources, with its schemas and modules."),
    block(java),
    block(yaml),
  ];
  const dsl = await openDialog("The Camel route", content, [
    { value: "YAML", label: "Copy YAML" },
    { value: "Java", label: "Copy Java" },
  ]);
  if (dsl) {
    await navigator.clipboard.writeText(dsl === "Java" ? java : yaml);
    notify(`Copied the route in ${dsl}`);
  }
}
