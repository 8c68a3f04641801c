//! Searches the wait-for graph for cycles that threads can really be in, shortest first.

use std::collections::VecDeque;

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::graph::{EdgeId, WaitGraph, Way};
use super::meeting::{self, Meeting, Refutation, Shape};
use super::merging::KnownCycles;
use super::rings::{Found, Rings};
use super::{Context, class_init, deadlock, full_queues, wait_deadlock, wait_doubts};
use crate::finding::Confidence;
use crate::limits::{CLOSERS_PER_EDGE, LONGEST_RING, STRAIN_OF_RING_EDGE, WAY_COMPARISONS, WAYS_PER_EDGE};
use crate::parallel::evenly;
use crate::summary::LockKind;

pub struct Cycle<'s> {
    pub edges: Vec<EdgeId>,
    pub ways: Vec<Way<'s>>,
    pub meeting: Meeting,
    /// Ways of other cycles that are the same one under other names.
    pub repeats: Vec<Way<'s>>,
    /// The edges of those cycles.
    pub merged: Vec<Vec<EdgeId>>,
    /// Another cycle has these two locks of one kind, passed as arguments. In this one they are linked.
    pub is_second_shape: bool,
}

pub struct Search<'c, 's> {
    context: &'c Context<'s>,
    pub graph: &'c WaitGraph<'s>,
    least: Confidence,
    pub cycles: Vec<Cycle<'s>>,
    covered: FxHashSet<EdgeId>,
    split: FxHashSet<EdgeId>,
    on_cycles: Vec<EdgeId>,
    known: KnownCycles<'c, 's>,
    pub is_cut_short: bool,
    pub has_untried_ring: bool,
    pub has_untried_pairs: bool,
}

impl<'c, 's> Search<'c, 's> {
    pub fn new(context: &'c Context<'s>, graph: &'c WaitGraph<'s>, least: Confidence) -> Self {
        let least = least.with_peers();
        Search {
            context,
            graph,
            least,
            cycles: Vec::new(),
            covered: FxHashSet::default(),
            split: FxHashSet::default(),
            on_cycles: graph.components(|_| true).concat(),
            known: KnownCycles::new(context.program, graph),
            is_cut_short: false,
            has_untried_ring: false,
            has_untried_pairs: false,
        }
    }

