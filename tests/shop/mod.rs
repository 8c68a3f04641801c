//! A program with one deadlock across two files, for the tests of inputs and of the command line.

// Each test binary compiles its own copy of this module and uses only a part of it.
#![allow(dead_code)]

use std::fs;
use std::io::{Cursor, Write};
use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;
use std::time::{Duration, SystemTime};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::common::Program;

pub const STOCK: &str = "package shop;

public class Stock {
    public static final Object ORDERS = new Object(), SHELVES = new Object();

    public static void refill() {
        synchronized (ORDERS) {
            synchronized (SHELVES) {
                Thread.yield();
            }
        }
    }
}
";

/// Takes the locks in the other order, on lines 5 and 6.
pub const CHECKOUT: &str = "package shop;

public class Checkout {
    public static void sell() {
        synchronized (Stock.SHELVES) {
            synchronized (Stock.ORDERS) {
                Thread.yield();
            }
        }
    }
}
";

/// [`CHECKOUT`] with its locks in the order of [`STOCK`].
pub fn mended_checkout() -> String {
    CHECKOUT.replace("SHELVES", "OTHER").replace("ORDERS", "SHELVES").replace("OTHER", "ORDERS")
}

pub struct Classes {
    pub stock: Vec<u8>,
    pub checkout: Vec<u8>,
    pub mended_checkout: Vec<u8>,
}

pub static CLASSES: LazyLock<Classes> = LazyLock::new(|| {
    let compile =
        |checkout: &str| Program::compile(&[("shop/Stock.java", STOCK), ("shop/Checkout.java", checkout)]);
    let read = |program: &Program, name: &str| fs::read(program.classes().join("shop").join(name)).unwrap();
    let (faulty, mended) = (compile(CHECKOUT), compile(&mended_checkout()));
    Classes {
        stock: read(&faulty, "Stock.class"),
        checkout: read(&faulty, "Checkout.class"),
        mended_checkout: read(&mended, "Checkout.class"),
    }
});

/// The deadlock in `classes/`, with no sources.
pub fn compiled() -> Program {
    let program = Program::empty();
    write_classes(&program, "classes");
    program
}

pub fn write_classes(program: &Program, folder: &str) {
    program.write(format!("{folder}/shop/Stock.class"), &CLASSES.stock);
    program.write(format!("{folder}/shop/Checkout.class"), &CLASSES.checkout);
}

pub fn zip(entries: &[(&str, &[u8])]) -> Vec<u8> {
    zip_with(SimpleFileOptions::default(), entries)
}

pub fn stored_zip(entries: &[(&str, &[u8])]) -> Vec<u8> {
    zip_with(SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored), entries)
}

pub fn zip_with(options: SimpleFileOptions, entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        archive.start_file(*name, options).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

pub fn entries() -> [(&'static str, &'static [u8]); 2] {
    [("shop/Checkout.class", &CLASSES.checkout), ("shop/Stock.class", &CLASSES.stock)]
}

pub fn jar() -> Vec<u8> {
    zip(&entries())
}

pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    pub fn of(command: &mut assert_cmd::Command) -> Run {
        let output = command.output().unwrap();
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Run {
            code: output.status.code().unwrap_or(-1),
            stdout: text(&output.stdout),
            stderr: text(&output.stderr),
        }
    }

    /// Asserts the exit code, and that standard error has each of `words`.
    #[track_caller]
    pub fn ends(self, code: i32, words: &[&str]) -> Run {
        let stderr = self.stderr.replace('\\', "/");
        let is_right = self.code == code && words.iter().all(|word| stderr.contains(word));
        assert!(
            is_right,
            "expected exit {code} and {words:?}, got {}:\n{}{}",
            self.code, self.stdout, self.stderr
        );
        self
    }

    #[track_caller]
    pub fn without_warning(self) -> Run {
        assert!(!self.stderr.contains("warning:"), "{}", self.stderr);
        self
    }
}

pub fn run(program: &Program, arguments: &[&str]) -> Run {
    run_in(program, "", arguments)
}

pub fn run_in(program: &Program, folder: &str, arguments: &[&str]) -> Run {
    let mut command = program.impasse();
    command.current_dir(program.root().join(folder)).args(arguments);
    Run::of(command.env("PRE_COMMIT_HOME", program.root().join(".git/pre-commit")))
}

/// Runs `script` in the shell, with the binary as `$0`.
#[cfg(unix)]
pub fn shell(program: &Program, script: &str) -> Run {
    let mut command = assert_cmd::Command::new("sh");
    Run::of(command.current_dir(program.root()).args(["-c", script, env!("CARGO_BIN_EXE_impasse")]))
}

/// Runs git in the root, apart from the user's settings and from any hook that started the tests.
pub fn git(program: &Program, arguments: &[&str]) -> String {
    let mut command = Command::new("git");
    for variable in ["GIT_DIR", "GIT_INDEX_FILE", "GIT_WORK_TREE"] {
        command.env_remove(variable);
    }
    command.env("GIT_CONFIG_GLOBAL", program.root().join("no-config")).env("GIT_CONFIG_NOSYSTEM", "1");
    command.args(["-c", "user.name=test", "-c", "user.email=test@example.invalid"]);
    let output = command.current_dir(program.root()).args(arguments).output().expect("the tests need git");
    assert!(output.status.success(), "git {arguments:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

pub fn commit_all(program: &Program) {
    git(program, &["add", "--all"]);
    git(program, &["commit", "--quiet", "--allow-empty", "--message", "Change"]);
}

/// Dates a file, so that no test depends on the clock's resolution.
pub fn set_age(path: &Path, minutes: u64) {
    // On Unix the owner may date a file that is read-only, as git's objects are.
    let file = fs::File::options().write(true).open(path).or_else(|_| fs::File::open(path)).unwrap();
    file.set_modified(SystemTime::now() - Duration::from_secs(minutes * 60)).unwrap();
}
