//! The graph for Graphviz.

use super::cut::View;
use crate::report::escape::{clipped, with_backslashes};
use crate::report::{Sources, words};

/// Graphviz refuses a string of over 16 KB.
const MAX_TEXT: usize = 500;
/// Graphviz takes minutes to put a thousand labelled edges in layers, and a second to lay them out by force.
const MAX_LAYERED_EDGES: usize = 200;

const HEADER: &str = r##"digraph locks {
  graph [rankdir=LR];
  node [shape=box, style="rounded,filled", fontname="Helvetica", color="#57606a", fillcolor="#f6f8fa"];
  edge [fontname="Helvetica", fontsize=10, color="#57606a"];
"##;
const CYCLIC_NODE: &str = r##", color="#cf222e", fillcolor="#ffebe9""##;
const CYCLIC_EDGE: &str = r##", color="#cf222e", penwidth=2"##;

pub fn render(view: &View, sources: &Sources) -> String {
    let mut dot = HEADER.to_owned();
    if view.edges.len() > MAX_LAYERED_EDGES {
        dot += "  graph [layout=sfdp, overlap=prism, outputorder=edgesfirst];\n";
    }
    for (index, node) in &view.nodes {
        let marks = if node.in_cycle { CYCLIC_NODE } else { "" };
        dot += &format!(
            "  n{index} [label={}, tooltip={}{marks}];\n",
            string(node.label),
            string(&node.lock.full)
        );
    }
    for edge in &view.edges {
        let label = string(&words::short_place(&edge.wanted_at));
        let (held, wanted) = (sources.place(&edge.held_at), sources.place(&edge.wanted_at));
        let tooltip = string(&format!("held from {held}, wanted at {wanted}"));
        let marks = if edge.in_cycle { CYCLIC_EDGE } else { "" };
        dot += &format!("  n{} -> n{} [label={label}, tooltip={tooltip}{marks}];\n", edge.from, edge.to);
    }
    dot + "}\n"
}

/// Graphviz reads `\N` and `&lt;` even in a plain string.
fn string(text: &str) -> String {
    format!("\"{}\"", with_backslashes(&clipped(text, MAX_TEXT), "\\\"").replace('&', "&amp;"))
}
