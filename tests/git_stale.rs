//! Classes that were not built from the changed sources. `scripts/e2e/pre-commit` runs the real hook.

mod common;
mod shop;

use std::fs;

use common::Program;
use shop::{CHECKOUT, CLASSES, Run, STOCK, commit_all, git, mended_checkout, run, set_age};

const SOURCE: &str = "src/main/java/shop/Checkout.java";
const STALE: &str = "Checkout.java is newer than its classes; run `mvn compile`";

/// A Maven project with `text` staged, whose classes are those of the mended program, ten minutes old.
fn staged(text: &str) -> Program {
    let program = Program::empty();
    git(&program, &["init", "--quiet"]);
    program.write(".gitignore", "target/");
    program.write("pom.xml", "<project/>");
    program.write("src/main/java/shop/Stock.java", STOCK);
    program.write(SOURCE, "package shop;\n\npublic class Checkout {\n}\n");
    commit_all(&program);
    set_age(&program.write("target/classes/shop/Stock.class", &CLASSES.stock), 10);
    set_age(&program.write("target/classes/shop/Checkout.class", &CLASSES.mended_checkout), 10);
    set_age(&program.write(SOURCE, text), 5);
    git(&program, &["add", "--all"]);
    program
}

fn check_staged(program: &Program) -> Run {
    run(program, &["check", "--staged"])
}

/// As `git stash` does it: the same text, written after it was staged.
fn rewrite_after_staging(program: &Program) {
    let blob = git(program, &["rev-parse", &format!(":{SOURCE}")]);
    set_age(&program.root().join(".git/objects").join(&blob[..2]).join(blob[2..].trim()), 4);
    set_age(&program.root().join(SOURCE), 1);
}

/// Saves the unstaged edits where pre-commit does, and takes them out of the work tree.
fn set_aside(program: &Program) {
    program.write(".git/pre-commit/patch1-2", git(program, &["diff", "--binary"]));
    git(program, &["checkout", "--", "."]);
}

#[test]
fn a_newer_source_stops_only_staged() {
    let program = staged(&mended_checkout());
    check_staged(&program).ends(2, &[SOURCE, STALE, "--allow-stale"]);
    for flags in [&["--staged", "--allow-stale"][..], &["--since", "HEAD"], &["--changed", SOURCE]] {
        run(&program, &[&["check"], flags].concat()).ends(0, &["warning: stale classes", STALE]);
    }
    set_age(&program.root().join(SOURCE), 20);
    check_staged(&program).ends(0, &[]).without_warning();
}

#[test]
fn classes_built_from_unstaged_edits_are_a_warning() {
    let program = staged(CHECKOUT);
    set_age(&program.write(SOURCE, mended_checkout()), 20);
    check_staged(&program).ends(0, &["warning: the classes were built from unstaged edits", SOURCE]);
    run(&program, &["check", "--since", "HEAD"]).ends(0, &[]).without_warning();
    git(&program, &["add", "--all"]);
    check_staged(&program).ends(0, &[]).without_warning();
}

#[test]
fn a_staged_edit_that_is_undone_uncompiled_is_a_warning() {
    let program = staged(CHECKOUT);
    program.write(SOURCE, mended_checkout());
    rewrite_after_staging(&program);
    check_staged(&program).ends(0, &["warning: the classes were built from unstaged edits"]);
}

#[test]
fn a_source_set_of_any_name_can_be_stale_unless_another_has_the_file() {
    let program = staged(&mended_checkout());
    commit_all(&program);
    program.write("src/desktop/java/shop/Checkout.java", CHECKOUT);
    git(&program, &["add", "--all"]);
    check_staged(&program).ends(0, &[]).without_warning();
    git(&program, &["rm", "--quiet", SOURCE]);
    check_staged(&program).ends(2, &["src/desktop/java/shop/Checkout.java is newer"]);
}

