//! The lock-order graph: an order that all the code obeys, or the cycles that prevent one.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, ensure};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Context;
use super::covering::{Covering, Ends, arcs_of};
use super::cycles::Search;
use super::graph::{EdgeId, WaitGraph, Way};
use super::meeting::{self, Refutation};
use crate::finding::{Confidence, LockLabel};
use crate::limits::GRAPH_EDGES;
use crate::lock_graph::{CycleVerdict, LockGraph, OrderCycle, OrderEdge, Unseen};

/// Whether a way is sure enough to be an edge: as sure as a side of a finding at default settings.
pub fn is_shown(way: &Way<'_>) -> bool {
    way.held.lock.kind.is_real()
        && way.pair.wanted.is_some_and(|lock| lock.kind.is_real())
        && meeting::confidence_of_calls(&[*way]) > Confidence::Low
}

/// Fails past [`GRAPH_EDGES`].
pub fn lock_graph<'s>(context: &Context<'s>, graph: &WaitGraph<'s>) -> Result<LockGraph> {
    let witnesses: Vec<Option<&Way<'s>>> =
        graph.edges.iter().map(|edge| edge.ways().iter().find(|way| is_shown(way))).collect();
    let shown = || (0..graph.edges.len()).filter(|&edge| witnesses[edge].is_some());
    let labels: Vec<LockLabel> = graph.names.iter().map(|name| name.label(context.program)).collect();
    let locks: BTreeSet<&LockLabel> =
        shown().flat_map(|edge| [&labels[graph.edges[edge].from], &labels[graph.edges[edge].to]]).collect();
    let ids: FxHashMap<&LockLabel, usize> = locks.iter().copied().zip(0..).collect();
    // A wanted lock is also each held one that it can be, so an edge goes to all of them.
    let mut arcs = BTreeMap::<Ends, EdgeId>::new();
    let is_held = |name: &&usize| graph.edges_from(**name).any(|edge| witnesses[edge].is_some());
    for id in shown() {
        let edge = &graph.edges[id];
        for &to in graph.aliases[edge.to].iter().filter(is_held).chain([&edge.to]) {
            let known = arcs.entry((ids[&labels[edge.from]], ids[&labels[to]])).or_insert(id);
            if witnesses[id].map(Way::rank) < witnesses[*known].map(Way::rank) {
                *known = id;
            }
        }
        ensure!(
            arcs.len() <= GRAPH_EDGES,
            "the lock-order graph has more than {GRAPH_EDGES} edges; pass fewer classes, or use `impasse check`"
        );
    }
    let covering = Covering::new(locks.len(), &Vec::from_iter(arcs.keys().copied()));
    let search = Search::new(context, graph, Confidence::Low);
    let judged = |locks: &Vec<usize>| {
        let mut edges: Vec<EdgeId> = arcs_of(locks).map(|arc| arcs[&arc]).collect();
        edges.resize(edges.len().max(2), edges[0]);
        let verdict = match search.judge(&edges) {
            Ok(cycle) if locks.len() > 2 && cycle.meeting.confidence == Confidence::Low => {
                CycleVerdict::Refuted(Refutation::Unlikely.to_string())
            }
            Ok(cycle) => CycleVerdict::Reported(cycle.meeting.confidence),
            Err(reason) => CycleVerdict::Refuted(reason.to_string()),
        };
        OrderCycle { locks: locks.clone(), verdict }
    };
    let edge = |(&(from, to), &edge): (&Ends, &EdgeId)| {
        let (way, in_cycle) = (witnesses[edge]?, covering.is_in_cycle((from, to)));
        let tracer = context.tracer(way);
        Some(OrderEdge {
            from,
            to,
            held_at: tracer.site(way.held.at),
            wanted_at: tracer.site(way.pair.at),
            in_cycle,
        })
    };
    Ok(LockGraph {
        order: covering.cycles.is_empty().then(|| order(locks.len(), &arcs)),
        locks: locks.into_iter().cloned().collect(),
        edges: arcs.iter().filter_map(edge).collect(),
        cycles: covering.cycles.par_iter().map(judged).collect(),
        edges_in_unlisted_cycles: covering.left_out,
        unseen: unseen(context),
    })
}

fn successors(arcs: &BTreeMap<Ends, EdgeId>, from: usize) -> impl Iterator<Item = usize> + '_ {
    arcs.range((from, 0)..(from + 1, 0)).map(|(&(_, to), _)| to)
}

/// Takes away locks that nothing is held before, until none is left.
fn order(count: usize, arcs: &BTreeMap<Ends, EdgeId>) -> Vec<usize> {
    let mut before = vec![0_usize; count];
    arcs.keys().for_each(|&(_, to)| before[to] += 1);
    let mut free: BTreeSet<usize> = (0..count).filter(|&lock| before[lock] == 0).collect();
    let mut order = Vec::new();
    while let Some(lock) = free.pop_first() {
        order.push(lock);
        for next in successors(arcs, lock) {
            before[next] -= 1;
            free.extend((before[next] == 0).then_some(next));
        }
    }
    order
}

fn unseen(context: &Context<'_>) -> Unseen {
    let gaps = || context.summaries.iter().map(|summary| &summary.gaps);
    Unseen {
        unnamed_locks: gaps().flat_map(|gaps| &gaps.unnamed_locks).collect::<FxHashSet<_>>().len(),
        unresolved_calls: gaps().flat_map(|gaps| &gaps.unresolved_calls).collect::<FxHashSet<_>>().len(),
        limits_hit: gaps().filter(|gaps| gaps.is_cut_short || gaps.is_pruned || gaps.has_cut_helpers).count(),
    }
}
