//! `--changed FILE` gives exactly the findings of the full run that have a location in that file.

mod common;

use std::collections::{BTreeMap, BTreeSet};

use common::cases::Cases;
use common::sarif::Finding;
use common::{Program, assert_each, files_below, relative_name, try_check};

#[test]
fn each_java_case() {
    // Group by group, since hundreds of runs over all the cases would take minutes.
    let Cases { program, cases } = Cases::compile(&["-g"]);
    let mut groups: BTreeMap<&str, Vec<String>> = BTreeMap::new();
    for case in &cases {
        groups.entry(case.top_package()).or_default().push(case.source_path());
    }
    let comparisons: Vec<Comparison> = groups
        .iter()
        .flat_map(|(group, files)| comparisons(&program, &format!("classes/{group}"), files))
        .collect();
    assert_each(&comparisons, |comparison| comparison.run(&program));
}

#[test]
fn each_kotlin_case() {
    assert_changed_agrees_with_full_run(&Cases::prebuilt("kotlin").program);
}

/// A case is one file. Here the cycles are spread over files that do not mention each other.
#[test]
fn cycles_across_files() {
    let sources = [
        (
            "Locks",
            "class Locks { static final Object A = new Object(), B = new Object(), C = new Object(); }",
        ),
        ("Ab", "public class Ab { public void run() { synchronized (Locks.A) { Relay.pass(); } } }"),
        ("Relay", "class Relay { static void pass() { Leaf.take(); } }"),
        ("Leaf", "class Leaf { static void take() { synchronized (Locks.B) {} } }"),
        (
            "Bc",
            "public class Bc { public void run() { synchronized (Locks.B) { synchronized (Locks.C) {} } } }",
        ),
        (
            "Ca",
            "public class Ca { public void run() { synchronized (Locks.C) { synchronized (Locks.A) {} } } }",
        ),
        ("Listener", "public interface Listener { void changed(); }"),
        (
            "Model",
            "public class Model {
               private final java.util.List<Listener> listeners = new java.util.ArrayList<>();
               synchronized void add(Listener listener) { listeners.add(listener); }
               synchronized void read() {}
               public synchronized void write() { for (Listener each : listeners) each.changed(); }
             }",
        ),
        (
            "Chart",
            "public class Chart implements Listener {
               private final Model model;
               public Chart(Model model) { this.model = model; model.add(this); }
               public synchronized void changed() {}
               public synchronized void paint() { model.read(); }
             }",
        ),
        (
            "Screen",
            "public class Screen extends android.app.Activity { protected void onStop() { Disk.wipe(); } }",
        ),
        ("Disk", "class Disk { static void wipe() { new java.io.File(\"cache\").delete(); } }"),
        ("Bystander", "public class Bystander { public void run() { synchronized (Locks.A) {} } }"),
    ];
    let program = compile_in_one_package(&sources);
    assert_eq!(program.check(&[]).rules(), ["deadlock", "deadlock", "ui-io"]);
    assert_changed_agrees_with_full_run(&program);
}

/// The file with the signal is on neither thread's way to where it blocks.
#[test]
fn a_signal_in_a_file_of_its_own() {
    let program = compile_in_one_package(&[
        (
            "Gate",
            "class Gate {
               static final Object LOCK = new Object();
               static final java.util.concurrent.CountDownLatch OPEN = new java.util.concurrent.CountDownLatch(1);
             }",
        ),
        (
            "Visitor",
            "public class Visitor {
               public void enter() throws Exception { synchronized (Gate.LOCK) { Gate.OPEN.await(); } }
             }",
        ),
        ("Keeper", "public class Keeper { public void open() { synchronized (Gate.LOCK) { Bell.ring(); } } }"),
        ("Bell", "class Bell { public static void ring() { Gate.OPEN.countDown(); } }"),
    ]);
    assert_eq!(program.check(&["--changed", "src/app/Bell.java"]).rules(), ["wait-deadlock"]);
    assert_changed_agrees_with_full_run(&program);
}

#[test]
fn a_leak_in_a_file_that_no_walk_enters() {
    let program = compile_in_one_package(&[(
        "Cache",
        "public class Cache {
           private final java.util.concurrent.locks.Lock lock = new java.util.concurrent.locks.ReentrantLock();
           private void calledByReflection(boolean isEmpty) { lock.lock(); if (isEmpty) return; lock.unlock(); }
         }",
    )]);
    assert_eq!(program.check(&["--changed", "src/app/Cache.java"]).rules(), ["lock-leak"]);
}

