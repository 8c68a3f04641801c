//! Lists what lies below a folder, sorted. Links are followed, but no folder is entered twice, nor a hidden one.

use std::collections::HashSet;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use walkdir::{DirEntry, WalkDir};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    File,
    Folder,
}

/// With the links that lead nowhere: if a name says that it should hold code, reading it reports the broken link.
pub fn files(root: &Path) -> impl Iterator<Item = Result<PathBuf>> + use<> {
    of_kind(root.to_owned(), Kind::File)
}

/// With `root` itself.
pub fn folders(root: &Path) -> impl Iterator<Item = Result<PathBuf>> + use<> {
    of_kind(root.to_owned(), Kind::Folder)
}

/// Whether it is a link that leads into a loop of links.
pub fn is_link_loop(path: &Path) -> bool {
    // The kind of error for a loop has no stable name yet.
    let others = [ErrorKind::NotFound, ErrorKind::NotADirectory, ErrorKind::PermissionDenied];
    path.is_symlink() && path.metadata().is_err_and(|error| !others.contains(&error.kind()))
}

fn of_kind(root: PathBuf, kind: Kind) -> impl Iterator<Item = Result<PathBuf>> {
    let mut entered = HashSet::new();
    let is_wanted = move |entry: &DirEntry| {
        let is_hidden = entry.depth() > 0 && crate::file_name::is_hidden(entry.file_name());
        !entry.file_type().is_dir()
            || !is_hidden && entry.path().canonicalize().map_or(true, |real| entered.insert(real))
    };
    let by_path = |a: &DirEntry, b: &DirEntry| a.path().as_os_str().cmp(b.path().as_os_str());
    let entries = WalkDir::new(&root).follow_links(true).sort_by(by_path).into_iter().filter_entry(is_wanted);
    entries.filter_map(move |entry| match entry {
        Ok(entry) => {
            let is_it =
                if kind == Kind::File { entry.file_type().is_file() } else { entry.file_type().is_dir() };
            is_it.then(|| Ok(entry.into_path()))
        }
        Err(error) if error.loop_ancestor().is_some() => None,
        Err(error) => {
            let path = error.path().unwrap_or(&root).to_owned();
            if path.is_symlink() && !path.exists() {
                return (kind == Kind::File).then_some(Ok(path));
            }
            Some(Err(error.into_io_error()?).with_context(|| format!("cannot read {}", path.display())))
        }
    })
}
