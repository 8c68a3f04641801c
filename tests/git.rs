//! `--changed`, `--since` and `--staged` in real repositories.

mod common;
mod shop;

use std::fs;

use common::Program;
use shop::{CHECKOUT, STOCK, commit_all, git, run, run_in, write_classes};

/// A repository on `main` with nothing committed, whose sources are in `folder`.
fn repository(folder: &str) -> Program {
    let program = Program::empty();
    git(&program, &["init", "--quiet", "--initial-branch", "main"]);
    program.write(".gitignore", "classes/");
    program.write("impasse.toml", "inputs = ['classes']");
    program.write(format!("{folder}/Stock.java"), STOCK);
    program.write(format!("{folder}/Checkout.java"), CHECKOUT);
    write_classes(&program, "classes");
    program
}

fn committed(folder: &str) -> Program {
    let program = repository(folder);
    commit_all(&program);
    program
}

/// Adds a comment to the end of a line, and builds.
fn edit_line(program: &Program, file: &str, line: usize) {
    let text = fs::read_to_string(program.root().join(file)).unwrap();
    let lines =
        text.lines().zip(1..).map(|(text, at)| format!("{text}{}\n", if at == line { " //" } else { "" }));
    program.write(file, lines.collect::<String>());
    write_classes(program, "classes");
}

#[track_caller]
fn anchor(program: &Program, flags: &[&str]) -> String {
    let report = program.check(flags);
    assert_eq!(report.rules(), ["deadlock"], "{}", report.stderr);
    let anchor = &report.findings[0].anchor;
    format!("{}:{}", anchor.file_name(), anchor.line.unwrap())
}

#[test]
fn a_finding_is_anchored_on_the_changed_line() {
    for (file, line) in [("Checkout.java", 5), ("Checkout.java", 6), ("Stock.java", 7)] {
        let program = committed("src/shop");
        let path = format!("src/shop/{file}");
        edit_line(&program, &path, line);
        git(&program, &["add", "--all"]);
        for flags in [&["--staged"][..], &["--since", "HEAD"], &["--changed", &path]] {
            assert_eq!(anchor(&program, flags), format!("{file}:{line}"), "{flags:?}");
        }
    }
}

#[test]
fn staged_leaves_out_what_is_not_staged() {
    let program = committed("src/shop");
    edit_line(&program, "src/shop/Checkout.java", 5);
    run(&program, &["check", "--staged"]).ends(0, &["no source file has changed"]);
}

#[test]
fn a_commit_without_sources_needs_no_build_and_gives_an_empty_report() {
    let program = committed("src/shop");
    fs::remove_dir_all(program.classes()).unwrap();
    fs::remove_file(program.root().join("impasse.toml")).unwrap();
    program.write("build.gradle.kts", "plugins {}");
    git(&program, &["add", "--all"]);
    assert!(common::check(program.root(), &["--staged"]).findings.is_empty());
    run(&program, &["check", "typo", "--staged"]).ends(2, &["typo"]);
}

#[test]
fn a_first_commit() {
    let program = repository("src/shop");
    run(&program, &["check", "--since", "HEAD"]).ends(1, &[]);
    git(&program, &["add", "--all"]);
    run(&program, &["check", "--staged"]).ends(1, &[]);
    commit_all(&program);
    run(&program, &["check", "--since", "HEAD~1"]).ends(1, &[]);
    run(&program, &["check", "--since", &"0".repeat(40)]).ends(1, &[]);
    run(&program, &["check", "--since", "HEAD"]).ends(0, &[]);
}

#[test]
fn since_counts_from_where_the_branch_left() {
    let program = committed("src/shop");
    git(&program, &["branch", "topic"]);
    edit_line(&program, "src/shop/Checkout.java", 5);
    commit_all(&program);
    run(&program, &["check", "--since", "topic"]).ends(1, &[]);
    git(&program, &["switch", "--quiet", "topic"]);
    run(&program, &["check", "--since", "main"]).ends(0, &[]);
}

#[test]
fn odd_names_outside_the_packages_folder_from_any_folder_with_any_settings() {
    let program = committed("my café/code");
    for setting in ["diff.noprefix=true", "diff.relative=true", "color.ui=always", "diff.external=false"] {
        let (key, value) = setting.split_once('=').unwrap();
        git(&program, &["config", key, value]);
    }
    program.write("docs/notes", "");
    edit_line(&program, "my café/code/Checkout.java", 5);
    git(&program, &["add", "--all"]);
    let by_name =
        ["../my café/code/Checkout.java", "my café/code/Checkout.java"].map(|name| ["--changed", name]);
    for flags in [&["--staged"][..], &["--since", "main"], &by_name[0], &by_name[1]] {
        let run = run_in(&program, "docs", &[&["check"], flags].concat()).ends(1, &[]).without_warning();
        assert!(run.stdout.contains("my café/code/Checkout.java:5"), "{}", run.stdout);
    }
}

