//! Searches the wait-for graph for cycles that threads can really be in, shortest first.

use std::collections::VecDeque;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::{EdgeId, NameId, WaitGraph, Way};
use super::meeting::{self, Meeting, Refutation, Shape};
use super::rings::Rings;
use super::{Context, class_init, deadlock, wait_deadlock, wait_doubts};
use crate::finding::Confidence;
use crate::limits::{STRAIN, WAYS_PER_EDGE};
use crate::parallel::evenly;
use crate::program::MethodId;
use crate::summary::{Anchor, LockKind, LockName};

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
    /// By name and by holding place: the reported cycles that have it.
    by_name: FxHashMap<(NameId, NameId), Vec<usize>>,
    by_places: FxHashMap<Vec<(MethodId, Option<u32>)>, usize>,
    /// By general name: the other lock of each reported cycle of two, and that cycle.
    partners: FxHashMap<&'s LockName, Vec<(&'s LockName, usize)>>,
    pub is_cut_short: bool,
}

impl<'c, 's> Search<'c, 's> {
    pub fn new(context: &'c Context<'s>, graph: &'c WaitGraph<'s>, least: Confidence) -> Self {
        let least = least.min(Confidence::Medium);
        Search {
            context,
            graph,
            least,
            cycles: Vec::new(),
            covered: FxHashSet::default(),
            split: FxHashSet::default(),
            on_cycles: graph.components(|_| true).concat(),
            by_name: FxHashMap::default(),
            by_places: FxHashMap::default(),
            partners: FxHashMap::default(),
            is_cut_short: false,
        }
    }

