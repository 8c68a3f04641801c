//! Paths as people write and read them.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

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