#[test]
fn renamed_and_deleted_files() {
    let program = committed("src/shop");
    git(&program, &["mv", "src/shop/Checkout.java", "src/Checkout.java"]);
    run(&program, &["check", "--staged"]).ends(1, &[]).without_warning();
    commit_all(&program);

    git(&program, &["rm", "--quiet", "src/Checkout.java"]);
    run(&program, &["check", "--staged"]).ends(0, &[]);
    edit_line(&program, "src/shop/Stock.java", 1);
    run(&program, &["check", "--since", "HEAD"])
        .ends(1, &["src/Checkout.java is gone, but its classes are not"]);
    fs::remove_file(program.classes().join("shop/Checkout.class")).unwrap();
    run(&program, &["check", "--since", "HEAD"]).ends(0, &[]).without_warning();
}

#[test]
fn changed_needs_neither_git_nor_the_source() {
    let program = shop::compiled();
    let changed = |name| run(&program, &["check", "classes", "--changed", name, "--changed", "README.md"]);
    changed("src/main/java/shop/Checkout.java").ends(1, &[]).without_warning();
    changed("Checkout.java").ends(1, &[]);
    changed("\"m\\303\\263dulo/shop/Checkout.java\"").ends(1, &[]);
    changed("other/Checkout.java").ends(0, &["other/Checkout.java does not exist"]);
    changed("classes").ends(2, &["is a folder"]);
    changed("classes/shop/Stock.class").ends(2, &["takes source files"]);
    changed("shop.aar").ends(2, &["takes source files"]);
    run(&program, &["check", "classes", "--staged"]).ends(2, &["cannot use --staged"]);
}

#[test]
fn one_changed_argument_can_be_a_list() {
    let program = shop::compiled();
    let changed = |names| run(&program, &["check", "classes", "--changed", names]);
    for list in [
        "shop/Checkout.java\r\nREADME\r\n",
        "shop/Checkout.java\n",
        "shop/Checkout.java, docs/read me.md",
        "README.md shop/Checkout.java other/Other.txt",
        "My Shop, new/shop/Checkout.java",
    ] {
        changed(list).ends(1, &[]).without_warning();
    }
}

#[test]
fn a_changed_name_that_is_no_file_is_named() {
    let program = shop::compiled();
    for name in ["Checkout.jav", "shop.Checkout", "shop/Checkout.java:3"] {
        run(&program, &["check", "classes", "--changed", name])
            .ends(0, &["warning: --changed ignores", name]);
    }
}

#[test]
fn a_file_that_lists_the_changed_names_is_ignored_with_a_note() {
    let program = shop::compiled();
    program.write("list.txt", "shop/Checkout.java");
    run(&program, &["check", "classes", "--changed", "list.txt"])
        .ends(0, &["Ignored: list.txt", "takes the names of sources themselves"])
        .without_warning();
}

#[test]
fn changed_expands_a_star() {
    let program = committed("src/shop");
    for pattern in ["src/shop/Check*", "src/**/*.java", "impasse.toml,src/shop/*.java"] {
        run(&program, &["check", "--changed", pattern]).ends(1, &[]).without_warning();
    }
    run(&program, &["check", "--changed", "src/*.java"]).ends(0, &["src/*.java does not exist"]);
}

#[test]
fn a_branch_that_only_the_remote_has_is_suggested() {
    let program = committed("src/shop");
    git(&program, &["update-ref", "refs/remotes/origin/release", "HEAD"]);
    run(&program, &["check", "--since", "release"]).ends(2, &["try `origin/release`"]);
    run(&program, &["check", "--since", "origin/next"]).ends(2, &["fetch it first"]);
}

#[test]
fn a_revision_is_never_an_option_of_git() {
    let program = committed("src/shop");
    run(&program, &["check", "--since=--output=written"]).ends(2, &["is not a revision"]);
    assert!(!program.root().join("written").exists());
    run(&program, &["check", "--since", "mian"]).ends(2, &["no commit `mian`"]);
    run(&program, &["check", "--since", "main..HEAD"]).ends(2, &["is a range"]);
    run(&program, &["check", "--since", ""]).ends(2, &["empty"]);
}

#[test]
fn a_shallow_clone_says_what_to_fetch() {
    let program = committed("src/shop");
    commit_all(&program);
    git(&program, &["clone", "--quiet", "--no-local", "--depth", "1", ".", "clone"]);
    run_in(&program, "clone", &["check", "--since", "HEAD~1"]).ends(2, &["shallow clone", "fetch-depth: 0"]);
}
