//! `impasse.toml`.

mod common;
mod shop;

use common::Program;
use shop::{CLASSES, run, run_in};

fn configured(config: &str) -> Program {
    let program = shop::compiled();
    program.write("impasse.toml", format!("inputs = ['classes']\n{config}"));
    program
}

fn utf16(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

#[test]
fn it_is_found_upwards_and_its_paths_count_from_its_folder() {
    let program = configured("source-roots = ['code\\main']");
    program.write("code/main/Checkout.java", shop::CHECKOUT);
    let run = run_in(&program, "code/main", &["check"]).ends(1, &[]);
    assert!(run.stdout.contains("synchronized (Stock.ORDERS)"), "{}", run.stdout);
}

#[test]
fn flags_win() {
    let program = configured("disable = ['deadlock']\nfail-on = 'never'");
    run(&program, &["check"]).ends(0, &["no findings"]);
    run(&program, &["check", "--enable", "deadlock"]).ends(0, &["1 finding"]);
    run(&program, &["check", "--enable", "deadlock", "--fail-on", "warning"]).ends(1, &[]);
    run(&program, &["check", "classes/shop/Stock.class"]).ends(0, &["1 class "]);
    run(&program, &["check", "classes", "--no-config"]).ends(1, &[]);
    program.write("ci/strict.toml", "inputs = ['../cla*']");
    run(&program, &["check", "--config", "ci/strict.toml"]).ends(1, &[]);
}

#[test]
fn classpath_and_excluded_packages() {
    let program = configured("exclude-packages = ['shop']");
    run(&program, &["check"]).ends(0, &["excluded"]);
    program.write(
        "impasse.toml",
        "inputs = ['classes/shop/Checkout.class']\nclasspath = ['classes/shop/Stock.class']",
    );
    run(&program, &["check"]).ends(1, &["1 class "]);
}

#[test]
fn a_setting_without_effect_is_a_warning() {
    run(&configured("exclude-packages = ['com/acme']"), &["check"])
        .ends(1, &["warning: `com/acme` in exclude-packages"]);
    run(&configured("disable = ['all']"), &["check"]).ends(0, &["warning: no rule is enabled"]);
    run(&configured(""), &["check", "classes", "--variant", "debug"])
        .ends(1, &["warning: --variant has no effect"]);
    run(&configured("variant = 'debug'"), &["check", "classes"]).ends(1, &[]).without_warning();
}

#[test]
fn models_as_files_as_entries_and_as_methods_to_skip() {
    let entry = "[[method]]\nclass = 'shop.Checkout'\nname = 'sell'\nskip = true\n";
    run(&configured(entry), &["check"]).ends(0, &[]);
    run(&configured("skip = ['shop.Checkout.se*']"), &["check"]).ends(0, &[]);
    run(&configured("skip = ['shop.Checkout.buy']"), &["check"]).ends(1, &[]);
    let program = configured("models = ['models/*.toml']");
    program.write("models/shop.toml", utf16(&format!("\u{feff}{entry}").replace('\n', "\r\n")));
    run(&program, &["check"]).ends(0, &[]);
}

#[test]
fn a_declared_lock_order_is_enforced() {
    let program = configured("lock-order = ['shop.Stock.SHELVES', 'shop.Stock.ORDERS']");
    program.write("classes/shop/Checkout.class", &CLASSES.mended_checkout);
    assert!(program.check(&[]).rules().contains(&"lock-level"));
}

#[test]
fn the_baseline_can_be_written_and_renewed_while_it_is_configured() {
    let program = configured("baseline = 'known.sarif'");
    run(&program, &["check"]).ends(2, &["known.sarif"]);
    for _ in 0..2 {
        run(&program, &["check", "--format", "sarif", "--output", "known.sarif"]).ends(1, &["anew"]);
        run(&program, &["check"]).ends(0, &["baseline"]);
    }
    run(&program, &["check", "--no-baseline"]).ends(1, &[]);
}

#[test]
fn only_a_full_sarif_run_may_replace_the_baseline() {
    let program = configured("baseline = 'known.sarif'");
    let write = |flags: &[&str]| run(&program, &[&["check", "--output", "./known.sarif"], flags].concat());
    write(&["--format", "sarif"]).ends(1, &[]);
    for partial in ["--staged", "--since=HEAD", "--changed=README.md"] {
        write(&["--format", "sarif", partial]).ends(2, &["known.sarif: it is the baseline"]);
    }
    write(&[]).ends(2, &["known.sarif: it is the baseline", "--format sarif"]);
    run(&program, &["check"]).ends(0, &["1 in the baseline"]);
}

#[test]
fn a_path_with_backslashes_is_told_to_use_slashes() {
    for path in [r"target\classes", r"app\build", r"C:\users"] {
        run(&configured(&format!("classpath = [\"{path}\"]")), &["check"]).ends(2, &["write `/`"]);
    }
}

#[test]
fn it_reads_the_same_as_windows_editors_save_it() {
    let text = "# Café\r\ninputs = [\r\n  'classes',\r\n]\r\nfail-on = 'never'\r\n";
    let marked = format!("\u{feff}{text}");
    let latin1 = text.chars().map(|letter| letter as u8).collect();
    let program = shop::compiled();
    for bytes in [text.into(), marked.clone().into_bytes(), utf16(&marked), latin1] {
        program.write("impasse.toml", bytes);
        run(&program, &["check"]).ends(0, &["1 finding"]);
    }
}

#[test]
fn a_mistake_is_an_error_with_its_line() {
    let mistakes = [
        ("build-command = 'make'", "unknown field `build-command`"),
        ("file = 'other.toml'", "unknown field `file`"),
        ("disable = ['dedlock']", "unknown rule `dedlock`"),
        ("confidence = 'certain'", "`medium`"),
        ("classpath = 'lib'", "expected a sequence"),
        ("mapping = \"app\\build\\r8.txt\"", "write `/`"),
        ("skip = ['sell']", "`sell` is not a method"),
        ("skip = ['shop.Checkout.sell()']", "is not a method"),
        ("[[method]]\nclass = 'a.B'\nname = 'c'", "no effect"),
        ("enable = [", ""),
    ];
    for (mistake, message) in mistakes {
        run(&configured(&format!("\r\n{mistake}")), &["check"]).ends(2, &["impasse.toml:3: ", message]);
    }
}
