//! Paths as people write and read them.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use glob::MatchOptions;

use crate::input;

/// A message names at most this many files.
const NAMED_FILES: usize = 10;

pub fn working_folder() -> Result<PathBuf> {
    std::env::current_dir().context("cannot tell the working folder")
}

/// The absolute `path`, relative to the working folder if they have more than the root in common.
pub fn from_here(path: &Path) -> PathBuf {
    let relative = || {
        let here = working_folder().ok()?;
        let (up, below) = (here.ancestors().enumerate())
            .filter(|(up, folder)| *up == 0 || folder.parent().is_some())
            .find_map(|(up, folder)| Some((up, path.strip_prefix(folder).ok()?)))?;
        let relative: PathBuf = std::iter::repeat_n("..".as_ref(), up).chain(below).collect();
        Some(if relative.as_os_str().is_empty() { ".".into() } else { relative })
    };
    relative().unwrap_or_else(|| path.to_owned())
}

/// What `pattern` matches, sorted. A path that exists, or has no `*`, stands for itself.
pub fn expand(pattern: &Path) -> Result<Vec<PathBuf>> {
    let Some(text) = pattern.to_str().filter(|text| text.contains('*') && !pattern.exists()) else {
        return Ok(vec![pattern.to_owned()]);
    };
    let parts: Vec<_> = pattern.iter().collect();
    if let Some(at) = parts.iter().position(|&part| part == "**") {
        return expand_below(&PathBuf::from_iter(&parts[..at]), &PathBuf::from_iter(&parts[at + 1..]));
    }
    // Only `*` is special, since folders do have brackets in their names.
    let escaped = text.split('*').map(glob::Pattern::escape).collect::<Vec<_>>().join("*");
    // As in a folder: extensions count in either case, and macOS's `._lib.jar` does not.
    let options =
        MatchOptions { case_sensitive: false, require_literal_leading_dot: true, ..MatchOptions::new() };
    let matches =
        glob::glob_with(&escaped, options).with_context(|| format!("cannot use the pattern {text}"))?;
    matches.collect::<Result<_, _>>().with_context(|| format!("cannot list {text}"))
}

/// What `tops/**/rest` matches. The `glob` crate would go round a loop of links.
fn expand_below(tops: &Path, rest: &Path) -> Result<Vec<PathBuf>> {
    let is_here = tops.as_os_str().is_empty();
    let mut found = expand(if is_here { Path::new(".") } else { tops })?;
    if !rest.as_os_str().is_empty() {
        let below = std::mem::take(&mut found).into_iter().flat_map(|top| input::walk(&top).flatten());
        for folder in below.filter(|entry| entry.path().is_dir()) {
            found.extend(expand(&folder.path().strip_prefix(".").unwrap_or(folder.path()).join(rest))?);
        }
    }
    found.retain(|path| path.exists());
    found.sort();
    found.dedup();
    Ok(found)
}

/// Fails on a pattern that matches nothing.
pub fn expand_all(patterns: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let mut all = Vec::new();
    for pattern in patterns {
        let mut found = expand(pattern)?;
        ensure!(!found.is_empty(), "nothing matches {}", pattern.display());
        all.append(&mut found);
    }
    Ok(all)
}

/// Whether both paths lead to one file, which need not exist.
pub fn is_same_file(one: &Path, other: &Path) -> bool {
    let real = |path: &Path| {
        let in_real_folder = || {
            let path = std::path::absolute(path).ok()?;
            Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?))
        };
        path.canonicalize().ok().or_else(in_real_folder)
    };
    real(one).is_some_and(|one| Some(one) == real(other))
}

pub fn listed(paths: &[PathBuf]) -> String {
    paths.iter().map(|path| path.to_string_lossy()).collect::<Vec<_>>().join(", ")
}

/// The first few of `files`, and how many more there are.
pub fn abridged(mut files: Vec<String>) -> String {
    if files.len() > NAMED_FILES {
        let more = files.split_off(NAMED_FILES).len();
        files.push(format!("and {more} more"));
    }
    files.join(", ")
}
