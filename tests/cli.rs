//! Commands, flags, exit codes, and where the output goes.

mod common;
mod shop;

use std::fs;

use common::Program;
use shop::{CLASSES, compiled, run};

#[test]
fn the_report_goes_to_standard_output_and_the_closing_line_to_standard_error() {
    let run = run(&compiled(), &["check", "classes"]).ends(1, &[]);
    assert!(run.stdout.contains("shop/Checkout.java:6") && !run.stdout.contains('\x1b'), "{}", run.stdout);
    assert_eq!(run.stderr.lines().count(), 1);
    assert!(run.stderr.contains("2 classes") && run.stderr.contains("1 finding"), "{}", run.stderr);
}

#[test]
fn the_exit_code_follows_fail_on() {
    let program = compiled();
    run(&program, &["check", "classes", "--fail-on", "error"]).ends(1, &[]);
    run(&program, &["check", "classes", "--fail-on", "never"]).ends(0, &["1 finding"]);
    program.write("classes/shop/Checkout.class", &CLASSES.mended_checkout);
    run(&program, &["check", "classes"]).ends(0, &["no findings"]);
}

#[test]
fn rules_are_switched_by_id_by_infers_name_or_all_at_once() {
    let program = compiled();
    let with = |flags: &[&str]| run(&program, &[&["check", "classes"], flags].concat());
    with(&["--disable", "deadlock"]).ends(0, &[]);
    with(&["--disable", "lock-leak,DEADLOCK"]).ends(0, &[]);
    with(&["--enable", "deadlock", "--disable", "all"]).ends(1, &[]);
    with(&["--disable", "deadlock", "--enable", "all"]).ends(0, &[]);
    with(&["--disable", "dedlock"]).ends(2, &["unknown rule `dedlock`", "deadlock, wait-deadlock"]);
}

#[test]
fn bad_flags_are_exit_2() {
    let program = compiled();
    run(&program, &["check", "classes", "--jobs", "0"]).ends(2, &["--jobs"]);
    run(&program, &["check", "classes", "--format", "xml"]).ends(2, &["sarif"]);
    run(&program, &["check", "classes", "--staged", "--since", "main"]).ends(2, &["--staged"]);
    for flag in ["--baseline", "--models", "--mapping", "--config", "--source-root"] {
        run(&program, &["check", "classes", flag, "absent"]).ends(2, &["absent"]);
    }
}

#[test]
fn stats_come_before_the_closing_line() {
    let run =
        run(&compiled(), &["check", "classes", "--stats"]).ends(1, &["methods summarised: ", " of 5\n"]);
    assert!(run.stderr.lines().last().unwrap().contains("1 finding"), "{}", run.stderr);
}

#[test]
fn colour_can_be_forced() {
    assert!(run(&compiled(), &["check", "classes", "--color", "always"]).stdout.contains('\x1b'));
}

#[test]
fn summary_prints_a_method_or_says_that_there_is_none() {
    let program = compiled();
    let found = run(&program, &["summary", "classes", "--method", "Checkout.sell"]).ends(0, &[]);
    assert!(found.stdout.contains("SHELVES") && found.stdout.contains("ORDERS"), "{}", found.stdout);
    run(&program, &["summary", "classes", "--method", "buy"]).ends(2, &["no method `buy`"]);
}

#[test]
fn graph_order_is_exit_1_while_there_is_a_cycle() {
    let program = compiled();
    assert!(run(&program, &["graph", "classes"]).ends(0, &[]).stdout.contains("digraph"));
    run(&program, &["graph", "classes", "--order"]).ends(1, &[]);
    program.write("classes/shop/Checkout.class", &CLASSES.mended_checkout);
    assert!(run(&program, &["graph", "classes", "--order"]).ends(0, &[]).stdout.contains("lock-order = ["));
}

