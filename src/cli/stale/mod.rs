//! Tells whether the classes were built from the changed sources as they are now.

mod expected;
mod rewrite;

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use anyhow::{Result, bail};

use self::expected::Expectation;
use super::args::ChangeArgs;
use super::changed::{Change, ChangedFile};
use super::paths;
use super::project::Project;
use super::workspace::Workspace;
use crate::analysis::LoadedClass;
use crate::file_name::Language;
use crate::finding::SourceFile;
use crate::input::Origin;
use crate::scope::fit::Compiled;
use crate::scope::git::Repository;

/// Fails for `--staged`, as pre-commit hides a passing hook's warnings. Otherwise it warns.
pub fn check(
    change: &Change,
    classes: &[LoadedClass],
    args: &ChangeArgs,
    workspace: &mut Workspace,
) -> Result<()> {
    let sources =
        change.files.iter().map(|file| &file.source).chain(change.removed.iter().map(|(_, source)| source));
    let mut origins: BTreeMap<&SourceFile, Vec<&Origin>> =
        sources.map(|source| (source, Vec::new())).collect();
    for class in classes {
        origins.get_mut(class.source).into_iter().for_each(|origins| origins.push(class.origin));
    }

    for (path, source) in &change.removed {
        let was_moved = change.files.iter().any(|file| file.source == *source);
        if !was_moved && !origins[source].is_empty() && !expected::is_test_or_tool(path, source, workspace) {
            let path = paths::from_here(path);
            workspace
                .warn(format!("{} is gone, but its classes are not; make a clean build", path.display()));
        }
    }

    if args.staged {
        warn_of_unstaged_edits(change, &origins, workspace)?;
    }

    let problems: Vec<String> = (change.files.iter())
        .filter_map(|file| {
            let problem = problem(file, &origins[&file.source], change, workspace)?;
            Some(format!("{} {problem}", paths::from_here(&file.path).display()))
        })
        .collect();
    if problems.is_empty() {
        return Ok(());
    }
    let advice = workspace.project().map_or("compile again".to_owned(), Project::rebuild_advice);
    let message = format!("stale classes: {}; {advice}", paths::abridged(problems));
    if args.staged && !args.allow_stale {
        bail!("{message}, or pass --allow-stale");
    }
    workspace.warn(message);
    Ok(())
}

/// Never a failure, since it is normal to stage only a part of a file.
fn warn_of_unstaged_edits(
    change: &Change,
    origins: &BTreeMap<&SourceFile, Vec<&Origin>>,
    workspace: &mut Workspace,
) -> Result<()> {
    let Some(repository) = &change.repository else { return Ok(()) };
    let edited: BTreeSet<PathBuf> = repository
        .unstaged()?
        .into_iter()
        .filter_map(|patch| Some(repository.root.join(patch.new_path?)))
        .collect();
    let is_compiled = |file: &&ChangedFile| {
        let origins = &origins[&file.source];
        let is_built_later =
            last_built(origins).zip(modified(&file.path)).is_some_and(|(built, saved)| built >= saved);
        !matches!(expected::classes_of(file, origins, workspace), Expectation::Unrelated)
            && (is_built_later || fits_only_as_saved(file, origins, repository))
    };
    let files = change.files.iter().filter(|file| edited.contains(&file.path)).filter(is_compiled);
    let names: Vec<String> = files.map(|file| paths::from_here(&file.path).display().to_string()).collect();
    if !names.is_empty() {
        workspace.warn(format!(
            "the classes were built from unstaged edits to {}, so this checks the working tree's code and \
             not what is staged",
            paths::abridged(names)
        ));
    }
    Ok(())
}

/// As when a staged edit is undone in the work tree before it was ever compiled.
fn fits_only_as_saved(file: &ChangedFile, origins: &[&Origin], repository: &Repository) -> bool {
    let staged = file.patch.as_ref().and_then(|patch| repository.blob_text(&patch.new_blob));
    staged.zip(Compiled::read(origins)).is_some_and(|(staged, compiled)| {
        let fits = fitting(&compiled, file, repository);
        fits(&file.text) && !fits(&staged)
    })
}

/// Tells whether the classes could be from a version of the file.
fn fitting(compiled: &Compiled, file: &ChangedFile, repository: &Repository) -> impl Fn(&String) -> bool {
    let committed =
        file.patch.as_ref().and_then(|patch| repository.blob_text(&patch.old_blob)).unwrap_or_default();
    move |text| compiled.fits(text, Language::of(&file.source.name), &committed)
}

fn problem(
    file: &ChangedFile,
    origins: &[&Origin],
    change: &Change,
    workspace: &Workspace,
) -> Option<&'static str> {
    let expectation = expected::classes_of(file, origins, workspace);
    match (expectation, last_built(origins)) {
        (Expectation::Unrelated, _) | (Expectation::Optional, None) => None,
        (Expectation::Required, None) if is_outside_project(&file.path, workspace) => Some(
            "has no classes, and is in no module that was found (set `inputs` to add its classes, or \
             `source-roots` to leave it out)",
        ),
        (Expectation::Required, None) => Some("has no classes"),
        (_, Some(built)) => match modified(&file.path) {
            Some(saved) => (saved > built && !was_only_rewritten(file, built, origins, change))
                .then_some("is newer than its classes"),
            None => {
                let fits = fitting(&Compiled::read(origins)?, file, change.repository.as_ref()?)(&file.text);
                (!fits).then_some("is not on disk, and its classes are not those of the staged text")
            }
        },
    }
}

fn is_outside_project(file: &Path, workspace: &Workspace) -> bool {
    workspace.named_inputs.is_empty() && workspace.project().is_some_and(|project| !project.contains(file))
}

/// Asking for a build would not always help here: Gradle compiles nothing when only a time changed.
fn was_only_rewritten(file: &ChangedFile, built: SystemTime, origins: &[&Origin], change: &Change) -> bool {
    let Some(repository) = &change.repository else { return false };
    let texts = rewrite::earlier_texts(file, built, repository);
    !texts.is_empty()
        && Compiled::read(origins)
            .is_some_and(|compiled| texts.iter().any(fitting(&compiled, file, repository)))
}

/// The newest, since an anonymous class that is no longer there can leave an old file behind.
fn last_built(origins: &[&Origin]) -> Option<SystemTime> {
    origins.iter().filter_map(|origin| modified(&origin.file)).max()
}

fn modified(path: &Path) -> Option<SystemTime> {
    path.metadata().ok()?.modified().ok()
}
