// The theme, and the widths of the panes.
import "./colours.js";
import { byId, onClick } from "./dom.js";

const MIN_WIDTH = 180;
const prefersDark = matchMedia("(prefers-color-scheme: dark)");

function showTheme() {
  const theme = localStorage.getItem("utlx-theme") ?? (prefersDark.matches ? "dark" : "light");
  document.documentElement.dataset.theme = theme;
  monaco.editor.setTheme(theme);
  byId("theme").textContent = theme === "dark" ? "Light theme" : "Dark theme";
}

onClick("theme", () => {
  localStorage.setItem("utlx-theme", document.documentElement.dataset.theme === "dark" ? "light" : "dark");
  showTheme();
});
prefersDark.addEventListener("change", showTheme);
showTheme();

const panes = ["input-pane", "script-pane", "output-pane"].map((id) => byId(id));

/** Moves the border to the right of a pane. @param {number} index @param {number} pixels */
function moveBorder(index, pixels) {
  const widths = panes.map((pane) => pane.clientWidth);
  const [left = 0, right = 0] = widths.slice(index);
  const moved = Math.max(MIN_WIDTH - left, Math.min(pixels, right - MIN_WIDTH));
  widths.splice(index, 2, left + moved, right - moved);
  panes.forEach((pane, at) => (pane.style.flexGrow = String(widths[at])));
}

document.querySelectorAll("div.splitter").forEach((element, index) => {
  const splitter = /** @type {HTMLElement} */ (element);
  splitter.onpointerdown = (event) => splitter.setPointerCapture(event.pointerId);
  splitter.onpointermove = (event) => {
    if (splitter.hasPointerCapture(event.pointerId)) {
      moveBorder(index, event.clientX - splitter.getBoundingClientRect().left - splitter.clientWidth / 2);
    }
  };
  splitter.onkeydown = (event) => moveBorder(index, { ArrowLeft: -32, ArrowRight: 32 }[event.key] ?? 0);
});
