//! The classes as one program: hierarchy, call targets and facts about fields. It never sees an opcode.

mod answers;
mod assertions;
mod awaited;
mod busy_waits;
mod code;
mod construction;
mod defaults;
mod delegation;
mod effects;
mod entries;
mod escape;
mod field_links;
mod field_states;
mod fields;
mod futures;
mod hierarchy;
mod hooks;
mod idioms;
mod idle_loops;
mod initialisation;
mod lambda_flows;
mod link;
mod memo;
mod methods;
mod naming;
mod origins;
mod permits;
mod premises;
mod properties;
mod publishing;
mod redirection;
mod restoring;
mod returns;
mod switches;
mod table;
mod users;
mod uses;

use std::sync::OnceLock;

use rayon::prelude::*;
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

pub use code::Code;
pub use defaults::Defaulted;
pub use effects::{Effects, operand_index};
pub use entries::Marks;
pub use field_links::FieldInfo;
pub use fields::FieldFacts;
pub use hierarchy::Hierarchy;
pub use link::{Callee, Target, Targets};
pub use memo::Memo;
pub use naming::{simple_name, without_numbers};
pub use origins::{Flow, Origin, Origins, Others, Receiver};
pub use premises::Premise;
pub use restoring::Restored;
pub use returns::Getter;
pub use switches::Label;
pub use table::Table;
pub use uses::{CallForm, CallSite, Occasion};

use self::answers::Answers;
use self::field_links::FieldLinks;
use self::link::{CalleeNumbers, Links};
use self::methods::Methods;
use crate::input;
use crate::lift::ir::{self, Access, Lambda, MemberRef, OpIndex, OpKind, RefIndex};
use crate::models::{Models, Names};
use crate::name::{Name, NameSet};

macro_rules! ids {
    ($($name:ident),*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub u32);

        impl $name {
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    )*};
}
ids!(ClassId, MethodId, FieldId, CalleeId);

/// One op of one method.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct OpSite {
    pub method: MethodId,
    pub op: OpIndex,
}

pub struct Loaded {
    pub class: Box<ir::Class>,
    pub origin: input::Origin,
    pub in_inputs: bool,
    /// Its module does not export its package.
    pub is_unexported: bool,
}

pub struct Program {
    /// Without their methods.
    classes: Vec<Loaded>,
    class_names: Vec<Name>,
    class_access: Vec<Access>,
    /// By class: the loaded ones among its supertypes, in their order.
    ancestors: Table<ClassId>,
    methods: Methods,
    pub hierarchy: Hierarchy,
    models: effects::ModelIndex,
    restored: Option<Restored>,
    fields: FieldLinks,
    links: Links,
    uses: uses::Uses,
    field_facts: Vec<OnceLock<FieldFacts>>,
    has_marks: Answers,
    marks: Memo<MethodId, Marks>,
    is_entry: Answers,
    getters: Vec<OnceLock<Getter>>,
    is_stand_in: Answers,
    origins: Memo<Flow, Origins>,
    typed_origins: Memo<(Flow, Name), origins::Receivers>,
    fates: Memo<OpSite, escape::Fate>,
    stays_inside: Memo<OpSite, bool>,
    demands: Memo<MethodId, Option<(u8, bool)>>,
    premises: Memo<OpSite, SmallVec<[Premise; 2]>>,
    users: Memo<MethodId, Table<users::User>>,
    is_marked_internal: Answers,
    mark_sources: Vec<OnceLock<entries::MarkSources>>,
    is_annotated: Answers,
    has_silencers: OnceLock<bool>,
    redirected: OnceLock<redirection::Redirected>,
    awaited_executors: OnceLock<awaited::AwaitedExecutors>,
    awaited_queues: OnceLock<FxHashSet<OpSite>>,
    resized_pools: OnceLock<FxHashSet<OpSite>>,
    returned_types: OnceLock<NameSet>,
    /// By descriptor.
    parameter_types: Memo<Name, SmallVec<[Option<Name>; 4]>>,
    refined: Memo<MemberRef, Callee>,
    models_of_refined: Memo<Name, effects::ModelsOfType>,
    named_methods: Memo<(Name, Name), Vec<MethodId>>,
    namesakes: Memo<(Name, Name), Vec<MethodId>>,
}

