//! The files that the arguments of `--changed` name.

use std::path::{Path, PathBuf};

use anyhow::Result;

use super::patterns;
use super::workspace::Workspace;
use crate::scope::patch::path_as_listed;

/// A pattern that matches nothing stays, to be reported as any other name that is not on disk.
pub fn listed(arguments: &[PathBuf], workspace: &Workspace) -> Result<Vec<PathBuf>> {
    let mut names = Vec::new();
    for pattern in arguments.iter().flat_map(|argument| names_in(argument, workspace)) {
        let found = patterns::expand(&pattern)?;
        names.extend(if found.is_empty() { vec![pattern] } else { found });
    }
    Ok(names)
}

/// `git diff --name-only` counts from the repository root, wherever it runs.
pub fn locate(name: &Path, workspace: &Workspace) -> Option<PathBuf> {
    let bases = workspace.repository.iter().chain(&workspace.named_source_roots);
    let mut places = std::iter::once(name.to_owned()).chain(bases.map(|base| base.join(name)));
    places.find_map(|place| place.canonicalize().ok())
}

/// A quoted `$(git diff --name-only)`, or a CI variable, is many names in one argument.
fn names_in(argument: &Path, workspace: &Workspace) -> Vec<PathBuf> {
    let Some(text) = argument.to_str().filter(|_| locate(argument, workspace).is_none()) else {
        return vec![argument.to_owned()];
    };
    let parts = |separator| {
        text.split(separator).map(str::trim).filter(|part| !part.is_empty()).map(path_as_listed).collect()
    };
    // One name can have a comma or a space in it too, but then no whole file name comes before that.
    let is_file = |part: &PathBuf| {
        part.extension().is_some() || locate(part, workspace).is_some_and(|path| path.is_file())
    };
    let is_list = |parts: &Vec<PathBuf>| parts.iter().rev().skip(1).any(is_file);
    let lines: Vec<PathBuf> = parts('\n');
    if lines.len() > 1 { lines } else { [',', ' '].into_iter().map(parts).find(is_list).unwrap_or(lines) }
}
