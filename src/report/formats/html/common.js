// The page's data, and the only ways in which its text becomes elements.
// The scripts of this folder are joined into one, this one first.

/**
 * @typedef {object} Site
 * @property {string} path
 * @property {number | null} line
 * @property {string} class
 * @property {string} method
 * @property {boolean} in_inputs
 * @property {[number, string][]} excerpt
 *
 * @typedef {{kind: "call" | "hand-off" | "acquire" | "hold" | "block", text: string, location: number}} Step
 * @typedef {{kind: "gap", text: string, omitted: number}} Gap
 * @typedef {{name: string, action: string, holds: string | null, wants: string, steps: (Step | Gap)[]}} Thread
 *
 * @typedef {object} Finding
 * @property {string} rule
 * @property {"error" | "warning"} level
 * @property {string} confidence
 * @property {string} title
 * @property {string} fingerprint
 * @property {number} location An index into `PageData.sites`.
 * @property {string[]} locks
 * @property {string[]} assumptions
 * @property {Thread[]} threads
 * @property {number} other_site_count
 * @property {Step[]} other_sites
 *
 * @typedef {object} PageData
 * @property {{classes: number, findings: Finding[], notices: {kind: string, message: string}[]}} report
 * @property {Site[]} sites
 * @property {Record<string, {summary: string, description: string, fix: string}>} rules
 * @property {string[]} hidden
 */

/** @type {PageData} */
const data = JSON.parse(byId("data").textContent ?? "");

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children.map((child) => (typeof child === "string" ? printable(child) : child)));
  return made;
}

/**
 * Spells out control codes and the marks that reorder a line.
 * @param {string} text
 */
function printable(text) {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, (code) => `\\u{${code.charCodeAt(0).toString(16)}}`);
}

/**
 * Text with code in backticks, as children for `element`.
 * @param {string} text
 */
function prose(text) {
  return text.split("`").map((piece, index) => (index % 2 ? element("code", "", piece) : piece));
}

/**
 * @param {number} number
 * @param {string} noun
 */
function count(number, noun) {
  const ending = number === 1 ? "" : noun.endsWith("s") ? "es" : "s";
  return `${number.toLocaleString("en")} ${noun}${ending}`;
}

/** @param {Site} site */
function place(site) {
  return site.line ? `${site.path}:${site.line}` : site.path;
}

/** @param {Site} site */
function shortPlace(site) {
  return place(site).slice(site.path.lastIndexOf("/") + 1);
}

/** @param {Site} site */
function methodName(site) {
  return `${site.class.slice(site.class.lastIndexOf(".") + 1)}.${site.method}`;
}