    /// The cycles of two threads, for [`Search::complete`].
    pub fn pairs(&mut self) -> Vec<Cycle<'s>> {
        let first_pairs = |&edge: &EdgeId| {
            self.closers(edge).take(CLOSERS_PER_EDGE).map(move |other| [edge.min(other), edge.max(other)])
        };
        let mut candidates: Vec<[EdgeId; 2]> = self.on_cycles.par_iter().flat_map_iter(first_pairs).collect();
        candidates.sort_unstable();
        candidates.dedup();
        self.has_untried_pairs = self.on_cycles.par_iter().any(|&edge| {
            let is_untried =
                |other: EdgeId| candidates.binary_search(&[edge.min(other), edge.max(other)]).is_err();
            self.closers(edge).skip(CLOSERS_PER_EDGE).any(is_untried)
        });
        evenly(candidates).filter_map(|edges| self.judge(&edges).ok()).collect()
    }

    /// Merges the cycles that are `found`, and adds the longer ones.
    pub fn complete(&mut self, mut found: Vec<Cycle<'s>>) {
        // Of equal cycles, the one on any instance comes first, and takes in those on particular ones.
        let steps = |&edge: &EdgeId| self.graph.names[self.graph.edges[edge].from].steps.len();
        found.sort_by_cached_key(|cycle| {
            let particularity: usize = cycle.edges.iter().map(steps).sum();
            (
                std::cmp::Reverse(cycle.meeting.confidence),
                cost(&cycle.ways),
                particularity,
                cycle.edges.clone(),
            )
        });
        // A doubtful cycle must not hide a surer one, so that asking for more never shows less.
        let doubtful =
            found.split_off(found.partition_point(|cycle| cycle.meeting.confidence > Confidence::Low));
        found.into_iter().for_each(|cycle| self.add(cycle));
        self.find_second_shapes();
        self.find_rings();
        doubtful.into_iter().for_each(|cycle| self.add(cycle));
    }

    /// The edges that make a cycle of two with this one.
    fn closers(&self, edge: EdgeId) -> impl Iterator<Item = EdgeId> {
        self.graph.next(edge).filter(move |&next| self.graph.can_follow(next, edge))
    }

    /// Tries the edges' ways, the best first, until threads can meet on some.
    pub fn judge(&self, edges: &[EdgeId]) -> Result<Cycle<'s>, Refutation> {
        if edges.len() > LONGEST_RING {
            return Err(Refutation::TooLong);
        }
        let choices: Vec<&[Way<'s>]> = edges.iter().map(|&edge| self.graph.edges[edge].best_ways()).collect();
        self.judge_ways(edges, &choices)
    }

    fn judge_ways(&self, edges: &[EdgeId], choices: &[&[Way<'s>]]) -> Result<Cycle<'s>, Refutation> {
        let mut best: Result<Cycle<'s>, Refutation> = Err(Refutation::Unlikely);
        let tries = (WAY_COMPARISONS / choices.len().pow(2)).clamp(1, WAYS_PER_EDGE * WAYS_PER_EDGE);
        for picks in combinations(choices, tries) {
            let ways: Vec<Way<'s>> = picks.iter().zip(choices).map(|(&pick, ways)| ways[pick]).collect();
            let at_best = meeting::confidence_of_calls(&ways);
            if at_best < self.least || best.as_ref().is_ok_and(|best| best.meeting.confidence >= at_best) {
                continue;
            }
            match (self.meet(&ways), &mut best) {
                (Ok(meeting), Ok(known)) if meeting.confidence <= known.meeting.confidence => {}
                (Ok(meeting), _) if meeting.confidence >= self.least => {
                    best = Ok(Cycle {
                        edges: edges.to_vec(),
                        ways,
                        meeting,
                        repeats: Vec::new(),
                        merged: Vec::new(),
                        is_second_shape: false,
                    });
                }
                (Err(reason), Err(earlier)) if reason > *earlier => *earlier = reason,
                _ => {}
            }
        }
        best
    }

    pub fn meet(&self, ways: &[Way<'s>]) -> Result<Meeting, Refutation> {
        let context = self.context;
        if ways.iter().any(|way| way.is_silenced(context.program, deadlock::rule_of(ways))) {
            return Err(Refutation::Unlikely);
        }
        let at_most = class_init::check_entrances(context, ways)?;
        wait_deadlock::check_signallers(context, ways)?;
        let mut meeting = meeting::meet(context, ways, Shape::Cycle, self.least)?;
        meeting.confidence = meeting.confidence.min(at_most).min(wait_doubts::weigh(context.program, ways));
        full_queues::weigh(context, ways, &mut meeting);
        for (waiter, holder) in ways.iter().zip(ways.iter().cycle().skip(1)) {
            if let Some(wanted) = waiter
                .pair
                .wanted
                .filter(|wanted| (wanted.kind, holder.held.lock.kind) == (LockKind::Read, LockKind::Read))
            {
                let name = waiter
                    .summary
                    .names_of(wanted)
                    .first()
                    .map(|named| &named.name)
                    .filter(|name| context.has_writer(name));
                let name = name.ok_or(Refutation::OnlyReaders)?.label(context.program).short;
                meeting
                    .assumptions
                    .push(format!("a writer is queued for `{name}`, which holds up new readers"));
                meeting.confidence = meeting.confidence.min(Confidence::Medium);
            }
        }
        Ok(meeting)
    }

    fn add(&mut self, cycle: Cycle<'s>) {
        self.covered.extend(cycle.edges.iter().filter(|_| cycle.meeting.confidence > Confidence::Low));
        self.known.add_or_merge(&mut self.cycles, cycle);
    }

    /// `a.equals(b)` against `b.equals(a)` has another fix than `a` and `b` calling each other through fields.
    fn find_second_shapes(&mut self) {
        let by_links = |cycle: &Cycle<'s>| {
            let edge = cycle.edges[0];
            if cycle.edges != [edge, edge] || cycle.ways.iter().any(Way::follows_links) {
                return None;
            }
            let ways: Vec<Way<'s>> =
                self.graph.edges[edge].best_ways().iter().copied().filter(Way::follows_links).collect();
            let second = (!ways.is_empty()).then(|| self.judge_ways(&cycle.edges, &[&ways, &ways]))?.ok()?;
            (second.meeting.confidence > Confidence::Low).then_some(Cycle { is_second_shape: true, ..second })
        };
        let found: Vec<Cycle<'s>> = self.cycles.iter().filter_map(by_links).collect();
        self.split.extend(found.iter().map(|cycle| cycle.edges[0]));
        self.cycles.extend(found);
    }

    /// Whether the edge has a cycle with itself in each of two shapes.
    pub fn is_split(&self, edge: EdgeId) -> bool {
        self.split.contains(&edge)
    }

    /// Cycles of three or more threads, of edges that no shorter cycle has.
    fn find_rings(&mut self) {
        let graph = self.graph;
        let is_usable = |&edge: &EdgeId| {
            let (from, to) = (graph.edges[edge].from, graph.edges[edge].to);
            let nests_siblings = graph.may_be(to, from) && !graph.names[from].is_local();
            !self.covered.contains(&edge)
                && !nests_siblings
                && graph.edges[edge].has_way_within(STRAIN_OF_RING_EDGE)
        };
        let usable: FxHashSet<EdgeId> = self.on_cycles.par_iter().copied().filter(is_usable).collect();
        let components = graph.components(|edge| usable.contains(&edge));
        let found: Vec<_> = components.par_iter().map(|edges| Rings::new(self, edges).find()).collect();
        for Found { cycles, is_cut_short, has_untried_ring } in found {
            self.is_cut_short |= is_cut_short;
            self.has_untried_ring |= has_untried_ring;
            cycles.into_iter().for_each(|cycle| self.add(cycle));
        }
    }
}

fn cost(ways: &[Way<'_>]) -> (u32, u32) {
    (ways.iter().map(|way| way.strain).sum(), ways.iter().map(|way| way.guesses).sum())
}

/// One index into each list, the `most` with the smallest sums, and those first.
fn combinations<T>(lists: &[&[T]], most: usize) -> impl Iterator<Item = Vec<usize>> + use<T> {
    let lengths: Vec<usize> = lists.iter().map(|list| list.len()).collect();
    let (mut pending, mut room) = (VecDeque::from([(vec![0; lengths.len()], 0)]), most - 1);
    std::iter::from_fn(move || {
        let (picks, first_free) = pending.pop_front()?;
        for position in
            (first_free..lengths.len()).filter(|&position| picks[position] + 1 < lengths[position]).take(room)
        {
            room -= 1;
            let mut next = picks.clone();
            next[position] += 1;
            pending.push_back((next, position));
        }
        Some(picks)
    })
}
