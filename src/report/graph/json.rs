//! The graph for scripts. Locks go by their full names.

use serde::Serialize;

use super::cut::View;
use crate::lock_graph::{CycleVerdict, OrderCycle};
use crate::report::escape::pretty_json;
use crate::report::formats::Location;
use crate::report::{Sources, words};

#[derive(Serialize)]
struct Document<'a> {
    locks: Vec<Lock<'a>>,
    edges: Vec<Edge<'a>>,
    cycles: Vec<Cycle<'a>>,
    edges_in_unlisted_cycles: usize,
    unseen: Unseen,
}

#[derive(Serialize)]
struct Lock<'a> {
    name: &'a str,
    short_name: &'a str,
    in_cycle: bool,
}

#[derive(Serialize)]
struct Edge<'a> {
    from: &'a str,
    to: &'a str,
    in_cycle: bool,
    held_at: Location<'a>,
    wanted_at: Location<'a>,
}

#[derive(Serialize)]
struct Cycle<'a> {
    locks: Vec<&'a str>,
    #[serde(flatten)]
    verdict: Verdict<'a>,
}

#[derive(Serialize)]
#[serde(tag = "verdict", rename_all = "lowercase")]
enum Verdict<'a> {
    Reported { confidence: &'static str },
    Refuted { reason: &'a str },
}

#[derive(Serialize)]
struct Unseen {
    unnamed_locks: usize,
    unresolved_calls: usize,
    limits_hit: usize,
}

pub fn render<'a>(view: &View<'a>, sources: &Sources) -> String {
    let name = |index: usize| view.graph.locks[index].full.as_str();
    let locks = (view.nodes.values()).map(|node| Lock {
        name: &node.lock.full,
        short_name: &node.lock.short,
        in_cycle: node.in_cycle,
    });
    let edges = view.edges.iter().map(|edge| Edge {
        from: name(edge.from),
        to: name(edge.to),
        in_cycle: edge.in_cycle,
        held_at: Location::new(&edge.held_at, sources),
        wanted_at: Location::new(&edge.wanted_at, sources),
    });
    let cycle = |cycle: &&'a OrderCycle| Cycle {
        locks: cycle.locks.iter().map(|&index| name(index)).collect(),
        verdict: match &cycle.verdict {
            CycleVerdict::Reported(confidence) => {
                Verdict::Reported { confidence: words::confidence(*confidence) }
            }
            CycleVerdict::Refuted(reason) => Verdict::Refuted { reason },
        },
    };
    let crate::lock_graph::Unseen { unnamed_locks, unresolved_calls, limits_hit } = view.graph.unseen;
    pretty_json(&Document {
        locks: locks.collect(),
        edges: edges.collect(),
        cycles: view.cycles.iter().map(cycle).collect(),
        edges_in_unlisted_cycles: view.graph.edges_in_unlisted_cycles,
        unseen: Unseen { unnamed_locks, unresolved_calls, limits_hit },
    })
}
