// One finding in full.

/** @type {Record<string, string>} */
const CONFIDENCE_MEANS = {
  high: "Every call is resolved, and the identity of the locks rests on facts.",
  medium: "The types allow it, and no fact refutes it.",
  low: "It rests on several guesses.",
};

/**
 * @param {Finding} finding
 * @param {number} width Of the page's column, in pixels.
 */
function findingInFull(finding, width) {
  const rule = data.rules[finding.rule];
  const confidence = element("span", "tag", `${finding.confidence} confidence`);
  confidence.title = CONFIDENCE_MEANS[finding.confidence];
  const ignore = `// impasse: ignore ${finding.rule}`;
  return [
    element("p", "tags", element("span", `tag ${finding.level}`, `${finding.level}: ${finding.rule}`), confidence),
    element("h2", "", ...prose(finding.title)),
    element("p", "place", place(data.sites[finding.location])),
    diagram(finding, width),
    ...assumptions(finding.assumptions),
    element("div", "threads", ...finding.threads.map(threadCard)),
    ...otherSites(finding),
    element("h3", "", "How to fix it"),
    element("p", "", ...prose(rule.fix)),
    element("p", "quiet", ...prose(rule.description)),
    element(
      "p",
      "quiet",
      ...prose(`\`impasse explain ${finding.rule}\` has an example. \`${ignore}\` on a line of the trace silences it.`),
    ),
  ];
}

/** @param {string[]} clauses */
function assumptions(clauses) {
  if (clauses.length === 0) return [];
  const items = clauses.map((clause) => element("li", "", ...prose(clause)));
  return [element("section", "assumptions", element("h3", "", "This can happen if"), element("ul", "", ...items))];
}

/**
 * @param {Thread} thread
 * @param {number} index
 */
function threadCard(thread, index) {
  const heading = element("h3", "", element("b", "", thread.name), " ", ...prose(thread.action));
  const steps = thread.steps.map((step) =>
    step.kind === "gap" ? element("li", "gap", step.text) : stepItem(step, step.kind),
  );
  return element("section", `thread ${threadColour(index)}`, heading, element("ol", "steps", ...steps));
}

/**
 * @param {Step} step
 * @param {Step["kind"]} kind How to show it: only the steps that make the finding get their context.
 */
function stepItem(step, kind) {
  const site = data.sites[step.location];
  const isKey = kind === "hold" || kind === "block";
  const where = element("span", "place", shortPlace(site), site.in_inputs ? "" : " (classpath)");
  where.title = printable(place(site));
  const sentence = element("span", "", element("span", "method", methodName(site)), " ", ...prose(step.text));
  const item = element("li", kind, element("p", "", sentence, where));
  const lines = site.excerpt.filter(([number]) => isKey || number === site.line);
  if (lines.length > 0) {
    const rows = lines.map(([number, code]) => {
      const gutter = element("span", "number", String(number));
      const className = isKey && number === site.line ? "line marked" : "line";
      return element("span", className, gutter, element("span", "", isKey ? code : code.trim()));
    });
    item.append(element("pre", "", ...rows));
  }
  return item;
}

/** @param {Finding} finding */
function otherSites(finding) {
  if (finding.other_site_count === 0) return [];
  const items = finding.other_sites.map((step) => stepItem(step, "call"));
  const rest = finding.other_site_count - items.length;
  const more = `${count(rest, "more place")}, which \`--format json\` lists`;
  if (rest > 0) items.push(element("li", "gap", ...prose(more)));
  const summary = element("summary", "", `It also involves ${count(finding.other_site_count, "other place")}`);
  const details = element("details", "others", summary, element("ul", "steps", ...items));
  details.open = items.length <= 4;
  return [details];
}
