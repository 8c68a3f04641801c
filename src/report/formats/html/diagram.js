// Draws who holds what and who wants what. An arrow leads from a lock to the thread that holds it, and
// from a thread to what it wants, so that a deadlock is a ring.

/**
 * @typedef {object} Box
 * @property {string} name
 * @property {string} className
 * @property {string[]} lines
 * @property {number} width
 * @property {number} height
 * @property {number} x The centre.
 * @property {number} y
 *
 * @typedef {{from: Box, to: Box, kind: "holds" | "wants", label: string}} Arrow
 */

const CHARACTER_WIDTH = 7.9;
const LINE_HEIGHT = 16;
const MARGIN = 16;
/** More threads than this are drawn one below the other, even on a wide page. */
const MAX_RING = 8;
/** Under these rules the last thread wants what the first holds, as each other wants what the next does. */
const CYCLE_RULES = ["deadlock", "wait-deadlock", "self-deadlock", "class-init-deadlock"];

/**
 * @param {Finding} finding
 * @param {number} available The width of the page's column, in pixels.
 */
function diagram(finding, available) {
  const { threads } = finding;
  const narrow = available < 560;
  const { boxes, arrows, closed } = waitChain(finding, narrow ? 28 : 34);
  const asRing = closed && boxes.length > 2 && threads.length <= MAX_RING;
  let inColumn = false;
  if (asRing) placeInRing(boxes);
  else placeInRow(boxes);
  // Text that has shrunk much further is hard to read.
  if ((closed && !asRing && boxes.length > 2) || bounds(boxes).width * 0.8 > available) {
    placeInColumn(boxes);
    inColumn = true;
  }

  const area = bounds(boxes);
  const detour = closed && (inColumn || !asRing) ? 56 : 0;
  const width = area.width + (inColumn ? detour : 0);
  const height = area.height + (inColumn ? 0 : detour * 0.6);
  const drawing = shape("svg", { viewBox: `${area.left} ${area.top} ${width} ${height}`, width, role: "img" });
  const spoken = threads.map((thread) => `${thread.name} ${thread.action.replaceAll("`", "")}.`);
  drawing.setAttribute("aria-label", spoken.join(" "));
  for (const arrow of arrows) {
    const leadsBack = detour > 0 && boxes.indexOf(arrow.to) < boxes.indexOf(arrow.from);
    drawing.append(drawArrow(arrow, leadsBack ? wayBack(arrow, area, inColumn) : straightWay(arrow)));
  }
  drawing.append(...boxes.map(drawBox));
  return element("figure", "diagram", drawing);
}

/**
 * Lines the boxes up so that each arrow but the one that closes a ring leads to the next box. Names
 * alone cannot join them: two locks may have one name, and two threads may know one lock by two.
 * @param {Finding} finding
 * @param {number} columns
 */
function waitChain({ rule, threads }, columns) {
  const closed = CYCLE_RULES.includes(rule) && threads.every((thread) => thread.holds !== null);
  /** @type {Box[]} */
  const boxes = [];
  /** @type {Arrow[]} */
  const arrows = [];
  /** @type {(names: (string | null | undefined)[], className: string) => Box} */
  const add = (names, className) => {
    const distinct = [...new Set(names)].filter((name) => typeof name === "string");
    boxes.push(measure(distinct, className, columns));
    return boxes[boxes.length - 1];
  };
  /** @type {Box | null} */
  let wanted = null;
  threads.forEach((thread, index) => {
    const takesLock = thread.steps.some((step) => step.kind === "hold");
    let held = thread.holds === null ? null : wanted;
    if (index === 0 && (takesLock || closed)) held = add([thread.holds, closed ? threads.at(-1)?.wants : null], "lock");
    const box = add([thread.name], `thread ${threadColour(index)}`);
    if (held) arrows.push({ from: held, to: box, kind: "holds", label: takesLock ? "held by" : "run by" });
    // The thread that leaks a lock waits for nothing.
    if (rule === "lock-leak") return;
    const next = threads[index + 1];
    wanted = closed && !next ? boxes[0] : add([next?.holds, thread.wants], "lock");
    const verbs = thread.action.replace(/`[^`]*`/g, "");
    const label = verbs.includes("wants") ? "wants" : verbs.includes("waits") ? "waits for" : "calls";
    arrows.push({ from: box, to: wanted, kind: "wants", label });
  });
  return { boxes, arrows, closed };
}

/** @param {number} index */
function threadColour(index) {
  return `colour${index % 6}`;
}

/**
 * @param {string[]} names All of one thing.
 * @param {string} className
 * @param {number} columns
 * @returns {Box}
 */
function measure(names, className, columns) {
  const lines = names.flatMap((name, index) => wrapName(index > 0 ? `= ${name}` : name, columns));
  const width = Math.max(...lines.map((line) => line.length), 6) * CHARACTER_WIDTH + 26;
  return { name: names.join(" = "), className, lines, width, height: lines.length * LINE_HEIGHT + 18, x: 0, y: 0 };
}

/**
 * Breaks before a dot or a dollar sign where it can.
 * @param {string} name
 * @param {number} columns
 */
function wrapName(name, columns) {
  const lines = [""];
  const pieces = printable(name).split(/(?=[.$])/);
  for (const piece of pieces.flatMap((each) => each.match(new RegExp(`.{1,${columns}}`, "gu")) ?? [])) {
    if (lines[lines.length - 1].length + piece.length <= columns) lines[lines.length - 1] += piece;
    else lines.push(piece);
  }
  if (lines.length > 4) lines.splice(2, lines.length - 3, "…");
  return lines.filter(Boolean);
}

/**
 * Clockwise, with the first thread at the left. The ring grows until every arrow has room for its label.
 * @param {Box[]} boxes
 */
function placeInRing(boxes) {
  const flatness = boxes.length === 4 ? 0.3 : 0.46;
  const turn = boxes.length === 4 ? Math.PI / 2 : Math.PI - (2 * Math.PI) / boxes.length;
  /** @type {(one: Box, other: Box) => boolean} */
  const apart = (one, other) =>
    Math.abs(one.x - other.x) > (one.width + other.width) / 2 + 84 ||
    Math.abs(one.y - other.y) > (one.height + other.height) / 2 + 36;
  for (let radius = 200; ; radius += 10) {
    boxes.forEach((box, index) => {
      const angle = turn + (2 * Math.PI * index) / boxes.length;
      box.x = radius * Math.cos(angle);
      box.y = radius * flatness * Math.sin(angle);
    });
    if (boxes.every((box, index) => boxes.slice(index + 1).every((other) => apart(box, other)))) return;
  }
}

/** @param {Box[]} boxes */
function placeInRow(boxes) {
  let left = 0;
  for (const box of boxes) {
    Object.assign(box, { x: left + box.width / 2, y: 0 });
    left += box.width + 104;
  }
}

/** @param {Box[]} boxes */
function placeInColumn(boxes) {
  let top = 0;
  for (const box of boxes) {
    Object.assign(box, { x: 0, y: top + box.height / 2 });
    top += box.height + 44;
  }
}

/** @param {Box[]} boxes */
function bounds(boxes) {
  const left = Math.min(...boxes.map((box) => box.x - box.width / 2)) - MARGIN;
  const top = Math.min(...boxes.map((box) => box.y - box.height / 2)) - MARGIN;
  const right = Math.max(...boxes.map((box) => box.x + box.width / 2)) + MARGIN;
  const bottom = Math.max(...boxes.map((box) => box.y + box.height / 2)) + MARGIN;
  return { left, top, right, bottom, width: right - left, height: bottom - top };
}

/**
 * From border to border, on the line between the centres.
 * @param {Arrow} arrow
 * @returns {[number, number][]}
 */
function straightWay({ from, to }) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  /** @type {(box: Box) => number} */
  const inside = (box) => Math.min((box.width / 2 + 3) / Math.abs(dx), (box.height / 2 + 3) / Math.abs(dy));
  return [
    [from.x + dx * inside(from), from.y + dy * inside(from)],
    [to.x - dx * inside(to), to.y - dy * inside(to)],
  ];
}

/**
 * From the last box to the first, around the others.
 * @param {Arrow} arrow
 * @param {{right: number, bottom: number}} area
 * @param {boolean} inColumn
 * @returns {[number, number][]}
 */
function wayBack({ from, to }, area, inColumn) {
  if (inColumn) {
    const x = area.right + 24;
    return [[from.x + from.width / 2 + 3, from.y], [x, from.y], [x, to.y], [to.x + to.width / 2 + 3, to.y]];
  }
  const y = area.bottom + 14;
  return [[from.x, from.y + from.height / 2 + 3], [from.x, y], [to.x, y], [to.x, to.y + to.height / 2 + 3]];
}

/**
 * @param {Arrow} arrow
 * @param {[number, number][]} way
 */
function drawArrow(arrow, way) {
  const [[x0, y0], [x1, y1]] = way.slice(-2);
  const degrees = (Math.atan2(y1 - y0, x1 - x0) * 180) / Math.PI;
  const [before, after] = way.slice(way.length / 2 - 1);
  const middle = { x: (before[0] + after[0]) / 2, y: (before[1] + after[1]) / 2 - Math.sign(y1 - y0) * 3 };
  const width = arrow.label.length * 6.4 + 6;
  return shape(
    "g",
    { class: `arrow ${arrow.kind}` },
    shape("polyline", { points: way.join(" ") }),
    shape("path", { d: "M1 0 L-9 5 L-9 -5 Z", transform: `translate(${x1} ${y1}) rotate(${degrees})` }),
    shape("rect", { x: middle.x - width / 2, y: middle.y - 7, width, height: 14, rx: 4 }),
    shape("text", middle, arrow.label),
  );
}

/** @param {Box} box */
function drawBox({ name, className, lines, width, height, x, y }) {
  const rx = className === "lock" ? 5 : height / 2;
  const firstLine = y - ((lines.length - 1) * LINE_HEIGHT) / 2;
  return shape(
    "g",
    { class: `box ${className}` },
    shape("title", {}, printable(name)),
    shape("rect", { x: x - width / 2, y: y - height / 2, width, height, rx }),
    ...lines.map((line, index) => shape("text", { x, y: firstLine + index * LINE_HEIGHT }, line)),
  );
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}
