//! Picks, by their paths, the files of an archive or folder that hold its code.

use rustc_hash::FxHashMap;

use crate::file_name::{has_extension, is_archive, is_source};

/// Where Spring Boot, WARs, EARs and AARs keep the libraries that they run.
const LIBRARY_FOLDERS: [&str; 4] = ["BOOT-INF/lib/", "WEB-INF/lib/", "lib/", "libs/"];
const CLASS_FOLDERS: [&str; 2] = ["BOOT-INF/classes/", "WEB-INF/classes/"];
/// What a project keeps beside its sources to start its build.
const BUILD_LAUNCHERS: [&str; 2] = ["gradle-wrapper.jar", "maven-wrapper.jar"];
const MANIFEST: &str = "META-INF/MANIFEST.MF";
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

/// `is_multi_release` is asked only where classes have versions, with the index of their manifest.
pub fn select(names: &[&str], is_multi_release: impl Fn(Option<usize>) -> bool) -> Selection {
    let those = |is_wanted: fn(&str) -> bool| -> Vec<usize> {
        (0..names.len()).filter(|&index| is_wanted(names[index]) && !is_litter(names[index])).collect()
    };
    let mut classes = those(|name| has_extension(name, "class"));
    let mut archives = those(|name| {
        (is_archive(name) || may_be_adapter(name)) && !BUILD_LAUNCHERS.contains(&file_name(name))
    });

    if classes.iter().any(|&index| names[index].contains(VERSIONS)) {
        keep_one_version(&mut classes, names, is_multi_release);
    }
    if !archives.is_empty() && is_aar(names) {
        // The rest, such as `lint.jar` and the stubs in `api.jar`, never runs in an app.
        archives.retain(|&index| names[index] == "classes.jar" || names[index].starts_with("libs/"));
        archives.sort_by_key(|&index| names[index] != "classes.jar");
    }
    Selection { classes, archives }
}

/// A resource adapter has the ending of WinRAR's format, so only its content tells.
pub fn may_be_adapter(name: &str) -> bool {
    has_extension(name, "rar")
}

/// Whether it is a source of a project, and not a script or a sample that ships with a program.
pub fn is_project_source(name: &str) -> bool {
    is_source(name) && !is_litter(name) && name.split('/').any(|folder| folder == "src")
}

/// In an AAR, a ZIP is an asset or holds annotations.
pub fn first_zip<'a>(names: &[&'a str]) -> Option<&'a str> {
    names
        .iter()
        .copied()
        .find(|name| has_extension(name, "zip") && !is_litter(name))
        .filter(|_| !is_aar(names))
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

pub fn is_aar(names: &[&str]) -> bool {
    names.contains(&"AndroidManifest.xml") && (names.contains(&"classes.jar") || names.contains(&"R.txt"))
}

/// Keeps the version of each class that the newest JVM would load.
fn keep_one_version(
    classes: &mut Vec<usize>,
    names: &[&str],
    is_multi_release: impl Fn(Option<usize>) -> bool,
) {
    let manifests = manifests_by_root(names);
    let (mut has_versions, mut best) = (FxHashMap::default(), FxHashMap::default());
    let mut rank = |index: usize| {
        let Some((root, version, path)) = split_version(names[index]) else {
            return (without_class_folder(names[index]), (true, 0));
        };
        let mut roots = root.rmatch_indices('/').map(|(end, _)| &root[..=end]).chain([""]);
        let manifest = roots.find_map(|root| manifests.get(root)).copied();
        let counts = *has_versions.entry(manifest).or_insert_with(|| is_multi_release(manifest));
        (without_class_folder(&format!("{root}{path}")), (counts, version))
    };
    for (path, rank) in classes.iter().map(|&index| rank(index)) {
        let so_far = best.entry(path).or_insert(rank);
        *so_far = rank.max(*so_far);
    }
    classes.retain(|&index| {
        let (path, rank) = rank(index);
        best[&path] == rank
    });
}

/// Spring Boot moves a JAR's classes to such a folder, and leaves their versions at the top.
fn without_class_folder(name: &str) -> String {
    CLASS_FOLDERS.iter().fold(name.to_owned(), |name, folder| name.replacen(folder, "", 1))
}

fn manifests_by_root<'a>(names: &[&'a str]) -> FxHashMap<&'a str, usize> {
    let root = |name: &'a str| {
        let (root, end) = name.split_at_checked(name.len().checked_sub(MANIFEST.len())?)?;
        end.eq_ignore_ascii_case(MANIFEST).then_some(root)
    };
    // Backwards, so that the first of two wins.
    (0..names.len()).rev().filter_map(|index| Some((root(names[index])?, index))).collect()
}

/// What stands before `META-INF/versions/N/`, N, and what follows.
fn split_version(name: &str) -> Option<(&str, u32, &str)> {
    let (root, rest) = name.split_once(VERSIONS)?;
    let (version, path) = rest.split_once('/')?;
    Some((root, version.parse().ok()?, path))
}
