//! The search for cycles of three or more threads.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::cycles::{Cycle, Search};
use super::graph::{EdgeId, Way};
use crate::finding::Confidence;
use crate::limits::{LONGEST_RING, RING_LENGTH, RING_STEPS};
use crate::summary::{LockKind, LockName};

/// The search inside one strongly connected component.
pub struct Rings<'a, 'c, 's> {
    search: &'a Search<'c, 's>,
    edges: &'a [EdgeId],
    /// All by position in `edges`.
    next: Vec<Vec<usize>>,
    previous: Vec<Vec<usize>>,
    is_covered: Vec<bool>,
    steps_left: usize,
}

#[derive(Default)]
pub struct Found<'s> {
    pub cycles: Vec<Cycle<'s>>,
    /// It ran out of steps.
    pub is_cut_short: bool,
    /// One is longer than [`LONGEST_RING`].
    pub has_untried_ring: bool,
}

impl<'a, 'c, 's> Rings<'a, 'c, 's> {
    pub fn new(search: &'a Search<'c, 's>, edges: &'a [EdgeId]) -> Self {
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

    pub fn find(mut self) -> Found<'s> {
        let mut found = Found::default();
        for length in (3..=RING_LENGTH).map(Some).chain([None]) {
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
                let Some(length) = shortest.and_then(|shortest| {
                    length.or(Some(shortest).filter(|&shortest| shortest > RING_LENGTH))
                }) else {
                    continue;
                };
                let mut path = vec![start];
                if length > LONGEST_RING {
                    found.has_untried_ring = true;
                } else if let Some(cycle) = self.extend(&mut path, length, &distances) {
                    path.into_iter().for_each(|position| self.is_covered[position] = true);
                    found.cycles.push(cycle);
                }
            }
        }
        Found { is_cut_short: self.steps_left == 0, ..found }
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
        /// What judging a short ring costs, in steps.
        const JUDGING: usize = 200;
        let graph = self.search.graph;
        if path.len() == length {
            self.steps_left = self.steps_left.saturating_sub(JUDGING.max(length * length / 16));
            let edges: Vec<EdgeId> = path.iter().map(|&position| self.edges[position]).collect();
            return self.search.judge(&edges).ok().filter(|cycle| cycle.meeting.confidence > Confidence::Low);
        }
        let last = path[path.len() - 1];
        for index in 0..self.next[last].len() {
            let next = self.next[last][index];
            let from = |position: usize| graph.edges[self.edges[position]].from;
            let repeats_lock = || {
                !graph.names[from(next)].is_local()
                    && path.iter().any(|&earlier| graph.may_be(from(next), from(earlier)))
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
