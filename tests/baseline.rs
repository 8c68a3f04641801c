//! A baseline must outlast edits and compilers, and never hide a cycle that it does not hold.

mod common;
mod shop;

use std::path::{Path, PathBuf};
use std::process::Command;

use common::{Program, files_below};

const FIELDS: &str = "private final Object a = new Object(), b = new Object(), c = new Object();";

/// Halves of cycles in a method, a lambda and an anonymous class; and findings that are named after a
/// method, in a lambda and an anonymous class too.
const MEMBERS: [&str; 6] = [
    "public void ab() { synchronized (a) { synchronized (b) {} } }",
    "public void ba() { new Thread(() -> { synchronized (b) { synchronized (a) {} } }).start(); }",
    "public void bc() { synchronized (b) { synchronized (c) {} } }",
    "public void cb() {
       new Thread(new Runnable() { public void run() { synchronized (c) { synchronized (b) {} } } }).start();
     }",
    "public void clean(android.view.View view, java.io.File file) { view.post(() -> file.delete()); }",
    "public void nap(android.view.View view) {
       view.post(new Runnable() { public void run() { android.os.SystemClock.sleep(9000); } });
     }",
];
const KNOWN: usize = 4;

fn source(members: &[&str]) -> String {
    format!("package shop;\npublic class Shop {{\n{FIELDS}\n{}\n}}\n", members.join("\n"))
}

fn compile(members: &[&str], flags: &[&str]) -> Program {
    Program::compile_with(&[("shop/Shop.java", source(members))], flags)
}

fn baseline() -> String {
    let report = compile(&MEMBERS, &["-g"]).check(&[]);
    assert_eq!(report.rules(), ["deadlock", "deadlock", "ui-blocking", "ui-io"]);
    report.sarif.to_string()
}

fn assert_all_hidden(program: &Program, baseline: impl AsRef<[u8]>) {
    program.write("baseline.sarif", baseline);
    let report = program.check(&["--baseline", "baseline.sarif"]);
    assert_eq!((report.rules(), report.exit_code), (Vec::new(), 0));
    assert!(report.stderr.contains(&format!("Hidden: {KNOWN} in the baseline")), "{}", report.stderr);
    assert!(!report.stderr.contains("gone"), "{}", report.stderr);
}

#[test]
fn moved_lines_reordered_methods_and_renumbered_lambdas_bring_nothing_back() {
    let renumbering = "\n\npublic Runnable[] first() {
        return new Runnable[] { () -> {}, () -> {}, new Runnable() { public void run() {} } };
    }\n";
    let members: Vec<&str> = [renumbering].into_iter().chain(MEMBERS.into_iter().rev()).collect();
    assert_all_hidden(&compile(&members, &["-g"]), baseline());
}

/// The compiler of every JDK from 17 on in the folder where Linux distributions put them.
fn other_compilers() -> Vec<PathBuf> {
    let homes = Path::new("/usr/lib/jvm").read_dir().into_iter().flatten().flatten();
    let homes = homes.filter(|home| home.file_type().is_ok_and(|kind| kind.is_dir()));
    let is_recent = |javac: &PathBuf| {
        Command::new(javac)
            .args(["--release", "17", "-version"])
            .output()
            .is_ok_and(|run| run.status.success())
    };
    homes.map(|home| home.path().join("bin/javac")).filter(is_recent).collect()
}

#[test]
fn another_target_or_compiler_brings_nothing_back() {
    let baseline = baseline();
    // Before Java 11, a nested class reaches private members through numbered accessors.
    let program = compile(&MEMBERS, &["--release", "8", "-g:none"]);
    assert_all_hidden(&program, &baseline);

    for javac in other_compilers() {
        std::fs::remove_dir_all(program.classes()).unwrap();
        std::fs::create_dir(program.classes()).unwrap();
        let mut command = Command::new(&javac);
        command.args(["-implicit:none", "-sourcepath"]).arg(common::testdata().join("support"));
        let status = command.arg("-d").arg(program.classes()).args(files_below(&program.sources())).status();
        assert!(status.unwrap().success(), "{}", javac.display());
        assert_all_hidden(&program, &baseline);
    }
}

#[test]
fn a_different_cycle_is_shown_and_a_mended_one_is_counted() {
    let mut members = MEMBERS.to_vec();
    members[2] = "public void ac() { synchronized (a) { synchronized (c) {} } }";
    members[3] = "public void ca() { synchronized (c) { synchronized (a) {} } }";
    let program = compile(&members, &["-g"]);
    program.write("baseline.sarif", baseline());

    let report = program.check(&["--baseline", "baseline.sarif"]);
    assert_eq!((report.rules(), report.exit_code), (vec!["deadlock"], 1));
    assert!(report.findings[0].result["properties"]["locks"].to_string().contains("shop.Shop.c"));
    assert!(
        report.stderr.contains("3 in the baseline. 1 finding of the baseline is gone"),
        "{}",
        report.stderr
    );
}

#[test]
fn a_baseline_reads_as_windows_saves_it() {
    let program = compile(&MEMBERS, &["-g"]);
    let text = format!("\u{feff}{:#}", program.check(&[]).sarif).replace('\n', "\r\n");
    assert_all_hidden(&program, &text);
    // What `>` writes in Windows PowerShell.
    assert_all_hidden(&program, text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>());
}

