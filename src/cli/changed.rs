//! Turns `--changed`, `--since` and `--staged` into source files as class files know them.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::args::ChangeArgs;
use super::workspace::Workspace;
use super::{changed_names, paths};
use crate::analysis::LoadedClass;
use crate::file_name::{Language, is_compiled, is_source};
use crate::finding::{Notice, NoticeKind, SourceFile};
use crate::report::{ChangedLines, Changes, declared_package};
use crate::scope::git::Repository;
use crate::scope::patch::FilePatch;
use crate::text_file;

#[derive(Default)]
pub struct Change {
    pub files: Vec<ChangedFile>,
    /// Deleted, or renamed to something else.
    pub removed: Vec<(PathBuf, SourceFile)>,
    /// Named by `--changed`, but not on disk.
    missing: Vec<PathBuf>,
    /// Named by `--changed` and on disk, but no source.
    ignored: Vec<PathBuf>,
    pub repository: Option<Repository>,
}

pub struct ChangedFile {
    /// Absolute.
    pub path: PathBuf,
    pub source: SourceFile,
    pub text: String,
    /// `None` if git has no older version to compare with.
    pub patch: Option<FilePatch>,
}

/// `None` if the flags ask for a full run.
pub fn find(args: &ChangeArgs, workspace: &mut Workspace) -> Result<Option<Change>> {
    if args.staged {
        staged(workspace).context("cannot use --staged").map(Some)
    } else if let Some(revision) = &args.since {
        since(revision, workspace).context("cannot use --since").map(Some)
    } else if args.changed.is_empty() {
        Ok(None)
    } else {
        named(&args.changed, workspace).map(Some)
    }
}

fn staged(workspace: &mut Workspace) -> Result<Change> {
    let repository = Repository::open()?;
    let base = repository.head()?;
    warn_of_submodules(&repository.submodules_since(&base, true)?, workspace);
    let patches = repository.staged_since(&base)?;
    Ok(Change::of_patches(patches, repository))
}

fn since(revision: &str, workspace: &mut Workspace) -> Result<Change> {
    let repository = Repository::open()?;
    let base = repository.fork_point(revision)?;
    if base.lacks_history {
        workspace.warn(format!(
            "this clone has no history that joins `{revision}` to HEAD, so every difference from it counts \
             as a change; in a shallow clone, `git fetch --unshallow` mends that"
        ));
    }
    warn_of_submodules(&repository.submodules_since(&base, false)?, workspace);
    let untracked: Vec<PathBuf> =
        repository.untracked()?.iter().map(|path| repository.root.join(path)).collect();
    let mut change = Change::of_patches(repository.edited_since(&base)?, repository);
    change.files.extend(untracked.into_iter().filter_map(|path| ChangedFile::read(path).ok()));
    Ok(change)
}

fn warn_of_submodules(changed: &[PathBuf], workspace: &mut Workspace) {
    if !changed.is_empty() {
        let names = paths::listed(changed);
        workspace.warn(format!("changes inside a submodule do not count, so only a full run checks {names}"));
    }
}

fn named(arguments: &[PathBuf], workspace: &mut Workspace) -> Result<Change> {
    let (mut change, mut unknown) = (Change::default(), Vec::new());
    for name in changed_names::listed(arguments, workspace)? {
        ensure!(!name.is_dir(), "--changed takes source files, and {} is a folder", name.display());
        ensure!(!is_compiled(&name), "--changed takes source files, and {} is compiled", name.display());
        match (is_source(&name), changed_names::locate(&name, workspace)) {
            (true, Some(path)) => change.files.push(ChangedFile::read(path)?),
            (true, None) => change.missing.push(name),
            // Scripts pass on whatever a diff lists.
            (false, Some(_)) => change.ignored.push(name),
            (false, None) => unknown.push(name),
        }
    }
    if !unknown.is_empty() {
        // A deleted document cannot be told from a mistyped name, but a mistake matters most when it is all.
        let kind = if change.is_empty() { NoticeKind::Warning } else { NoticeKind::Note };
        let message = format!(
            "--changed ignores what is neither on disk nor named like a source file: {}",
            paths::listed(&unknown)
        );
        workspace.tell([Notice { kind, message }]);
    }
    if workspace.repository.is_some() {
        change.add_uncommitted_lines();
    }
    Ok(change)
}

