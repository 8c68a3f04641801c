//! The pipeline from files to findings: all that the command line asks of the analysis.

use std::collections::BTreeSet;
use std::path::PathBuf;

use anyhow::Result;

use crate::finding::{Confidence, Finding, Notice, Site, SourceFile};
use crate::lock_graph::LockGraph;
use crate::mapping::Mapping;
use crate::models::Models;
use crate::rule::Rule;

/// What to read.
pub struct Inputs {
    pub paths: Vec<PathBuf>,
    pub classpath: Vec<PathBuf>,
    pub models: Models,
    pub mapping: Option<Mapping>,
}

/// What to look for.
pub struct Request {
    pub rules: BTreeSet<Rule>,
    pub confidence: Confidence,
    /// If set, only findings with a site in one of these files.
    pub changed: Option<BTreeSet<SourceFile>>,
    /// The declared lock order, outermost first, as `LockLabel::full` spells locks.
    pub lock_order: Vec<String>,
}

pub struct Outcome {
    /// Sorted. Those that an annotation silences are already left out.
    pub findings: Vec<Finding>,
    pub notices: Vec<Notice>,
    pub stats: Stats,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Stats {
    /// In the inputs, not on the classpath.
    pub classes: usize,
    pub methods: usize,
    pub methods_summarised: usize,
    pub critical_pairs: usize,
}

/// A class of the inputs.
pub struct LoadedClass<'a> {
    pub source: SourceFile,
    pub origin: &'a crate::input::Origin,
}

/// One method's critical pairs, for `impasse summary`.
pub struct MethodSummary {
    /// `com.acme.Pool.release(Connection)`.
    pub method: String,
    pub pairs: Vec<PairSummary>,
}

pub struct PairSummary {
    /// Access paths, such as `this.lock`.
    pub held: Vec<String>,
    pub wanted: String,
    /// "any thread", "UI thread", "background thread".
    pub thread: String,
    pub site: Site,
}

/// A loaded program. Its methods run on rayon's current pool, whose threads need [`STACK_BYTES`].
pub struct Analysis {
    notices: Vec<Notice>,
}

pub const STACK_BYTES: usize = 64 << 20;

impl Analysis {
    /// Fails if an input is unreadable or there is no class. Calls `on_class` for each class read.
    pub fn load(_inputs: Inputs, _on_class: &(dyn Fn() + Sync)) -> Result<Analysis> {
        anyhow::bail!("the analysis is not built yet")
    }

    /// What loading found: skipped and repeated classes.
    pub fn notices(&self) -> &[Notice] {
        &self.notices
    }

    pub fn classes(&self) -> Vec<LoadedClass<'_>> {
        Vec::new()
    }

    pub fn check(&self, _request: &Request) -> Outcome {
        Outcome { findings: Vec::new(), notices: Vec::new(), stats: Stats::default() }
    }

    /// The methods whose dotted name ends in `name`, such as `release` or `Pool.release`.
    pub fn summaries(&self, _name: &str) -> Vec<MethodSummary> {
        Vec::new()
    }

    pub fn lock_graph(&self) -> LockGraph {
        LockGraph::default()
    }
}
