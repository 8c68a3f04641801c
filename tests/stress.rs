//! Programs of the shapes that make a naive analysis blow up still get the right answer.
//! `scripts/bench blow-ups` times larger forms of them.

mod common;

use common::Program;
use common::sarif::Report;

const TAKE_B: &str = "synchronized (B) { count++; }";

/// Each method may take its own lock before it calls the next, so 2^30 sets of locks can be held.
#[test]
fn thirty_methods_that_each_may_take_a_lock() {
    let chain = |entry: &str| {
        let links = join(0..30, |index| {
            let next = format!("m{}(n);", index + 1);
            format!(
                "private static final Object L{index} = new Object();
                 private static void m{index}(int n) {{
                   if (Math.random() < 0.5) {{ synchronized (L{index}) {{ {next} }} }} else {{ {next} }}
                 }}"
            )
        });
        check(&format!("{links} private static void m30(int n) {{ {TAKE_B} }} {entry}"))
    };
    let forward = "public static void forward() { synchronized (A) { m0(0); } }";
    assert_eq!(chain(forward).rules(), [""; 0]);

    let backward = "public static void backward() { synchronized (B) { synchronized (A) { count--; } } }";
    let report = chain(&format!("{forward} {backward}"));
    assert_one_deadlock_through(&report, "m30");
    assert_eq!(report.findings[0].threads, 2);
}

/// Each helper calls the next on 20 nodes, and each call gives the lock another path.
#[test]
fn a_tower_of_helpers_that_return_with_a_lock() {
    let fields = join(0..20, |index| format!("Node f{index};"));
    let helpers = join(1..7, |level| {
        let calls = join(0..20, |index| format!("h{}(node.f{index}, n);", level - 1));
        format!("private static void h{level}(Node node, int n) {{ {calls} }}")
    });
    let members = format!(
        "static class Node {{
           final java.util.concurrent.locks.Lock lock = new java.util.concurrent.locks.ReentrantLock();
           {fields}
         }}
         static Node root;
         private static void h0(Node node, int n) {{ node.lock.lock(); }}
         {helpers}
         public static void seize(int n) {{ h6(root, n); }}
         private static void last() {{ {TAKE_B} }}"
    );
    let report = check_against_reverse("last();", &members);
    assert_one_deadlock_through(&report, "last");
    assert!(
        report.notifications().iter().any(|note| note.contains("followed less deep from stress.Subject"))
    );
}

/// The tower makes the walk cut `commit` short, and with it the cheap chain that releases `TX`.
#[test]
fn a_release_in_a_helper_that_is_cut_short_gives_no_false_alarm() {
    let fields = join(0..8, |index| format!("Node f{index};"));
    let helpers = join(1..4, |level| {
        let calls = join(0..8, |index| format!("free{}(node.f{index});", level - 1));
        format!(
            "private static void free{level}(Node node) {{ {calls} }}
             private static void give{level}() {{ give{}(); }}",
            level - 1
        )
    });
    let report = check(&format!(
        "static class Lock extends java.util.concurrent.locks.ReentrantLock {{}}
         static class Node {{ final Lock lock = new Lock(); {fields} }}
         static final Lock TX = new Lock(), OUTER = new Lock();
         static Node root;
         private static void free0(Node node) {{ node.lock.unlock(); }}
         private static void give0() {{ TX.unlock(); }}
         {helpers}
         private static void commit() {{ give3(); free3(root); }}
         public static void work() {{ TX.lock(); OUTER.lock(); commit(); {TAKE_B} }}
         public static void other() {{ synchronized (B) {{ TX.lock(); TX.unlock(); }} }}"
    ));
    assert_eq!(report.rules(), [""; 0]);
    assert!(report.notifications()[0].contains("followed less deep"));
}

#[test]
fn a_helper_that_calls_hundreds_of_others() {
    const LOCKS: usize = 300;
    let fields = join(0..LOCKS, |index| format!("static final Lock L{index} = new Lock();"));
    let steps = join(0..LOCKS, |index| format!("take(L{index}); count++; give(L{index});"));
    let program = |work: &str| {
        check(&format!(
            "static class Lock extends java.util.concurrent.locks.ReentrantLock {{}}
             static final Lock TX = new Lock(); {fields}
             private static void take(Lock lock) {{ lock.lock(); }}
             private static void give(Lock lock) {{ lock.unlock(); }}
             private static void begin() {{ {steps} take(TX); }}
             private static void commit() {{ try {{ {steps} }} finally {{ give(TX); }} }}
             public static void work() {{ {work} }}
             public static void other() {{ synchronized (B) {{ TX.lock(); TX.unlock(); }} }}"
        ))
    };
    assert_one_deadlock_through(
        &program(&format!("begin(); try {{ {TAKE_B} }} finally {{ TX.unlock(); }}")),
        "work",
    );
    let safe = program(&format!("TX.lock(); commit(); {TAKE_B}"));
    assert_eq!((safe.rules(), safe.notifications()), (vec![], vec![]));
}

