//! The lock-order graph, as `impasse graph` shows it.

use crate::finding::{Confidence, LockLabel, Site};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LockGraph {
    /// Sorted by full name. Edges, cycles and the order index into this.
    pub locks: Vec<LockLabel>,
    /// One for each pair of locks, sorted.
    pub edges: Vec<OrderEdge>,
    /// Cycles that together cover every edge that is in one, but for as many as the next says.
    pub cycles: Vec<OrderCycle>,
    pub edges_in_unlisted_cycles: usize,
    /// All the locks, outermost first, if and only if there is no cycle.
    pub order: Option<Vec<usize>>,
    pub unseen: Unseen,
}

/// Some thread wants `to` while it holds `from`. They are equal for two instances of one class.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OrderEdge {
    pub from: usize,
    pub to: usize,
    pub held_at: Site,
    pub wanted_at: Site,
    pub in_cycle: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OrderCycle {
    /// Each is held while the next is wanted, and the last while the first is.
    pub locks: Vec<usize>,
    pub verdict: CycleVerdict,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum CycleVerdict {
    Reported(Confidence),
    /// A clause that says why not: "both threads hold `Registry`".
    Refuted(String),
}

/// What the graph leaves out, and so what an order does not vouch for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Unseen {
    /// Places that take a lock which has no name.
    pub unnamed_locks: usize,
    /// Calls under a lock whose target is not known.
    pub unresolved_calls: usize,
    /// Classes whose analysis stopped at a limit.
    pub limits_hit: usize,
}
