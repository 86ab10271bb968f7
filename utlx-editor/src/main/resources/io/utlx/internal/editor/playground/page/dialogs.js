import { make } from "./dom.js";

/** @typedef {{value: string, label: string, note?: string}} Choice */

/**
 * Shows a dialog, and gives the value of the button that closed it, or null if it was cancelled.
 * @param {string} title
 * @param {(Node | string)[]} content
 * @param {Choice[]} actions the last is the main one
 * @returns {Promise<string | null>}
 */
export function openDialog(title, content, actions) {
  const cancel = make("button", { type: "button", onclick: () => dialog.close("") }, "Cancel");
  const buttons = actions.map(({ value, label }, index) =>
    make("button", { value, className: index === actions.length - 1 ? "primary" : "" }, label),
  );
  const form = make(
    "form",
    { method: "dialog" },
    make("h2", {}, title),
    ...content,
    make("div", { className: "buttons" }, cancel, ...buttons),
  );
  const dialog = make("dialog", { ariaLabel: title }, form);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue || null);
    });
  });
}

/** Enter cancels, since what is asked cannot be undone. @param {string} title @param {string} text @param {string} label */
export async function confirm(title, text, label) {
  return (await openDialog(title, [make("p", {}, text)], [{ value: "yes", label }])) !== null;
}

/**
 * Asks for a name.
 * @param {{title: string, text: string, label: string, value: string, pattern: string, rule: string, action: string}} question
 */
export async function askName({ title, text, label, value, pattern, rule, action }) {
  const field = make("input", { value, pattern, title: rule, required: true, spellcheck: false, autocomplete: "off" });
  const closed = openDialog(
    title,
    [make("p", {}, text), make("label", {}, label, field)],
    [{ value: "yes", label: action }],
  );
  field.select();
  return (await closed) ? field.value.trim() : null;
}

/**
 * Offers a list, with a filter if it is long. The arrow keys go through it, and Enter in the filter takes the first.
 * @param {string} title
 * @param {Choice[]} choices
 * @param {Choice[]} actions
 */
export function choose(title, choices, actions) {
  const list = make("div", { className: "choices" });
  const filter = make("input", {
    type: "search",
    placeholder: "Filter",
    ariaLabel: "Filter",
    hidden: choices.length < 8,
  });
  const show = () => {
    const rows = choices
      .filter(({ label }) => label.toLowerCase().includes(filter.value.toLowerCase()))
      .map(({ value, label, note }) =>
        make(
          "button",
          { value, className: "quiet" },
          ...(note ? [make("b", {}, label), make("small", {}, note)] : [label]),
        ),
      );
    list.replaceChildren(...(rows.length > 0 ? rows : [make("p", {}, "No file in the folder fits.")]));
  };
  filter.oninput = show;
  filter.onkeydown = list.onkeydown = (event) => {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const stops = [filter, ...list.querySelectorAll("button")];
    if (step) {
      event.preventDefault();
      stops[stops.findIndex((stop) => stop === event.target) + step]?.focus();
    }
  };
  show();
  return openDialog(title, [filter, list], actions);
}
