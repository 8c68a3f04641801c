//! Tells whether the classes were built from the changed sources as they are now.

mod expected;
mod fit;
mod rewrite;
mod words;

use std::collections::BTreeMap;
use std::path::Path;
use std::time::SystemTime;

use anyhow::{Result, bail};

use self::expected::Expectation;
use self::fit::Compiled;
use super::args::ChangeArgs;
use super::changed::{Change, ChangedFile};
use super::paths;
use super::workspace::Workspace;
use crate::analysis::LoadedClass;
use crate::finding::SourceFile;
use crate::input::Origin;

/// A message names at most this many files.
const NAMED_FILES: usize = 10;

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

    let mut problems: Vec<String> = (change.files.iter())
        .filter_map(|file| {
            let problem = problem(file, &origins[&file.source], change, workspace)?;
            Some(format!("{} {problem}", paths::from_here(&file.path).display()))
        })
        .collect();
    if problems.is_empty() {
        return Ok(());
    }
    if problems.len() > NAMED_FILES {
        let more = problems.split_off(NAMED_FILES).len();
        problems.push(format!("and {more} more"));
    }
    let advice = workspace.project().map_or("compile again".to_owned(), |project| project.build_advice());
    let message = format!("stale classes: {}; {advice}", problems.join(", "));
    if args.staged && !args.allow_stale {
        bail!("{message}, or pass --allow-stale");
    }
    workspace.warn(message);
    Ok(())
}

fn problem(
    file: &ChangedFile,
    origins: &[&Origin],
    change: &Change,
    workspace: &Workspace,
) -> Option<&'static str> {
    let expectation = expected::classes_of(file, origins, workspace);
    // The newest, since an anonymous class that is no longer there can leave an old file behind.
    let built = origins.iter().filter_map(|origin| modified(&origin.file)).max();
    match (expectation, built) {
        (Expectation::Unrelated, _) | (Expectation::Optional, None) => None,
        (Expectation::Required, None) => Some("has no classes"),
        (_, Some(built)) => {
            let is_stale = modified(&file.path)? > built && !was_only_rewritten(file, built, origins, change);
            is_stale.then_some("is newer than its classes")
        }
    }
}

/// Asking for a build would not always help here: Gradle compiles nothing when only a time changed.
fn was_only_rewritten(file: &ChangedFile, built: SystemTime, origins: &[&Origin], change: &Change) -> bool {
    let (Some(repository), Some(patch)) = (&change.repository, &file.patch) else { return false };
    let texts = rewrite::earlier_texts(file, built, repository);
    !texts.is_empty()
        && Compiled::read(origins).is_some_and(|compiled| {
            let committed = repository.blob_text(&patch.old_blob).unwrap_or_default();
            texts.iter().any(|text| compiled.fits(text, file.source.name.ends_with(".java"), &committed))
        })
}

fn modified(path: &Path) -> Option<SystemTime> {
    path.metadata().ok()?.modified().ok()
}
