//! Tells when a cycle is an earlier one under other names, so that one fault is one finding.

use rustc_hash::FxHashMap;

use super::cycles::Cycle;
use super::graph::{NameId, WaitGraph};
use crate::finding::Confidence;
use crate::lift::ir::OpIndex;
use crate::program::{MethodId, Program};
use crate::summary::{Anchor, LockName};

/// Indices into a list of cycles.
pub struct KnownCycles<'c, 's> {
    program: &'s Program,
    graph: &'c WaitGraph<'s>,
    by_edge: FxHashMap<(NameId, NameId), Vec<usize>>,
    /// By the places where their locks are taken.
    by_places: FxHashMap<Vec<(MethodId, Option<OpIndex>)>, usize>,
    /// By general name: the other lock of each cycle of two, and that cycle.
    partners: FxHashMap<&'s LockName, Vec<(&'s LockName, usize)>>,
}

impl<'c, 's> KnownCycles<'c, 's> {
    pub fn new(program: &'s Program, graph: &'c WaitGraph<'s>) -> Self {
        KnownCycles {
            program,
            graph,
            by_edge: FxHashMap::default(),
            by_places: FxHashMap::default(),
            partners: FxHashMap::default(),
        }
    }

    pub fn add_or_merge(&mut self, cycles: &mut Vec<Cycle<'s>>, cycle: Cycle<'s>) {
        let mut places: Vec<_> =
            cycle.ways.iter().map(|way| (way.summary.method(way.held.at.frame), way.held.at.op)).collect();
        places.sort_unstable();
        let same_code = self
            .by_places
            .get(&places)
            .copied()
            .filter(|&known| self.differ_by_type_only(&cycles[known], &cycle));
        let general = self.graph.general_names(self.program, &cycle.edges);
        let same = self.same_general_names(&general).or_else(|| self.same_locks(cycles, &cycle));
        if let Some(known) = same.or(same_code).map(|known| &mut cycles[known]) {
            if known.meeting.confidence == Confidence::Low || cycle.meeting.confidence > Confidence::Low {
                known.repeats.extend(cycle.ways);
                known.merged.push(cycle.edges);
            }
            return;
        }
        for edge in cycle.edges.iter().map(|&edge| &self.graph.edges[edge]) {
            self.by_edge.entry((edge.from, edge.to)).or_default().push(cycles.len());
        }
        if let [a, b] = general[..] {
            for (name, other) in [(a, b), (b, a)] {
                self.partners.entry(name).or_default().push((other, cycles.len()));
            }
        }
        self.by_places.entry(places).or_insert(cycles.len());
        cycles.push(cycle);
    }

    /// An earlier cycle of two with one of these locks and what can be the other.
    fn same_general_names(&self, names: &[&'s LockName]) -> Option<usize> {
        let &[a, b] = names else { return None };
        let with = |name, other: &LockName| {
            self.partners.get(name)?.iter().find(|(partner, _)| partner.may_equal(other, self.program))
        };
        with(a, b).or_else(|| with(b, a)).map(|&(_, known)| known)
    }

    /// An earlier cycle whose locks can be these, in this order.
    fn same_locks(&self, cycles: &[Cycle<'s>], cycle: &Cycle<'s>) -> Option<usize> {
        let graph = self.graph;
        let locks = |cycle: &Cycle<'s>| -> Vec<NameId> {
            cycle.edges.iter().map(|&edge| graph.edges[edge].from).collect()
        };
        let own = locks(cycle);
        let similar = graph.aliases[own[0]]
            .iter()
            .flat_map(|&name| graph.edges_from(name))
            .map(|edge| &graph.edges[edge]);
        let known = similar.filter_map(|edge| self.by_edge.get(&(edge.from, edge.to))).flatten().copied();
        let is_same = |&known: &usize| {
            let other = locks(&cycles[known]);
            let fits =
                |turn| own.iter().zip(other.iter().cycle().skip(turn)).all(|(&a, &b)| graph.may_be(a, b));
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
        let label = |name: &LockName| name.label(self.program);
        let has_own = |x: &[&LockName], y: &[&LockName]| {
            x.iter().any(|name| is_particular(name) && y.iter().all(|other| label(other) != label(name)))
        };
        !(has_own(&a, &b) && has_own(&b, &a))
    }
}