#[test]
fn a_ring_through_an_initialiser() {
    let nests = |class, outer, inner| {
        format!(
            "public class {class} {{ public static void run() {{ synchronized ({outer}.class) {{ {inner} }} }} }}"
        )
    };
    let program = compile_in_one_package(&[
        ("User", &nests("User", "User", "Table.touch();")),
        ("Table", "public class Table { static { synchronized (Loader.class) {} } static void touch() {} }"),
        ("Loader", &nests("Loader", "Loader", "synchronized (Log.class) {}")),
        ("Log", &nests("Log", "Log", "synchronized (User.class) {}")),
    ]);
    let report = program.check(&["--changed", "src/app/User.java"]);
    assert_eq!(report.rules(), ["class-init-deadlock"]);
    assert!(report.findings[0].message.contains("through other threads"), "{}", report.findings[0].message);
    assert_changed_agrees_with_full_run(&program);
}

#[test]
fn code_that_a_minifier_inlined_from_the_changed_file() {
    let program = compile_in_one_package(&[
        ("Helper", "class Helper { static void take() {} }"),
        (
            "Till",
            "public class Till { final Object a = new Object(), b = new Object();
               public void open() { synchronized (a) { synchronized (b) {} } }
               public void close() { synchronized (b) { synchronized (a) {} } } }",
        ),
    ]);
    let mapping =
        "app.Till -> app.Till:\n    3:3:void app.Helper.take():2:2 -> open\n    3:3:void open():3 -> open\n";
    program.write("mapping.txt", mapping);
    let report = program.check(&["--mapping", "mapping.txt", "--changed", "src/app/Helper.java"]);
    assert_eq!(report.rules(), ["deadlock"]);
}

const LOCKS: (&str, &str) =
    ("Locks", "class Locks { static final Object A = new Object(), B = new Object(); }");

#[test]
fn tasks_that_a_helper_runs_or_that_only_their_type_names() {
    let program = compile_in_one_package(&[
        LOCKS,
        ("Task", "class Task implements Runnable { public void run() { synchronized (Locks.B) {} } }"),
        (
            "Holder",
            "class Holder { private final Runnable task = new Task(); Runnable get() { return task; } }",
        ),
        ("Runner", "public class Runner { public static void call(Runnable task) { task.run(); } }"),
        (
            "User",
            "public class User { public void use(Holder of) { synchronized (Locks.A) { Runner.call(of.get()); } } }",
        ),
        (
            "Back",
            "public class Back { public void run() { synchronized (Locks.B) { synchronized (Locks.A) {} } } }",
        ),
        (
            "Nap",
            "public class Nap implements Runnable { public void run() { android.os.SystemClock.sleep(9000); } }",
        ),
        (
            "Poster",
            "public class Poster { public void post(android.view.View view, Nap nap) { view.post(nap); } }",
        ),
    ]);
    assert_eq!(program.check(&[]).rules(), ["deadlock", "ui-blocking"]);
    assert_changed_agrees_with_full_run(&program);
}

#[test]
fn one_lock_under_an_interface_or_in_a_borrowed_field() {
    let owner = |class| {
        format!(
            "public class {class} {{ final Object lock = new Object(); final Part part = new Part(lock);
               public void save() {{ part.flush(); }} }}"
        )
    };
    let program = compile_in_one_package(&[
        ("Session", "public interface Session {}"),
        ("Pool", "public class Pool { public synchronized void drop() {} }"),
        (
            "Socket",
            "public class Socket implements Session { Pool pool; public synchronized void close() { pool.drop(); } }",
        ),
        (
            "Reaper",
            "public class Reaper { public void reap(Pool p, Session s) { synchronized (p) { synchronized (s) {} } } }",
        ),
        (
            "Part",
            "public class Part { private final Object lock; public Part(Object lock) { this.lock = lock; }
               public void flush() { synchronized (lock) { android.os.SystemClock.sleep(9000); } } }",
        ),
        ("Store", &owner("Store")),
        ("Cache", &owner("Cache")),
        (
            "Screen",
            "public class Screen { Store store;
               @androidx.annotation.UiThread public void show() { synchronized (store.lock) {} } }",
        ),
    ]);
    assert_eq!(program.check(&[]).rules(), ["deadlock", "ui-starvation"]);
    assert_changed_agrees_with_full_run(&program);
}

