//! Paths with `*` and `**`. The `glob` crate only matches names here: its own walk goes round loops of links.

use std::path::{Path, PathBuf, is_separator};

use anyhow::{Context, Result, ensure};
use glob::{MatchOptions, Pattern};

use crate::tree;

/// As in a folder of inputs: extensions count in either case, and macOS's `._lib.jar` does not.
const OPTIONS: MatchOptions = MatchOptions {
    case_sensitive: false,
    require_literal_separator: true,
    require_literal_leading_dot: true,
};

/// What `pattern` matches, sorted. A path that exists, or has no `*`, stands for itself.
pub fn expand(pattern: &Path) -> Result<Vec<PathBuf>> {
    let Some(text) = pattern.to_str().filter(|text| text.contains('*') && !pattern.exists()) else {
        return Ok(vec![pattern.to_owned()]);
    };
    let mut parts = pattern.iter().map(|part| part.to_string_lossy()).peekable();
    let mut found = vec![PathBuf::new()];
    while let Some(part) = parts.next() {
        let step = |base: &PathBuf| match &*part {
            _ if !part.contains('*') => Ok(vec![base.join(&*part)]),
            _ if !or_here(base).is_dir() => Ok(Vec::new()),
            // A folder is read with all below it anyway.
            "**" if parts.peek().is_none() => Ok(vec![or_here(base).to_owned()]),
            "**" => folders_below(base),
            _ => matches_in(base, &part),
        };
        let next = found.iter().map(step).collect::<Result<Vec<_>>>();
        found = next.with_context(|| format!("cannot use the pattern {text}"))?.concat();
    }
    // A broken link stays, so that reading it says so.
    found.retain(
        |path| if text.ends_with(is_separator) { path.is_dir() } else { path.symlink_metadata().is_ok() },
    );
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

fn or_here(folder: &Path) -> &Path {
    if folder.as_os_str().is_empty() { Path::new(".") } else { folder }
}

fn folders_below(base: &Path) -> Result<Vec<PathBuf>> {
    let top = or_here(base);
    tree::folders(top).map(|folder| Ok(base.join(folder?.strip_prefix(top)?))).collect()
}

fn matches_in(folder: &Path, pattern: &str) -> Result<Vec<PathBuf>> {
    // Only `*` is special, since folders do have brackets in their names.
    let pattern = Pattern::new(&pattern.split('*').map(Pattern::escape).collect::<Vec<_>>().join("*"))?;
    let cannot_read = || format!("cannot read {}", or_here(folder).display());
    let mut found = Vec::new();
    for entry in or_here(folder).read_dir().with_context(cannot_read)? {
        let name = entry.with_context(cannot_read)?.file_name();
        found.extend(pattern.matches_with(&name.to_string_lossy(), OPTIONS).then(|| folder.join(name)));
    }
    Ok(found)
}