#[test]
fn towers_of_factories_getters_and_constructors_that_branch() {
    let cases = |count, action: String| join(0..count, |index| format!("case {index}: {action}"));
    let factories = join(0..3, |level| {
        let made = if level == 0 { "new Object()".to_owned() } else { format!("make{}()", level - 1) };
        let cases = cases(2_000, format!("return {made};"));
        format!("static Object make{level}() {{ switch (count) {{ {cases} }} return null; }}")
    });
    let forwarders = join(1..5, |level| {
        let (inner, cases) = (level - 1, cases(500, "return it;".to_owned()));
        format!(
            "static Object pass{level}(Subject s, int n) {{
               Object it = pass{inner}(s, n); switch (count) {{ {cases} }} return it;
             }}"
        )
    });
    let boxes = join(1..13, |level| {
        let cases = cases(5, format!("it = new Box{}(o).it; return;", level - 1));
        format!(
            "static class Box{level} {{
               final Object it;
               Box{level}(Object o) {{ switch (count) {{ {cases} default: it = o; }} }}
             }}"
        )
    });
    let members = format!(
        "final Object made = make2();
         static Object pass0(Subject s, int n) {{ return s.made; }}
         static class Box0 {{ final Object it; Box0(Object o) {{ it = o; }} }}
         {factories} {forwarders} {boxes}
         public void use() {{ synchronized (pass4(this, 0)) {{ synchronized (new Box12(made).it) {{ count++; }} }} }}
         private static void last() {{ {TAKE_B} }}"
    );
    assert_one_deadlock_through(&check_against_reverse("last();", &members), "last");
}

/// Each can meet every other, and all of that is one fault.
#[test]
fn many_subclasses_that_lock_a_peer() {
    let kinds = |count| {
        let kinds = join(0..count, |index| {
            format!(
                "public static class Kind{index} extends Node {{ public synchronized void meet(Node peer) {{ peer.poke(); }} }}"
            )
        });
        check(&format!("public static class Node {{ public synchronized void poke() {{}} }} {kinds}"))
    };
    let (few, many) = (kinds(60), kinds(300));
    assert_eq!((few.rules(), few.notifications().len()), (vec!["deadlock"], 0));
    assert_eq!(many.rules(), ["deadlock"]);
    assert_eq!(many.notifications(), ["an order of two locks was tried against only 64 of its opposites"]);
}

#[test]
fn a_long_ring_of_tasks_that_wait_for_each_other() {
    const TASKS: usize = 600;
    let steps = join(0..TASKS, |index| {
        let next = (index + 1) % TASKS;
        format!(
            "public synchronized void step{index}() throws Exception {{
               executor.submit(() -> {{ step{next}(); return null; }}).get();
             }}"
        )
    });
    let executor = "final java.util.concurrent.ExecutorService executor =
                      java.util.concurrent.Executors.newSingleThreadExecutor();";
    assert!(check(&format!("{executor} {steps}")).rules().contains(&"wait-deadlock"));
}

#[test]
fn a_ring_of_locks_is_reported_or_said_to_be_too_long() {
    let ring = |size| {
        let report = check(&join(0..size, |index| {
            let next = (index + 1) % size;
            format!(
                "private static final Object L{index} = new Object();
                 public static void m{index}() {{ synchronized (L{index}) {{ synchronized (L{next}) {{}} }} }}"
            )
        }));
        (report.findings.first().map(|finding| finding.threads), report.notifications().join(""))
    };
    assert_eq!(ring(60), (Some(60), String::new()));
    assert_eq!(ring(401), (None, "a ring of more than 400 locks was not judged".into()));
}

#[test]
fn lists_that_are_copied_into_each_other() {
    let list = "java.util.List<Runnable>";
    let copies = join(0..40, |_| "a.addAll(b); b.addAll(a);".to_owned());
    let call = format!(
        "{list} a = new java.util.ArrayList<>(), b = new java.util.ArrayList<>(); {copies}
         for (Runnable task : a) task.run();
         last();"
    );
    let report = check_against_reverse(&call, &format!("private static void last() {{ {TAKE_B} }}"));
    assert_one_deadlock_through(&report, "last");
}

#[test]
fn a_local_list_that_is_filled_far_apart() {
    let filler = join(0..300, |_| "Thread.yield();".to_owned());
    let call = format!(
        "java.util.List<Task> tasks = new java.util.ArrayList<>();
         tasks.add(new Idle()); {filler} tasks.add(new Busy());
         for (Task task : tasks) task.last();"
    );
    let tasks = format!(
        "interface Task {{ void last(); }}
         static class Idle implements Task {{ public void last() {{}} }}
         static class Busy implements Task {{ public void last() {{ {TAKE_B} }} }}"
    );
    let report = check_against_reverse(&call, &tasks);
    assert_one_deadlock_through(&report, "last");
}

