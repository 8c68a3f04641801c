//! Compares model entries with real declarations.

use std::collections::{BTreeMap, BTreeSet};

use crate::javap::{Class, Javap, Method};
use crate::schema::{BlockKind, ClassModel, FieldModel, MethodModel, ModelFile, Role};
use crate::syntax::{Names, Operand, Place, RunsOn, matches};

pub struct Checker {
    /// Whether a class of this name must exist. Nothing is said about the others.
    covers: fn(&str) -> bool,
    classes: BTreeMap<String, Class>,
    packages: BTreeSet<String>,
    /// Types that a factory makes around a task, such as Kotlin's `Lazy`.
    wrappers: BTreeSet<String>,
}

impl Checker {
    pub fn new<'a>(
        javap: &Javap,
        covers: fn(&str) -> bool,
        files: impl IntoIterator<Item = &'a ModelFile>,
    ) -> Checker {
        let files = Vec::from_iter(files);
        let mut checker = Checker {
            covers,
            classes: BTreeMap::new(),
            packages: javap.packages_of_java_base(),
            wrappers: BTreeSet::new(),
        };
        let named = files.iter().flat_map(|file| class_names(file));
        javap.read(
            named.filter(|name| covers(name) && !name.contains('*')).cloned().collect(),
            &mut checker.classes,
        );

        let mut task_types = BTreeSet::new();
        let mut wrappers = BTreeSet::new();
        for entry in files.iter().flat_map(|file| &file.method) {
            for class in &entry.class.texts {
                for method in checker.matching(entry, class) {
                    task_types.extend(task_type(entry, class, method).map(str::to_owned));
                    if entry.makes.is_some_and(|makes| makes.role == Role::Wrapper) {
                        wrappers.insert(method.result.clone());
                    }
                }
            }
        }
        checker.wrappers = wrappers;
        javap.read(task_types, &mut checker.classes);
        checker
    }

    pub fn class_count(&self) -> usize {
        self.classes.len()
    }

    pub fn faults(&self, file: &ModelFile) -> BTreeSet<String> {
        let covered = class_names(file).filter(|name| (self.covers)(name));
        let mut faults: BTreeSet<String> = covered.filter_map(|name| self.absence(name)).collect();
        faults.extend(file.class.iter().flat_map(|entry| self.class_faults(entry)));
        faults.extend(file.field.iter().flat_map(|entry| self.field_faults(entry)));
        faults.extend(file.method.iter().flat_map(|entry| self.method_faults(entry)));
        faults
    }

    fn absence(&self, name: &str) -> Option<String> {
        match name.strip_suffix(".*") {
            Some(package) => (!self.packages.contains(package)).then(|| format!("no package {package}")),
            None => (!self.classes.contains_key(name)).then(|| format!("no class {name}")),
        }
    }

    /// The class and all its supertypes, as far as they were read.
    fn lineage(&self, name: &str) -> BTreeMap<&str, &Class> {
        let mut lineage = BTreeMap::new();
        let mut pending = vec![name];
        while let Some(name) = pending.pop() {
            if let Some((name, class)) = self.classes.get_key_value(name)
                && lineage.insert(name.as_str(), class).is_none()
            {
                pending.extend(class.supertypes.iter().map(String::as_str));
            }
        }
        lineage
    }

    fn known<'a>(&self, names: &'a Names) -> Vec<&'a str> {
        names.texts.iter().map(String::as_str).filter(|name| self.classes.contains_key(*name)).collect()
    }

    fn class_faults(&self, entry: &ClassModel) -> Vec<String> {
        let mut faults = Vec::new();
        for class in self.known(&entry.name) {
            let lineage = self.lineage(class);
            let strangers = self.known(&entry.extends).into_iter().filter(|name| !lineage.contains_key(name));
            faults.extend(strangers.map(|stranger| format!("{class} does not extend {stranger}")));
        }
        faults
    }

    fn field_faults(&self, entry: &FieldModel) -> Vec<String> {
        let mut faults = Vec::new();
        for class in self.known(&entry.class) {
            let fields = &self.classes[class].static_fields;
            let absent =
                entry.name.texts.iter().filter(|name| !fields.iter().any(|field| matches(name, field)));
            faults.extend(absent.map(|name| format!("no static field {name} in {class}")));
        }
        faults
    }

    /// Each class must have one of the names, and each name must be in one of the classes.
    fn method_faults(&self, entry: &MethodModel) -> Vec<String> {
        let classes = self.known(&entry.class);
        let params =
            entry.params.as_ref().map(|params| format!("({})", params.join(", "))).unwrap_or_default();
        let mut faults = Vec::new();
        let mut found = Vec::new();
        for &class in &classes {
            let methods = self.matching(entry, class);
            if methods.is_empty() {
                faults.push(format!("{class} has none of {}{params}", entry.name.texts.join(", ")));
            }
            for method in methods {
                let call = format!("{class}.{}({})", method.name, method.params.join(", "));
                let misfits =
                    operand_faults(entry, class, method).chain(self.task_fault(entry, class, method));
                faults.extend(misfits.map(|misfit| format!("{call} {misfit}")));
                found.push(&method.name);
            }
        }
        if classes.len() == entry.class.texts.len() {
            let absent =
                entry.name.texts.iter().filter(|name| !found.iter().any(|found| name_fits(name, found)));
            faults.extend(absent.map(|name| format!("no method {name}{params} in {}", classes.join(", "))));
        }
        faults
    }

    fn matching(&self, entry: &MethodModel, class: &str) -> Vec<&Method> {
        let visible = self.lineage(class).into_iter().flat_map(|(owner, declared)| {
            declared.methods.iter().filter(move |method| owner == class || method.name != "<init>")
        });
        visible
            .filter(|method| entry.name.texts.iter().any(|name| name_fits(name, &method.name)))
            .filter(|method| !entry.except.matches_text(&method.name))
            .filter(|method| entry.params.as_ref().is_none_or(|params| params_fit(params, &method.params)))
            .collect()
    }

    fn task_fault(&self, entry: &MethodModel, class: &str, method: &Method) -> Option<String> {
        let runs = entry.runs.as_ref()?;
        let names = &runs.methods;
        let task = task_type(entry, class, method)?;
        // A parameter of a generic type can be any task, and so can what a wrapper holds.
        let is_open = task == "java.lang.Object"
            || !self.classes.contains_key(task)
            || (runs.task.place == Place::This && self.wrappers.contains(task));
        let lineage = self.lineage(task);
        // A hook, or the receiver's own method, may be that of a subclass.
        let is_of_heir = runs.if_declared || runs.task.place == Place::This;
        let heirs =
            self.classes.iter().filter(|(name, _)| is_of_heir && self.lineage(name).contains_key(task));
        let mut methods =
            lineage.values().copied().chain(heirs.map(|(_, class)| class)).flat_map(|class| &class.methods);
        (!is_open && !methods.any(|method| names.matches_text(&method.name)))
            .then(|| format!("runs a {task}, which has none of {}", names.texts.join(", ")))
    }
}