impl Program {
    /// No two of `classes` have one name.
    pub fn new(mut classes: Vec<Loaded>, models: Models, restored: Option<Restored>) -> Program {
        // Ids follow names, so that results do not depend on how the classes were packed.
        classes.par_sort_by_cached_key(|loaded| loaded.class.name.as_str());
        hide_nested_classes(&mut classes);
        let declared: Vec<_> =
            classes.iter_mut().map(|loaded| std::mem::take(&mut loaded.class.methods)).collect();
        let models = effects::ModelIndex::new(models.all);
        let of_methods = || Methods::new(&classes, declared, &models);
        let of_types = || {
            let hierarchy = Hierarchy::new(&classes, models.classes());
            let above = |loaded: &Loaded| hierarchy.loaded_supertypes(loaded.class.name);
            let ancestors = Table::of_rows(classes.iter().map(above));
            (FieldLinks::new(&classes, &hierarchy), ancestors, hierarchy)
        };
        let ((callees, methods), (fields, ancestors, hierarchy)) =
            rayon::join(|| rayon::join(|| CalleeNumbers::new(&classes), of_methods), of_types);
        let count = methods.count();
        let mut program = Program {
            class_names: classes.iter().map(|loaded| loaded.class.name).collect(),
            class_access: classes.iter().map(|loaded| loaded.class.access).collect(),
            getters: unset(count),
            is_stand_in: Answers::new(count),
            has_marks: Answers::new(count),
            marks: Memo::default(),
            is_entry: Answers::new(count),
            mark_sources: unset(classes.len()),
            is_marked_internal: Answers::new(classes.len()),
            is_annotated: Answers::new(classes.len()),
            classes,
            methods,
            hierarchy,
            models,
            restored,
            ancestors,
            field_facts: unset(fields.all.len()),
            fields,
            links: Links::default(),
            uses: uses::Uses::default(),
            origins: Memo::default(),
            typed_origins: Memo::default(),
            fates: Memo::default(),
            stays_inside: Memo::default(),
            demands: Memo::default(),
            premises: Memo::default(),
            users: Memo::default(),
            has_silencers: OnceLock::new(),
            redirected: OnceLock::new(),
            awaited_executors: OnceLock::new(),
            awaited_queues: OnceLock::new(),
            resized_pools: OnceLock::new(),
            returned_types: OnceLock::new(),
            parameter_types: Memo::default(),
            refined: Memo::default(),
            models_of_refined: Memo::default(),
            named_methods: Memo::default(),
            namesakes: Memo::default(),
        };
        program.links = Links::new(&program, callees);
        program.link_busy_waits();
        program.uses = uses::Uses::new(&program);
        program
    }

    /// Works out the facts that take a pass over all methods. Asked for later, they would hold up every thread.
    pub fn prepare(&self) {
        self.returned_types();
        self.has_silencers();
        self.awaited_executors();
    }

    pub fn class_ids(&self) -> impl Iterator<Item = ClassId> + use<> {
        (0..self.classes.len() as u32).map(ClassId)
    }

