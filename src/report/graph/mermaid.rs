//! The graph as a Mermaid flowchart, which GitHub and GitLab draw inside Markdown.

use super::cut::View;
use crate::report::{printable, words};

pub fn render(view: &View) -> String {
    let mut chart = "flowchart LR\n".to_owned();
    for (index, node) in &view.nodes {
        let class = if node.in_cycle { ":::cycle" } else { "" };
        chart += &format!("  n{index}[{}]{class}\n", string(node.label));
    }
    let mut cyclic_edges = Vec::new();
    for (position, edge) in view.edges.iter().enumerate() {
        let arrow = if edge.in_cycle { "==>" } else { "-->" };
        let label = string(&words::short_place(&edge.wanted_at));
        chart += &format!("  n{} {arrow}|{label}| n{}\n", edge.from, edge.to);
        cyclic_edges.extend(edge.in_cycle.then(|| position.to_string()));
    }
    chart += "  classDef cycle stroke:#cf222e,stroke-width:2px\n";
    if !cyclic_edges.is_empty() {
        chart += &format!("  linkStyle {} stroke:#cf222e\n", cyclic_edges.join(","));
    }
    chart
}

/// A label may hold HTML, Markdown and mathematics, so all but the plainest characters go by number.
fn string(text: &str) -> String {
    let mut string = "\"".to_owned();
    for c in printable(text).chars() {
        if c.is_alphanumeric() || matches!(c, '.' | ':' | ' ') {
            string.push(c);
        } else {
            string += &format!("#{};", u32::from(c));
        }
    }
    string + "\""
}
