//! Which source files should have classes among the inputs.

use std::path::Path;

use crate::cli::changed::ChangedFile;
use crate::cli::project::{BUILD_LOGIC, LANGUAGE_FOLDERS};
use crate::cli::workspace::Workspace;
use crate::file_name::{Language, is_hidden, is_test_folder, is_test_source_set};
use crate::finding::SourceFile;
use crate::input::Origin;
use crate::report::{code_lines, is_within};
use crate::scope::words::words;

const MAIN_SOURCE_SETS: [&str; 4] = ["main", "commonMain", "jvmMain", "androidMain"];
const DECLARATIONS: [&str; 10] =
    ["class", "interface", "enum", "record", "object", "trait", "fun", "def", "val", "var"];

pub enum Expectation {
    Required,
    /// It may compile to nothing.
    Optional,
    /// Any classes of its name are another file's.
    Unrelated,
}

/// `origins` are the classes that name a source of this name and package.
pub fn classes_of(file: &ChangedFile, origins: &[&Origin], workspace: &Workspace) -> Expectation {
    let roots = &workspace.named_source_roots;
    let is_in_roots = roots.is_empty()
        || roots.iter().any(|root| root.canonicalize().is_ok_and(|root| file.path.starts_with(root)));
    let is_excluded =
        workspace.config.exclude_packages.iter().any(|package| is_within(&file.source.package, package));
    if is_excluded || is_test_or_tool(&file.path, &file.source, workspace) {
        return Expectation::Unrelated;
    }
    let folders = folders(&file.path, &file.source, workspace);
    match source_set(&folders) {
        // `src/debug` belongs to the variants `debug` and `freeDebug`.
        Some(set) if !MAIN_SOURCE_SETS.contains(&set) => {
            let name = set.to_lowercase();
            let is_of_set = |origin: &&Origin| origin.file.to_string_lossy().to_lowercase().contains(&name);
            if origins.iter().any(is_of_set) || !has_twin(&file.path, set) {
                Expectation::Optional
            } else {
                Expectation::Unrelated
            }
        }
        _ if is_in_roots && !is_in_hidden_folder(&file.path, workspace) && declares_code(file) => {
            Expectation::Required
        }
        _ => Expectation::Optional,
    }
}

/// Tests, resources and build logic, by the usual names of their folders.
pub fn is_test_or_tool(path: &Path, source: &SourceFile, workspace: &Workspace) -> bool {
    let folders = folders(path, source, workspace);
    let source_folder = folders.iter().position(|name| *name == "src");
    // Below `src` and its source set, the folders are packages.
    let outside_packages = &folders[..source_folder.map_or(1, |at| at + 2).min(folders.len())];
    let is_test_or_resource = match source_folder {
        Some(at) => {
            folders.get(at + 1).is_some_and(|set| is_test_source_set(set))
                || folders.get(at + 2) == Some(&"resources")
        }
        None => folders.first().into_iter().chain(folders.last()).any(|name| is_test_folder(name)),
    };
    is_test_or_resource || outside_packages.iter().any(|name| BUILD_LOGIC.contains(name))
}

/// As `.mvn` and `.teamcity` are. Those around the working folder do not count.
fn is_in_hidden_folder(file: &Path, workspace: &Workspace) -> bool {
    let folders = file.ancestors().skip(1).take_while(|folder| !workspace.here.starts_with(folder));
    folders.filter_map(Path::file_name).any(is_hidden)
}

/// The folders between the repository root and the file, without those that spell its package.
fn folders<'a>(path: &'a Path, source: &SourceFile, workspace: &Workspace) -> Vec<&'a str> {
    let inside = workspace.repository.as_ref().and_then(|root| path.strip_prefix(root).ok()).unwrap_or(path);
    let all: Vec<&str> = inside.parent().into_iter().flatten().filter_map(|name| name.to_str()).collect();
    let package: Vec<&str> = source.package.split('.').collect();
    all[..all.len() - if all.ends_with(&package) { package.len() } else { 0 }].to_vec()
}

/// The `debug` of `src/debug/java`.
fn source_set<'a>(folders: &[&'a str]) -> Option<&'a str> {
    let found = folders.windows(3).find(|names| names[0] == "src" && LANGUAGE_FOLDERS.contains(&names[2]));
    found.map(|names| names[1])
}

/// Whether another source set of the module has a file at the same place, from which the classes may be.
fn has_twin(path: &Path, set: &str) -> bool {
    let find = || {
        let own = path.ancestors().find(|folder| folder.ends_with(Path::new("src").join(set)))?;
        let (below, mut sets) = (path.strip_prefix(own).ok()?, own.parent()?.read_dir().ok()?.flatten());
        sets.find(|other| other.path() != own && other.path().join(below).is_file())
    };
    find().is_some()
}

/// Not so for `package-info.java`, a file that is commented out, or Kotlin's `typealias` and `expect`.
fn declares_code(file: &ChangedFile) -> bool {
    let code = code_lines(&file.text, Language::of(&file.source.name)).join("\n");
    let has_word = |wanted: &[&str]| words(&code).any(|word| wanted.contains(&word.text));
    let is_expected_elsewhere = file.source.name.ends_with(".kt") && has_word(&["expect"]);
    // A compact Java source has methods, and no class around them.
    let has_body = has_word(&DECLARATIONS) || (file.source.name.ends_with(".java") && code.contains('{'));
    !file.source.name.ends_with("-info.java") && has_body && !is_expected_elsewhere
}
