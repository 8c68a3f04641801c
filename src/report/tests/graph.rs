use clap::ValueEnum;
use insta::assert_snapshot;
use serde_json::Value;

use super::fixtures::*;
use crate::finding::{Confidence, LockLabel};
use crate::lock_graph::{CycleVerdict, LockGraph, OrderCycle, OrderEdge, Unseen};
use crate::report::{GraphCut, GraphFormat, Sources, render_graph, render_order};

fn edge(from: usize, to: usize, in_cycle: bool) -> OrderEdge {
    let line = (10 * from + to + 1) as u32;
    OrderEdge {
        from,
        to,
        held_at: site("a.Pool.run", line),
        wanted_at: site("a.Pool.run", line + 100),
        in_cycle,
    }
}

fn tangled() -> LockGraph {
    LockGraph {
        locks: ["a.Log.lock", "a.Pool", "a.net.Connection", "b.Log.lock"].map(lock).into(),
        edges: vec![
            edge(1, 0, false),
            edge(1, 2, true),
            edge(2, 1, true),
            edge(2, 3, false),
            edge(3, 3, true),
        ],
        cycles: vec![
            OrderCycle {
                locks: vec![3],
                verdict: CycleVerdict::Refuted("both threads hold `Registry`".into()),
            },
            OrderCycle { locks: vec![1, 2], verdict: CycleVerdict::Reported(Confidence::High) },
        ],
        order: None,
        edges_in_unlisted_cycles: 0,
        unseen: Unseen { unnamed_locks: 1, unresolved_calls: 12, limits_hit: 0 },
    }
}

fn ordered(locks: Vec<LockLabel>) -> LockGraph {
    LockGraph {
        locks,
        edges: vec![edge(1, 0, false)],
        cycles: Vec::new(),
        order: Some(vec![1, 0]),
        ..tangled()
    }
}

fn drawn(format: GraphFormat, graph: &LockGraph, cut: &GraphCut) -> String {
    render_graph(format, graph, cut, &Sources::default()).unwrap()
}

fn around(name: &str) -> GraphCut {
    GraphCut { lock: Some(name.to_owned()), ..GraphCut::default() }
}

fn within(package: &str) -> GraphCut {
    GraphCut { packages: vec![package.to_owned()], ..GraphCut::default() }
}

#[test]
fn dot() {
    assert_snapshot!(drawn(GraphFormat::Dot, &tangled(), &GraphCut::default()));
}

#[test]
fn a_large_graph_asks_for_a_quicker_layout() {
    let locks = (0..20).map(|index| lock(&format!("a.Lock{index}"))).collect();
    let edges = (0..400).map(|index| edge(index / 20, index % 20, true)).collect();
    let graph = LockGraph { locks, edges, ..LockGraph::default() };
    assert!(drawn(GraphFormat::Dot, &graph, &GraphCut::default()).contains("layout=sfdp"));
    assert!(!drawn(GraphFormat::Dot, &graph, &around("Lock7")).contains("layout="));
}

#[test]
fn mermaid() {
    assert_snapshot!(drawn(GraphFormat::Mermaid, &tangled(), &GraphCut::default()));
}

#[test]
fn json() {
    assert_snapshot!(drawn(GraphFormat::Json, &tangled(), &GraphCut { cycles_only: true, ..within("b") }));
}

#[test]
fn order() {
    assert_snapshot!(render_order(&ordered(vec![lock("a.Log.lock"), lock("a.Pool")]), &Sources::default()));
}

#[test]
fn no_order() {
    assert_snapshot!(render_order(&tangled(), &Sources::default()));
}

#[test]
fn cuts_keep_the_edges_that_were_asked_for() {
    let kept = |cut: GraphCut| -> Vec<String> {
        let graph: Value = serde_json::from_str(&drawn(GraphFormat::Json, &tangled(), &cut)).unwrap();
        let ends =
            |edge: &Value| format!("{} {}", edge["from"].as_str().unwrap(), edge["to"].as_str().unwrap());
        graph["edges"].as_array().unwrap().iter().map(ends).collect()
    };
    assert_eq!(kept(within("b")), ["a.net.Connection b.Log.lock", "b.Log.lock b.Log.lock"]);
    assert_eq!(kept(around("a.Log.lock")), ["a.Pool a.Log.lock"]);
    assert_eq!(
        kept(GraphCut { cycles_only: true, ..around("Pool") }),
        ["a.Pool a.net.Connection", "a.net.Connection a.Pool"]
    );
}

#[test]
fn a_cut_that_names_nothing_is_an_error() {
    let error =
        |cut| render_graph(GraphFormat::Dot, &tangled(), &cut, &Sources::default()).unwrap_err().to_string();
    assert_eq!(error(within("a.ne")), "the graph has no lock in the package `a.ne`");
    assert_eq!(error(around("conn")), "the graph has no lock `conn`, but it has `a.net.Connection`");
    assert_eq!(
        error(around("Log.lock")),
        "`Log.lock` is short for `a.Log.lock` and `b.Log.lock`; give the full name"
    );
    assert!(error(around("Nothing")).contains("lists its locks"));
}

#[test]
fn odd_names_stay_text() {
    let graph = ordered(vec![lock(ODD_TEXT), lock("a.B[\"\\N&")]);
    for &format in GraphFormat::value_variants() {
        assert_inert(&drawn(format, &graph, &GraphCut::default()));
    }
    assert!(drawn(GraphFormat::Dot, &graph, &GraphCut::default()).contains(r#"label="B[\"\\N&amp;""#));
    assert!(
        drawn(GraphFormat::Mermaid, &graph, &GraphCut::default()).contains(r#"n1["B#91;#34;#92;N#38;"]"#)
    );

    let order = render_order(&graph, &Sources::default());
    assert_inert(&order);
    let pasted: toml::Table = toml::from_str(&order).unwrap();
    assert_eq!(pasted["lock-order"], toml::Value::from(vec!["a.B[\"\\N&", ODD_TEXT]));
}
