//! What library methods and annotations mean, as data.

mod conclusions;
mod schema;
mod syntax;
mod validate;

use std::path::Path;

use anyhow::Result;
use rayon::prelude::*;

pub use schema::*;
pub use syntax::*;

use crate::text_file;

macro_rules! embed {
    ($($name:literal),* $(,)?) => {
        [$(($name, include_str!(concat!("../../models/", $name)))),*]
    };
}

/// Each file's name and text. Where two entries disagree, the one in the later file wins.
const BUILT_IN: &[(&str, &str)] = &embed![
    "annotations.toml",
    "conventions.toml",
    "jdk-lang.toml",
    "jdk-collections.toml",
    "jdk-locks.toml",
    "jdk-threads.toml",
    "jdk-io.toml",
    "jdk-21.toml",
    "android-classes.toml",
    "android-callbacks.toml",
    "android.toml",
    "androidx.toml",
    "desktop.toml",
    "kotlin.toml",
    "guava.toml",
    "rxjava.toml",
    "libraries.toml",
];

/// All the model files of a run as one, later files last.
#[derive(Clone, Debug, Default)]
pub struct Models {
    pub all: ModelFile,
}

impl Models {
    /// The files of `models/`, embedded at build time.
    pub fn built_in() -> Models {
        let parsed =
            |(name, text): &(&str, &str)| parse(name, text).expect("a test shows that they are valid");
        let mut models = Models::default();
        BUILT_IN.par_iter().map(parsed).collect::<Vec<_>>().into_iter().for_each(|file| models.add(file));
        models
    }

    /// Adds a user's model file. An error names the file and the line.
    pub fn add_file(&mut self, path: &Path) -> Result<()> {
        self.add(parse(&path.display().to_string(), &text_file::read(path)?)?);
        Ok(())
    }

    /// Adds entries that were read elsewhere, such as from the configuration.
    pub fn add(&mut self, file: ModelFile) {
        self.all.class.extend(file.class);
        self.all.method.extend(file.method);
        self.all.field.extend(file.field);
        self.all.annotation.extend(file.annotation);
    }

    pub fn forget_blocking(&mut self, kind: BlockKind) {
        for model in &mut self.all.method {
            model.blocks.take_if(|blocks| blocks.kind == kind);
        }
    }
}

impl ModelFile {
    /// Refuses the first entry that can have no meaning. `text` is the TOML that has these entries
    /// at its top level, and `origin` is that file's name.
    pub fn validate(&self, origin: &str, text: &str) -> Result<()> {
        match validate::first_fault(self) {
            Some(fault) => Err(text_file::error_at(origin, text, fault.offset_in(text), &fault.to_string())),
            None => Ok(()),
        }
    }
}

