/**
 * The element of index.html with this id.
 * @template {HTMLElement} [T=HTMLElement]
 * @param {string} id
 * @param {new () => T} [type]
 * @returns {T}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof (type ?? HTMLElement))) {
    throw new Error(`The page has no fitting #${id}`);
  }
  return /** @type {T} */ (found);
}

/**
 * A new element. Strings become text, so that no data is ever read as markup.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {(Node | string)[]} children
 */
export function make(tag, properties, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

let noticeTimer = 0;

/** Says something in passing; a failure stays longer. @param {string} text */
export function notify(text, failed = false) {
  const notice = byId("notice");
  notice.textContent = text;
  notice.classList.toggle("failed", failed);
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => notice.replaceChildren(), failed ? 12000 : 5000);
}

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** Does something for the user, and tells them if it fails. @param {() => unknown} action */
export function attempt(action) {
  Promise.resolve()
    .then(action)
    .catch((error) => notify(messageOf(error), true));
}

/** @param {string} id @param {() => unknown} action */
export function onClick(id, action) {
  byId(id).addEventListener("click", () => attempt(action));
}

/** @param {number} bytes */
export function sizeText(bytes) {
  return bytes < 1000
    ? `${bytes} B`
    : bytes < 1e6
      ? `${+(bytes / 1e3).toFixed(1)} kB`
      : `${+(bytes / 1e6).toFixed(1)} MB`;
}

/** A path without its folders. @param {string} path */
export const fileName = (path) => path.slice(path.lastIndexOf("/") + 1);
