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
    run(&program, &["check", "classes", "--mapping", "mapping.txt"]).without_warning();
    for member in ["int count -> a", "java.lang.Object DRAWER -> c", "void open() -> b"] {
        program.write("other.txt", format!("shop.Till -> a.a:\n    {member}"));
        run(&program, &["check", "classes", "--mapping", "other.txt"])
            .ends(1, &["other members for 1 of its 1"]);
    }
}

#[test]
fn a_class_that_is_there_minified_and_not_is_there_twice() {
    let till = |package: &str, class: &str, [drawer, ledger]: [&str; 2]| {
        let text = format!(
            "package {package}; public class {class} {{
               static final Object {drawer} = new Object(), {ledger} = new Object();
               public static void open() {{ synchronized ({drawer}) {{ synchronized ({ledger}) {{}} }} }}
               public static void close() {{ synchronized ({ledger}) {{ synchronized ({drawer}) {{}} }} }} }}"
        );
        (format!("{package}/{class}.java"), text)
    };
    let program = Program::compile(&[till("a", "a", ["a", "b"]), till("shop", "Till", ["DRAWER", "LEDGER"])]);
    program.write(
        "mapping.txt",
        "shop.Till -> a.a:\n    java.lang.Object DRAWER -> a\n    java.lang.Object LEDGER -> b",
    );
    let check =
        |paths: &[&str]| common::check(program.root(), &[paths, &["--mapping", "mapping.txt"]].concat());
    let results = |report: &Report| report.sarif["runs"][0]["results"].clone();
    let alone = check(&["classes/a"]);
    assert_eq!(alone.rules(), ["deadlock"]);
    assert_eq!(results(&check(&["classes/a", "--classpath", "classes/shop"])), results(&alone));
    for paths in [["classes/a", "classes/shop"], ["classes/shop", "classes/a"]] {
        let both = check(&paths);
        assert_eq!(results(&both), results(&alone));
        assert!(
            matches!(&both.notifications()[..], [note] if note.contains("shop.Till occurs more than once"))
        );
    }
}

#[test]
fn minified_callers_find_the_members_of_an_original_that_wins() {
    let original = Program::compile(&[(
        "shop/Till.java",
        "package shop; class Base { public synchronized void open(Runnable task) { task.run(); } }
         public class Till extends Base { public synchronized void close() {} }",
    )]);
    for (base, till) in [("b", "c"), ("Base", "Till")] {
        let minified = Program::compile(&[(
            "shop/a.java",
            format!(
                "package shop; class {base} {{ public synchronized void a(Runnable task) {{ task.run(); }} }}
                 class {till} extends {base} {{ public synchronized void a() {{}} }}
                 public class a {{ static final {till} a = new {till}();
                   public static void a() {{ a.a(() -> {{ synchronized (a.class) {{}} }}); }}
                   public static synchronized void b() {{ a.a(); }} }}"
            ),
        )]);
        let mapping = format!(
            "shop.Base -> shop.{base}:\n    void open(java.lang.Runnable) -> a\n\
             shop.Till -> shop.{till}:\n    void close() -> a"
        );
        let mapping = minified.write("mapping.txt", mapping);
        let report =
            original.check(&[minified.classes().to_str().unwrap(), "--mapping", mapping.to_str().unwrap()]);
        assert_eq!((report.rules(), report.notifications().len()), (vec!["deadlock"], 1), "{till}");
    }
}

#[test]
fn a_change_reaches_the_classes_that_the_mapping_puts_in_its_file() {
    let program = Program::compile(&[(
        "a/a.java",
        "package a; public class a { static final Object a = new Object(), b = new Object();
         public static void a() { synchronized (a) { synchronized (b) {} } }
         public static void b() { synchronized (b) { synchronized (a) {} } } }",
    )]);
    program.write("mapping.txt", "shop.Till -> a.a:\n# {\"id\":\"sourceFile\",\"fileName\":\"Shop.kt\"}");
    program.write("src/shop/Shop.kt", "package shop\nclass Till");
    let report = program.check(&["--mapping", "mapping.txt", "--changed", "src/shop/Shop.kt"]);
    assert_eq!(report.rules(), ["deadlock"]);
}

#[test]
fn a_class_is_found_by_its_minified_name_in_a_string() {
    let driver = |own: &str, other: &str| {
        let text = format!(
            "public class {own} {{ static {{ try {{ Class.forName(\"{other}\"); }} catch (Exception e) {{}} }} }}"
        );
        (format!("{own}.java"), text)
    };
    let program = Program::compile(&[driver("a", "b"), driver("b", "a")]);
    program.write("mapping.txt", "shop.Driver -> a:\nshop.Drivers -> b:");
    assert_eq!(program.check(&["--mapping", "mapping.txt"]).rules(), ["class-init-deadlock"]);
}

#[test]
fn a_module_hides_packages_by_their_original_names() {
    let program = Program::empty();
    let sources = [
        ("module-info.java", "module shop { exports shop; }"),
        ("shop/Shop.java", "package shop; public class Shop {}"),
        ("a/a.java", "package a; public class a { static a a = new b(); }"),
        ("a/b.java", "package a; public class b extends a {}"),
    ];
    let sources = sources.map(|(name, text)| program.write(name, text));
    let mut javac = common::jdk_tool("javac");
    assert!(javac.arg("-d").arg(program.classes()).args(sources).status().unwrap().success());
    let findings = |package: &str| {
        program.write("mapping.txt", format!("{package}.Type -> a.a:\n{package}.Any -> a.b:"));
        program.check(&["--mapping", "mapping.txt"]).findings.len()
    };
    assert_eq!(["shop.types", "shop", "bundled"].map(findings), [0, 1, 1]);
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
        "shop.Job;[ -> a.c:",
        "shop.Till -> a.a:\n    java.lang.Object lock -> a\n    java.lang.Object shop.Merged.lock -> b",
    ];
    for part in odd_parts {
        assert_eq!(check(source, &format!("{task}{part}")).rules(), ["deadlock"], "{part}");
    }
}