#[test]
fn explain_lists_the_rules_and_takes_infers_names() {
    let program = Program::empty();
    assert!(run(&program, &["explain"]).ends(0, &[]).stdout.contains("class-init-deadlock"));
    let pages = run(&program, &["explain", "STARVATION"]).ends(0, &[]).stdout;
    assert!(pages.contains("ui-blocking") && pages.contains("ui-starvation"), "{pages}");
}

#[test]
fn completions_know_the_flags() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert!(run(&Program::empty(), &["completions", shell]).ends(0, &[]).stdout.contains("allow-stale"));
    }
}

#[test]
fn output_replaces_a_file_and_leaves_nothing_else() {
    let program = compiled();
    let report = program.write("out/report.txt", "old");
    let run = run(&program, &["check", "classes", "--output", "out/report.txt"]).ends(1, &[]);
    assert_eq!(run.stdout, "");
    assert!(fs::read_to_string(&report).unwrap().contains("Checkout.java"));
    assert_eq!(common::files_below(&program.root().join("out")), [report]);
}

#[test]
fn a_failed_run_leaves_the_output_alone() {
    let program = Program::empty();
    let report = program.write("report.txt", "old");
    run(&program, &["check", "absent.jar", "--output", "report.txt"]).ends(2, &[]);
    assert_eq!(fs::read_to_string(report).unwrap(), "old");
}

#[test]
fn output_that_cannot_be_written_is_refused() {
    let program = compiled();
    program.write("shop.jar", shop::jar());
    run(&program, &["check", "shop.jar", "--output", "absent/report"]).ends(2, &["no folder absent"]);
    run(&program, &["check", "shop.jar", "--output", "classes"]).ends(2, &["it is a folder"]);
    run(&program, &["check", "shop.jar", "--output", "./shop.jar"]).ends(2, &["one of the inputs"]);
}

#[test]
fn output_replaces_nothing_that_a_run_reads() {
    let program = Program::empty();
    shop::write_classes(&program, "target/classes");
    let config = "classpath = ['libs/*', 'download']\nmodels = ['models/*']\nbaseline = 'known.sarif'";
    program.write("impasse.toml", config);
    program.write("mapping.txt", "shop.Stock -> shop.Stock:");
    for name in ["pom.xml", "models/shop.toml", "more.toml", "known.sarif", "src/Stock.java", "libs/report"] {
        program.write(name, "");
    }
    for name in ["libs/shop.jar", "download", "shop.zip", "target/classes/lib/shop.jar"] {
        program.write(name, shop::jar());
    }
    let kept = [
        ("impasse.toml", "is the configuration"),
        ("models/shop.toml", "is a model file"),
        ("more.toml", "is a model file"),
        ("mapping.txt", "is the mapping"),
        ("known.sarif", "is the baseline"),
        ("download", "is on the classpath"),
        ("libs/shop.jar", "holds code"),
        ("shop.zip", "holds code"),
        ("target/classes/lib/shop.jar", "holds code"),
        ("target/classes/shop/Stock.class", "holds code"),
        ("src/Stock.java", "holds code"),
    ];
    for command in [&["check"][..], &["graph", "--order"], &["summary", "--method", "sell"]] {
        for (file, cause) in kept {
            let flags = ["--models", "more.toml", "--mapping", "mapping.txt", "--output", file];
            run(&program, &[command, &flags].concat())
                .ends(2, &[&format!("cannot write {file}: it {cause}")]);
        }
    }
    for flags in [&["--no-baseline"][..], &["--baseline", "other.sarif"]] {
        run(&program, &[&["check", "--output", "known.sarif"], flags].concat()).ends(2, &["is the baseline"]);
    }
    for report in ["libs/report", "target/classes/report"] {
        run(&program, &["graph", "--output", report]).ends(0, &[]);
    }
}

#[cfg(unix)]
mod on_unix {
    use std::os::unix::fs::{PermissionsExt, symlink};

    use super::shop::shell;
    use super::*;

