//! Finds the models that apply to a method, a field or an annotation.

use std::collections::BTreeMap;
use std::sync::Arc;

use smallvec::SmallVec;

use super::{Callee, ClassId, Code, FieldId, Memo, Program};
use crate::lift::descriptor;
use crate::lift::ir::{Annotation, MemberRef, OpIndex, ValueId};
use crate::models::{self, ClassModel, FieldModel, Meaning, MethodModel, ModelFile, Names, Operand, Place};
use crate::name::{Name, NameMap, NameSet};

/// All that the models say about one method.
#[derive(Clone, Debug, Default)]
pub struct Effects {
    pub model: MethodModel,
    /// The models stand for the method's code, if there is any. False for another class's override.
    pub replace_body: bool,
}

pub(super) struct ModelIndex {
    file: ModelFile,
    by_class: NameMap<Vec<usize>>,
    by_pattern: BTreeMap<String, Vec<usize>>,
    /// What both of those give for a class.
    by_name: Memo<Name, Vec<usize>>,
    /// The models for every class, weakest first, and all the methods that they name.
    universal: (ModelsOfType, Names),
    meanings: NameMap<Meaning>,
    called_at_once: NameMap<usize>,
    modelled: Vec<String>,
    threadless: NameSet,
    /// By the models that apply, since thousands of callees share a few hundred combinations.
    combined: Memo<(SmallVec<[usize; 4]>, bool), Arc<Effects>>,
}

impl ModelIndex {
    pub fn new(file: ModelFile) -> ModelIndex {
        let (mut by_class, mut by_pattern) = (NameMap::<Vec<usize>>::default(), BTreeMap::<_, Vec<_>>::new());
        for (index, model) in file.method.iter().enumerate() {
            for class in &model.class.texts {
                match class.contains('*') {
                    true => by_pattern.entry(class.clone()).or_default().push(index),
                    false => by_class.entry(Name::from(class)).or_default().push(index),
                }
            }
        }
        let names = file
            .annotation
            .iter()
            .flat_map(|model| model.name.texts.iter().map(|name| (Name::from(name), model.means)));
        let functions =
            file.class.iter().enumerate().filter(|(_, model)| !model.called_at_once.texts.is_empty());
        let called_at_once = functions
            .flat_map(|(index, model)| model.name.texts.iter().map(move |name| (Name::from(name), index)))
            .collect();
        let modelled = file
            .class
            .iter()
            .filter(|model| model.modelled)
            .flat_map(|model| model.name.texts.clone())
            .collect();
        let threadless = file.class.iter().filter(|model| model.threadless);
        let mut index = ModelIndex {
            threadless: threadless.flat_map(|model| &model.name.texts).map(Name::from).collect(),
            universal: Default::default(),
            combined: Memo::default(),
            by_name: Memo::default(),
            modelled,
            called_at_once,
            meanings: names.collect(),
            file,
            by_class,
            by_pattern,
        };
        let universal = index.naming(Name::OBJECT);
        let names = universal.iter().flat_map(|&model| index.file.method[model].name.texts.clone()).collect();
        index.universal =
            (universal.into_iter().map(|model| (Name::OBJECT, model)).collect(), Names::new(names));
        index
    }

    /// Those of the models for every class that can apply to a method of this name.
    pub fn universal(&self, method: Name) -> &[(Name, usize)] {
        if self.universal.1.matches(method) { &self.universal.0 } else { &[] }
    }

    /// The method models that name the class itself, in the order of their files.
    fn naming(&self, class: Name) -> Vec<usize> {
        let text = class.as_str();
        let patterns = self.by_pattern.iter().filter(|(pattern, _)| match pattern.as_str() {
            "*" => class == Name::OBJECT,
            _ => models::matches(pattern, text),
        });
        let exact = self.by_class.get(&class).into_iter().flatten();
        let mut found: Vec<usize> = exact.chain(patterns.flat_map(|(_, models)| models)).copied().collect();
        found.sort_unstable();
        found
    }

    /// Whether some framework calls a method of this name on the UI thread.
    pub fn is_ui_callback(&self, method: &str) -> bool {
        let on_ui = self.file.method.iter().filter(|model| model.thread == Some(models::ThreadKind::Ui));
        on_ui.flat_map(|model| &model.name.texts).any(|name| name == method)
    }

    pub fn classes(&self) -> &[ClassModel] {
        &self.file.class
    }

    pub fn stands_for(&self, class: &str) -> bool {
        self.modelled.iter().any(|outer| {
            class.strip_prefix(outer).is_some_and(|rest| rest.is_empty() || rest.starts_with('$'))
        })
    }
}

