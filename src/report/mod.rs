//! Turns findings into text for people and tools. It never analyses.
//!
//! `impasse check` makes [`Sources`], passes the analysis's findings through [`select`], and gives
//! the result to [`render`]. Notices and the [`closing_line`] are for standard error.

mod baseline;
mod comments;
mod escape;
mod excerpt;
mod formats;
mod graph;
mod header;
mod message;
mod rule_page;
mod selection;
mod silencing;
mod sources;
mod summaries;
mod terminal;
#[cfg(test)]
mod tests;
mod trace;
mod words;

pub use baseline::Baseline;
pub use comments::code_lines;
pub use escape::printable;
pub use formats::{Format, render};
pub use graph::{GraphCut, GraphFormat, render_graph, render_order};
pub use rule_page::{explain, list_rules};
pub use selection::{ChangedLines, Changes, Filter, Hidden, is_within, select};
pub use sources::{Sources, declared_package};
pub use summaries::{SummaryFormat, render_summaries};
pub use terminal::{closing_line, notice_line};

use crate::finding::{Confidence, Finding, Notice};
use crate::rule::Rule;

/// All that a format may show. It holds no time, so equal runs give equal bytes.
pub struct Report<'a> {
    pub findings: &'a [Finding],
    /// From loading, the analysis and the selection. SARIF, JSON and HTML include them.
    pub notices: &'a [Notice],
    pub hidden: Hidden,
    /// The number of classes in the inputs.
    pub classes: usize,
    pub sources: &'a Sources,
}

/// What `--fail-on` compares with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Warning,
    Error,
}

impl Level {
    /// An error is a hang for good, found with high confidence.
    pub fn of(finding: &Finding) -> Level {
        let hangs = matches!(
            finding.rule,
            Rule::Deadlock
                | Rule::WaitDeadlock
                | Rule::SelfDeadlock
                | Rule::ClassInitDeadlock
                | Rule::LockLeak
        );
        if hangs && finding.confidence == Confidence::High { Level::Error } else { Level::Warning }
    }

    fn name(self) -> &'static str {
        match self {
            Level::Warning => "warning",
            Level::Error => "error",
        }
    }
}
