//! Which folders can be modules of a build.

use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use super::{BUILD_LOGIC, has_build_file};
use crate::scope::git;
use crate::text_file;

/// `top` and the folders below it, sorted, but not those of sources, output, tools or another work tree.
pub fn folders_below(top: &Path, depth: usize) -> Vec<PathBuf> {
    let may_hold_modules = |entry: &DirEntry| {
        let folder = entry.path();
        if entry.depth() > 0 && entry.path_is_symlink() {
            return has_build_file(folder) && folder.canonicalize().is_ok_and(|real| !real.starts_with(top));
        }
        entry.file_type().is_dir()
            && match entry.file_name().to_string_lossy().as_ref() {
                _ if entry.depth() == 0 => true,
                name if name == "node_modules" || name.starts_with('.') || BUILD_LOGIC.contains(&name) => {
                    false
                }
                _ if git::is_linked_work_tree(folder) => false,
                "target" | "build" => has_build_file(folder),
                _ => !folder.parent().is_some_and(holds_source_sets) || has_build_file(folder),
            }
    };
    let walk = WalkDir::new(top).max_depth(depth).sort_by_file_name().into_iter();
    walk.filter_entry(may_hold_modules).flatten().map(DirEntry::into_path).collect()
}

fn holds_source_sets(folder: &Path) -> bool {
    folder.ends_with("src") && ["main", "test"].iter().any(|set| folder.join(set).is_dir())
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
    found.filter(|module| has_build_file(module) && !folder.starts_with(module)).collect()
}

fn pom(folder: &Path) -> Option<String> {
    text_file::read(&folder.join("pom.xml")).ok()
}

/// As what is left of a module that was renamed: git has moved all but its build output.
pub fn is_left_over(module: &Path) -> bool {
    !has_build_file(module) && !module.join("src").is_dir()
}