/// The method models for one type, weakest first, each with the supertype that it names. As a rule those
/// for `Object` are left out, so that most types have none.
pub(super) type ModelsOfType = Vec<(Name, usize)>;

impl Program {
    /// Those of [`Program::models_of_type`] that say who calls a method, or that nobody does.
    pub(super) fn marking_models(&self, owner: Name) -> ModelsOfType {
        let mut found = self.models_of_type(owner);
        found.retain(|&(_, index)| {
            let model = &self.models.file.method[index];
            model.thread.is_some() || model.skip.is_some()
        });
        found
    }

    pub(super) fn models_of_type(&self, owner: Name) -> ModelsOfType {
        let mut found = Vec::new();
        for class in self.hierarchy.supertypes(owner).filter(|&class| class != Name::OBJECT) {
            let own = self.models.by_name.get(class, || self.models.naming(class));
            found.extend(own.iter().rev().map(|&index| (class, index)));
        }
        found.reverse();
        found
    }

    /// `declared_in` is the loaded class whose code the member resolves to.
    pub(super) fn effects(
        &self,
        member: MemberRef,
        declared_in: Option<Name>,
        of_type: &ModelsOfType,
    ) -> Option<Arc<Effects>> {
        let (mut applying, mut replace_body) = (SmallVec::<[usize; 4]>::new(), false);
        let is_constructor = member.name.is_initialiser();
        for &(class, index) in self.models.universal(member.name).iter().chain(of_type) {
            let model = &self.models.file.method[index];
            let is_named = match is_constructor {
                // A subclass's constructor has other operands, but runs on the thread of the one that it calls.
                true => model.name.has(member.name) && (class == member.owner || is_only_thread(model)),
                false => model.name.matches(member.name) && !model.except.matches(member.name),
            };
            if is_named && model.params.as_ref().is_none_or(|params| fits(params, &member.descriptor)) {
                applying.push(index);
                let is_own_code =
                    declared_in.is_none_or(|declarer| self.hierarchy.is_subtype(class, declarer));
                let is_contract = model.lock.is_some_and(|lock| lock.action != models::LockAction::During)
                    || model.skip == Some(true);
                replace_body |= (is_own_code || is_contract) && describes_calls(model);
            }
        }
        let combined = || {
            let mut model = MethodModel::default();
            applying.iter().for_each(|&index| overlay(&mut model, &self.models.file.method[index]));
            Arc::new(Effects { model, replace_body })
        };
        (!applying.is_empty())
            .then(|| self.models.combined.get((applying.clone(), replace_body), combined).clone())
    }

    fn has_model(&self, class: Name, is_it: impl Fn(&MethodModel) -> bool) -> bool {
        self.models_of_type(class).into_iter().any(|(_, index)| is_it(&self.models.file.method[index]))
    }

    /// Whether objects of the type are locked by calls, or give views that are.
    pub fn is_lock_type(&self, class: Name) -> bool {
        self.has_model(class, |model| {
            let is_taken = model.lock.is_some_and(|lock| {
                lock.action == models::LockAction::Acquire && lock.on == Operand::default()
            });
            is_taken || model.makes.is_some_and(|makes| makes.role == models::Role::ReadView)
        })
    }

    /// Whether an object of the type gives each thread its own contents.
    pub fn is_per_thread_type(&self, class: Name) -> bool {
        self.has_model(class, |model| model.tests == Some(models::Test::PerThread))
    }

    /// Whether objects of the type are coroutine contexts that name no thread.
    pub fn is_threadless_type(&self, class: Name) -> bool {
        self.hierarchy.supertypes(class).any(|above| self.models.threadless.contains(&above))
    }

    pub fn is_thread_type(&self, class: Name) -> bool {
        self.has_model(class, |model| {
            model.name.has(Name::CONSTRUCTOR)
                && model.makes.is_some_and(|makes| makes.role == models::Role::Thread)
        })
    }

    /// Whether the callee is a wait that gives up a lock which its caller must hold, unlike a join.
    pub fn needs_own_lock(&self, callee: &Callee) -> bool {
        let released = callee.model().and_then(|model| model.awaits?.releases);
        released.is_some_and(|mode| mode != models::LockMode::Monitor || callee.member.owner == Name::OBJECT)
    }