    #[test]
    fn output_keeps_links_and_permissions() {
        let program = compiled();
        let real = program.write("out/real.txt", "old");
        fs::set_permissions(&real, fs::Permissions::from_mode(0o640)).unwrap();
        symlink("real.txt", program.root().join("out/link.txt")).unwrap();
        run(&program, &["check", "classes", "--output", "out/link.txt"]).ends(1, &[]);
        assert!(program.root().join("out/link.txt").is_symlink());
        assert!(fs::read_to_string(&real).unwrap().contains("Checkout.java"));
        assert_eq!(real.metadata().unwrap().permissions().mode() & 0o777, 0o640);
    }

    #[test]
    fn output_keeps_the_owner() {
        use std::os::unix::fs::{MetadataExt, chown};
        let program = compiled();
        let report = program.write("report.txt", "old");
        // Only root can give the file away. For anyone else it stays their own.
        let _ = chown(&report, Some(1234), Some(5678));
        let owner = || report.metadata().map(|it| (it.uid(), it.gid())).unwrap();
        let before = owner();
        run(&program, &["check", "classes", "--output", "report.txt"]).ends(1, &[]);
        assert_eq!(owner(), before);
    }

    #[test]
    fn a_new_output_file_follows_the_umask() {
        let program = compiled();
        shell(&program, "umask 022 && \"$0\" check classes --output new.txt").ends(1, &[]);
        assert_eq!(program.root().join("new.txt").metadata().unwrap().permissions().mode() & 0o777, 0o644);
    }

    #[test]
    fn output_to_an_open_descriptor_appends() {
        let program = compiled();
        for redirection in ["/dev/stdout >> log", "/dev/fd/3 3>> log"] {
            let log = program.write("log", "before\n");
            shell(&program, &format!("\"$0\" check classes --output {redirection}")).ends(1, &[]);
            let log = fs::read_to_string(log).unwrap();
            assert!(log.starts_with("before\n") && log.contains("Checkout.java"), "{log}");
        }
    }

    /// A cap on the size of files stands for a full disk. Unless ignored, its signal kills the run
    /// in the middle of writing.
    #[test]
    fn a_full_disk_or_a_kill_leaves_the_output_whole() {
        let program = compiled();
        let report = program.write("out/report", "old");
        let check =
            "ulimit -c 0 && ulimit -f 1 && exec \"$0\" check classes --format sarif --output out/report";
        shell(&program, &format!("trap '' XFSZ; {check}")).ends(2, &["cannot write out/report"]);
        assert_eq!(common::files_below(&program.root().join("out")), std::slice::from_ref(&report));
        shell(&program, check).ends(-1, &[]);
        assert_eq!(fs::read_to_string(report).unwrap(), "old");
    }

    #[test]
    fn a_closed_pipe_is_no_error() {
        let program = compiled();
        for (arguments, code) in
            [(&["check", "classes"][..], 1), (&["explain"], 0), (&["completions", "bash"], 0)]
        {
            let (reader, writer) = std::io::pipe().unwrap();
            drop(reader);
            let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_impasse"));
            command
                .current_dir(program.root())
                .args(arguments)
                .stdout(writer.try_clone().unwrap())
                .stderr(writer);
            assert_eq!(command.status().unwrap().code(), Some(code), "{arguments:?}");
        }
    }
}

#[test]
fn a_trace_tells_overloads_apart_and_two_locks_of_one_name() {
    let source = "public class Set {
        synchronized void look() {}
        public synchronized void add(Set other) { add(other, 1); }
        private void add(Set other, int times) { other.look(); }
        public synchronized void keep(Set other) { if (other != null) other.look(); }
    }";
    let run = run(&Program::compile(&[("Set.java", source)]), &["check", "classes"]).ends(1, &[]);
    for text in
        ["Set.add calls an overload of `Set.add`", "Set.keep also holds `Set` and wants another `Set`"]
    {
        assert!(run.stdout.contains(text), "{}", run.stdout);
    }
}
