//! Short cycles of the lock-order graph that between them have every arc that is in one.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use crate::components;
use crate::limits::COVERING_STEPS;

/// Those of an arc: the held lock and the wanted one.
pub type Ends = (usize, usize);

pub struct Covering {
    /// The shortest first.
    pub cycles: Vec<Vec<usize>>,
    /// The arcs that are in some cycle but in none of these, since the search ran out of steps.
    pub left_out: usize,
    /// By lock.
    component: Vec<usize>,
}

impl Covering {
    /// Takes a shortest cycle through each arc that is in no earlier one. `arcs` are sorted.
    pub fn new(locks: usize, arcs: &[Ends]) -> Covering {
        let component = components::numbered(locks, arcs.iter().map(|&(from, to)| (from as u32, to as u32)));
        let mut inner: Vec<Ends> =
            arcs.iter().copied().filter(|&(from, to)| component[from] == component[to]).collect();
        let mut paths = Paths::new(locks, &inner);
        let has_opposite = |&(from, to): &Ends| arcs.binary_search(&(to, from)).is_ok();
        inner.sort_by_cached_key(|arc| (!has_opposite(arc), arc.1));
        let (mut covered, mut cycles) = (FxHashSet::default(), Vec::new());
        for &(from, to) in &inner {
            let cycle = match () {
                _ if covered.contains(&(from, to)) => continue,
                _ if from == to => vec![from],
                _ if has_opposite(&(from, to)) => vec![to, from],
                _ if paths.steps > COVERING_STEPS => break,
                _ => paths.shortest(to, from),
            };
            covered.extend(arcs_of(&cycle));
            cycles.push(cycle);
        }
        cycles.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        Covering { cycles, left_out: inner.len() - covered.len(), component }
    }

    pub fn is_in_cycle(&self, (from, to): Ends) -> bool {
        self.component[from] == self.component[to]
    }
}

pub fn arcs_of(cycle: &[usize]) -> impl Iterator<Item = Ends> + '_ {
    cycle.iter().copied().zip(cycle.iter().copied().cycle().skip(1))
}

/// A breadth-first search that goes on where it stopped, as long as the start is the same.
struct Paths {
    /// By lock, like the next.
    successors: Vec<Vec<usize>>,
    /// The start of the last search that got there, and the lock before on its way.
    reached: Vec<Option<(usize, usize)>>,
    pending: VecDeque<usize>,
    steps: usize,
}

impl Paths {
    fn new(locks: usize, arcs: &[Ends]) -> Paths {
        let mut successors = vec![Vec::new(); locks];
        arcs.iter().for_each(|&(from, to)| successors[from].push(to));
        Paths { successors, reached: vec![None; locks], pending: VecDeque::new(), steps: 0 }
    }

    fn before(&self, start: usize, lock: usize) -> Option<usize> {
        self.reached[lock].filter(|&(its_start, _)| its_start == start).map(|(_, before)| before)
    }

    /// With both ends. All calls with one `start` come in a row.
    fn shortest(&mut self, start: usize, end: usize) -> Vec<usize> {
        /// What judging a cycle costs for each two of its locks, in steps.
        const JUDGING: usize = 16;
        if self.before(start, start).is_none() {
            self.reached[start] = Some((start, start));
            self.pending = VecDeque::from([start]);
        }
        while self.before(start, end).is_none()
            && let Some(lock) = self.pending.pop_front()
        {
            self.steps += self.successors[lock].len();
            for &next in &self.successors[lock] {
                if self.before(start, next).is_none() {
                    self.reached[next] = Some((start, lock));
                    self.pending.push_back(next);
                }
            }
        }
        let back = |&lock: &usize| self.before(start, lock).filter(|_| lock != start);
        let mut path: Vec<usize> = std::iter::successors(Some(end), back).collect();
        path.reverse();
        self.steps += JUDGING * path.len().pow(2);
        path
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_arc_of_a_cycle_gets_its_shortest() {
        let arcs = [(0, 0), (0, 1), (1, 0), (1, 2), (2, 0), (2, 3)];
        let covering = Covering::new(4, &arcs);
        assert_eq!((&covering.cycles[..], covering.left_out), (&[vec![0], vec![0, 1], vec![0, 1, 2]][..], 0));
        assert_eq!(arcs.map(|arc| covering.is_in_cycle(arc)), [true, true, true, true, true, false]);
    }

    #[test]
    fn the_arcs_of_long_cycles_that_are_left_out_are_counted() {
        const LOCKS: usize = 3_000;
        let mut arcs: Vec<Ends> =
            (0..LOCKS).flat_map(|lock| [1, 2].map(|by| (lock, (lock + by) % LOCKS))).collect();
        arcs.sort_unstable();
        let covering = Covering::new(LOCKS, &arcs);
        let listed: FxHashSet<Ends> = covering.cycles.iter().flat_map(|cycle| arcs_of(cycle)).collect();
        assert!(!listed.is_empty() && covering.left_out > 0);
        assert_eq!(listed.len() + covering.left_out, arcs.len());
        assert!(arcs.iter().all(|&arc| covering.is_in_cycle(arc)));
    }
}
