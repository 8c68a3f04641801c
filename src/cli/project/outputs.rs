//! Where each build tool puts one module's classes.

use std::cmp::Reverse;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use crate::file_name::has_extension;
use crate::tree;

const MAVEN: &str = "target/classes";
const GRADLE: [&str; 6] = [
    "build/classes/java/main",
    "build/classes/kotlin/main",
    "build/classes/groovy/main",
    "build/classes/scala/main",
    "build/classes/java/jvmMain",
    "build/classes/kotlin/jvm/main",
];
/// Each holds a folder for each variant.
const ANDROID_JAVA: &str = "build/intermediates/javac";
const ANDROID_KOTLIN: &str = "build/tmp/kotlin-classes";
const ANDROID_BUILT_IN_KOTLIN: &str = "build/intermediates/built_in_kotlinc";
const TEST_VARIANTS: [&str; 4] = ["UnitTest", "AndroidTest", "ScreenshotTest", "TestFixtures"];

/// The folders that hold the module's classes, each class once. Empty if it is not built.
pub fn class_folders(module: &Path, variant: Option<&str>) -> Vec<PathBuf> {
    let maven = built(module.join("pom.xml").is_file().then(|| module.join(MAVEN)));
    let gradle = match choose_variant(module, variant) {
        Some(variant) => variant_folders(module, &variant),
        None => built(GRADLE.map(|folder| module.join(folder))),
    };
    let prefers_maven = gradle.is_empty() || !maven.is_empty() && last_built(&maven) >= last_built(&gradle);
    if prefers_maven { maven } else { gradle }
}

/// The Android variants that have classes, without those of tests.
pub fn variants(module: &Path) -> Vec<String> {
    let mut names: Vec<String> = [ANDROID_JAVA, ANDROID_KOTLIN, ANDROID_BUILT_IN_KOTLIN]
        .iter()
        .filter_map(|folder| module.join(folder).read_dir().ok())
        .flatten()
        .filter_map(|entry| entry.ok()?.file_name().into_string().ok())
        .filter(|name| !TEST_VARIANTS.iter().any(|suffix| name.ends_with(suffix)))
        .collect();
    names.sort();
    names.dedup();
    names.retain(|name| !variant_folders(module, name).is_empty());
    names
}

fn choose_variant(module: &Path, wanted: Option<&str>) -> Option<String> {
    let mut names = variants(module);
    if names.len() > 1 {
        let build_type = wanted.unwrap_or_default();
        let wanted = build_type.to_lowercase();
        names.sort_by_cached_key(|name| {
            let lower = name.to_lowercase();
            // An app's `freeRelease` is built against the `release` of a library without flavours.
            let fit = if wanted.ends_with(&lower) { lower.len() } else { 0 };
            Reverse((
                fit,
                has_build_type(name, build_type),
                lower.ends_with("debug"),
                last_built(&variant_folders(module, name)),
            ))
        });
    }
    names.into_iter().next()
}

/// As `freeRelease` has `release`.
pub fn has_build_type(variant: &str, build_type: &str) -> bool {
    !build_type.is_empty() && variant.ends_with(&capitalised(build_type))
}

fn capitalised(name: &str) -> String {
    let mut letters = name.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

fn variant_folders(module: &Path, variant: &str) -> Vec<PathBuf> {
    let title = capitalised(variant);
    let java = [
        format!("{ANDROID_JAVA}/{variant}/compile{title}JavaWithJavac/classes"),
        format!("{ANDROID_JAVA}/{variant}/classes"),
    ];
    let kotlin = [
        format!("{ANDROID_BUILT_IN_KOTLIN}/{variant}/compile{title}Kotlin/classes"),
        format!("{ANDROID_KOTLIN}/{variant}"),
    ];
    // An upgrade of the plugin leaves the older folder behind.
    let first_built = |places: [String; 2]| built(places.map(|place| module.join(place))).into_iter().next();
    [java, kotlin].into_iter().filter_map(first_built).collect()
}

fn built(folders: impl IntoIterator<Item = PathBuf>) -> Vec<PathBuf> {
    folders.into_iter().filter(|folder| class_files(folder).next().is_some()).collect()
}

fn last_built(folders: &[PathBuf]) -> Option<SystemTime> {
    let files = folders.iter().flat_map(|folder| class_files(folder));
    files.filter_map(|file| file.metadata().ok()?.modified().ok()).max()
}

fn class_files(folder: &Path) -> impl Iterator<Item = PathBuf> {
    tree::files(folder).flatten().filter(|file| has_extension(file, "class"))
}
