//! Turns findings into text for people and tools. It never analyses.
//!
//! `impasse check` makes [`Sources`], passes the analysis's findings through [`select`], and gives
//! the result to [`render`]. Notices and the [`closing_line`] are for standard error.

mod baseline;
mod comments;
mod selection;
mod silencing;
mod sources;

use std::time::Duration;

use anyhow::Result;

pub use baseline::Baseline;
pub use selection::{ChangedLines, Changes, Filter, Hidden, Selection, select};
pub use sources::{Sources, declared_package, is_source_name};

use crate::analysis::MethodSummary;
use crate::finding::{Finding, Notice};
use crate::lock_graph::LockGraph;
use crate::rule::Rule;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    #[default]
    Text,
    Sarif,
    Json,
    Github,
    Gitlab,
    Html,
}

/// What `--fail-on` compares with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Warning,
    Error,
}

impl Level {
    pub fn of(_finding: &Finding) -> Level {
        Level::Warning
    }
}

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

/// The whole report. `colour` matters only to [`Format::Text`].
pub fn render(_format: Format, _report: &Report, _colour: bool) -> String {
    String::new()
}

/// The last line of a run, with no line end: classes, findings, what was hidden, and time.
pub fn closing_line(_report: &Report, _elapsed: Duration) -> String {
    String::new()
}

/// `warning: ...` or `note: ...`, safe for a terminal, with no line end.
pub fn notice_line(notice: &Notice, _colour: bool) -> String {
    printable(&notice.message)
}

/// `text` on one line, with control codes spelt out.
pub fn printable(text: &str) -> String {
    text.escape_debug().to_string()
}

/// The rule's page for a terminal.
pub fn explain(_rule: Rule, _colour: bool) -> String {
    String::new()
}

/// Every rule, one a line.
pub fn list_rules(_colour: bool) -> String {
    String::new()
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum SummaryFormat {
    #[default]
    Text,
    Json,
}

/// The output of `impasse summary`.
pub fn render_summaries(_format: SummaryFormat, _summaries: &[MethodSummary], _sources: &Sources) -> String {
    String::new()
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum GraphFormat {
    #[default]
    Dot,
    Mermaid,
    Json,
}

/// The part of the graph to show: the edges that pass every test that is set.
#[derive(Clone, Debug, Default)]
pub struct GraphCut {
    /// `--package`: edges with an end in one of these packages, or below one.
    pub packages: Vec<String>,
    /// `--lock`: edges to or from the lock with this full or short name.
    pub lock: Option<String>,
    /// `--cycles`: edges that are in a cycle.
    pub cycles_only: bool,
}

/// The output of `impasse graph`. Fails if the cut names a lock or package that the graph lacks.
pub fn render_graph(
    _format: GraphFormat,
    _graph: &LockGraph,
    _cut: &GraphCut,
    _sources: &Sources,
) -> Result<String> {
    Ok(String::new())
}

/// The output of `impasse graph --order`, always for the whole graph: TOML for `impasse.toml` if
/// [`LockGraph::order`] is set (exit 0), and otherwise the cycles with their verdicts (exit 1).
pub fn render_order(_graph: &LockGraph, _sources: &Sources) -> String {
    String::new()
}
