//! The pipeline from files to findings: all that the command line asks of the analysis.

mod listing;
mod load;

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::OnceLock;

use anyhow::Result;
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use crate::checks::Context;
use crate::finding::{Confidence, Finding, Notice, Site, SourceFile};
use crate::input::Origin;
use crate::lock_graph::LockGraph;
use crate::mapping::Mapping;
use crate::models::Models;
use crate::program::{ClassId, MethodId, Program, Restored};
use crate::request::Request;
use crate::rule::Rule;
use crate::scope::expansion;
use crate::summary::{Summariser, Summary};

/// What to read.
pub struct Inputs {
    pub paths: Vec<PathBuf>,
    pub classpath: Vec<PathBuf>,
    pub models: Models,
    pub mapping: Option<Mapping>,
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
    pub source: &'a SourceFile,
    pub origin: &'a Origin,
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
    /// "any thread", "UI thread", "background thread", "thread of executor".
    pub thread: String,
    pub site: Site,
}

/// A loaded program. Its methods run on rayon's current pool, whose threads need [`STACK_BYTES`].
pub struct Analysis {
    program: Program,
    notices: Vec<Notice>,
    /// By class.
    sources: OnceLock<Vec<SourceFile>>,
}

pub const STACK_BYTES: usize = 64 << 20;

impl Analysis {
    /// Fails if an input is unreadable or there is no class. Calls `on_class` for each class read.
    pub fn load(inputs: Inputs, on_class: &(dyn Fn() + Sync)) -> Result<Analysis> {
        let load::Classes { mut kept, twins, notices } =
            load::classes(&inputs.paths, &inputs.classpath, inputs.mapping.as_ref(), on_class)?;
        let restored = inputs.mapping.map(|mapping| Restored::new(&mut kept, twins, mapping));
        let program = Program::new(kept, inputs.models, restored);
        Ok(Analysis { program, notices, sources: OnceLock::new() })
    }

    /// What loading found: skipped and repeated classes.
    pub fn notices(&self) -> &[Notice] {
        &self.notices
    }

    pub fn classes(&self) -> impl Iterator<Item = LoadedClass<'_>> {
        let loaded = self.program.class_ids().map(|class| self.program.loaded(class));
        let inputs = loaded.zip(self.sources()).filter(|(loaded, _)| loaded.in_inputs);
        inputs.map(|(loaded, source)| LoadedClass { source, origin: &loaded.origin })
    }

    fn sources(&self) -> &[SourceFile] {
        self.sources.get_or_init(|| {
            let classes: Vec<ClassId> = self.program.class_ids().collect();
            classes.into_par_iter().map(|class| self.program.source_file(class)).collect()
        })
    }

    pub fn check(&self, request: &Request) -> Outcome {
        let program = &self.program;
        let summariser = Summariser::new(program);
        let changed = request.changed.as_ref().map(|files| self.classes_of(files));
        let is_changed =
            |&method: &MethodId| changed.as_ref().is_none_or(|it| it.contains(&program.owner(method)));
        let summaries = match &changed {
            None => summariser.summarise(&program.class_ids().collect::<Vec<_>>()),
            Some(changed) => expansion::summarise(&summariser, changed),
        };

        let mut stateful = summariser.stateful_methods();
        stateful.retain(is_changed);
        let context = Context::new(&summariser, &summaries, request);
        let is_entered = changed.is_none() || summaries.iter().flat_map(|it| &it.entered).any(is_changed);
        let (mut findings, notices) =
            if is_entered { context.findings(&stateful) } else { context.leaks(&stateful) };
        drop(context);
        if let Some(files) = &request.changed {
            findings.retain(|finding| finding.sites().any(|site| files.contains(&site.source)));
        }
        let stats = self.stats(&summaries);
        rayon::spawn(move || drop(summaries));
        Outcome { findings, notices, stats }
    }

    /// Also those that have code inlined from one of the files.
    fn classes_of(&self, files: &BTreeSet<SourceFile>) -> FxHashSet<ClassId> {
        let has_code = |&class: &ClassId| {
            files.contains(&self.sources()[class.index()])
                || self.program.inlined_sources(class).any(|file| files.contains(&file))
        };
        self.program.class_ids().filter(has_code).collect()
    }

    fn stats(&self, summaries: &[Summary]) -> Stats {
        let program = &self.program;
        let mut is_summarised = vec![false; program.method_count()];
        for summary in summaries {
            summary.entered.iter().for_each(|method| is_summarised[method.index()] = true);
        }
        let inputs = || program.class_ids().filter(|&class| program.loaded(class).in_inputs);
        let methods = || inputs().flat_map(|class| program.methods_of(class));
        Stats {
            classes: inputs().count(),
            methods: methods().count(),
            methods_summarised: methods().filter(|method| is_summarised[method.index()]).count(),
            critical_pairs: summaries.iter().map(|summary| summary.pairs.len()).sum(),
        }
    }

    /// The methods whose dotted name ends in `name`, such as `release` or `Pool.release`.
    pub fn summaries(&self, name: &str) -> Vec<MethodSummary> {
        let summariser = Summariser::new(&self.program);
        listing::methods_named(&self.program, name)
            .map(|method| listing::summary(&summariser, method))
            .collect()
    }

    pub fn lock_graph(&self) -> Result<LockGraph> {
        let mut summariser = Summariser::new(&self.program);
        summariser.counts_gaps = true;
        let summaries = summariser.summarise(&self.program.class_ids().collect::<Vec<_>>());
        let request = Request {
            rules: Rule::ALL.into(),
            confidence: Confidence::Low,
            changed: None,
            lock_order: Vec::new(),
        };
        Context::new(&summariser, &summaries, &request).lock_graph()
    }
}
