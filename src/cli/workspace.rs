//! What a command works on, from its flags, the configuration and the working folder.

use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};

use super::args::{InputArgs, OutputArgs};
use super::config::Config;
use super::console::Console;
use super::output::Output;
use super::paths::{self, listed};
use super::patterns::{self, expand_all};
use super::project::Project;
use crate::analysis::{Analysis, Inputs};
use crate::file_name::has_extension;
use crate::finding::{Notice, NoticeKind};
use crate::mapping::Mapping;
use crate::models::{BlockKind, Models};
use crate::report::Sources;
use crate::rule::Rule;
use crate::scope::git;

pub struct Workspace<'a> {
    args: &'a InputArgs,
    console: &'a Console,
    pub config: Config,
    /// The root of the enclosing git work tree.
    pub repository: Option<PathBuf>,
    /// Empty if the project is to be searched for its classes.
    pub named_inputs: Vec<PathBuf>,
    /// Empty if the default applies.
    pub named_source_roots: Vec<PathBuf>,
    /// All that [`Workspace::tell`] has shown, for the reports that repeat it.
    pub notices: Vec<Notice>,
    pub here: PathBuf,
    project: OnceCell<Option<Project>>,
}

impl<'a> Workspace<'a> {
    pub fn new(args: &'a InputArgs, console: &'a Console) -> Result<Workspace<'a>> {
        let here = paths::working_folder()?;
        let config = Config::find(args)?;
        Ok(Workspace {
            args,
            console,
            repository: git::work_tree_around(&here),
            named_inputs: expand_all(&config.paths_unless(&args.paths, &config.inputs))?,
            named_source_roots: expand_all(&config.paths_unless(&args.source_root, &config.source_roots))?,
            config,
            notices: Vec::new(),
            here,
            project: OnceCell::new(),
        })
    }

    pub fn tell(&mut self, notices: impl IntoIterator<Item = Notice>) {
        for notice in notices {
            self.console.notice(&notice);
            self.notices.push(notice);
        }
    }

    pub fn warn(&mut self, message: String) {
        self.tell([Notice { kind: NoticeKind::Warning, message }]);
    }

    pub fn project(&self) -> Option<&Project> {
        self.project.get_or_init(|| Project::around(&self.here, self.repository.as_deref())).as_ref()
    }

    /// Refuses a file that the run reads. The baseline is left to the command, since `check` can renew it.
    pub fn output(&self, args: &OutputArgs) -> Result<Output> {
        let model_patterns = self.config.paths(&self.config.models);
        let models = model_patterns.iter().flat_map(|pattern| patterns::expand(pattern).unwrap_or_default());
        let read = [
            (self.named_inputs.clone(), "one of the inputs"),
            (self.classpath_entries(), "on the classpath"),
            (Vec::from_iter(self.config.file.clone()), "the configuration"),
            (models.chain(self.args.models.clone()).collect(), "a model file"),
            (Vec::from_iter(self.mapping()), "the mapping"),
        ];
        Output::new(args.output.as_deref(), &read)
    }

    /// Never dropped: freeing a large program takes long, and the process is about to end.
    pub fn load(&mut self, changed: &[&Path], rules: &BTreeSet<Rule>) -> Result<ManuallyDrop<Analysis>> {
        let (mut models, mapping) =
            (self.models()?, self.mapping().as_deref().map(Mapping::read).transpose()?);
        // Such calls are everywhere, and would use up the calls that a walk has for the other rules.
        if !rules.contains(&Rule::UiRegex) {
            models.forget_blocking(BlockKind::Regex);
        }
        let paths = self.inputs(changed)?;
        let mut classpath = self.classpath()?;
        // A build's classpath holds the module's own classes too.
        let own: Vec<PathBuf> = paths.iter().filter_map(|path| path.canonicalize().ok()).collect();
        classpath.retain(|entry| !entry.canonicalize().is_ok_and(|entry| own.contains(&entry)));
        let inputs = Inputs { paths, classpath, models, mapping };
        let analysis = self.console.progress("Reading", |on_class| Analysis::load(inputs, on_class))?;
        self.tell(analysis.notices().iter().cloned());
        Ok(ManuallyDrop::new(analysis))
    }

    /// Cheap: the roots are not listed until a report asks for a file.
    pub fn sources(&self) -> Result<Sources> {
        let top = self.repository.clone().or_else(|| self.root_of_inputs());
        let roots =
            if self.named_source_roots.is_empty() { top.as_slice() } else { &self.named_source_roots };
        Sources::new(roots, top.as_deref())
    }

    /// The project's root, unless the inputs are from elsewhere.
    fn root_of_inputs(&self) -> Option<PathBuf> {
        if self.named_inputs.is_empty() {
            return Some(self.project()?.root.clone());
        }
        let root = Project::root_above(&self.here, None).filter(|_| self.named_source_roots.is_empty())?;
        let is_inside = |input: &PathBuf| input.canonicalize().is_ok_and(|input| input.starts_with(root));
        self.named_inputs.iter().any(is_inside).then(|| root.to_owned())
    }

    fn mapping(&self) -> Option<PathBuf> {
        self.args.mapping.clone().or_else(|| Some(self.config.path(self.config.mapping.as_ref()?)))
    }

    /// Later models win, so those of the flags come last.
    fn models(&self) -> Result<Models> {
        let mut models = Models::built_in();
        for file in expand_all(&self.config.paths(&self.config.models))? {
            models.add_file(&file)?;
        }
        models.add(self.config.inline_models());
        self.args.models.iter().try_for_each(|file| models.add_file(file))?;
        Ok(models)
    }

    fn inputs(&mut self, changed: &[&Path]) -> Result<Vec<PathBuf>> {
        if !self.named_inputs.is_empty() {
            if self.args.variant.is_some() {
                self.warn("--variant has no effect when paths or `inputs` name the classes".to_owned());
            }
            return Ok(self.named_inputs.clone());
        }
        let Some(project) = self.project() else {
            bail!(
                "there is no Maven or Gradle project here. Pass a JAR, an AAR or a folder of classes, \
                 or set `inputs` in impasse.toml"
            );
        };
        let classes =
            project.classes(self.args.variant.as_deref().or(self.config.variant.as_deref()), changed)?;
        let advice = project.build_advice();
        if classes.folders.is_empty() {
            ensure!(!project.has_sources(), "the project has no compiled classes; {advice}");
            bail!(
                "the project has neither compiled classes nor JVM sources. Pass a JAR, an AAR or a folder \
                 of classes; or, if the build generates the code, {advice}"
            );
        }
        let folders: Vec<PathBuf> = classes.folders.iter().map(|folder| paths::from_here(folder)).collect();
        self.console.note(format!("loading {}", listed(&folders)));
        if !classes.unbuilt.is_empty() {
            let modules: Vec<PathBuf> =
                classes.unbuilt.iter().map(|module| paths::from_here(module)).collect();
            self.warn(format!("left out, with sources but no classes: {}; {advice}", listed(&modules)));
        }
        Ok(folders)
    }

    fn classpath_entries(&self) -> Vec<PathBuf> {
        let flags: Vec<PathBuf> = self.args.classpath.iter().flat_map(std::env::split_paths).collect();
        self.config.paths_unless(&flags, &self.config.classpath)
    }

    /// Written as for `java -cp`, since it is often copied from a build.
    fn classpath(&mut self) -> Result<Vec<PathBuf>> {
        let mut classpath = Vec::new();
        for entry in self.classpath_entries() {
            if entry.as_os_str().is_empty() || has_extension(&entry, "pom") {
                continue;
            }
            let mut found = patterns::expand(&entry)?;
            found.retain(|path| path.symlink_metadata().is_ok());
            let problem = match found.is_empty() {
                true => "nothing is there",
                false => "`*` takes only `.jar` files, and none is there; for AARs, write `*.aar`",
            };
            found.retain(|path| !entry.ends_with("*") || has_extension(path, "jar"));
            if found.is_empty() {
                self.warn(format!("{} is on the classpath, but {problem}", entry.display()));
            }
            for link in found.extract_if(.., |path| !path.exists()) {
                self.warn(format!(
                    "{} is on the classpath, but is a link that leads nowhere",
                    link.display()
                ));
            }
            classpath.append(&mut found);
        }
        Ok(classpath)
    }
}

/// Tells `sources` where each class came from, so that it can choose between files of one name.
pub fn link_sources(sources: &mut Sources, analysis: &Analysis) {
    if sources.has_roots() {
        sources
            .set_origins(analysis.classes().map(|class| (class.source.clone(), class.origin.file.clone())));
    }
}