#[test]
fn a_bad_baseline_stops_the_run() {
    let program = compile(&[], &["-g"]);
    program
        .impasse()
        .args(["check", "classes", "--format", "json", "--output", "report.json"])
        .assert()
        .success();
    for (file, cause) in [("report.json", "--format sarif"), ("missing.sarif", "cannot read")] {
        let run =
            program.impasse().args(["check", "classes", "--baseline", file]).assert().code(2).stdout("");
        let error = String::from_utf8_lossy(&run.get_output().stderr);
        assert!(error.contains(file) && error.contains(cause), "{error}");
    }
}

#[test]
fn a_new_cycle_of_locals_above_a_known_one_is_the_one_shown() {
    let program = |names: &[[&str; 2]]| {
        let cycle = |[x, y]: &[&str; 2]| {
            format!(
                "Object {x} = new Object(), {y} = new Object();
             new Thread(() -> {{ synchronized ({x}) {{ synchronized ({y}) {{}} }} }}).start();
             synchronized ({y}) {{ synchronized ({x}) {{}} }}"
            )
        };
        let cycles: String = names.iter().map(cycle).collect();
        compile(&[&format!("public void race() {{ {cycles} }}")], &["-g"])
    };
    let baseline = program(&[["p", "q"]]).check(&[]).sarif.to_string();
    let edited = program(&[["r", "s"], ["p", "q"]]);
    edited.write("baseline.sarif", baseline);
    let report = edited.check(&["--baseline", "baseline.sarif"]);
    assert_eq!(report.rules(), ["deadlock"]);
    let locks = report.sarif["runs"][0]["results"][0]["properties"]["locks"].to_string();
    assert_eq!(locks, r#"["shop.Shop.race:r","shop.Shop.race:s"]"#);
}

#[test]
fn an_initialiser_that_makes_one_more_subclass_stays_hidden() {
    let with = |fields: &str| {
        let subclass = |name| (format!("{name}.java"), format!("public class {name} extends Shape {{}}"));
        let base = ("Shape.java".to_owned(), format!("public class Shape {{ static Shape {fields}; }}"));
        Program::compile(&[base, subclass("Circle"), subclass("Square")])
    };
    let known = with("square = new Square()").check(&[]);
    assert_eq!(known.rules(), ["class-init-deadlock"]);
    let program = with("square = new Square(), circle = new Circle()");
    program.write("baseline.sarif", known.sarif.to_string());
    let report = program.check(&["--baseline", "baseline.sarif"]);
    assert!(report.findings.is_empty() && !report.stderr.contains("gone"), "{}", report.stderr);
}

#[test]
fn a_nearer_way_to_a_known_call_under_another_lock_brings_nothing_back() {
    let far = "public void far(java.util.concurrent.CompletableFuture<String> reply, boolean is) {
        synchronized (a) { if (is) finish(reply); }
    }
    private void finish(java.util.concurrent.CompletableFuture<String> reply) { reply.complete(\"\"); }";
    let near = "public void near(java.util.concurrent.CompletableFuture<String> reply) {
        synchronized (b) { finish(reply); }
    }";
    assert_nearer_way_is_known(far, near, "callback-under-lock");
}

#[test]
fn a_nearer_holder_of_the_lock_that_the_ui_thread_wants_brings_nothing_back() {
    let far = "static final Object LOCK = new Object();
    public void show(android.view.View view) { view.post(() -> { synchronized (LOCK) {} }); }
    public static void nap() { android.os.SystemClock.sleep(9000); }
    public static class Far { public void work(boolean is) { synchronized (LOCK) { if (is) nap(); } } }";
    let near = "public static class Near { public void work() { synchronized (LOCK) { nap(); } } }";
    assert_nearer_way_is_known(far, near, "ui-starvation");
}

/// The one finding has another fingerprint once `near` is added.
fn assert_nearer_way_is_known(far: &str, near: &str, rule: &str) {
    let (before, program) = (compile(&[far], &["-g"]).check(&[]), compile(&[far, near], &["-g"]));
    let after = program.check(&[]);
    assert_eq!([before.rules(), after.rules()], [[rule]; 2]);
    let fingerprint =
        |sarif: &serde_json::Value| sarif["runs"][0]["results"][0]["partialFingerprints"].clone();
    assert_ne!(fingerprint(&before.sarif), fingerprint(&after.sarif));

    program.write("baseline.sarif", before.sarif.to_string());
    assert_eq!(program.check(&["--baseline", "baseline.sarif"]).rules(), [""; 0]);
}

#[test]
fn of_two_findings_that_are_named_alike_the_one_on_a_changed_line_is_new() {
    let nap = |name: &str| {
        format!("public void nap({name} view) {{ view.post(() -> android.os.SystemClock.sleep(9000)); }}")
    };
    let (old, new) = (nap("android.view.View"), nap("int times, android.view.View"));
    let program = compile(&[&new, &old], &["-g"]);
    program.write("baseline.sarif", compile(&[&old], &["-g"]).check(&[]).sarif.to_string());
    shop::git(&program, &["init", "--quiet"]);
    program.write("src/shop/Shop.java", source(&[&old]));
    shop::commit_all(&program);
    program.write("src/shop/Shop.java", source(&[&new, &old]));
    let report = program.check(&["--baseline", "baseline.sarif", "--since", "HEAD"]);
    assert_eq!(report.rules(), ["ui-blocking"]);
    let place = &report.sarif["runs"][0]["results"][0]["locations"][0]["physicalLocation"];
    assert_eq!(place["region"]["startLine"], 4);
}
