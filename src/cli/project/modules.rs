//! Which folders can be modules of a build.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use super::{BUILD_LOGIC, has_build_file};
use crate::file_name::{has_extension, is_hidden, is_test_source_set};
use crate::scope::git;
use crate::text_file;

/// `top` and the folders below it, sorted, but not those of sources, output, tools or another work tree of `repository`.
pub fn folders_below(top: &Path, depth: usize, repository: Option<&Path>) -> Vec<PathBuf> {
    let may_hold_modules = |entry: &DirEntry| {
        let folder = entry.path();
        if entry.depth() > 0 && entry.path_is_symlink() {
            return has_build_file(folder) && folder.canonicalize().is_ok_and(|real| !real.starts_with(top));
        }
        entry.file_type().is_dir()
            && match entry.file_name().to_string_lossy().as_ref() {
                _ if entry.depth() == 0 => true,
                name if name == "node_modules" || is_hidden(name) || BUILD_LOGIC.contains(&name) => false,
                _ if folder.join(".git").is_file()
                    && git::repository_of(folder).is_some_and(|it| Some(&*it) == repository) =>
                {
                    false
                }
                "target" | "build" => has_build_file(folder),
                name if folder.parent().is_some_and(holds_source_sets) => {
                    has_build_file(folder) && !is_test_source_set(name)
                }
                _ => true,
            }
    };
    let walk = WalkDir::new(top).max_depth(depth).sort_by_file_name().into_iter();
    walk.filter_entry(may_hold_modules).flatten().map(DirEntry::into_path).collect()
}

fn holds_source_sets(folder: &Path) -> bool {
    folder.ends_with("src") && ["main", "test"].iter().any(|set| folder.join(set).is_dir())
}

pub fn module_of_main_source(file: &Path) -> Option<&Path> {
    let source_set = file.ancestors().find(|folder| folder.parent().is_some_and(|it| it.ends_with("src")))?;
    source_set
        .parent()?
        .parent()
        .filter(|_| !is_test_source_set(&source_set.file_name().unwrap_or_default().to_string_lossy()))
}

pub fn lists_maven_modules(folder: &Path) -> bool {
    pom(folder).is_some_and(|pom| pom.contains("<modules>") || pom.contains("<subprojects>"))
}

/// The modules that a POM lists outside its own folder, as in Maven's flat layout.
pub fn maven_modules_beside(folder: &Path) -> Vec<PathBuf> {
    let pom = pom(folder).unwrap_or_default();
    let listed = pom.split("<module>").skip(1).filter_map(|rest| Some(rest.split_once('<')?.0.trim()));
    let found =
        listed.filter(|path| path.starts_with("..")).filter_map(|path| folder.join(path).canonicalize().ok());
    let modules = found.filter(|module| has_build_file(module) && !folder.starts_with(module));
    modules.collect::<BTreeSet<_>>().into_iter().collect()
}

/// Without its comments.
fn pom(folder: &Path) -> Option<String> {
    let text = text_file::read(&folder.join("pom.xml")).ok()?;
    Some(text.split("-->").map(|part| part.split_once("<!--").map_or(part, |(before, _)| before)).collect())
}

/// A link, which may lead to another checkout, or the build output that a renamed module has left behind.
pub fn is_doubtful(module: &Path) -> bool {
    let is_untracked = |name: OsString| name == "build" || is_hidden(&name) || has_extension(&name, "iml");
    module.is_symlink()
        || module.read_dir().into_iter().flatten().flatten().map(|entry| entry.file_name()).all(is_untracked)
}
