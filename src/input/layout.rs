//! Picks, by their paths, the files of an archive or folder that hold its code.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use crate::file_name::{has_extension, is_archive, is_source};

/// Where Spring Boot, WARs, EARs and AARs keep the libraries that they run.
const LIBRARY_FOLDERS: [&str; 4] = ["BOOT-INF/lib/", "WEB-INF/lib/", "lib/", "libs/"];
/// What a project keeps beside its sources to start its build.
const BUILD_LAUNCHERS: [&str; 2] = ["gradle-wrapper.jar", "maven-wrapper.jar"];
pub const MANIFEST: &str = "META-INF/MANIFEST.MF";
const VERSIONS: &str = "META-INF/versions/";

/// Indices into the list of names. Classes come first: they win over those of a bundled library.
pub struct Selection {
    pub classes: Vec<usize>,
    pub archives: Vec<usize>,
}

impl Selection {
    /// Whether a nested archive is code that runs, and not just a resource.
    pub fn is_library(&self, name: &str) -> bool {
        // A distribution has a folder of its own around everything.
        let is_in = |folder: &&str| {
            name.starts_with(folder) || (self.classes.is_empty() && name.contains(&format!("/{folder}")))
        };
        !name.contains('/') || LIBRARY_FOLDERS.iter().any(is_in)
    }
}

/// `is_multi_release` is asked only if a class has versions.
pub fn select(names: &[&str], is_multi_release: impl FnOnce() -> bool) -> Selection {
    let those = |is_wanted: fn(&str) -> bool| -> Vec<usize> {
        (0..names.len()).filter(|&index| is_wanted(names[index]) && !is_litter(names[index])).collect()
    };
    let mut classes = those(|name| has_extension(name, "class"));
    let mut archives = those(|name| is_archive(name) && !BUILD_LAUNCHERS.contains(&file_name(name)));

    if classes.iter().any(|&index| names[index].contains(VERSIONS)) {
        keep_one_version(&mut classes, names, is_multi_release());
    }
    if !archives.is_empty() && is_aar(names) {
        // The rest, such as `lint.jar` and the stubs in `api.jar`, never runs in an app.
        archives.retain(|&index| names[index] == "classes.jar" || names[index].starts_with("libs/"));
        archives.sort_by_key(|&index| names[index] != "classes.jar");
    }
    Selection { classes, archives }
}

/// Whether it is a source of a project, and not a script or a sample that ships with a program.
pub fn is_project_source(name: &str) -> bool {
    is_source(name) && !is_litter(name) && name.split('/').any(|folder| folder == "src")
}

pub fn declares_multi_release(manifest: &[u8]) -> bool {
    String::from_utf8_lossy(manifest).split(['\r', '\n']).filter_map(|line| line.split_once(':')).any(
        |(key, value)| key.eq_ignore_ascii_case("Multi-Release") && value.trim().eq_ignore_ascii_case("true"),
    )
}

fn file_name(name: &str) -> &str {
    name.rsplit('/').next().unwrap_or(name)
}

/// macOS stores each file's attributes in a second file with the same extension.
fn is_litter(name: &str) -> bool {
    name.contains('_') && (file_name(name).starts_with("._") || name.contains("__MACOSX/"))
}

fn is_aar(names: &[&str]) -> bool {
    names.contains(&"AndroidManifest.xml") && (names.contains(&"classes.jar") || names.contains(&"R.txt"))
}

/// Keeps the version of each class that the newest JVM would load.
fn keep_one_version(classes: &mut Vec<usize>, names: &[&str], is_multi_release: bool) {
    let mut best = FxHashMap::default();
    let rank = |version: u32| (is_multi_release || version == 0, version);
    for &index in classes.iter() {
        let (path, version) = split_version(names[index]);
        let so_far = best.entry(path).or_insert(rank(version));
        *so_far = rank(version).max(*so_far);
    }
    classes.retain(|&index| {
        let (path, version) = split_version(names[index]);
        best[&path] == rank(version)
    });
}

/// The path without `META-INF/versions/N/`, and N; 0 for a class with no version.
fn split_version(name: &str) -> (Cow<'_, str>, u32) {
    let versioned = || {
        let (root, rest) = name.split_once(VERSIONS)?;
        let (version, path) = rest.split_once('/')?;
        Some((Cow::Owned(format!("{root}{path}")), version.parse().ok()?))
    };
    versioned().unwrap_or((Cow::Borrowed(name), 0))
}
