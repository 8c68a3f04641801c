//! `impasse.toml`. Bots read it from strangers' branches, so no key may name a command, a
//! revision or a file to write.

use std::path::{Path, PathBuf};

use anyhow::Result;
use serde::Deserialize;

use super::args::{FailOn, InputArgs, LeastConfidence};
use super::paths;
use super::rule_names::RuleName;
use crate::models::{AnnotationModel, ClassModel, FieldModel, MethodModel, ModelFile, Names};
use crate::text_file;

const FILE_NAME: &str = "impasse.toml";

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Config {
    #[serde(skip)]
    pub file: Option<PathBuf>,

    pub inputs: Vec<ConfigPath>,
    pub classpath: Vec<ConfigPath>,
    pub source_roots: Vec<ConfigPath>,
    pub variant: Option<String>,
    pub mapping: Option<ConfigPath>,

    pub enable: Vec<RuleName>,
    pub disable: Vec<RuleName>,
    pub confidence: Option<LeastConfidence>,
    pub fail_on: Option<FailOn>,
    pub exclude_packages: Vec<String>,
    pub baseline: Option<ConfigPath>,
    pub lock_order: Vec<String>,

    pub models: Vec<ConfigPath>,
    skip: Vec<SkippedMethod>,
    class: Vec<ClassModel>,
    method: Vec<MethodModel>,
    field: Vec<FieldModel>,
    annotation: Vec<AnnotationModel>,
}

/// Relative to the configuration's folder, and so of no use until [`Config::path`] has resolved it.
#[derive(Deserialize)]
#[serde(try_from = "String")]
pub struct ConfigPath(String);

impl TryFrom<String> for ConfigPath {
    type Error = &'static str;

    fn try_from(path: String) -> Result<ConfigPath, Self::Error> {
        if path.is_empty() {
            Err("a path is empty")
        } else if path.contains(char::is_control) {
            // What TOML makes of "app\target\build".
            Err("a path holds a control code; write `/` between folders")
        } else {
            // The file is shared between systems.
            Ok(ConfigPath(path.replace('\\', "/")))
        }
    }
}

#[derive(Deserialize)]
#[serde(try_from = "String")]
struct SkippedMethod(MethodModel);

impl TryFrom<String> for SkippedMethod {
    type Error = String;

    fn try_from(text: String) -> Result<SkippedMethod, String> {
        let names = |name: &str| Names::new(vec![name.to_owned()]);
        let model = |(class, name)| MethodModel {
            class: names(class),
            name: names(name),
            skip: Some(true),
            ..Default::default()
        };
        let is_valid = |model: &MethodModel| {
            ModelFile { method: vec![model.clone()], ..Default::default() }.validate("", "").is_ok()
        };
        let complaint =
            || format!("`{text}` is not a method such as `com.acme.Log.write` or `com.acme.Log.*`");
        text.rsplit_once('.').map(model).filter(is_valid).map(SkippedMethod).ok_or_else(complaint)
    }
}

impl Config {
    /// The file that the flags name, or else the nearest one; empty if there is none.
    pub fn find(args: &InputArgs) -> Result<Config> {
        let nearest = || {
            let folder = paths::working_folder().ok()?;
            let file = folder.ancestors().map(|folder| folder.join(FILE_NAME)).find(|file| file.is_file())?;
            Some(paths::from_here(&file))
        };
        match args.config.clone().or_else(nearest).filter(|_| !args.no_config) {
            Some(file) => Config::read(file),
            None => Ok(Config::default()),
        }
    }

    fn read(file: PathBuf) -> Result<Config> {
        let (origin, text) = (file.display().to_string(), text_file::read(&file)?);
        let config: Config = text_file::parse_toml(&origin, &text)?;
        config.inline_models().validate(&origin, &text)?;
        Ok(Config { file: Some(file), ..config })
    }

    pub fn folder(&self) -> &Path {
        self.file.as_deref().and_then(Path::parent).unwrap_or(Path::new(""))
    }

    pub fn path(&self, path: &ConfigPath) -> PathBuf {
        self.folder().join(&path.0)
    }

    pub fn baseline_path(&self) -> Option<PathBuf> {
        self.baseline.as_ref().map(|path| self.path(path))
    }

    pub fn paths(&self, own: &[ConfigPath]) -> Vec<PathBuf> {
        own.iter().map(|path| self.path(path)).collect()
    }

    /// `flags` if there are any, and else what the configuration says.
    pub fn paths_unless(&self, flags: &[PathBuf], own: &[ConfigPath]) -> Vec<PathBuf> {
        if flags.is_empty() { self.paths(own) } else { flags.to_vec() }
    }

    /// The entries in the model format, and `skip` as such entries.
    pub fn inline_models(&self) -> ModelFile {
        ModelFile {
            class: self.class.clone(),
            method: self.method.iter().chain(self.skip.iter().map(|skipped| &skipped.0)).cloned().collect(),
            field: self.field.clone(),
            annotation: self.annotation.clone(),
        }
    }
}
