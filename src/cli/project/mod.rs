//! Finds a Maven, Gradle or Android project and its compiled classes. It never runs the build.

mod modules;
mod outputs;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use walkdir::WalkDir;

use self::modules::{
    folders_below, is_doubtful, lists_maven_modules, maven_modules_beside, module_of_main_source,
};
use super::paths;
use crate::file_name::is_source;
use crate::scope::git;

const POM: [&str; 1] = ["pom.xml"];
const GRADLE_SETTINGS: [&str; 2] = ["settings.gradle", "settings.gradle.kts"];
const GRADLE_BUILD: [&str; 2] = ["build.gradle", "build.gradle.kts"];
/// The folders of a source set, as in `src/main/java`.
pub const LANGUAGE_FOLDERS: [&str; 4] = ["java", "kotlin", "scala", "groovy"];
/// Code that runs only in the build itself.
pub const BUILD_LOGIC: [&str; 2] = ["buildSrc", "build-logic"];

/// How far to look down from a folder that is in no project, which may be the whole disk.
const SEARCH_DEPTH: usize = 3;

pub struct Project {
    pub root: PathBuf,
    /// The outermost folders with a build file: the root, unless that only holds projects. Never empty.
    builds: Vec<PathBuf>,
    /// Every folder that could be a module. Gradle's need no build file of their own.
    folders: Vec<PathBuf>,
}

#[derive(Default)]
pub struct Classes {
    pub folders: Vec<PathBuf>,
    /// Modules with sources but no classes.
    pub unbuilt: Vec<PathBuf>,
}

impl Project {
    /// The whole build that `here` is part of, or else the builds just below it.
    pub fn around(here: &Path, repository: Option<&Path>) -> Option<Project> {
        let (root, builds) = match Project::root_above(here, repository) {
            Some(root) => (root, [vec![root.to_owned()], maven_modules_beside(root)].concat()),
            None => {
                let builds_below = |repository| {
                    let mut folders = folders_below(here, SEARCH_DEPTH, repository);
                    folders.retain(|folder| has_build_file(folder));
                    folders
                };
                let own = git::repository_of(here);
                let mut builds = builds_below(own.as_deref());
                // A bare repository has all its code in work trees.
                if builds.is_empty() && own.is_some() {
                    builds = builds_below(None);
                }
                builds.dedup_by(|inner, outer| inner.starts_with(outer));
                (here, builds)
            }
        };
        let modules_of =
            |build: &PathBuf| folders_below(build, usize::MAX, git::repository_of(build).as_deref());
        let folders = builds.iter().flat_map(modules_of).collect();
        (!builds.is_empty()).then(|| Project { root: root.to_owned(), builds, folders })
    }

    /// The top of the build that `here` is part of.
    pub fn root_above<'a>(here: &'a Path, repository: Option<&Path>) -> Option<&'a Path> {
        let upwards =
            || here.ancestors().take_while(|folder| repository.is_none_or(|top| folder.starts_with(top)));
        let nearest = upwards().find(|folder| has_build_file(folder))?;
        let root = upwards()
            .find(|folder| has_any(folder, &GRADLE_SETTINGS))
            .or_else(|| upwards().filter(|folder| lists_maven_modules(folder)).last());
        Some(root.filter(|root| nearest.starts_with(root)).unwrap_or(nearest))
    }

    pub fn contains(&self, file: &Path) -> bool {
        self.builds.iter().any(|build| file.starts_with(build))
    }

    /// One variant of each module, without its tests. Of two classes with one name the first wins, so the
    /// modules with a `changed` file come first.
    pub fn classes(&self, variant: Option<&str>, changed: &[&Path]) -> Result<Classes> {
        if let Some(variant) = variant {
            let mut built: Vec<String> =
                self.folders.iter().flat_map(|module| outputs::variants(module)).collect();
            built.sort();
            built.dedup();
            let others = if built.is_empty() { "none".to_owned() } else { built.join(", ") };
            ensure!(
                built.iter().any(|name| name == variant || outputs::has_build_type(name, variant)),
                "the variant {variant} is not built; built: {others}"
            );
        }
        let mut classes = Classes::default();
        let with_change: BTreeSet<&Path> =
            changed.iter().filter_map(|file| module_of_main_source(file)).collect();
        let with_classes = |module| {
            let folders = outputs::class_folders(module, variant);
            (!folders.is_empty() || (has_main_sources(module) && self.is_module(module)))
                .then_some((module, folders))
        };
        let mut modules: Vec<_> =
            self.folders.iter().map(PathBuf::as_path).filter_map(with_classes).collect();
        modules.sort_by_cached_key(|&(module, _)| (!with_change.contains(module), is_doubtful(module)));
        for (module, mut folders) in modules {
            if folders.is_empty() {
                classes.unbuilt.push(module.to_owned());
            }
            classes.folders.append(&mut folders);
        }
        Ok(classes)
    }

    /// Wherever they are, since a build can name its own source folders.
    pub fn has_sources(&self) -> bool {
        has_sources_in(&self.root)
    }

    fn is_module(&self, folder: &Path) -> bool {
        let mut above = folder.ancestors().take_while(|above| above.starts_with(&self.root));
        has_build_file(folder) || above.any(|above| has_any(above, &GRADLE_SETTINGS))
    }

    /// Gradle compiles nothing when only a file's time has changed.
    pub fn rebuild_advice(&self) -> String {
        let is_maven = has_any(&self.builds[0], &POM);
        self.build_advice() + if is_maven { "" } else { " (with `--rerun-tasks` if that compiles nothing)" }
    }

    /// "run `mvn compile`", and where if that is not here.
    pub fn build_advice(&self) -> String {
        let folder = &self.builds[0];
        let tool = |wrapper: &str, plain: &str| match folder.join(wrapper).is_file() {
            true => format!(".{}{wrapper}", std::path::MAIN_SEPARATOR),
            false => plain.to_owned(),
        };
        let is_android = |module: &PathBuf| {
            has_any(module, &["src/main/AndroidManifest.xml"]) || module.join("build/intermediates").is_dir()
        };
        let command = if has_any(folder, &POM) {
            format!("{} compile", tool("mvnw", "mvn"))
        } else if self.folders.iter().any(is_android) {
            format!("{} assembleDebug", tool("gradlew", "gradle"))
        } else {
            format!("{} classes", tool("gradlew", "gradle"))
        };
        match paths::from_here(folder) {
            place if place == Path::new(".") => format!("run `{command}`"),
            place => format!("run `{command}` in {}", place.display()),
        }
    }
}

fn has_any(folder: &Path, files: &[&str]) -> bool {
    files.iter().any(|file| folder.join(file).is_file())
}

fn has_build_file(folder: &Path) -> bool {
    has_any(folder, &POM) || has_any(folder, &GRADLE_BUILD) || has_any(folder, &GRADLE_SETTINGS)
}

fn has_main_sources(module: &Path) -> bool {
    LANGUAGE_FOLDERS.iter().any(|language| has_sources_in(&module.join("src/main").join(language)))
}

fn has_sources_in(folder: &Path) -> bool {
    WalkDir::new(folder).into_iter().flatten().any(|entry| is_source(entry.path()))
}