/// A free signaller refutes the wait, and one starvation stands for the other.
#[test]
fn unchanged_files_still_take_findings_away() {
    let screen = |class, lock| {
        format!(
            "public class {class} {{ @androidx.annotation.UiThread public void show() {{ synchronized (Locks.{lock}) {{}} }} }}"
        )
    };
    let program = compile_in_one_package(&[
        LOCKS,
        (
            "Gate",
            "class Gate { static final java.util.concurrent.CompletableFuture<String> OPEN =
               new java.util.concurrent.CompletableFuture<>(); }",
        ),
        (
            "Visitor",
            "public class Visitor { public void enter() { synchronized (Gate.class) { Gate.OPEN.join(); } } }",
        ),
        (
            "Keeper",
            "public class Keeper { public void open() { synchronized (Gate.class) { Gate.OPEN.complete(null); } } }",
        ),
        (
            "Key",
            "public class Key { public void turn(java.util.Optional<String> key) { key.ifPresent(Gate.OPEN::complete); } }",
        ),
        (
            "Sync",
            "public class Sync { public void run() {
               synchronized (Locks.A) { synchronized (Locks.B) { android.os.SystemClock.sleep(9000); } } } }",
        ),
        ("First", &screen("First", "A")),
        ("Second", &screen("Second", "B")),
    ]);
    let rules = program.check(&["--disable", "callback-under-lock"]).rules().join(" ");
    assert_eq!(rules, "ui-starvation");
    assert_changed_agrees_with_full_run(&program);
}

#[test]
fn a_change_that_most_of_a_large_program_leads_to() {
    let users: String =
        (0..2_100).map(|index| format!("class User{index} {{ void use() {{ Leaf.take(); }} }}\n")).collect();
    let program = compile_in_one_package(&[
        (
            "Leaf",
            "class Leaf { static synchronized void take() {} static synchronized void ask() { Far.b(); } }",
        ),
        ("Users", &users),
        (
            "Far",
            "public class Far { public static synchronized void a() { Leaf.take(); } static synchronized void b() {} }",
        ),
        ("Idle", "public class Idle { public synchronized void rest() {} }"),
    ]);
    assert_changed_agrees_with_full_run(&program);
}

fn compile_in_one_package(classes: &[(&str, &str)]) -> Program {
    let source =
        |(name, body): &(&str, &str)| (format!("app/{name}.java"), format!("package app;\n{body}\n"));
    Program::compile(&classes.iter().map(source).collect::<Vec<_>>())
}

fn assert_changed_agrees_with_full_run(program: &Program) {
    let files: Vec<String> =
        files_below(&program.sources()).iter().map(|file| relative_name(file, program.root())).collect();
    assert_each(&comparisons(program, "classes", &files), |comparison| comparison.run(program));
}

struct Comparison {
    classes: String,
    file: String,
    expected: BTreeSet<[String; 3]>,
}

fn comparisons(program: &Program, classes: &str, files: &[String]) -> Vec<Comparison> {
    let full = common::check(program.root(), &[classes, "--source-root", "src"]).findings;
    assert!(!full.is_empty(), "the full run on {classes} found nothing to compare with");
    let for_file = |file: &String| {
        let touching =
            full.iter().filter(|finding| finding.places.iter().any(|place| file.ends_with(&place.uri)));
        Comparison { classes: classes.to_owned(), file: file.clone(), expected: identities(touching) }
    };
    files.iter().map(for_file).collect()
}

impl Comparison {
    fn run(&self, program: &Program) -> Result<(), String> {
        let Self { classes, file, expected } = self;
        let changed = try_check(program.root(), &[classes, "--source-root", "src", "--changed", file])
            .map_err(|error| format!("{file}: {error}"))?;
        let found = identities(changed.findings.iter());
        if found == *expected {
            Ok(())
        } else {
            Err(format!("{file}: expected {expected:?}, found {found:?}"))
        }
    }
}

/// The anchor is left out: it moves to the changed file.
fn identities<'a>(findings: impl Iterator<Item = &'a Finding>) -> BTreeSet<[String; 3]> {
    findings
        .map(|finding| [&finding.rule, &finding.confidence, &finding.fingerprint].map(String::clone))
        .collect()
}
