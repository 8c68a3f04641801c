//! Finds the source file of a class.
//!
//! A name from a class file is only ever a key into a listing of the source roots, never a path to
//! open. So no such name can lead outside them.

use std::cell::{OnceCell, RefCell};
use std::cmp::Reverse;
use std::ffi::OsStr;
use std::path::{Component, Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use anyhow::{Context, Result, ensure};
use rustc_hash::FxHashMap;
use walkdir::{DirEntry, WalkDir};

use super::comments::without_comments_and_strings;
use crate::file_name::{Language, has_extension, is_source, is_test_source_set};
use crate::finding::{Site, SourceFile};
use crate::text_file;

const BUILD_FILES: [&str; 5] = ["pom.xml", "build.gradle", "build.gradle.kts", "build.sbt", "Cargo.toml"];

/// The source roots of a run. They are not listed until a report asks for a file.
#[derive(Default)]
pub struct Sources {
    roots: Vec<PathBuf>,
    repository: Option<PathBuf>,
    origins: FxHashMap<SourceFile, Arc<Path>>,
    by_name: OnceCell<FxHashMap<String, Vec<PathBuf>>>,
    found: RefCell<FxHashMap<SourceFile, Option<Rc<Source>>>>,
}

/// A source file that was found.
pub struct Source {
    /// With `/`, from the repository root; for a file outside the repository, from its source root.
    pub path: String,
    lines: Vec<String>,
    code: OnceCell<Vec<String>>,
}

impl Source {
    /// Counted from 1.
    pub fn line(&self, number: u32) -> Option<&str> {
        self.lines.get((number as usize).checked_sub(1)?).map(String::as_str)
    }

    /// As [`Source::line`], trimmed and without comments and literals.
    pub fn code(&self, number: u32) -> Option<&str> {
        let code = self.code.get_or_init(|| {
            without_comments_and_strings(&self.lines.join("\n"), Language::of(&self.path))
                .lines()
                .map(str::to_owned)
                .collect()
        });
        code.get((number as usize).checked_sub(1)?).map(|line| line.trim())
    }

    pub fn lines(&self) -> &[String] {
        &self.lines
    }
}

impl Sources {
    /// Paths in reports are relative to `repository`. Fails if a root is not a folder.
    pub fn new(roots: &[PathBuf], repository: Option<&Path>) -> Result<Sources> {
        Ok(Sources {
            roots: roots.iter().map(|root| real_folder(root)).collect::<Result<_>>()?,
            repository: repository.map(real_folder).transpose()?,
            ..Sources::default()
        })
    }

    pub fn has_roots(&self) -> bool {
        !self.roots.is_empty()
    }

    /// Says which class file or archive each source was compiled into. Where several modules have a
    /// file of one name and package, the nearest to it wins.
    pub fn set_origins(&mut self, origins: impl IntoIterator<Item = (SourceFile, Arc<Path>)>) {
        for (source, origin) in origins {
            self.origins.entry(source).or_insert(origin);
        }
    }

    pub fn find(&self, file: &SourceFile) -> Option<Rc<Source>> {
        if let Some(known) = self.found.borrow().get(file) {
            return known.clone();
        }
        let source = self.search(file).map(Rc::new);
        self.found.borrow_mut().insert(file.clone(), source.clone());
        source
    }

    /// The path that reports give: that of the source if it is found, and else `pkg/File.java`.
    pub fn path(&self, file: &SourceFile) -> String {
        self.find(file).map_or_else(|| conventional_path(file), |source| source.path.clone())
    }

    /// `path:line`, or the path alone without debug information.
    pub fn place(&self, site: &Site) -> String {
        super::words::with_line(&self.path(&site.source), site)
    }

    fn search(&self, file: &SourceFile) -> Option<Source> {
        let namesakes = self.by_name.get_or_init(|| list(&self.roots)).get(base_name(&file.name))?;
        let origin = self.origins.get(file).and_then(|origin| origin.canonicalize().ok());
        let conventional = conventional_path(file);
        let mut candidates: Vec<&PathBuf> = namesakes.iter().collect();
        candidates.sort_by_cached_key(|path| {
            let nearness = origin.as_ref().map_or(0, |origin| shared_depth(origin, path));
            let variant_fit = origin.as_ref().map_or(0, |origin| fit_to_variant(path, origin, nearness));
            (Reverse(nearness), is_in_test_folder(path), Reverse(variant_fit), !path.ends_with(&conventional))
        });
        candidates.into_iter().find_map(|path| {
            let text = text_file::read(path).ok()?;
            (declared_package(&text, Language::of(path)) == file.package).then(|| Source {
                path: self.relative(path),
                lines: text.lines().map(str::to_owned).collect(),
                code: OnceCell::new(),
            })
        })
    }

    fn relative(&self, path: &Path) -> String {
        let inside = self.repository.iter().chain(&self.roots).find_map(|base| path.strip_prefix(base).ok());
        let parts: Vec<_> = inside.unwrap_or(path).iter().map(|part| part.to_string_lossy()).collect();
        parts.join("/")
    }
}

fn real_folder(path: &Path) -> Result<PathBuf> {
    let real =
        path.canonicalize().with_context(|| format!("cannot use the source root {}", path.display()))?;
    ensure!(real.is_dir(), "the source root {} is not a folder", path.display());
    Ok(real)
}

/// Whether a file of this name holds source code for the JVM.
fn is_source_name(name: &str) -> bool {
    is_source(name) || has_extension(name, "kts")
}

/// The source files under `roots` by name, in a fixed order. Folders that cannot be read are left out.
fn list(roots: &[PathBuf]) -> FxHashMap<String, Vec<PathBuf>> {
    let mut by_name: FxHashMap<String, Vec<PathBuf>> = FxHashMap::default();
    for root in roots {
        let walk = WalkDir::new(root).sort_by_file_name().into_iter();
        for entry in walk.filter_entry(|entry| !holds_no_sources(entry)).flatten() {
            let Some(name) = entry.file_name().to_str().filter(|name| is_source_name(name)) else { continue };
            if entry.file_type().is_file() || links_to_file_in(entry.path(), roots) {
                by_name.entry(name.to_owned()).or_default().push(entry.path().to_owned());
            }
        }
    }
    by_name
}

fn links_to_file_in(link: &Path, roots: &[PathBuf]) -> bool {
    link.canonicalize().is_ok_and(|real| real.is_file() && roots.iter().any(|root| real.starts_with(root)))
}

/// These folders are most of a work tree, and hold at best copies of its sources.
fn holds_no_sources(entry: &DirEntry) -> bool {
    if entry.depth() == 0 || !entry.file_type().is_dir() {
        return false;
    }
    match entry.file_name().to_string_lossy().as_ref() {
        "node_modules" => true,
        // A package may have such a name too.
        "build" | "target" => BUILD_FILES.iter().any(|file| entry.path().with_file_name(file).exists()),
        name => name.starts_with('.'),
    }
}

fn shared_depth(one: &Path, other: &Path) -> usize {
    one.components().zip(other.components()).take_while(|(a, b)| a == b).count()
}

/// How much of the class's variant the source set names: `src/paid` is for `build/…/paidDebug`, `src/free` is not.
/// Both are in the module that their first `shared` parts name.
fn fit_to_variant(source: &Path, class: &Path, shared: usize) -> usize {
    let mut parts = source.iter().skip(shared).map(OsStr::to_string_lossy);
    let is_in_variant = |set: &str| {
        let set = words_of(set);
        class.iter().skip(shared).any(|part| words_of(&part.to_string_lossy()).contains(&set))
    };
    match (parts.next().as_deref(), parts.next().as_deref()) {
        (Some("src"), Some("main")) => 1,
        (Some("src"), Some(set)) if is_in_variant(set) => 1 + set.len(),
        _ => 0,
    }
}

/// ` paid debug ` for `paidDebug`.
fn words_of(name: &str) -> String {
    let spaced = name
        .chars()
        .flat_map(|letter| letter.is_uppercase().then_some(' ').into_iter().chain(letter.to_lowercase()));
    format!(" {} ", String::from_iter(spaced))
}

/// `src/test`, `src/androidTest` and the like.
fn is_in_test_folder(path: &Path) -> bool {
    let parts: Vec<Component> = path.components().collect();
    parts.windows(2).any(|pair| {
        pair[0].as_os_str() == "src" && is_test_source_set(&pair[1].as_os_str().to_string_lossy())
    })
}

/// Some compilers put a whole path in the `SourceFile` attribute.
pub(super) fn base_name(name: &str) -> &str {
    name.rsplit(['/', '\\']).next().unwrap_or(name)
}

/// `pkg/File.java`: never empty, absolute or upward, whatever the class file says.
fn conventional_path(file: &SourceFile) -> String {
    let name =
        Some(base_name(&file.name)).filter(|name| !matches!(*name, "" | "." | "..")).unwrap_or("Unknown");
    let folders = file.package.split(['.', '/', '\\']).filter(|folder| !folder.is_empty());
    folders.chain([name]).collect::<Vec<_>>().join("/")
}

/// The package that Java, Kotlin, Scala or Groovy source declares; empty if it declares none.
pub fn declared_package(text: &str, language: Language) -> String {
    let code = without_comments_and_strings(text, language);
    let mut parts: Vec<String> = Vec::new();
    let mut statements = code.split(['\n', ';']).map(str::trim).filter(|text| !text.is_empty()).peekable();
    while let Some(statement) = statements.next() {
        // An annotation's arguments may have spaces in them.
        let is_annotated = statement.starts_with('@');
        let mut words = statement.split_whitespace().skip_while(|&word| is_annotated && word != "package");
        match words.next() {
            // Scala's `package object` declares a class, and its package clauses add up.
            Some("package") if words.clone().next() != Some("object") => {
                let mut name: String = words.take_while(|word| *word != "{").collect();
                while let Some(more) =
                    statements.next_if(|next| name.is_empty() || name.ends_with('.') || next.starts_with('.'))
                {
                    name.extend(more.split_whitespace());
                }
                parts.push(name.replace(['`', '{'], ""));
            }
            Some("import" | "class" | "interface" | "object" | "public") => break,
            _ => {}
        }
    }
    parts.join(".")
}