fn class_names(file: &ModelFile) -> impl Iterator<Item = &String> {
    // An `internal` entry is a naming habit, which no one library need follow.
    let of_classes =
        file.class.iter().filter(|entry| !entry.internal).flat_map(|entry| [&entry.name, &entry.extends]);
    let of_methods = file.method.iter().map(|entry| &entry.class);
    let of_fields = file.field.iter().map(|entry| &entry.class);
    of_classes.chain(of_methods).chain(of_fields).flat_map(|names| &names.texts)
}

fn name_fits(pattern: &str, name: &str) -> bool {
    if name == "<init>" { pattern == name } else { matches(pattern, name) }
}

fn params_fit(patterns: &[String], params: &[String]) -> bool {
    match (patterns, params) {
        ([rest], _) if rest == ".." => true,
        ([pattern, patterns @ ..], [param, params @ ..]) => {
            (pattern == "*" || pattern == param) && params_fit(patterns, params)
        }
        _ => patterns.is_empty() && params.is_empty(),
    }
}

fn type_at<'a>(place: Place, class: &'a str, method: &'a Method) -> Option<&'a str> {
    match place {
        Place::This => (!method.is_static).then_some(class),
        Place::Argument(index) => method.params.get(usize::from(index)).map(String::as_str),
        Place::Last => method.params.last().map(String::as_str),
        Place::Shutdown => Some("java.lang.Runtime"),
        Place::Result if method.name == "<init>" => Some(class),
        Place::Result => (method.result != "void").then_some(&method.result),
    }
}

