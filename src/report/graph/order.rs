//! The verdict of `impasse graph --order`: an order of the locks, or what prevents one.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::cut::links;
use crate::finding::Confidence;
use crate::lock_graph::{CycleVerdict, LockGraph, OrderCycle, OrderEdge, Unseen};
use crate::report::escape::quoted;
use crate::report::terminal::{WIDTH, wrap};
use crate::report::{Sources, printable, words};

/// Always for the whole graph: TOML for `impasse.toml` if [`LockGraph::order`] is set, and otherwise
/// the cycles with their verdicts.
pub fn render_order(graph: &LockGraph, sources: &Sources) -> String {
    match &graph.order {
        Some(order) => declaration(graph, order),
        None => obstacles(graph, sources),
    }
}

fn declaration(graph: &LockGraph, order: &[usize]) -> String {
    let claim = if graph.edges.is_empty() && graph.unseen.unnamed_locks > 0 {
        "impasse could name none of the locks that are nested, so it has no order to show."
    } else if graph.edges.is_empty() {
        "impasse saw no lock taken while another is held, so any order will do."
    } else {
        "Every nested acquisition that impasse saw obeys this order, outermost lock first."
    };
    let scope = "An order rules out cycles of these locks only; `impasse check` looks at waits too.";
    let advice = "To keep it, paste this into impasse.toml, above any [table].";
    let mut toml = String::new();
    for sentence in [claim, &unseen(&graph.unseen), scope, advice] {
        toml.extend(wrap(sentence, WIDTH - 2).iter().map(|line| format!("# {line}\n")));
    }
    toml += "lock-order = [\n";
    toml.extend(order.iter().map(|&lock| format!("  {},\n", quoted(&graph.locks[lock].full))));
    toml + "]\n"
}

fn obstacles(graph: &LockGraph, sources: &Sources) -> String {
    let confidence = |cycle: &OrderCycle| match cycle.verdict {
        CycleVerdict::Reported(confidence) => Some(confidence),
        CycleVerdict::Refuted(_) => None,
    };
    let mut cycles: Vec<&OrderCycle> = graph.cycles.iter().collect();
    cycles.sort_by_key(|cycle| Reverse(confidence(cycle)));
    let reported = cycles.iter().filter_map(|cycle| confidence(cycle)).count();
    let edges: FxHashMap<(usize, usize), &OrderEdge> =
        graph.edges.iter().map(|edge| ((edge.from, edge.to), edge)).collect();

    let mut lines = vec![format!(
        "No order fits all the code, because of {}: {reported} reported, {} not.",
        words::count(cycles.len(), "cycle"),
        cycles.len() - reported
    )];
    for cycle in cycles {
        let ring = cycle.locks.iter().chain(cycle.locks.first()).map(|&lock| graph.locks[lock].full.as_str());
        lines.extend([String::new(), ring.collect::<Vec<_>>().join(" -> "), format!("  {}", verdict(cycle))]);
        for edge in links(cycle).filter_map(|link| edges.get(&link)) {
            let (held, wanted) = (&graph.locks[edge.from].short, &graph.locks[edge.to].short);
            let another = if edge.from == edge.to { "another " } else { "" };
            lines.push(format!("  holds `{held}` from {}", sources.place(&edge.held_at)));
            lines.push(format!("    and wants {another}`{wanted}` at {}", sources.place(&edge.wanted_at)));
        }
    }
    lines.push(String::new());
    if graph.edges_in_unlisted_cycles > 0 {
        let edges = words::count(graph.edges_in_unlisted_cycles, "more edge");
        lines.push(format!("The search stopped at a limit, before the cycles through {edges}."));
    }
    lines.extend(wrap(&unseen(&graph.unseen), WIDTH));
    lines.iter().map(|line| printable(line) + "\n").collect()
}

fn verdict(cycle: &OrderCycle) -> String {
    match &cycle.verdict {
        CycleVerdict::Reported(Confidence::Low) => {
            "Reported with low confidence, which `impasse check --confidence low` shows.".to_owned()
        }
        CycleVerdict::Reported(confidence) => {
            format!("Reported with {} confidence.", words::confidence(*confidence))
        }
        CycleVerdict::Refuted(reason) => format!("Not reported: {reason}."),
    }
}

fn unseen(unseen: &Unseen) -> String {
    format!(
        "Not seen, and so not vouched for: {} of unnamed locks, {} under a lock, and {} cut short by a limit.",
        words::count(unseen.unnamed_locks, "acquisition"),
        words::count(unseen.unresolved_calls, "unresolved call"),
        words::count(unseen.limits_hit, "class"),
    )
}