    /// The cycles of two threads, for [`Search::complete`].
    pub fn pairs(&self) -> Vec<Cycle<'s>> {
        let candidates: Vec<[EdgeId; 2]> =
            self.on_cycles.par_iter().flat_map_iter(|&edge| self.closers(edge)).collect();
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
        found.into_iter().for_each(|cycle| self.report(cycle));
        self.find_second_shapes();
        self.find_rings();
        doubtful.into_iter().for_each(|cycle| self.report(cycle));
    }

    fn closers(&self, edge: EdgeId) -> Vec<[EdgeId; 2]> {
        self.graph
            .next(edge)
            .filter(|&next| edge <= next && self.graph.can_follow(next, edge))
            .map(|next| [edge, next])
            .collect()
    }

    /// Tries the edges' ways, the best first, until threads can meet on some.
    pub fn judge(&self, edges: &[EdgeId]) -> Result<Cycle<'s>, Refutation> {
        let choices: Vec<&[Way<'s>]> = edges.iter().map(|&edge| self.graph.edges[edge].best_ways()).collect();
        self.judge_ways(edges, &choices)
    }

    fn judge_ways(&self, edges: &[EdgeId], choices: &[&[Way<'s>]]) -> Result<Cycle<'s>, Refutation> {
        let mut best: Result<Cycle<'s>, Refutation> = Err(Refutation::Unlikely);
        for picks in combinations(choices).take(WAYS_PER_EDGE * WAYS_PER_EDGE) {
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
        if ways.iter().any(|way| context.is_silenced(way, deadlock::rule_of(ways))) {
            return Err(Refutation::Unlikely);
        }
        let at_most = class_init::check_entrances(context, ways)?;
        wait_deadlock::check_signallers(context, ways)?;
        let mut meeting = meeting::meet(context, ways, Shape::Cycle, self.least)?;
        meeting.confidence = meeting.confidence.min(at_most).min(wait_doubts::weigh(context.program, ways));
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

    fn report(&mut self, cycle: Cycle<'s>) {
        self.covered.extend(cycle.edges.iter().filter(|_| cycle.meeting.confidence > Confidence::Low));
        let mut places: Vec<_> =
            cycle.ways.iter().map(|way| (way.summary.method(way.held.at.frame), way.held.at.op)).collect();
        places.sort_unstable();
        let same_code = self
            .by_places
            .get(&places)
            .copied()
            .filter(|&known| self.differ_by_type_only(&self.cycles[known], &cycle));
        let general = self.graph.general_names(self.context.program, &cycle.edges);
        match self.same_general_names(&general).or_else(|| self.same_locks(&cycle)).or(same_code) {
            Some(known) => {
                let known = &mut self.cycles[known];
                if known.meeting.confidence == Confidence::Low || cycle.meeting.confidence > Confidence::Low {
                    known.repeats.extend(cycle.ways);
                    known.merged.push(cycle.edges);
                }
            }
            None => {
                for edge in cycle.edges.iter().map(|&edge| &self.graph.edges[edge]) {
                    self.by_name.entry((edge.from, edge.to)).or_default().push(self.cycles.len());
                }
                if let [a, b] = general[..] {
                    for (name, other) in [(a, b), (b, a)] {
                        self.partners.entry(name).or_default().push((other, self.cycles.len()));
                    }
                }
                self.by_places.entry(places).or_insert(self.cycles.len());
                self.cycles.push(cycle);
            }
        }
    }

    /// An earlier cycle of two with one of these locks and what can be the other.
    fn same_general_names(&self, names: &[&'s LockName]) -> Option<usize> {
        let &[a, b] = names else { return None };
        let with = |name, other: &LockName| {
            self.partners
                .get(name)?
                .iter()
                .find(|(partner, _)| partner.may_equal(other, self.context.program))
        };
        with(a, b).or_else(|| with(b, a)).map(|&(_, known)| known)
    }

    /// An earlier cycle whose locks can be these, in this order.
    fn same_locks(&self, cycle: &Cycle<'s>) -> Option<usize> {
        let graph = self.graph;
        let locks = |cycle: &Cycle<'s>| -> Vec<NameId> {
            cycle.edges.iter().map(|&edge| graph.edges[edge].from).collect()
        };
        let own = locks(cycle);
        let similar = graph.aliases[own[0]]
            .iter()
            .flat_map(|&name| graph.edges_from(name))
            .map(|edge| &graph.edges[edge]);
        let known = similar.filter_map(|edge| self.by_name.get(&(edge.from, edge.to))).flatten().copied();
        let is_same = |&known: &usize| {
            let other = locks(&self.cycles[known]);
            let fits = |turn| {
                own.iter()
                    .zip(other.iter().cycle().skip(turn))
                    .all(|(&a, b)| graph.aliases[a].binary_search(b).is_ok())
            };
            other.len() == own.len() && (0..own.len()).any(fits)
        };
        known.filter(is_same).min()
    }

    /// The same code on other subclasses, or on other instances of one class, is the same fault.
    fn differ_by_type_only(&self, a: &Cycle<'s>, b: &Cycle<'s>) -> bool {
        let names = |cycle: &Cycle<'s>| {
            cycle.edges.iter().map(|&edge| self.graph.names[self.graph.edges[edge].from]).collect::<Vec<_>>()
        };
        let (a, b) = (names(a), names(b));
        let is_particular = |name: &LockName| {
            !matches!(name.anchor, Anchor::Type(_) | Anchor::Site(..))
                || (!name.steps.is_empty() && !name.is_local())
        };
        let label = |name: &LockName| name.label(self.context.program);
        let has_own = |x: &[&LockName], y: &[&LockName]| {
            x.iter().any(|name| is_particular(name) && y.iter().all(|other| label(other) != label(name)))
        };
        !(has_own(&a, &b) && has_own(&b, &a))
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
            let nests_siblings =
                graph.aliases[to].binary_search(&from).is_ok() && !graph.names[from].is_local();
            !self.covered.contains(&edge) && !nests_siblings && graph.edges[edge].has_way_within(STRAIN[2])
        };
        let usable: FxHashSet<EdgeId> = self.on_cycles.par_iter().copied().filter(is_usable).collect();
        let components = graph.components(|edge| usable.contains(&edge));
        let found: Vec<_> = components.par_iter().map(|edges| Rings::new(self, edges).find()).collect();
        for (cycles, is_cut_short) in found {
            self.is_cut_short |= is_cut_short;
            cycles.into_iter().for_each(|cycle| self.report(cycle));
        }
    }
}

fn cost(ways: &[Way<'_>]) -> (u32, u32) {
    (ways.iter().map(|way| way.strain).sum(), ways.iter().map(|way| way.guesses).sum())
}

/// One index into each list, those with the smallest sum first.
fn combinations<T>(lists: &[&[T]]) -> impl Iterator<Item = Vec<usize>> + use<T> {
    let lengths: Vec<usize> = lists.iter().map(|list| list.len()).collect();
    let mut pending = VecDeque::from([(vec![0; lengths.len()], 0)]);
    std::iter::from_fn(move || {
        let (picks, first_free) = pending.pop_front()?;
        for position in
            (first_free..lengths.len()).filter(|&position| picks[position] + 1 < lengths[position])
        {
            let mut next = picks.clone();
            next[position] += 1;
            pending.push_back((next, position));
        }
        Some(picks)
    })
}
