//! The outputs of `impasse graph`.

mod cut;
mod dot;
mod json;
mod mermaid;
mod order;

use anyhow::Result;

pub use cut::GraphCut;
pub use order::render_order;

use super::Sources;
use crate::lock_graph::LockGraph;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum GraphFormat {
    #[default]
    Dot,
    Mermaid,
    Json,
}

/// Fails if the cut names a lock or package that the graph lacks.
pub fn render_graph(
    format: GraphFormat,
    graph: &LockGraph,
    cut: &GraphCut,
    sources: &Sources,
) -> Result<String> {
    let view = cut.apply(graph)?;
    Ok(match format {
        GraphFormat::Dot => dot::render(&view, sources),
        GraphFormat::Mermaid => mermaid::render(&view),
        GraphFormat::Json => json::render(&view, sources),
    })
}