fn parse(origin: &str, text: &str) -> Result<ModelFile> {
    let file: ModelFile = text_file::parse_toml(origin, text)?;
    file.validate(origin, text)?;
    Ok(file)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_file_of_the_models_folder_is_built_in_and_valid() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("models");
        let mut on_disk: Vec<_> = folder.read_dir().unwrap().map(|file| file.unwrap().file_name()).collect();
        let mut embedded: Vec<_> = BUILT_IN.iter().map(|(name, _)| *name).collect();
        on_disk.sort();
        embedded.sort_unstable();
        assert_eq!(on_disk, embedded);
        assert!(!Models::built_in().all.method.is_empty());
    }

    #[test]
    fn a_users_entries_come_last() {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, "\u{feff}[[method]]\r\nclass = 'a.B'\r\nname = 'c'\r\nskip = true\r\n")
            .unwrap();
        let mut models = Models::built_in();
        models.add_file(file.path()).unwrap();
        assert_eq!(models.all.method.last().unwrap().class.texts, ["a.B"]);
    }

    #[test]
    fn the_manuals_examples_are_valid() {
        let examples: Vec<&str> = include_str!("../../docs/models.md").split("```toml").skip(1).collect();
        assert!(!examples.is_empty());
        for example in examples {
            parse("docs/models.md", example.split("```").next().unwrap()).unwrap();
        }
    }

    /// The entry under test starts at line 5, after a valid one.
    #[track_caller]
    fn assert_refused(entry: &str, line: usize, reason: &str) {
        let text = format!("[[method]]\nclass = 'a.B'\nname = 'c'\nskip = true\n{entry}\n");
        let error = parse("my.toml", &text).unwrap_err().to_string();
        assert!(error.starts_with(&format!("my.toml:{line}: ")) && error.contains(reason), "{error}");
    }

    #[test]
    fn bad_syntax_is_refused_at_its_line() {
        let method = |rest| format!("[[method]]\nclass = 'a.B'\nname = 'c'\n{rest}");
        assert_refused(&method("blcks = { kind = 'wait' }"), 8, "unknown field `blcks`");
        assert_refused(&method("blocks = { kind = 'nap' }"), 8, "unknown variant `nap`");
        assert_refused(&method("returns = 'first'"), 8, "unknown operand `first`");
        assert_refused(&method("skip = "), 8, "");
        assert_refused("[[method]]\nname = 'c'\nskip = true", 5, "missing field `class`");
    }

    #[test]
    fn a_senseless_method_is_refused_at_its_header() {
        for (rest, reason) in [
            ("", "has no effect"),
            ("params = ['int']\nreturns = 'arg1'", "`arg1`"),
            ("params = []\nsignals = 'last'", "`last`"),
            ("params = ['..', 'int']\nskip = true", "`..` must come last"),
            ("params = ['java.util.List<String>']\nskip = true", "is no parameter type"),
            ("params = ['java.util.*']\nskip = true", "is no parameter type"),
            ("blocks = { kind = 'wait', unit = 'arg1' }", "need a `timeout`"),
            ("runs = { task = 'arg0', methods = [], on = 'ui' }", "`methods` is empty"),
            ("makes = { role = 'wrapper' }", "needs `of`"),
            ("makes = { role = 'serial', count = 'arg0' }", "`count`"),
            ("makes = { role = 'serial', grows = { from = 'arg0', queue = 'arg1' } }", "`grows`"),
            ("lock = { action = 'acquire', reads = 'arg0' }", "`reads`"),
            ("awaits = { releases = 'read' }", "`releases`"),
            ("asserts = 'own'", "`asserts`"),
            ("scales = { count = 'arg0', by = 0 }", "`by`"),
            (
                "runs = { task = 'arg0', also = ['arg1'], methods = 'a', on = 'caller', stage = true }",
                "`also`",
            ),
        ] {
            assert_refused(&format!("[[method]]\nclass = 'a.B'\nname = 'c'\n{rest}"), 5, reason);
        }
    }

    #[test]
    fn a_name_that_can_match_nothing_is_refused() {
        for (entry, reason) in [
            ("[[method]]\nclass = 'a/B'\nname = 'c'\nskip = true", "`a/B`"),
            ("[[method]]\nclass = 'a.*.B'\nname = 'c'\nskip = true", "`a.*.B`"),
            ("[[method]]\nclass = 'a.B'\nname = 'c()'\nskip = true", "`c()`"),
            ("[[method]]\nclass = 'a.B'\nname = 'B.c'\nskip = true", "`B.c`"),
            ("[[method]]\nclass = []\nname = 'c'\nskip = true", "`class` is empty"),
            ("[[class]]\nname = 'a.*'\ngeneral = true", "`a.*`"),
            ("[[class]]\nname = 'a.B'", "has no effect"),
            ("[[class]]\nname = 'a.B'\nextends = 'a.B'", "extends itself"),
            ("[[field]]\nclass = 'a.B'\nname = 'C'", "has no effect"),
            ("[[field]]\nclass = 'a.B'\nname = 'C'\nmillis = -1.0", "above 0"),
            ("[[annotation]]\nname = 'a.B'\nmeans = 'lockless'", "`a.B`"),
        ] {
            assert_refused(entry, 5, reason);
        }
    }
}
