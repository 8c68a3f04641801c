//! Reads the classes and archives in a folder.

use std::path::{Path, PathBuf};

use anyhow::Result;
use rayon::prelude::*;

use super::{BATCH, Found, Reader, holds_code, layout, mistake};
use crate::{text_file, tree};

impl<T: Send> Reader<'_, T> {
    pub(super) fn folder(&self, root: &Path) -> Result<Found<T>> {
        let files: Vec<PathBuf> = tree::files(root).collect::<Result<_>>()?;
        let names: Vec<String> = files.iter().map(|file| name_below(root, file)).collect();
        let names: Vec<&str> = names.iter().map(String::as_str).collect();
        let place = root.display().to_string();
        // A build's output has no manifest yet, and counts as multi-release.
        let selection =
            layout::select(&names, |manifest| manifest.is_none_or(|index| is_multi_release(&files[index])));

        let read_batch = |buffer: &mut Vec<u8>, batch: &[usize]| {
            let mut found = Found::with_capacity(batch.len());
            batch.iter().try_for_each(|&index| self.class_file(&files[index], buffer, &mut found))?;
            Ok(found)
        };
        let mut parts: Vec<Result<Found<T>>> =
            selection.classes.par_chunks(BATCH).map_init(Vec::new, read_batch).collect();
        // In a folder of nothing but archives, each is a library, however deep it lies.
        let is_resource = |index: usize| {
            (!selection.classes.is_empty() && !selection.is_library(names[index]))
                || tree::is_link_loop(&files[index])
        };
        let is_code = |&&index: &&usize| !layout::may_be_adapter(names[index]) || holds_code(&files[index]);
        let read_archive = |&index: &usize| self.file(&files[index], is_resource(index));
        parts.par_extend(selection.archives.par_iter().filter(is_code).map(read_archive));

        let mut found = Found::concat(parts.into_iter().collect::<Result<_>>()?);
        if selection.classes.is_empty() {
            found.explain(&place, &names, mistake::in_folder(&names));
        }
        Ok(found)
    }
}

fn is_multi_release(manifest: &Path) -> bool {
    text_file::read(manifest).is_ok_and(|text| layout::declares_multi_release(text.as_bytes()))
}

fn name_below(root: &Path, file: &Path) -> String {
    file.strip_prefix(root).unwrap_or(file).to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
}
