//! What a file's name says about its content.

use std::ffi::OsStr;

/// Without `kts`: build scripts are not part of the program.
pub const SOURCE_EXTENSIONS: [&str; 4] = ["java", "kt", "scala", "groovy"];

pub fn is_source(name: impl AsRef<OsStr>) -> bool {
    SOURCE_EXTENSIONS.iter().any(|extension| has_extension(&name, extension))
}

pub fn is_archive(name: impl AsRef<OsStr>) -> bool {
    ["jar", "war", "ear", "aar", "jmod"].iter().any(|extension| has_extension(&name, extension))
}

pub fn is_compiled(name: impl AsRef<OsStr>) -> bool {
    has_extension(&name, "class") || is_archive(name)
}

pub fn is_hidden(name: impl AsRef<OsStr>) -> bool {
    name.as_ref().as_encoded_bytes().starts_with(b".")
}

pub fn is_test_folder(name: &str) -> bool {
    matches!(name, "test" | "tests" | "it" | "javatests" | "testFixtures") || name.ends_with("Test")
}

/// For a folder in `src`, where Android also has `testDebug` and the like. It lets no variant's name begin so.
pub fn is_test_source_set(name: &str) -> bool {
    let is_of_variant =
        |kind| name.strip_prefix(kind).is_some_and(|rest| rest.starts_with(char::is_uppercase));
    is_test_folder(name) || ["test", "androidTest"].into_iter().any(is_of_variant)
}

/// In either case.
pub fn has_extension(name: impl AsRef<OsStr>, extension: &str) -> bool {
    let name = name.as_ref().as_encoded_bytes();
    let end = name.len().checked_sub(extension.len() + 1).map(|dot| &name[dot..]);
    matches!(end, Some([b'.', found @ ..]) if found.eq_ignore_ascii_case(extension.as_bytes()))
}

/// The ways in which sources differ in their comments and literals.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Language {
    Java,
    Groovy,
    /// Comments nest, and triple quotes know no escapes.
    KotlinOrScala,
}

impl Language {
    pub fn of(name: impl AsRef<OsStr>) -> Language {
        match name.as_ref() {
            name if has_extension(name, "java") => Language::Java,
            name if has_extension(name, "groovy") => Language::Groovy,
            _ => Language::KotlinOrScala,
        }
    }
}
