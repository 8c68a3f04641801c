//! What a run is asked to look for.

use std::collections::BTreeSet;

use crate::finding::{Confidence, SourceFile};
use crate::rule::Rule;

pub struct Request {
    pub rules: BTreeSet<Rule>,
    pub confidence: Confidence,
    /// If set, only findings with a site in one of these files.
    pub changed: Option<BTreeSet<SourceFile>>,
    /// The declared lock order, outermost first, as `LockLabel::full` spells locks.
    pub lock_order: Vec<String>,
}