impl ChangedFile {
    fn read(path: PathBuf) -> Result<ChangedFile> {
        let text = text_file::read(&path)?;
        Ok(ChangedFile { source: source_file(&path, &text), path, text, patch: None })
    }
}

/// By the declared package, since a Kotlin file need not be in its package's folder.
fn source_file(path: &Path, text: &str) -> SourceFile {
    let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
    SourceFile { package: declared_package(text, Language::of(path)), name }
}

impl Change {
    fn of_patches(patches: Vec<FilePatch>, repository: Repository) -> Change {
        let mut change = Change::default();
        for patch in patches {
            let absolute = |path: &Option<PathBuf>| Some(repository.root.join(path.as_ref()?));
            let (old_path, new_path) = (absolute(&patch.old_path), absolute(&patch.new_path));
            let new_text = new_path.as_ref().and_then(|path| {
                text_file::read(path).ok().or_else(|| repository.blob_text(&patch.new_blob))
            });
            if let Some(path) = old_path.filter(|path| Some(path) != new_path.as_ref())
                && let Some(text) = repository.blob_text(&patch.old_blob).or_else(|| new_text.clone())
            {
                change.removed.push((path.clone(), source_file(&path, &text)));
            }
            if let (Some(path), Some(text)) = (new_path, new_text) {
                change.files.push(ChangedFile {
                    source: source_file(&path, &text),
                    path,
                    text,
                    patch: Some(patch),
                });
            }
        }
        change.repository = Some(repository);
        change
    }

    /// Only moves anchors, so a failure of git does not matter.
    fn add_uncommitted_lines(&mut self) {
        let Ok(repository) = Repository::open() else { return };
        for patch in repository.head().and_then(|head| repository.edited_since(&head)).unwrap_or_default() {
            let path = patch.new_path.as_ref().map(|path| repository.root.join(path));
            if let Some(file) = self.files.iter_mut().find(|file| Some(&file.path) == path.as_ref()) {
                file.patch = Some(patch);
            }
        }
    }

    /// Whether no finding can touch it.
    pub fn is_empty(&self) -> bool {
        self.files.is_empty() && self.missing.is_empty()
    }

    /// The note for a change that [`is_empty`](Change::is_empty).
    pub fn why_empty(&self) -> String {
        let note = "no source file has changed, so there is nothing to check";
        if self.ignored.is_empty() {
            return note.to_owned();
        }
        let names = paths::abridged(self.ignored.iter().map(|name| name.display().to_string()).collect());
        format!(
            "{note}. Ignored: {names}; --changed takes the names of sources themselves, not a file that lists them"
        )
    }

    pub fn by_source(&self, classes: &[LoadedClass], workspace: &mut Workspace) -> Changes {
        let mut changes = Changes::new();
        for file in &self.files {
            let ranges = file.patch.as_ref().map(FilePatch::new_ranges);
            let lines = ranges.map_or(ChangedLines::All, ChangedLines::Ranges);
            // Of two modules' files with one name and package, it is not known which was loaded.
            changes
                .entry(file.source.clone())
                .and_modify(|lines| *lines = ChangedLines::All)
                .or_insert(lines);
        }
        for path in &self.missing {
            let sources = sources_by_path(path, classes);
            if sources.is_empty() {
                let path = paths::from_here(path);
                workspace.warn(format!("{} does not exist, and no class comes from it", path.display()));
            }
            changes.extend(sources.into_iter().map(|source| (source.clone(), ChangedLines::All)));
        }
        changes
    }
}

/// For a file that cannot be read: the sources whose `pkg/File.java` shares the longest end with it.
fn sources_by_path<'a>(path: &Path, classes: &'a [LoadedClass]) -> Vec<&'a SourceFile> {
    let namesakes = classes.iter().map(|class| class.source).filter(|source| path.ends_with(&source.name));
    let fits: Vec<(usize, &SourceFile)> = namesakes
        .filter_map(|source| {
            let conventional: PathBuf = source.package.split('.').chain([source.name.as_str()]).collect();
            let shared = conventional.iter().count().min(path.iter().count());
            (path.ends_with(&conventional) || conventional.ends_with(path)).then_some((shared, source))
        })
        .collect();
    let longest = fits.iter().map(|(shared, _)| *shared).max();
    fits.into_iter().filter(|(shared, _)| Some(*shared) == longest).map(|(_, source)| source).collect()
}
