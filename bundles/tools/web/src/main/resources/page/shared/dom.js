// Everything on the page is built with these, so that names and notes can only ever become text.

/**
 * An element that the page is known to have.
 * @template {HTMLElement} [T=HTMLElement]
 * @param {string} id
 * @param {new () => T} [type]
 * @returns {T}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof (type ?? HTMLElement))) {
    throw new TypeError(`the page has no #${id} of that type`);
  }
  return /** @type {T} */ (found);
}

/** @param {string} id */
export const input = (id) => byId(id, HTMLInputElement);

/** @param {string} id */
export const button = (id) => byId(id, HTMLButtonElement);

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** @param {string} name a symbol in icons.svg */
export function icon(name) {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const use = document.createElementNS("http://www.w3.org/2000/svg", "use");
  use.setAttribute("href", `/icons.svg#${name}`);
  svg.setAttribute("class", "icon");
  svg.setAttribute("aria-hidden", "true");
  svg.append(use);
  return svg;
}

/**
 * @param {string} picture a symbol in icons.svg
 * @param {string} title
 * @param {() => unknown} act
 */
export function actionButton(picture, title, act) {
  const made = make("button", { className: "outlined" }, icon(picture), title);
  made.addEventListener("click", act);
  return made;
}

/**
 * A radio button that is drawn as its content.
 * @param {string} name
 * @param {string} value
 * @param {boolean} checked
 * @param {(Node | string)[]} content
 */
export function choice(name, value, checked, ...content) {
  return make("label", { className: "choice" }, make("input", { type: "radio", name, value, checked }), ...content);
}

/** @param {string} id of a group of choices */
export function chosen(id) {
  return [...byId(id).querySelectorAll("input")].find((radio) => radio.checked)?.value ?? "";
}

/**
 * @param {Element} toggle
 * @param {boolean} pressed
 */
export function press(toggle, pressed) {
  toggle.setAttribute("aria-pressed", String(pressed));
}

/**
 * @param {number} count
 * @param {string} noun
 */
export const plural = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** @param {string} id such as dune_west */
export const spoken = (id) => id.replaceAll("_", " ");

/** @param {unknown} failure */
export function messageOf(failure) {
  const message = failure instanceof Error ? failure.message : String(failure);
  return message.replace(/^[a-z](?=[a-z]* )/, (initial) => initial.toUpperCase());
}

/**
 * Covers the map with a message.
 * @param {string} message
 */
export function showCover(message) {
  byId("curtain").textContent = message;
  byId("curtain").hidden = false;
}
