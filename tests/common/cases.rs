//! The programs in `testdata-java` and their inline verdicts. `docs/testing.md` gives the format.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use super::sarif::Finding;
use super::{Program, files_below, javac, relative_name, testdata};

pub struct Case {
    /// As `group/Name`.
    pub name: String,
    pub source: PathBuf,
    pub package: String,
    /// What `check` needs besides the classes.
    pub flags: Vec<String>,
    /// Sorted, with one entry per finding, and corrected by the known wrong answers.
    expected: Vec<String>,
    allowed: Vec<String>,
    phrases: Vec<String>,
    marked_lines: BTreeSet<u64>,
    line_count: u64,
    has_known_error: bool,
}

impl Case {
    fn read(source: &Path) -> Self {
        let text = fs::read_to_string(source).unwrap();
        let name = relative_name(&source.with_extension(""), source.ancestors().nth(2).unwrap());
        let values = |prefix: &str| -> Vec<&str> {
            text.lines().filter_map(|line| line.strip_prefix(prefix)).map(str::trim).collect()
        };
        let known = |prefix: &str| -> Vec<&str> {
            let rules = values(prefix).into_iter().map(|value| value.split_once(' ').map(|(rule, _)| rule));
            rules
                .map(|rule| rule.unwrap_or_else(|| panic!("{name}: {prefix} needs a rule and a reason")))
                .collect()
        };

        let mut expected = values("// expect:");
        assert!(!expected.is_empty(), "{name}: no `// expect:` line");
        expected.retain(|rule| *rule != "none");
        let (misses, false_alarms) = (known("// known-miss:"), known("// known-false-alarm:"));
        for miss in &misses {
            let position = expected.iter().position(|rule| rule == miss);
            expected.remove(position.unwrap_or_else(|| panic!("{name}: {miss} is missed but not expected")));
        }
        expected.extend(&false_alarms);
        expected.sort_unstable();

        let mut flags: Vec<String> =
            values("// flags:").iter().flat_map(|line| line.split_whitespace()).map(String::from).collect();
        for (flag, extension) in [("--config", "config.toml"), ("--models", "models.toml")] {
            let file = source.with_extension(extension);
            if file.exists() {
                flags.extend([flag.to_owned(), file.display().to_string()]);
            }
        }

        let marked = (1..).zip(text.lines()).filter(|(_, line)| line.ends_with("// !") && misses.is_empty());
        Self {
            source: source.to_owned(),
            package: values("package ")[0].trim_end_matches(';').to_owned(),
            flags,
            expected: expected.into_iter().map(String::from).collect(),
            allowed: values("// allow:").into_iter().map(String::from).collect(),
            phrases: values("// says:").into_iter().map(String::from).collect(),
            marked_lines: marked.map(|(number, _)| number).collect(),
            line_count: text.lines().count() as u64,
            has_known_error: !misses.is_empty() || !false_alarms.is_empty(),
            name,
        }
    }

    pub fn file_name(&self) -> &str {
        self.source.file_name().unwrap().to_str().unwrap()
    }

    /// The first part of the package, which a group of cases shares.
    pub fn top_package(&self) -> &str {
        self.package.split('.').next().unwrap()
    }

    /// The case's classes, from the root of the program that [`Cases`] holds.
    pub fn class_folder(&self) -> String {
        format!("classes/{}", self.package.replace('.', "/"))
    }

    /// The case's source, from the root of the program that [`Cases`] holds.
    pub fn source_path(&self) -> String {
        format!("src/{}/{}", self.package.replace('.', "/"), self.file_name())
    }

    pub fn judge_rules(&self, findings: &[Finding]) -> Result<(), String> {
        let counted: Vec<&Finding> =
            findings.iter().filter(|each| !self.allowed.contains(&each.rule)).collect();
        let mut found: Vec<&str> = counted.iter().map(|finding| finding.rule.as_str()).collect();
        found.sort_unstable();
        let messages: String = counted.iter().map(|finding| format!("\n      {}", finding.message)).collect();
        if found == self.expected {
            let said = messages.replace('\\', "");
            let unsaid = self.phrases.iter().find(|&phrase| !said.contains(phrase));
            return unsaid
                .map_or(Ok(()), |phrase| Err(format!("{}: nothing says {phrase}{messages}", self.name)));
        }
        let hint =
            if self.has_known_error { " (if that is right now, remove the known- marker)" } else { "" };
        Err(format!("{}: expected {:?}, found {found:?}{hint}{messages}", self.name, self.expected))
    }

    pub fn judge_lines(&self, findings: &[Finding]) -> Result<(), String> {
        let places = findings.iter().flat_map(|finding| &finding.places);
        let lines: BTreeSet<u64> = places
            .filter(|place| place.file_name() == self.file_name())
            .filter_map(|place| place.line)
            .collect();
        if let Some(line) = lines.iter().find(|line| !(1..=self.line_count).contains(line)) {
            return Err(format!("{}: the file has no line {line}", self.name));
        }
        let missing: Vec<&u64> = self.marked_lines.difference(&lines).collect();
        if missing.is_empty() {
            Ok(())
        } else {
            Err(format!("{}: no trace passes line {missing:?}", self.name))
        }
    }
}

/// Cases as one program, with their sources in `src/` and their classes in `classes/`.
pub struct Cases {
    pub program: Program,
    pub cases: Vec<Case>,
}

impl Cases {
    /// Compiles `testdata-java/cases` in one run of javac.
    pub fn compile(javac_flags: &[&str]) -> Self {
        let loaded = Self::load(&testdata().join("cases"));
        if !loaded.cases.is_empty() {
            let sources: Vec<PathBuf> = loaded.cases.iter().map(|case| case.source.clone()).collect();
            javac(&sources, &loaded.program.classes(), javac_flags);
        }
        loaded
    }

    /// The cases of `testdata-java/prebuilt/NAME`, whose classes are in `NAME.jar` beside it.
    pub fn prebuilt(name: &str) -> Self {
        let folder = testdata().join("prebuilt").join(name);
        let loaded = Self::load(&folder);
        let jar = fs::File::open(folder.with_extension("jar")).unwrap();
        zip::ZipArchive::new(jar).unwrap().extract(loaded.program.classes()).unwrap();
        for case in &loaded.cases {
            let is_built = loaded.program.root().join(case.class_folder()).is_dir();
            assert!(is_built, "{} is not in {name}.jar: run scripts/rebuild-jars {name}", case.name);
        }
        loaded
    }

    /// Reads the cases whose names contain the text in the variable `CASE`: all, if it is not set.
    fn load(folder: &Path) -> Self {
        let filter = std::env::var("CASE").unwrap_or_default();
        let is_source =
            |path: &&PathBuf| path.extension().is_some_and(|found| found == "java" || found == "kt");
        let files = files_below(folder);
        let cases: Vec<Case> = files
            .iter()
            .filter(is_source)
            .map(|source| Case::read(source))
            .filter(|case| case.name.contains(&filter))
            .collect();
        assert!(!cases.is_empty() || !filter.is_empty(), "{} has no cases", folder.display());
        let program = Program::empty();
        for case in &cases {
            program.write(case.source_path(), fs::read(&case.source).unwrap());
        }
        Self { program, cases }
    }
}
