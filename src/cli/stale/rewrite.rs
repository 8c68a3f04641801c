//! Signs that a tool rewrote a source, so that its time says nothing about its last edit.
//!
//! pre-commit takes unstaged edits out of the work tree before its hooks, and puts them back after
//! them. `git stash` does much the same.

use std::env;
use std::path::PathBuf;
use std::time::SystemTime;

use super::modified;
use crate::cli::changed::ChangedFile;
use crate::scope::git::Repository;
use crate::scope::patch::{self, FilePatch};

/// The texts that `file` may have had at the time `built`. None, if its time can be trusted.
pub fn earlier_texts(file: &ChangedFile, built: SystemTime, repository: &Repository) -> Vec<String> {
    let (Some(own), Some(written)) = (&file.patch, modified(&file.path)) else { return Vec::new() };
    let is_own_blob = |id: &str| !id.is_empty() && own.new_blob.starts_with(id);
    let mut set_aside = patches_set_aside_since(built);
    set_aside.retain(|patch| {
        patch.new_path == own.new_path && (is_own_blob(&patch.old_blob) || is_own_blob(&patch.new_blob))
    });
    let was_written_after_staging =
        repository.blob_time(&own.new_blob).is_some_and(|staged| staged < written);
    if set_aside.is_empty() && !was_written_after_staging || written > SystemTime::now() {
        return Vec::new();
    }
    let staged = repository.blob_text(&own.new_blob);
    let unstaged = set_aside.iter().filter(|patch| is_own_blob(&patch.old_blob));
    let mut texts: Vec<String> = unstaged.filter_map(|patch| patch.apply(staged.as_ref()?)).collect();
    texts.extend(staged.into_iter().chain([file.text.clone()]));
    texts
}

/// pre-commit keeps each patch that it ever set aside in its store.
fn patches_set_aside_since(time: SystemTime) -> Vec<FilePatch> {
    let entries = pre_commit_store().and_then(|store| store.read_dir().ok()).into_iter().flatten().flatten();
    entries
        .filter(|entry| entry.file_name().as_encoded_bytes().starts_with(b"patch"))
        .map(|entry| entry.path())
        .filter(|path| modified(path).is_some_and(|saved| saved >= time))
        .flat_map(|path| patch::parse(&std::fs::read(path).unwrap_or_default()))
        .collect()
}

fn pre_commit_store() -> Option<PathBuf> {
    let folder = |variable| env::var_os(variable).filter(|value| !value.is_empty()).map(PathBuf::from);
    let cache = || folder("XDG_CACHE_HOME").or_else(|| Some(env::home_dir()?.join(".cache")));
    folder("PRE_COMMIT_HOME").or_else(|| Some(cache()?.join("pre-commit")))
}
