//! What the integration tests share: compile Java, run the binary, read its SARIF.
//!
//! ```ignore
//! let program = Program::compile(&[("bank/Account.java", source)]);
//! assert_eq!(program.check(&[]).rules(), ["deadlock"]);
//! ```

// Each test binary compiles its own copy of this module and uses only a part of it.
#![allow(dead_code)]

pub mod cases;
pub mod sarif;

use std::ffi::OsStr;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

use rayon::prelude::*;
use tempfile::TempDir;

use sarif::Report;

/// The binary under test, without the variables that would colour its output.
pub fn impasse() -> assert_cmd::Command {
    let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_impasse"));
    command.env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
    command
}

/// Runs `impasse check ARGUMENTS --format sarif` in `folder`.
pub fn try_check<S: AsRef<OsStr>>(folder: &Path, arguments: &[S]) -> Result<Report, String> {
    let mut command = impasse();
    command.current_dir(folder).arg("check").args(arguments).args(["--format", "sarif"]);
    let output = command.output().map_err(|error| format!("impasse did not start: {error}"))?;
    let stderr = String::from_utf8_lossy(&output.stderr).into_owned();
    match output.status.code() {
        Some(exit_code @ (0 | 1)) => Report::parse(&output.stdout, exit_code, stderr),
        _ => Err(format!("impasse ended with {}: {}", output.status, stderr.trim())),
    }
}

/// As [`try_check`], and panics unless there is a report.
pub fn check<S: AsRef<OsStr>>(folder: &Path, arguments: &[S]) -> Report {
    try_check(folder, arguments).unwrap_or_else(|error| panic!("{error}"))
}

pub fn testdata() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("testdata-java")
}

/// A tool of the JDK in `JAVA_HOME`, or else the one on `PATH`.
pub fn jdk_tool(name: &str) -> Command {
    let file = format!("{name}{}", std::env::consts::EXE_SUFFIX);
    let in_home = std::env::var_os("JAVA_HOME").map(|home| Path::new(&home).join("bin").join(&file));
    Command::new(in_home.filter(|tool| tool.is_file()).unwrap_or_else(|| file.into()))
}

/// Compiles `sources` into `classes` in one run. They may use the stubs in `testdata-java/support`,
/// of which no class file is written: the analyzer has to manage without the framework.
pub fn javac(sources: &[PathBuf], classes: &Path, flags: &[&str]) {
    fs::create_dir_all(classes).unwrap();
    // An argument file, because hundreds of paths overflow a command line on Windows.
    let mut list = tempfile::NamedTempFile::new().unwrap();
    for source in sources {
        writeln!(list, "\"{}\"", source.display().to_string().replace('\\', "/")).unwrap();
    }
    let mut command = jdk_tool("javac");
    // A run this short ends before the optimising compiler or a parallel collector pays off.
    command.args(["-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"]);
    command.args(["-nowarn", "-proc:none", "-implicit:none", "-encoding", "UTF-8"]);
    if !flags.contains(&"--release") && !flags.contains(&"-target") {
        command.args(["--release", "17"]);
    }
    command.arg("-sourcepath").arg(testdata().join("support")).arg("-d").arg(classes).args(flags);
    let output = command
        .arg(format!("@{}", list.path().display()))
        .output()
        .expect("the tests need a JDK 17 or newer in JAVA_HOME or on PATH; scripts/test installs one");
    assert!(output.status.success(), "javac failed:\n{}", String::from_utf8_lossy(&output.stderr));
}

/// Every file below `folder`, sorted.
pub fn files_below(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).unwrap_or_else(|error| panic!("{}: {error}", folder.display())) {
        let path = entry.unwrap().path();
        if path.is_dir() {
            files.extend(files_below(&path));
        } else {
            files.push(path);
        }
    }
    files.sort();
    files
}

/// `path` below `root`, with forward slashes.
pub fn relative_name(path: &Path, root: &Path) -> String {
    path.strip_prefix(root).unwrap().to_string_lossy().replace('\\', "/")
}

/// Applies `test` to all items on all cores, and panics with every complaint, not only the first.
pub fn assert_each<T: Sync>(items: &[T], test: impl Fn(&T) -> Result<(), String> + Sync) {
    assert!(!items.is_empty(), "there is nothing to test");
    let failures: Vec<String> = items.par_iter().filter_map(|item| test(item).err()).collect();
    assert!(failures.is_empty(), "{} of {} failed:\n{}\n", failures.len(), items.len(), failures.join("\n"));
}

/// Compiled sources in a temporary folder that holds `src/` and `classes/`.
pub struct Program {
    folder: TempDir,
}

impl Program {
    /// Compiles (path below `src/`, text) pairs with debug information.
    pub fn compile<P: AsRef<Path>, T: AsRef<str>>(sources: &[(P, T)]) -> Self {
        Self::compile_with(sources, &["-g"])
    }

    pub fn compile_with<P: AsRef<Path>, T: AsRef<str>>(sources: &[(P, T)], javac_flags: &[&str]) -> Self {
        let program = Self::empty();
        let files: Vec<PathBuf> = sources
            .iter()
            .map(|(path, text)| program.write(Path::new("src").join(path), text.as_ref()))
            .collect();
        javac(&files, &program.classes(), javac_flags);
        program
    }

    pub fn empty() -> Self {
        Self { folder: TempDir::new().unwrap() }
    }

    pub fn root(&self) -> &Path {
        self.folder.path()
    }

    pub fn sources(&self) -> PathBuf {
        self.root().join("src")
    }

    pub fn classes(&self) -> PathBuf {
        self.root().join("classes")
    }

    /// Writes a file below the root, and returns its full path.
    pub fn write(&self, path: impl AsRef<Path>, content: impl AsRef<[u8]>) -> PathBuf {
        let path = self.root().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, content).unwrap();
        path
    }

    /// Packs the classes into a JAR below the root, and returns its full path.
    pub fn jar(&self, name: &str) -> PathBuf {
        let path = self.write(name, "");
        let mut jar = zip::ZipWriter::new(fs::File::create(&path).unwrap());
        for class in files_below(&self.classes()) {
            let options = zip::write::SimpleFileOptions::default();
            jar.start_file(relative_name(&class, &self.classes()), options).unwrap();
            jar.write_all(&fs::read(&class).unwrap()).unwrap();
        }
        jar.finish().unwrap();
        path
    }

    /// The binary, with the root as its working folder.
    pub fn impasse(&self) -> assert_cmd::Command {
        let mut command = impasse();
        command.current_dir(self.root());
        command
    }

    /// Runs `impasse check classes FLAGS --format sarif` in the root.
    pub fn check(&self, flags: &[&str]) -> Report {
        check(self.root(), &[&["classes"], flags].concat())
    }
}
