//! `impasse graph`, from classes to its output and back through `impasse.toml`.

mod common;

use common::Program;
use serde_json::Value;

const OUTER_TO_INNER: &str = "
    public void sell() { synchronized (stock) { synchronized (ledger) {} } }
    public void audit() { synchronized (ledger) { synchronized (log) {} } }";
const LOG_THEN_LEDGER: &str = "public void flush() { synchronized (log) { synchronized (ledger) {} } }";

fn shop(members: &str) -> Program {
    let fields = "private final Object stock = new Object(), ledger = new Object(), log = new Object();";
    Program::compile(&[(
        "shop/Shop.java",
        format!("package shop;\npublic class Shop {{\n{fields}{members}\n}}"),
    )])
}

fn graph(program: &Program, flags: &[&str], exit_code: i32) -> String {
    let run = program.impasse().args(["graph", "classes"]).args(flags).assert().code(exit_code);
    String::from_utf8(run.get_output().stdout.clone()).unwrap()
}

#[test]
fn each_edge_has_a_witness_and_cycles_are_marked() {
    let program = shop(&format!("{OUTER_TO_INNER}\n{LOG_THEN_LEDGER}"));
    let edges = |flags: &[&str]| -> Vec<String> {
        let flags = [&["--format", "json", "--source-root", "."], flags].concat();
        let document: Value = serde_json::from_str(&graph(&program, &flags, 0)).unwrap();
        let describe = |edge: &Value| {
            assert_eq!(edge["wanted_at"]["path"], "src/shop/Shop.java");
            let text =
                format!("{} {} {} {}", edge["from"], edge["to"], edge["wanted_at"]["line"], edge["in_cycle"]);
            text.replace("shop.Shop.", "").replace('"', "")
        };
        document["edges"].as_array().unwrap().iter().map(describe).collect()
    };
    assert_eq!(edges(&[]), ["ledger log 5 true", "log ledger 6 true", "stock ledger 4 false"]);
    assert_eq!(edges(&["--cycles", "--package", "shop"]), ["ledger log 5 true", "log ledger 6 true"]);
    assert_eq!(edges(&["--lock", "Shop.stock"]), ["stock ledger 4 false"]);
    assert!(graph(&program, &[], 0).starts_with("digraph"));
    assert_eq!(graph(&program, &["--lock", "Shop.absent"], 2), "");
}

#[test]
fn long_cycles_past_the_limit_are_counted() {
    const LOCKS: usize = 600;
    let links = (0..LOCKS).map(|index| {
        let next = (index + 1) % LOCKS;
        format!("public static class K{index} {{ public static synchronized void run(int n) {{ if (n > 0) K{next}.run(n - 1); }} }}")
    });
    let order = graph(&shop(&links.collect::<String>()), &["--order"], 1);
    assert!(order.contains("The search stopped at a limit, before the cycles through"));
}

#[test]
fn a_graph_past_the_limit_is_refused() {
    let kinds = (0..750).map(|index| {
        format!("public static class K{index} extends Shop {{ public synchronized void meet(Shop it) {{ it.poke(); }} }}")
    });
    let program = shop(&format!("public synchronized void poke() {{}} {}", kinds.collect::<String>()));
    let run = program.impasse().args(["graph", "classes"]).assert().code(2);
    assert!(String::from_utf8_lossy(&run.get_output().stderr).contains("more than 500000 edges"));
}

#[test]
fn a_printed_order_holds_for_its_code_and_catches_half_a_cycle() {
    let program = shop(OUTER_TO_INNER);
    let order = graph(&program, &["--order"], 0);
    let declared: toml::Table = toml::from_str(&order).unwrap();
    assert_eq!(declared["lock-order"], vec!["shop.Shop.stock", "shop.Shop.ledger", "shop.Shop.log"].into());
    program.write("impasse.toml", &order);
    assert_eq!(program.check(&[]).rules(), [""; 0]);

    let changed = shop(LOG_THEN_LEDGER);
    changed.write("impasse.toml", &order);
    assert_eq!(changed.check(&[]).rules(), ["lock-level"]);
}

#[test]
fn a_cycle_prevents_an_order_whether_it_is_reported_or_not() {
    let reported = graph(&shop(&format!("{OUTER_TO_INNER}\n{LOG_THEN_LEDGER}")), &["--order"], 1);
    assert!(reported.contains("1 reported, 0 not") && !reported.contains("lock-order"), "{reported}");

    let guarded = shop(
        "public synchronized void one() { synchronized (log) { synchronized (ledger) {} } }
         public synchronized void other() { synchronized (ledger) { synchronized (log) {} } }",
    );
    let refuted = graph(&guarded, &["--order"], 1);
    assert!(refuted.contains("0 reported, 1 not") && refuted.contains("Not reported: "), "{refuted}");
}

#[test]
fn an_order_admits_the_calls_that_it_could_not_follow() {
    let order = graph(
        &shop("public void run(Runnable task) { synchronized (log) { task.run(); } }"),
        &["--order"],
        0,
    );
    assert!(order.contains("1 unresolved call"), "{order}");
}
