//! Minified code with its mapping. `scripts/e2e/compilers` runs ProGuard itself; these have the forms that R8 adds.

mod common;
mod shop;

use common::Program;
use common::sarif::Report;
use shop::run;

fn check(source: &str, mapping: &str) -> Report {
    let program = Program::compile(&[("a/a.java", format!("package a; {source}"))]);
    program.write("mapping.txt", mapping);
    program.check(&["--mapping", "mapping.txt"])
}

#[test]
fn a_mapping_restores_names_and_lines() {
    let program = Program::compile(&[(
        "a/a.java",
        "package a; public class a { static final Object a = new Object(), b = new Object();
         public static void a() { synchronized (a) { synchronized (b) {} } }
         public static void a(int i) { synchronized (b) { synchronized (a) {} } } }",
    )]);
    let mapping = "shop.Till -> a.a:\r
# {\"id\":\"sourceFile\",\"fileName\":\"Till.kt\"}\r
    java.lang.Object DRAWER -> a\r
    java.lang.Object LEDGER -> b\r
    2:2:void open():20:20 -> a\r
    3:3:void close(int):30:30 -> a\r\n";
    program.write("mapping.txt", mapping);
    let report = program.check(&["--mapping", "mapping.txt"]);
    let finding = &report.findings[0];
    let places: Vec<_> = finding.places.iter().map(|at| (&*at.uri, at.line.unwrap(), &*at.method)).collect();
    assert_eq!(places, [("shop/Till.kt", 20, "shop.Till.open"), ("shop/Till.kt", 30, "shop.Till.close")]);
    assert!(finding.message.contains("Till.DRAWER"), "{}", finding.message);
    run(&program, &["check", "classes", "--mapping", "src/a/a.java"]).ends(2, &["a.java is not", "line 1"]);
    program.write("other.txt", "shop.Till -> b.b:\n");
    run(&program, &["check", "classes", "--mapping", "other.txt"]).ends(1, &["names none of the classes"]);
}

#[test]
fn models_apply_to_the_original_names() {
    let source = "public class a { public static void a() throws Exception { b.a(); Thread.sleep(9000); } }
                  class b { static void a() {} }";
    let mapping = |name| format!("shop.ThreadUtils -> a.b:\n    void {name}() -> a\n");
    assert_eq!(check(source, &mapping("assertMainThread")).rules(), ["ui-blocking"]);
    assert_eq!(check(source, &mapping("log")).rules(), [""; 0]);
}

#[test]
fn annotations_are_restored_with_the_fields_that_they_name() {
    let source = r#"@interface b { String a(); }
        public class a { static final Object a = new Object(), b = new Object();
          @b(a = "DRAWER") public static void a() { synchronized (b) {} }
          public static void b() { synchronized (b) { synchronized (a) {} } } }"#;
    let mapping = |name| {
        format!(
            "shop.Till -> a.a:\n    java.lang.Object DRAWER -> a\nshop.{name} -> a.b:\n    java.lang.String value() -> a"
        )
    };
    assert_eq!(check(source, &mapping("GuardedBy")).rules(), ["deadlock"]);
    assert_eq!(check(source, &mapping("Named")).rules(), [""; 0]);
}

/// The deadlock needs the call of `b.a` to get to `c.a`, and the locks to stay two.
#[test]
fn a_mapping_never_changes_where_calls_and_fields_lead() {
    let source = "interface b { void a(); }
        class c implements b { public void b() {} public void a() { synchronized (a.b) {} } }
        public class a { static final Object a = new Object(), b = new Object();
          public static void a() { b task = new c(); synchronized (a) { task.a(); } }
          public static void b() { synchronized (b) { synchronized (a) {} } } }";
    let task = "shop.Task -> a.b:\n    void run() -> a\n";
    let odd_parts = [
        "shop.Job -> a.c:\n    void run() -> a",
        "shop.Job -> a.c:",
        "shop.Job -> a.c:\n    void start() -> a",
        "shop.Job -> a.c:\n    void run(int) -> a",
        "shop.Job -> a.c:\n    void run() -> b\n    void run() -> a",
        "shop.Job -> a.c:\n    void <init>() -> a",
        "shop.Task -> a.c:\n    void run() -> a",
        "a.a -> a.c:",
        "shop.Till -> a.a:\n    java.lang.Object lock -> a\n    java.lang.Object shop.Merged.lock -> b",
    ];
    for part in odd_parts {
        assert_eq!(check(source, &format!("{task}{part}")).rules(), ["deadlock"], "{part}");
    }
}