#[test]
fn a_changed_submodule_is_a_warning() {
    let program = staged(&mended_checkout());
    commit_all(&program);
    program.write(".gitmodules", "");
    git(&program, &["update-index", "--add", "--cacheinfo", &format!("160000,{},engine", "1".repeat(40))]);
    check_staged(&program).ends(0, &["warning: changes inside a submodule", "engine"]);
}

#[test]
fn a_source_without_classes_is_stale() {
    let program = staged(&mended_checkout());
    fs::remove_file(program.root().join("target/classes/shop/Checkout.class")).unwrap();
    check_staged(&program).ends(2, &["Checkout.java has no classes", "mvn compile"]);
    program.write("src/main/java/Script.java", "void main() {}");
    git(&program, &["add", "--all"]);
    check_staged(&program).ends(2, &["Script.java has no classes"]);
}

#[test]
fn sources_that_give_no_classes_here_are_not_stale() {
    let program = staged(&mended_checkout());
    commit_all(&program);
    let class = "package shop; class Other {}";
    let files = [
        ("src/test/java/shop/Checkout.java", CHECKOUT),
        ("src/testDebug/shop/Checkout.java", CHECKOUT),
        ("core/test/shop/Other.java", class),
        ("src/androidTest/java/shop/Other.java", class),
        ("src/release/java/shop/Other.java", class),
        ("src/main/resources/templates/Other.java", class),
        ("buildSrc/src/main/kotlin/Plugin.kt", "class Plugin"),
        ("src/main/java/shop/package-info.java", "package shop;"),
        ("src/main/java/shop/Old.java", "// class Old {}"),
        ("src/main/kotlin/Names.kt", "package shop\ntypealias Name = String"),
    ];
    for (name, text) in files {
        program.write(name, text);
    }
    git(&program, &["add", "--all"]);
    check_staged(&program).ends(0, &[]).without_warning();
}

#[test]
fn a_folder_of_the_package_is_no_source_set() {
    let program = staged(&mended_checkout());
    commit_all(&program);
    program.write("src/it/acme/Other.java", "package acme; class Other {}");
    git(&program, &["add", "--all"]);
    check_staged(&program).ends(0, &[]).without_warning();
    program.write("src/it/acme/Other.java", "package it.acme; class Other {}");
    git(&program, &["add", "--all"]);
    check_staged(&program).ends(2, &["src/it/acme/Other.java has no classes"]);
}

#[test]
fn a_rewritten_source_is_fresh_if_its_classes_fit_it() {
    let program = staged(&mended_checkout());
    rewrite_after_staging(&program);
    check_staged(&program).ends(0, &[]).without_warning();
}

#[test]
fn a_rewritten_source_is_stale_if_they_do_not() {
    let mended = mended_checkout();
    let edits = [
        CHECKOUT.to_owned(),
        mended.replace("package shop;", "package shop;\n\n\n\n"),
        mended.replace("public static", "public static synchronized"),
        mended.replace("Thread.yield();", "Stock.refill();"),
        mended.replace("Thread.yield();", "synchronized (Stock.class) { Thread.yield(); }"),
        mended.replace("synchronized (Stock.ORDERS)", "if (true)"),
        mended.replace("Thread.yield();", "return sell();"),
        mended.replace("    }\n}", "    }\n    void buy() {}\n}"),
    ];
    for text in edits {
        let program = staged(&text);
        rewrite_after_staging(&program);
        assert_eq!(check_staged(&program).code, 2, "{text}");
    }
}