    fn ancestors(&self, class: ClassId) -> impl Iterator<Item = ClassId> + '_ {
        self.ancestors.get(class.0).iter().copied()
    }

    pub fn loaded(&self, class: ClassId) -> &Loaded {
        &self.classes[class.index()]
    }

    pub fn class(&self, class: ClassId) -> &ir::Class {
        &self.loaded(class).class
    }

    pub fn class_name(&self, class: ClassId) -> Name {
        self.class_names[class.index()]
    }

    pub fn class_named(&self, name: Name) -> Option<ClassId> {
        self.hierarchy.class_named(name)
    }

    /// The methods of the class and of those of its supertypes that are not general, the nearest first.
    pub fn specific_methods(&self, class: Name) -> impl Iterator<Item = MethodId> + '_ {
        let above = self.hierarchy.supertypes(class).filter(|&name| !self.hierarchy.is_general(name));
        above.filter_map(|name| self.class_named(name)).flat_map(|class| self.methods_of(class))
    }

    /// Those of [`Program::specific_methods`] that have one of the names.
    pub fn methods_named(&self, class: Name, names: &Names) -> &[MethodId] {
        self.named_methods.get((class, names.key), || {
            self.specific_methods(class).filter(|&method| names.matches(self.method_name(method))).collect()
        })
    }

    /// [`Program::methods_named`] for one exact name.
    pub fn methods_called(&self, class: Name, name: Name) -> &[MethodId] {
        self.namesakes.get((class, name), || {
            self.specific_methods(class).filter(|&method| self.method_name(method) == name).collect()
        })
    }

    pub fn in_inputs(&self, method: MethodId) -> bool {
        self.loaded(self.owner(method)).in_inputs
    }

    pub fn callee(&self, callee: CalleeId) -> &Callee {
        &self.links.callees[callee.index()]
    }

    pub fn callee_count(&self) -> usize {
        self.links.callees.len()
    }

    /// The lambda that the op at `site` makes, and what it calls.
    pub fn lambda_at(&self, site: OpSite) -> Option<(&Lambda, &Callee)> {
        let code = self.code(site.method);
        let OpKind::Lambda(index) = code.body.op(site.op).kind else { return None };
        Some((code.lambda(index), code.callee(code.lambda(index).target)))
    }

    /// The lambdas that the class makes, each with what it calls.
    pub fn lambdas_of(&self, class: ClassId) -> impl Iterator<Item = (&Lambda, &Callee)> {
        let callee =
            move |index: RefIndex| self.callee(self.links.callees_of_class.item(class.0, index.into()));
        self.class(class).refs.lambdas.iter().map(move |lambda| (lambda, callee(lambda.target)))
    }

    pub fn is_interface(&self, class: ClassId) -> bool {
        self.class_access[class.index()].contains(Access::INTERFACE)
    }

    /// Whether it is loaded, and no interface.
    pub fn is_class(&self, name: Name) -> bool {
        self.class_named(name).is_some_and(|class| !self.is_interface(class))
    }

    pub fn is_concrete(&self, class: ClassId) -> bool {
        !self.class_access[class.index()].intersects(Access::ABSTRACT | Access::INTERFACE)
    }

    /// Whether the type is not loaded, and so may have any supertypes and methods.
    fn is_missing(&self, name: Name) -> bool {
        name != Name::OBJECT && self.class_named(name).is_none()
    }

    /// Whether the type is missing, or is an interface that a lambda or a small class would implement.
    pub fn is_callback_type(&self, name: Name) -> bool {
        self.class_named(name).is_none_or(|class| {
            let abstract_methods = self.methods_of(class).filter(|&method| !self.has_body(method));
            self.class(class).access.contains(Access::ABSTRACT)
                && (1..=2).contains(&abstract_methods.take(3).count())
        })
    }

    /// For an executor of the program's own: its one method that a model says takes a task, such as `execute`.
    pub fn task_taker(&self, class: Name) -> Option<&Callee> {
        let callees = self.methods_of(self.class_named(class)?).map(|method| {
            let (name, descriptor) = self.signature(method);
            self.callee_on(class, name, descriptor)
        });
        let mut takers = callees.filter(|it| it.model().is_some_and(|model| model.runs.is_some()));
        takers.next().filter(|_| takers.next().is_none())
    }

    /// Whether the type leaves open what code an object of it runs.
    pub fn is_vague_type(&self, name: Name) -> bool {
        self.hierarchy.is_general(name) || self.is_callback_type(name)
    }

    /// Whether an object of class `name` is a `target`, or could be by a supertype that is missing.
    pub fn may_be(&self, name: Name, target: Name) -> bool {
        let is_unknown = |name| self.is_missing(name) && !self.hierarchy.is_general(name);
        self.hierarchy.is_subtype(name, target)
            || (self.is_missing(target) && self.hierarchy.supertypes(name).any(is_unknown))
    }

    pub fn is_throwable(&self, name: Name) -> bool {
        self.hierarchy.is_subtype(name, Name::THROWABLE)
    }

    /// Whether the method declares an exception that is not known to be unchecked.
    pub fn throws_checked(&self, method: MethodId) -> bool {
        self.method(method).throws().iter().any(|&thrown| !self.hierarchy.is_unchecked(thrown))
    }

    pub fn is_overridable_outside(&self, method: MethodId) -> bool {
        let (access, owner) = (self.access(method), self.owner(method));
        access.intersects(Access::VISIBLE)
            && self.is_visible(owner)
            && !(access | self.class(owner).access).contains(Access::FINAL)
    }

    /// Whether code in other packages can name the class.
    pub fn is_visible(&self, class: ClassId) -> bool {
        let class = self.class(class);
        class.access.intersects(Access::VISIBLE)
            && !class.is_local
            && !class.is_internal
            && !class.access.contains(Access::SYNTHETIC)
    }
}

/// What is nested in a class that its language keeps to one module is kept there too. `classes` are sorted by name.
fn hide_nested_classes(classes: &mut [Loaded]) {
    let mut outer = None::<Name>;
    for Loaded { class, .. } in classes {
        let is_nested =
            |outer: Name| class.name.strip_prefix(&*outer).is_some_and(|rest| rest.starts_with('$'));
        match outer.is_some_and(is_nested) {
            true => class.is_internal = true,
            false => outer = class.is_internal.then_some(class.name),
        }
    }
}

fn unset<T: Send>(count: usize) -> Vec<OnceLock<T>> {
    (0..count).into_par_iter().with_min_len(1 << 14).map(|_| OnceLock::new()).collect()
}
