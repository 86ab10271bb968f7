import { byId, make } from "./dom.js";

/** @typedef {{key: string, label: string, className?: string}} Tab */

/** A row of tabs, through which the arrow keys go. */
export class Tabs {
  selected = "";
  /** @type {Tab[]} */
  #tabs = [];
  #list;
  #onSelect;

  /** @param {string} id @param {() => void} onSelect */
  constructor(id, onSelect) {
    this.#list = byId(id);
    this.#onSelect = onSelect;
    this.#list.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      const at = this.#tabs.findIndex((tab) => tab.key === this.selected);
      if (step) {
        this.select(this.#tabs.at((at + step) % this.#tabs.length)?.key ?? "");
      }
    });
  }

  /** @param {string} key */
  select(key) {
    this.selected = key;
    this.#onSelect();
  }

  /** Shows these; if the selected one is gone, the first is selected. @param {Tab[]} tabs */
  show(tabs) {
    const focused = this.#list.contains(document.activeElement);
    this.#tabs = tabs;
    if (!tabs.some((tab) => tab.key === this.selected)) {
      this.selected = tabs[0]?.key ?? "";
    }
    // The buttons stay from one run to the next, since one that is replaced loses a click.
    [...this.#list.children].slice(tabs.length).forEach((button) => button.remove());
    tabs.forEach(({ key, label, className = "" }, index) => {
      const button =
        this.#list.querySelectorAll("button")[index] ?? this.#list.appendChild(make("button", { role: "tab" }));
      const selected = key === this.selected;
      Object.assign(button, {
        className,
        textContent: label,
        tabIndex: selected ? 0 : -1,
        ariaSelected: String(selected),
        onclick: () => this.select(key),
      });
      if (selected && focused) {
        button.focus();
      }
    });
  }
}
