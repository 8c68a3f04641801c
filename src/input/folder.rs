//! Reads the classes and archives in a folder.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use rayon::prelude::*;
use walkdir::{DirEntry, WalkDir};

use super::{BATCH, Found, Reader, layout, mistake};
use crate::text_file;

impl<T: Send> Reader<'_, T> {
    pub(super) fn folder(&self, root: &Path) -> Result<Found<T>> {
        let files = list(root)?;
        let names: Vec<String> = files.iter().map(|file| name_below(root, file)).collect();
        let names: Vec<&str> = names.iter().map(String::as_str).collect();
        let selection = layout::select(&names, || is_multi_release(root));

        let read_batch = |buffer: &mut Vec<u8>, batch: &[usize]| {
            let mut found = Found::with_capacity(batch.len());
            batch.iter().try_for_each(|&index| self.class_file(&files[index], buffer, &mut found))?;
            Ok(found)
        };
        let mut parts: Vec<Result<Found<T>>> =
            selection.classes.par_chunks(BATCH).map_init(Vec::new, read_batch).collect();
        let read_archive = |&index: &usize| self.file(&files[index], !selection.is_library(names[index]));
        parts.par_extend(selection.archives.par_iter().map(read_archive));

        let mut found = Found::concat(parts.into_iter().collect::<Result<_>>()?);
        if selection.classes.is_empty() {
            found.explain(root.display(), &names, mistake::in_folder);
        }
        Ok(found)
    }
}

/// A build's output has no manifest yet, and counts as multi-release.
fn is_multi_release(root: &Path) -> bool {
    let manifest = root.join(layout::MANIFEST);
    !manifest.is_file()
        || text_file::read(&manifest).is_ok_and(|text| layout::declares_multi_release(text.as_bytes()))
}

/// `root` and all below it, sorted. Links are followed, but no folder is entered twice, nor a hidden one.
pub fn walk(root: &Path) -> impl Iterator<Item = Result<DirEntry, walkdir::Error>> + use<> {
    let mut entered = HashSet::new();
    let is_wanted = move |entry: &DirEntry| {
        let is_hidden = entry.depth() > 0 && entry.file_name().as_encoded_bytes().starts_with(b".");
        !entry.file_type().is_dir()
            || !is_hidden && entry.path().canonicalize().map_or(true, |real| entered.insert(real))
    };
    let by_path = |a: &DirEntry, b: &DirEntry| a.path().as_os_str().cmp(b.path().as_os_str());
    WalkDir::new(root).follow_links(true).sort_by(by_path).into_iter().filter_entry(is_wanted)
}

/// The files that [`walk`] finds.
fn list(root: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in walk(root) {
        match entry {
            Ok(entry) if entry.file_type().is_file() => files.push(entry.into_path()),
            Ok(_) => {}
            Err(error) if error.loop_ancestor().is_some() => {}
            Err(error) => {
                let path = error.path().unwrap_or(root).to_owned();
                if path.is_symlink() && !path.exists() {
                    // If its name says that it should hold code, reading it reports the broken link.
                    files.push(path);
                } else if let Some(cause) = error.into_io_error() {
                    return Err(cause).with_context(|| format!("cannot read {}", path.display()));
                }
            }
        }
    }
    Ok(files)
}

fn name_below(root: &Path, file: &Path) -> String {
    file.strip_prefix(root).unwrap_or(file).to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
}