fn task_type<'a>(entry: &MethodModel, class: &'a str, method: &'a Method) -> Option<&'a str> {
    let task = entry.runs.as_ref()?.task;
    type_at(task.place, class, method).filter(|name| !task.element && !name.ends_with(']'))
}

#[derive(Clone, Copy)]
enum Sort {
    Object,
    Primitive,
    Any,
}

fn operand_faults(entry: &MethodModel, class: &str, method: &Method) -> impl Iterator<Item = String> {
    operands(entry).into_iter().filter_map(move |(Operand { place, .. }, sort)| {
        let Some(actual) = type_at(place, class, method) else { return Some(format!("has no {place:?}")) };
        match (sort, actual.contains(['.', '['])) {
            (Sort::Object, false) => Some(format!("{place:?} is {actual}, not an object")),
            (Sort::Primitive, true) => Some(format!("{place:?} is {actual}, not a primitive")),
            _ => None,
        }
    })
}

/// What the entry needs of a method that it matches.
fn operands(entry: &MethodModel) -> Vec<(Operand, Sort)> {
    let mut objects = vec![
        entry.signals,
        entry.cancels,
        entry.interrupts,
        entry.returns,
        entry.initialises,
        entry.lock.map(|lock| lock.on),
    ];
    let mut primitives = vec![entry.assumes];
    let mut others = Vec::new();
    objects.extend(entry.stores.iter().flatten().copied().map(Some));
    if entry.returns.is_some() || entry.makes.is_some() || entry.tests.is_some() {
        others.push(Some(Operand { place: Place::Result, element: false }));
    }
    if let Some(blocks) = entry.blocks {
        objects.extend([blocks.unit, (blocks.kind == BlockKind::Stream).then_some(blocks.on)]);
        primitives.push(blocks.if_zero);
        others.push(blocks.timeout);
    }
    if let Some(makes) = entry.makes {
        objects.push(makes.of);
        primitives.push(makes.count);
    }
    if let Some(scales) = entry.scales {
        objects.push(scales.unit);
        others.push(Some(scales.count));
    }
    objects.extend([entry.awaits, entry.polls.map(|polls| polls.as_wait())].map(|awaits| Some(awaits?.on)));
    if let Some(runs) = &entry.runs {
        objects.extend([Some(runs.task), runs.handle, runs.gives, runs.after]);
        // Here `result` is an argument that is not known.
        others.extend(runs.with.iter().filter(|with| with.place != Place::Result).copied().map(Some));
        if let RunsOn::Executor(executor) = runs.on {
            objects.push(Some(executor));
        }
    }
    // As a handle, `result` stands for the call itself even if that returns nothing.
    objects.retain(|operand| operand.is_some_and(|operand| operand.place != Place::Result));
    let sorted = [(objects, Sort::Object), (primitives, Sort::Primitive), (others, Sort::Any)];
    sorted.into_iter().flat_map(|(all, sort)| all.into_iter().flatten().map(move |one| (one, sort))).collect()
}