    /// For a call into missing code: the function among its operands, and the methods that it is guessed to call.
    pub fn function_passed(&self, code: Code<'_>, op: OpIndex) -> Option<(ValueId, &Names)> {
        let callee = code.callee_at(op).filter(|callee| {
            callee.declared.is_none() && callee.effects.is_none() && callee.member.name != Name::CONSTRUCTOR
        })?;
        let operands = code.operands(op);
        let is_made = |&operand: &ValueId| {
            code.body.maker(code.body.uncast(operand)).is_some_and(|op| code.callee_at(op).is_none())
        };
        let last = *operands
            .last()
            .filter(|last| is_made(last) && descriptor::result(&callee.member.descriptor) != "V")?;
        let class = descriptor::type_name(descriptor::parameters(&callee.member.descriptor).last()?)?;
        Some((last, &self.models.file.class[*self.models.called_at_once.get(&class)?].called_at_once))
    }

    /// Whether only the program itself is meant to use the class.
    pub fn is_internal(&self, class: ClassId) -> bool {
        !self.is_visible(class) || self.is_marked_internal(class)
    }

    pub fn is_marked_internal(&self, class: ClassId) -> bool {
        self.is_marked_internal.get(class.index(), || {
            let label = self.class_name(class).as_str();
            self.class(class).is_internal
                || self.loaded(class).is_unexported
                || self.models.file.class.iter().any(|model| model.internal && model.name.matches_text(label))
        })
    }

    /// Whether objects of the type have a wait of their own, beside that on their monitor.
    pub fn is_awaitable_type(&self, class: Name) -> bool {
        let models = self
            .hierarchy
            .supertypes(class)
            .filter(|&above| above != Name::OBJECT)
            .filter_map(|above| self.models.by_class.get(&above));
        models.flatten().any(|&index| {
            self.models.file.method[index].awaits.is_some_and(|awaits| awaits.on == Operand::default())
        })
    }

    pub fn field_model(&self, field: FieldId) -> Option<&FieldModel> {
        let field = self.field(field);
        let mut models = self.models.file.field.iter().rev();
        models.find(|model| model.name.matches(field.name) && model.class.matches(field.owner))
    }

    pub fn meaning(&self, annotation: &Annotation) -> Option<Meaning> {
        self.models.meanings.get(&annotation.name).copied()
    }
}

fn fits(patterns: &[String], method: &str) -> bool {
    let mut parameters = descriptor::parameters(method);
    for pattern in patterns {
        if pattern == ".." {
            return true;
        }
        if !parameters
            .next()
            .is_some_and(|parameter| pattern == "*" || *pattern == descriptor::java_type(parameter))
        {
            return false;
        }
    }
    parameters.next().is_none()
}

/// False if the model only says who calls the method, or what its result means.
fn describes_calls(model: &MethodModel) -> bool {
    let MethodModel { lock, blocks, runs, returns, stores, makes, skip, .. } = model;
    let moves_values = returns.is_some() || stores.is_some() || makes.is_some();
    let synchronises =
        lock.is_some() || blocks.is_some() || model.can_await() || model.can_signal() || runs.is_some();
    moves_values
        || synchronises
        || *skip == Some(true)
        || model.initialises.is_some()
        || model.asserts.is_some()
}

fn is_only_thread(model: &MethodModel) -> bool {
    model.thread.is_some() && !describes_calls(model) && model.tests.is_none() && model.assumes.is_none()
}

fn overlay(base: &mut MethodModel, nearer: &MethodModel) {
    if nearer.thread.is_some() && (!nearer.if_uncalled || base.thread.is_none() || base.if_uncalled) {
        (base.thread, base.if_uncalled) = (nearer.thread, nearer.if_uncalled);
    }
    base.after_done |= nearer.after_done;
    base.removes |= nearer.removes;
    base.resizes |= nearer.resizes;
    macro_rules! take {
        ($($key:ident),*) => {$(
            if nearer.$key.is_some() {
                base.$key.clone_from(&nearer.$key);
            }
        )*};
    }
    take!(
        lock,
        blocks,
        awaits,
        polls,
        signals,
        room,
        cancels,
        interrupts,
        runs,
        returns,
        stores,
        makes,
        scales,
        stream,
        tests,
        asserts,
        assumes,
        initialises,
        throws,
        skip
    );
}

/// Where an operand stands among the `count` operands of a call. `None` for the result.
pub fn operand_index(operand: Operand, has_receiver: bool, count: usize) -> Option<usize> {
    let index = match operand.place {
        Place::This => has_receiver.then_some(0)?,
        Place::Argument(index) => usize::from(index) + usize::from(has_receiver),
        Place::Last => count.checked_sub(1)?,
        Place::Result | Place::Shutdown => return None,
    };
    (index < count).then_some(index)
}