#[test]
fn what_the_compiler_drops_or_the_layout_hides_is_no_sign_of_stale_classes() {
    let checkout = |members: &str| {
        format!(
            "package shop;\n\npublic class Checkout {{\n    static final boolean DEBUG = false;\n    \
             final Object lock = new Object(), other = new Object();\n{members}\n}}\n"
        )
    };
    let exit_code = |compiled: &str, members: &str| {
        let build = Program::compile(&[("shop/Checkout.java", checkout(compiled))]);
        let class = fs::read(build.classes().join("shop/Checkout.class")).unwrap();
        let program = staged(&checkout(members));
        set_age(&program.write("target/classes/shop/Checkout.class", class), 10);
        rewrite_after_staging(&program);
        check_staged(&program).code
    };
    let shadowed = "void a() {\nObject lock = other;\nsynchronized (lock) {}\n}";
    let switched_off = "void a() {\nif (DEBUG) {\ntoString();\n}\n\n}";
    let wrapped = "java.util.List<String>\nnames() {\nreturn null;\n}";
    for members in [shadowed, switched_off, wrapped] {
        assert_eq!(exit_code(members, members), 0, "{members}");
    }
    assert_eq!(exit_code(shadowed, &shadowed.replace("Object lock", "Object copy")), 2);
    assert_eq!(exit_code(switched_off, &switched_off.replace("}\n\n", "}\nhashCode();\n")), 2);
    for condition in ["lock == other", "count > 0", "count == MAX", "isOn(DEBUG)"] {
        assert_eq!(exit_code(switched_off, &switched_off.replace("DEBUG", condition)), 2, "{condition}");
    }
}

#[test]
fn classes_may_be_built_from_the_edits_that_pre_commit_set_aside() {
    let program = staged(&mended_checkout().replace("package shop;", "package shop;\n\n\n\n"));
    program.write(SOURCE, mended_checkout());
    set_aside(&program);
    check_staged(&program).ends(0, &[]);

    // pre-commit puts the edits back, and then they are staged.
    set_age(&program.write(SOURCE, mended_checkout()), 1);
    git(&program, &["add", "--all"]);
    check_staged(&program).ends(0, &[]);
}

#[test]
fn edits_that_are_set_aside_hide_no_stale_class() {
    let program = staged(CHECKOUT);
    program.write(SOURCE, format!("{CHECKOUT}// A note.\n"));
    set_aside(&program);
    check_staged(&program).ends(2, &[STALE]);
}

#[test]
fn the_advice_for_gradle_says_how_to_force_a_build() {
    let program = staged(CHECKOUT);
    fs::rename(program.root().join("pom.xml"), program.root().join("build.gradle")).unwrap();
    run(&program, &["check", "target/classes", "--staged"]).ends(2, &["`gradle classes`", "`--rerun-tasks`"]);
}

#[test]
fn a_hook_of_a_linked_work_tree_may_change_its_folder() {
    let program = staged(&mended_checkout());
    let mut command = program.impasse();
    command.current_dir(program.root().join("src")).env("GIT_DIR", program.root().join(".git"));
    Run::of(command.args(["check", "--staged"])).ends(2, &["Checkout.java is newer than its classes"]);
}

#[test]
fn a_staged_file_that_is_gone_from_disk_is_judged_by_its_text() {
    for (text, code) in [(CHECKOUT.to_owned(), 2), (mended_checkout(), 0)] {
        let program = staged(&text);
        fs::remove_file(program.root().join(SOURCE)).unwrap();
        check_staged(&program).ends(code, &[]);
    }
}

#[test]
fn a_tools_source_needs_no_classes_but_another_builds_does() {
    let program = Program::empty();
    git(&program, &["init", "--quiet"]);
    program.write("shop/pom.xml", "<project/>");
    program.write("shop/target/classes/shop/Stock.class", &CLASSES.stock);
    program.write("shop/.mvn/wrapper/Downloader.java", "class Downloader {}");
    git(&program, &["add", "--all"]);
    shop::run_in(&program, "shop", &["check", "--staged"]).ends(0, &[]).without_warning();
    program.write("bank/src/main/java/Account.java", "class Account {}");
    git(&program, &["add", "--all"]);
    shop::run_in(&program, "shop", &["check", "--staged"]).ends(2, &["in no module", "`source-roots`"]);
}
