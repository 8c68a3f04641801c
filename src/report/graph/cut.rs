//! Cuts the graph down to the part that was asked for.

use std::collections::BTreeMap;

use anyhow::{Result, bail, ensure};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::finding::LockLabel;
use crate::lock_graph::{LockGraph, OrderCycle, OrderEdge};
use crate::report::selection::is_within;
use crate::report::{printable, words};

const MAX_SUGGESTIONS: usize = 5;

/// The part of the graph to show: the edges that pass every test that is set.
#[derive(Clone, Debug, Default)]
pub struct GraphCut {
    /// `--package`: edges with an end in one of these packages, or below one.
    pub packages: Vec<String>,
    /// `--lock`: edges to or from the lock with this full or short name.
    pub lock: Option<String>,
    /// `--cycles`: edges that are in a cycle.
    pub cycles_only: bool,
}

pub struct View<'a> {
    pub graph: &'a LockGraph,
    /// By their index in the graph.
    pub nodes: BTreeMap<usize, Node<'a>>,
    pub edges: Vec<&'a OrderEdge>,
    /// Those with an edge that is shown.
    pub cycles: Vec<&'a OrderCycle>,
}

pub struct Node<'a> {
    pub lock: &'a LockLabel,
    /// The short name, unless another lock that is shown has the same.
    pub label: &'a str,
    pub in_cycle: bool,
}

impl GraphCut {
    pub(super) fn apply<'a>(&self, graph: &'a LockGraph) -> Result<View<'a>> {
        for package in &self.packages {
            let has_lock = graph.locks.iter().any(|lock| is_within(&lock.full, package));
            ensure!(has_lock, "the graph has no lock in the package `{}`", printable(package));
        }
        let centre = self.lock.as_deref().map(|name| find_lock(graph, name)).transpose()?;
        let in_packages = |lock: usize| {
            self.packages.is_empty()
                || self.packages.iter().any(|each| is_within(&graph.locks[lock].full, each))
        };
        let edges: Vec<&OrderEdge> = (graph.edges.iter())
            .filter(|edge| edge.in_cycle || !self.cycles_only)
            .filter(|edge| centre.is_none_or(|lock| edge.from == lock || edge.to == lock))
            .filter(|edge| in_packages(edge.from) || in_packages(edge.to))
            .collect();

        let ends: FxHashSet<(usize, usize)> = edges.iter().map(|edge| (edge.from, edge.to)).collect();
        let cycles =
            graph.cycles.iter().filter(|cycle| links(cycle).any(|link| ends.contains(&link))).collect();
        let shown = ends.iter().flat_map(|&(from, to)| [from, to]).chain(centre).collect();
        Ok(View { graph, nodes: nodes(graph, &shown), edges, cycles })
    }
}

/// Each (held, wanted) pair of the cycle.
pub fn links(cycle: &OrderCycle) -> impl Iterator<Item = (usize, usize)> {
    cycle.locks.iter().copied().zip(cycle.locks.iter().copied().cycle().skip(1))
}

fn nodes<'a>(graph: &'a LockGraph, shown: &FxHashSet<usize>) -> BTreeMap<usize, Node<'a>> {
    let cyclic: FxHashSet<usize> =
        graph.edges.iter().filter(|edge| edge.in_cycle).map(|edge| edge.from).collect();
    let mut namesakes: FxHashMap<&str, usize> = FxHashMap::default();
    for &index in shown {
        *namesakes.entry(&graph.locks[index].short).or_default() += 1;
    }
    let node = |index: usize| {
        let lock = &graph.locks[index];
        let label = if namesakes[lock.short.as_str()] == 1 { &lock.short } else { &lock.full };
        Node { lock, label, in_cycle: cyclic.contains(&index) }
    };
    shown.iter().map(|&index| (index, node(index))).collect()
}

fn find_lock(graph: &LockGraph, name: &str) -> Result<usize> {
    let matching = |test: &dyn Fn(&LockLabel) -> bool| -> Vec<usize> {
        (0..graph.locks.len()).filter(|&index| test(&graph.locks[index])).collect()
    };
    let listed = |locks: &[usize]| {
        let names = locks.iter().take(MAX_SUGGESTIONS).map(|&index| format!("`{}`", graph.locks[index].full));
        let rest = (locks.len() > MAX_SUGGESTIONS).then(|| format!("{} more", locks.len() - MAX_SUGGESTIONS));
        printable(&words::list(&names.chain(rest).collect::<Vec<_>>()))
    };
    if let [exact, ..] = matching(&|lock| lock.full == name)[..] {
        return Ok(exact);
    }
    let shown_name = printable(name);
    match &matching(&|lock| lock.short == name)[..] {
        [only] => Ok(*only),
        [] => match &matching(&|lock| lock.full.to_lowercase().contains(&name.to_lowercase()))[..] {
            [] => {
                bail!("the graph has no lock `{shown_name}`; `impasse graph --format json` lists its locks")
            }
            similar => bail!("the graph has no lock `{shown_name}`, but it has {}", listed(similar)),
        },
        several => bail!("`{shown_name}` is short for {}; give the full name", listed(several)),
    }
}