#[test]
fn a_deep_call_chain() {
    const DEPTH: usize = 2_000;
    let links =
        join(0..DEPTH, |index| format!("private static void m{index}(int n) {{ m{}(n); }}", index + 1));
    let report = check_against_reverse(
        "m0(n);",
        &format!("{links} private static void m{DEPTH}(int n) {{ {TAKE_B} }}"),
    );
    assert_one_deadlock_through(&report, &format!("m{DEPTH}"));
}

#[test]
fn a_large_recursive_component() {
    const SIZE: usize = 500;
    let methods = join(0..SIZE, |index| {
        let (next, far) = ((index + 1) % SIZE, (index * 7 + 3) % SIZE);
        let tail = if index == SIZE - 1 { TAKE_B } else { "" };
        format!(
            "private static void m{index}(int n) {{ if (n > 0) m{next}(n - 1); else if (n < 0) m{far}(n + 1); {tail} }}"
        )
    });
    assert_one_deadlock_through(&check_against_reverse("m0(n);", &methods), &format!("m{}", SIZE - 1));
}

#[test]
fn an_interface_with_many_implementations() {
    let plugins = join(0..500, |index| {
        format!("static final class Plugin{index} implements Plugin {{ public void start() {{ {TAKE_B} }} }}")
    });
    let host = "public interface Plugin { void start(); }
                public static void host(Plugin plugin) { synchronized (A) { plugin.start(); } }";
    let report = check_against_reverse("host(new Plugin321());", &format!("{host} {plugins}"));
    assert_one_deadlock_through(&report, "start");
}

#[test]
fn a_method_near_the_size_limit() {
    let harmless =
        join(0..1_750, |index| format!("if (n == {}) synchronized (A) {{ count++; }}", 1_000 + index));
    let report = check_against_reverse(
        "large(n);",
        &format!("private static void large(int n) {{ {harmless} {TAKE_B} }}"),
    );
    assert_one_deadlock_through(&report, "large");
}

/// Each case falls into the next, so all variables differ wherever paths meet: more values than two bytes can number.
#[test]
fn a_method_with_more_merged_variables_than_fit() {
    let names: Vec<String> = (0..200).map(|index| format!("v{index}")).collect();
    let cases = join(1..500, |index| format!("case {index}: count++;"));
    let large = format!(
        "private static void large(int n) {{
           int {} = 2;
           switch (n) {{ case 0: {} = count; {cases} }}
           count = {};
           {TAKE_B}
         }}",
        names.join(" = 2, "),
        names.join(" = count; "),
        names.join(" + "),
    );
    assert_one_deadlock_through(&check_against_reverse("large(n);", &large), "large");
}

/// Every pair is a cycle of its own, and every longer cycle shares an edge with one of those.
#[test]
fn many_locks_in_every_order() {
    const LOCKS: usize = 12;
    let program = |is_taken: fn(usize, usize) -> bool| {
        check(&join(0..LOCKS, |outer| {
            let methods = join((0..LOCKS).filter(|&inner| is_taken(outer, inner)), |inner| {
                format!(
                    "public static void m{outer}x{inner}() {{
                       synchronized (L{outer}) {{ synchronized (L{inner}) {{}} }}
                     }}"
                )
            });
            format!("private static final Object L{outer} = new Object(); {methods}")
        }))
    };
    assert_eq!(program(|outer, inner| outer < inner).rules(), [""; 0]);

    let report = program(|outer, inner| outer != inner);
    assert_eq!(report.rules(), ["deadlock"; LOCKS * (LOCKS - 1) / 2]);
    assert!(report.findings.iter().all(|finding| finding.threads == 2));
}

fn join(indices: impl Iterator<Item = usize>, line: impl Fn(usize) -> String) -> String {
    indices.map(|index| line(index) + "\n").collect()
}

fn check(members: &str) -> Report {
    let source = format!(
        "package stress;
         public class Subject {{
           static final Object A = new Object(), B = new Object();
           static int count;
           {members}
         }}"
    );
    Program::compile(&[("stress/Subject.java", source)]).check(&[])
}

/// One thread holds A and makes `call`, which ends in taking B; the other takes them in reverse.
fn check_against_reverse(call: &str, members: &str) -> Report {
    check(&format!(
        "public static void forward(int n) {{ synchronized (A) {{ {call} }} }}
         public static void backward() {{ synchronized (B) {{ synchronized (A) {{ count--; }} }} }}
         {members}"
    ))
}

fn assert_one_deadlock_through(report: &Report, method: &str) {
    assert_eq!(report.rules(), ["deadlock"], "notes: {:?}", report.notifications());
    let suffix = format!(".{method}");
    assert!(
        report.findings[0].places.iter().any(|place| place.method.ends_with(&suffix)),
        "no step in {method}"
    );
}
