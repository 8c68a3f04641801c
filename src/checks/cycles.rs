//! Searches the wait-for graph for cycles that threads can really be in, shortest first.

use std::collections::VecDeque;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::{EdgeId, NameId, WaitGraph, Way};
use super::meeting::{self, Meeting, Refutation, Shape};
use super::{Context, class_init, wait_deadlock};
use crate::finding::Confidence;
use crate::limits::{RING_STEPS, STRAIN, WAYS_PER_EDGE};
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
    graph: &'c WaitGraph<'s>,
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
    /// The cycles of two threads, for [`Search::complete`].
    pub fn pairs(&self) -> Vec<Cycle<'s>> {
        let candidates: Vec<[EdgeId; 2]> =
            self.on_cycles.par_iter().flat_map_iter(|&edge| self.closers(edge)).collect();
        evenly(candidates).filter_map(|edges| self.judge(&edges).ok()).collect()
    }

    /// Merges the cycles that are `found`, and adds the longer ones.
    pub fn complete(&mut self, mut found: Vec<Cycle<'s>>) {
        found.sort_by_cached_key(|cycle| {
            (std::cmp::Reverse(cycle.meeting.confidence), cost(&cycle.ways), cycle.edges.clone())
        });
        // A doubtful cycle must not hide a surer one, so that asking for more never shows less.
        let doubtful =
            found.split_off(found.partition_point(|cycle| cycle.meeting.confidence > Confidence::Low));
        found.into_iter().for_each(|cycle| self.report(cycle));
        self.find_second_shapes();
        self.find_rings();
        doubtful.into_iter().for_each(|cycle| self.report(cycle));
    }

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
        if ways.iter().any(|way| context.is_silenced(way, super::deadlock::rule_of(ways))) {
            return Err(Refutation::Unlikely);
        }
        let at_most = class_init::check_entrances(context, ways)?;
        wait_deadlock::check_signallers(context, ways)?;
        let mut meeting = meeting::meet(context.summariser, ways, Shape::Cycle, self.least)?;
        meeting.confidence = meeting.confidence.min(at_most).min(wait_deadlock::weigh_waits(context, ways));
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

/// The search inside one strongly connected component.
struct Rings<'a, 'c, 's> {
    search: &'a Search<'c, 's>,
    edges: &'a [EdgeId],
    /// All by position in `edges`.
    next: Vec<Vec<usize>>,
    previous: Vec<Vec<usize>>,
    is_covered: Vec<bool>,
    steps_left: usize,
}

impl<'a, 'c, 's> Rings<'a, 'c, 's> {
    fn new(search: &'a Search<'c, 's>, edges: &'a [EdgeId]) -> Self {
        let mut steps_left = RING_STEPS;
        let mut previous = vec![Vec::new(); edges.len()];
        let mut next = vec![Vec::new(); edges.len()];
        let guards: Vec<_> =
            edges.iter().map(|&edge| global_guards(search.graph.edges[edge].ways())).collect();
        for (position, &edge) in edges.iter().enumerate() {
            let following = search.graph.next(edge).filter_map(|next| edges.binary_search(&next).ok());
            for after in following
                .filter(|&after| !guards[position].iter().any(|guard| guards[after].contains(guard)))
                .take(steps_left)
            {
                steps_left -= 1;
                next[position].push(after);
                previous[after].push(position);
            }
        }
        Rings { search, edges, next, previous, is_covered: vec![false; edges.len()], steps_left }
    }

    fn find(mut self) -> (Vec<Cycle<'s>>, bool) {
        /// Up to this length every ring is tried; beyond it, only the shortest through each edge.
        const EXHAUSTIVE: usize = 5;
        let mut found = Vec::new();
        for length in (3..=EXHAUSTIVE).map(Some).chain([None]) {
            for start in 0..self.edges.len() {
                if self.is_covered[start] || self.steps_left == 0 {
                    continue;
                }
                let distances = self.distances_to(start, length.unwrap_or(usize::MAX));
                let shortest = self.next[start]
                    .iter()
                    .filter_map(|next| distances.get(next))
                    .min()
                    .map(|distance| distance + 1);
                let Some(length) = shortest
                    .and_then(|shortest| length.or(Some(shortest).filter(|&shortest| shortest > EXHAUSTIVE)))
                else {
                    continue;
                };
                let mut path = vec![start];
                if let Some(cycle) = self.extend(&mut path, length, &distances) {
                    path.into_iter().for_each(|position| self.is_covered[position] = true);
                    found.push(cycle);
                }
            }
        }
        (found, self.steps_left == 0)
    }

    /// A ring is found from its first edge, so only later edges count.
    fn distances_to(&mut self, start: usize, most: usize) -> FxHashMap<usize, usize> {
        let mut distances = FxHashMap::from_iter([(start, 0)]);
        let mut pending = VecDeque::from([start]);
        while let Some(position) = pending.pop_front().filter(|position| distances[position] + 1 < most) {
            let distance = distances[&position] + 1;
            self.steps_left = self.steps_left.saturating_sub(1 + self.previous[position].len() / 8);
            for &before in
                self.previous[position].iter().filter(|&&before| before > start && !self.is_covered[before])
            {
                distances.entry(before).or_insert_with(|| {
                    pending.push_back(before);
                    distance
                });
            }
        }
        distances
    }

    fn extend(
        &mut self,
        path: &mut Vec<usize>,
        length: usize,
        distances: &FxHashMap<usize, usize>,
    ) -> Option<Cycle<'s>> {
        /// What judging a ring costs, in steps.
        const JUDGING: usize = 200;
        let graph = self.search.graph;
        if path.len() == length {
            self.steps_left = self.steps_left.saturating_sub(JUDGING);
            let edges: Vec<EdgeId> = path.iter().map(|&position| self.edges[position]).collect();
            return self.search.judge(&edges).ok().filter(|cycle| cycle.meeting.confidence > Confidence::Low);
        }
        let last = path[path.len() - 1];
        for index in 0..self.next[last].len() {
            let next = self.next[last][index];
            let from = |position: usize| graph.edges[self.edges[position]].from;
            let repeats_lock = || {
                !graph.names[from(next)].is_local()
                    && path
                        .iter()
                        .any(|&earlier| graph.aliases[from(next)].binary_search(&from(earlier)).is_ok())
            };
            self.steps_left = self.steps_left.checked_sub(1)?;
            if next != path[0]
                && distances.get(&next).is_some_and(|distance| path.len() + distance <= length)
                && !repeats_lock()
            {
                path.push(next);
                if let Some(cycle) = self.extend(path, length, distances) {
                    return Some(cycle);
                }
                path.pop();
            }
        }
        None
    }
}

/// The program-wide locks that every way of an edge holds for itself alone.
fn global_guards<'s>(ways: &[Way<'s>]) -> Vec<&'s LockName> {
    let guards = |way: &Way<'s>| {
        let summary = way.summary;
        let exclusive =
            way.pair.held.iter().filter(|held| !matches!(held.lock.kind, LockKind::Read | LockKind::Event));
        exclusive
            .filter_map(|held| summary.names_of(held.lock).first())
            .map(|named| &named.name)
            .filter(|name| name.is_global())
            .collect::<Vec<_>>()
    };
    ways.iter()
        .map(guards)
        .reduce(|common, next| common.into_iter().filter(|guard| next.contains(guard)).collect())
        .unwrap_or_default()
}
