//! The lock-order graph: an order that all the code obeys, or the cycles that prevent one.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Context;
use super::cycles::Search;
use super::graph::{EdgeId, WaitGraph, Way};
use super::meeting::{self, Refutation};
use crate::components;
use crate::finding::{Confidence, LockLabel};
use crate::lock_graph::{CycleVerdict, LockGraph, OrderCycle, OrderEdge, Unseen};

/// Whether a way is sure enough to be an edge: as sure as a side of a finding at default settings.
pub fn is_shown(way: &Way<'_>) -> bool {
    way.held.lock.kind.is_real()
        && way.pair.wanted.is_some_and(|lock| lock.kind.is_real())
        && meeting::confidence_of_calls(&[*way]) > Confidence::Low
}

pub fn lock_graph<'s>(context: &Context<'s>, graph: &WaitGraph<'s>) -> LockGraph {
    let witnesses: Vec<Option<&Way<'s>>> =
        graph.edges.iter().map(|edge| edge.ways().iter().find(|way| is_shown(way))).collect();
    let shown = || (0..graph.edges.len()).filter(|&edge| witnesses[edge].is_some());
    let labels: Vec<LockLabel> = graph.names.iter().map(|name| name.label(context.program)).collect();
    let locks: BTreeSet<&LockLabel> =
        shown().flat_map(|edge| [&labels[graph.edges[edge].from], &labels[graph.edges[edge].to]]).collect();
    let ids: FxHashMap<&LockLabel, usize> = locks.iter().copied().zip(0..).collect();
    // A wanted lock is also each held one that it can be, so an edge goes to all of them.
    let mut arcs = BTreeMap::<(usize, usize), EdgeId>::new();
    let is_held = |name: &&usize| graph.edges_from(**name).any(|edge| witnesses[edge].is_some());
    for id in shown() {
        let edge = &graph.edges[id];
        for &to in graph.aliases[edge.to].iter().filter(is_held).chain([&edge.to]) {
            let known = arcs.entry((ids[&labels[edge.from]], ids[&labels[to]])).or_insert(id);
            if witnesses[id].map(Way::rank) < witnesses[*known].map(Way::rank) {
                *known = id;
            }
        }
    }
    let cycles = covering_cycles(locks.len(), &arcs);
    let in_cycle: FxHashSet<(usize, usize)> = cycles.iter().flat_map(|cycle| arcs_of(cycle)).collect();
    let search = Search::new(context, graph, Confidence::Low);
    let judged = |locks: Vec<usize>| {
        let mut edges: Vec<EdgeId> = arcs_of(&locks).map(|arc| arcs[&arc]).collect();
        edges.resize(edges.len().max(2), edges[0]);
        let verdict = match search.judge(&edges) {
            Ok(cycle) if locks.len() > 2 && cycle.meeting.confidence == Confidence::Low => {
                CycleVerdict::Refuted(Refutation::Unlikely.to_string())
            }
            Ok(cycle) => CycleVerdict::Reported(cycle.meeting.confidence),
            Err(reason) => CycleVerdict::Refuted(reason.to_string()),
        };
        OrderCycle { locks, verdict }
    };
    let edge = |(&(from, to), &edge): (&(usize, usize), &EdgeId)| {
        let (way, in_cycle) = (witnesses[edge]?, in_cycle.contains(&(from, to)));
        let tracer = context.tracer(way);
        Some(OrderEdge {
            from,
            to,
            held_at: tracer.site(way.held.at),
            wanted_at: tracer.site(way.pair.at),
            in_cycle,
        })
    };
    LockGraph {
        order: cycles.is_empty().then(|| order(locks.len(), &arcs)),
        locks: locks.into_iter().cloned().collect(),
        edges: arcs.iter().filter_map(edge).collect(),
        cycles: cycles.into_par_iter().map(judged).collect(),
        unseen: unseen(context),
    }
}

fn arcs_of(cycle: &[usize]) -> impl Iterator<Item = (usize, usize)> + '_ {
    cycle.iter().copied().zip(cycle.iter().copied().cycle().skip(1))
}

fn successors<T>(arcs: &BTreeMap<(usize, usize), T>, from: usize) -> impl Iterator<Item = usize> + '_ {
    arcs.range((from, 0)..(from + 1, 0)).map(|(&(_, to), _)| to)
}

/// Takes away locks that nothing is held before, until none is left.
fn order<T>(count: usize, arcs: &BTreeMap<(usize, usize), T>) -> Vec<usize> {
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

/// A shortest cycle through each arc that is in one and in no earlier one.
fn covering_cycles<T>(count: usize, arcs: &BTreeMap<(usize, usize), T>) -> Vec<Vec<usize>> {
    let component = components::numbered(count, arcs.keys().map(|&(from, to)| (from as u32, to as u32)));
    let mut inner: Vec<(usize, usize)> =
        arcs.keys().copied().filter(|&(from, to)| component[from] == component[to]).collect();
    inner.sort_by_key(|&(from, to)| (!arcs.contains_key(&(to, from)), to));
    let (mut covered, mut cycles) = (FxHashSet::default(), Vec::new());
    let mut tree = (usize::MAX, FxHashMap::default());
    for (from, to) in inner {
        if covered.contains(&(from, to)) {
            continue;
        }
        if tree.0 != to {
            tree = (
                to,
                shortest_paths(to, |lock| {
                    successors(arcs, lock).filter(|&next| component[next] == component[to]).collect()
                }),
            );
        }
        let mut cycle: Vec<usize> =
            std::iter::successors(Some(from), |lock| tree.1.get(lock).copied().filter(|_| *lock != to))
                .collect();
        cycle.reverse();
        covered.extend(arcs_of(&cycle));
        cycles.push(cycle);
    }
    cycles.sort_by_key(|cycle| (cycle.len(), cycle.clone()));
    cycles
}

/// For each lock that `start` leads to, the one before it on a shortest path.
fn shortest_paths(start: usize, next: impl Fn(usize) -> Vec<usize>) -> FxHashMap<usize, usize> {
    let (mut before, mut pending) = (FxHashMap::default(), VecDeque::from([start]));
    while let Some(lock) = pending.pop_front() {
        for next in next(lock) {
            before.entry(next).or_insert_with(|| {
                pending.push_back(next);
                lock
            });
        }
    }
    before
}

fn unseen(context: &Context<'_>) -> Unseen {
    let gaps = || context.summaries.iter().map(|summary| &summary.gaps);
    Unseen {
        unnamed_locks: gaps().flat_map(|gaps| &gaps.unnamed_locks).collect::<FxHashSet<_>>().len(),
        unresolved_calls: gaps().flat_map(|gaps| &gaps.unresolved_calls).collect::<FxHashSet<_>>().len(),
        limits_hit: gaps().filter(|gaps| gaps.is_cut_short || gaps.is_pruned).count(),
    }
}
