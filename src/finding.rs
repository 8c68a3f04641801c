//! What the checks hand to the reports.
//!
//! Every string here can hold text from a class file, so each format must escape it.

use crate::rule::Rule;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    pub rule: Rule,
    pub confidence: Confidence,
    /// One line with no full stop, such as "Two threads take `Pool` and `Connection` in opposite orders".
    pub title: String,
    /// The locks and awaited events involved, in the order of the cycle. Empty for a plain blocking call.
    pub locks: Vec<LockLabel>,
    /// Where the finding is shown. Always in the inputs.
    pub anchor: Site,
    /// At least one.
    pub threads: Vec<ThreadTrace>,
    /// Clauses such as "`Model.observers[]` is a `Chart`", which a report puts after "if".
    pub assumptions: Vec<String>,
    /// All other places that make the same finding. A report may show only the first ones.
    pub other_sites: Vec<Step>,
    /// Tells this finding from the others of its rule. It holds no line, and no number that a
    /// compiler gave to a lambda or an anonymous class. Baselines store its hash.
    pub identity: String,
    /// Those of the findings that were merged into this one, any of which a baseline may have.
    pub other_identities: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Confidence {
    Low,
    Medium,
    High,
}

impl Confidence {
    /// The least that counts beside this one: a medium finding or site is merged with a high one.
    pub fn with_peers(self) -> Confidence {
        self.min(Confidence::Medium)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LockLabel {
    /// With its package, as a declared lock order spells it: `com.acme.Pool.lock`.
    pub full: String,
    /// `Pool.lock`.
    pub short: String,
}

/// One thread's way from its entry point to where it blocks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ThreadTrace {
    /// "Thread 1", "The UI thread".
    pub name: String,
    /// What follows the name in a sentence: "holds `Pool` and wants `Connection`".
    pub action: String,
    /// The short name of what this thread holds that matters to the finding.
    pub holds: Option<String>,
    /// The short name of the lock or event that it waits for, or of the call that blocks.
    pub wants: String,
    /// The last one, and no other, is a [`StepKind::Block`].
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    pub kind: StepKind,
    pub site: Site,
    /// A clause with no subject, code in backticks: "calls `Pool.release`", "takes `Pool`".
    pub text: String,
    /// The depth of the call stack, from 0.
    pub depth: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StepKind {
    Call,
    /// Passes work to another thread; the steps after it run there.
    HandOff,
    /// Takes a lock that is still held at the end but is not part of the cycle.
    Acquire,
    /// Takes what [`ThreadTrace::holds`] names. At most one in a trace.
    Hold,
    Block,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Site {
    pub source: SourceFile,
    /// From 1. `None` without debug information.
    pub line: Option<u32>,
    /// `com.acme.Outer$Inner`.
    pub class: String,
    /// As in the class file, with no descriptor: `close`, `<init>`, `lambda$run$0`.
    pub method: String,
    /// False for a class of `--classpath`.
    pub in_inputs: bool,
}

/// A source file as class files know it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SourceFile {
    /// `com.acme`; empty for the default package.
    pub package: String,
    /// The `SourceFile` attribute, unchecked; without one, the outermost class's name and `.java`.
    pub name: String,
}

impl Finding {
    /// Makes this the second or a later one of the findings that would share an identity.
    pub fn number_identity(&mut self, number: usize) {
        self.identity += &format!(" #{number}");
    }

    pub fn unnumbered_identity(&self) -> &str {
        let numbered = self.identity.rsplit_once(" #").filter(|(_, number)| number.parse::<usize>().is_ok());
        numbered.map_or(&self.identity, |(identity, _)| identity)
    }

    /// Every place that the finding points at, the anchor first.
    pub fn sites(&self) -> impl Iterator<Item = &Site> {
        let steps = self.threads.iter().flat_map(|thread| &thread.steps);
        std::iter::once(&self.anchor).chain(steps.chain(&self.other_sites).map(|step| &step.site))
    }
}

/// Something that the user should know about the run itself.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    pub kind: NoticeKind,
    /// Stands alone, and names the file or class that it is about.
    pub message: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoticeKind {
    /// A damaged class was left out. A warning.
    SkippedClass,
    /// Any other warning.
    Warning,
    /// A limit of the analysis was hit. A note.
    Limit,
    Note,
}
