//! The classes as one program: hierarchy, call targets and facts about fields. It never sees an opcode.

mod delegation;
mod effects;
mod entries;
mod escape;
mod fields;
mod hierarchy;
mod initialisation;
mod link;
mod memo;
mod naming;
mod origins;
mod properties;
mod table;
mod uses;

use std::sync::OnceLock;

use rayon::prelude::*;

pub use effects::{Effects, operand_index};
pub use entries::Marks;
pub use fields::{FieldFacts, Getter};
pub use hierarchy::Hierarchy;
pub use link::{Callee, FieldInfo, Target, Targets};
pub use memo::Memo;
pub use naming::{simple_name, without_numbers};
pub use origins::{Flow, Origin, Origins, Others, Receiver};
pub use table::Table;
pub use uses::CallSite;

use crate::input;
use crate::lift::descriptor;
use crate::lift::ir::{self, Access, Body, Lambda, MemberRef, OpIndex, OpKind, RefIndex};
use crate::mapping::Mapping;
use crate::models::Models;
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
    pub class: ir::Class,
    pub origin: input::Origin,
    pub in_inputs: bool,
    /// Its module does not export its package.
    pub is_unexported: bool,
}

/// What is asked for most stands in short lists of its own, which stay in the processor's cache.
pub struct Program {
    /// Without their methods.
    classes: Vec<Loaded>,
    class_names: Vec<Name>,
    class_access: Vec<Access>,
    /// By class, and one more for the end.
    first_method: Vec<u32>,
    initialisers: Vec<Option<MethodId>>,
    /// By class: the loaded ones among its supertypes, in their order.
    ancestors: Table<ClassId>,
    /// By method.
    methods: Vec<ir::Method>,
    owners: Vec<ClassId>,
    signatures: Vec<(Name, Name)>,
    has_body: Vec<bool>,
    /// The methods of each class again, by their [`link::signature_key`].
    by_signature: Vec<(u64, MethodId)>,
    /// By class: a bit for each of its methods, so that most searches need not read the list.
    name_filters: Vec<u128>,
    pub hierarchy: Hierarchy,
    models: effects::ModelIndex,
    mapping: Option<Mapping>,
    links: link::Links,
    uses: uses::Uses,
    field_facts: Vec<OnceLock<FieldFacts>>,
    marks: Vec<OnceLock<Marks>>,
    getters: Vec<OnceLock<Getter>>,
    is_stand_in: Vec<OnceLock<bool>>,
    origins: Memo<Flow, Origins>,
    typed_origins: Memo<(Flow, Name), origins::Receivers>,
    fates: Memo<OpSite, escape::Fate>,
    class_models: Vec<OnceLock<effects::ModelsOfType>>,
    own_models: Vec<OnceLock<Vec<usize>>>,
    has_silencers: OnceLock<bool>,
    /// What the API returns, with their supertypes.
    returned_types: OnceLock<NameSet>,
    refined: Memo<MemberRef, Callee>,
}

/// A method's body, with its references resolved.
#[derive(Clone, Copy)]
pub struct Code<'p> {
    pub id: MethodId,
    pub class: &'p ir::Class,
    pub method: &'p ir::Method,
    pub body: &'p Body,
    owner: ClassId,
    program: &'p Program,
}

impl Program {
    /// No two of `classes` have one name.
    pub fn new(mut classes: Vec<Loaded>, models: Models, mapping: Option<Mapping>) -> Program {
        // Ids follow names, so that results do not depend on how the classes were packed.
        classes.par_sort_by_cached_key(|loaded| loaded.class.name.as_str());
        let hierarchy = Hierarchy::new(&classes, &models.all.class);
        let models = effects::ModelIndex::new(models.all);
        let count = classes.iter().map(|loaded| loaded.class.methods.len()).sum();
        let (mut methods, mut owners) = (Vec::with_capacity(count), Vec::with_capacity(count));
        let (mut signatures, mut has_body) = (Vec::with_capacity(count), Vec::with_capacity(count));
        let (mut first_method, mut initialisers, mut name_filters) = (vec![0], Vec::new(), Vec::new());
        for (id, Loaded { class, .. }) in (0..).map(ClassId).zip(&mut classes) {
            let is_modelled = models.stands_for(&class.name);
            let initialiser = class.methods.iter().position(ir::Method::is_class_initialiser);
            initialisers.push(initialiser.map(|index| MethodId((methods.len() + index) as u32)));
            name_filters.push(
                class
                    .methods
                    .iter()
                    .fold(0, |all, method| all | link::signature_bit(method.name, method.descriptor)),
            );
            for mut method in std::mem::take(&mut class.methods) {
                if is_modelled {
                    method.body = Body::default();
                }
                signatures.push((method.name, method.descriptor));
                has_body.push(!method.body.blocks.is_empty());
                owners.push(id);
                methods.push(method);
            }
            first_method.push(methods.len() as u32);
        }
        let keyed = |(id, &(name, descriptor))| (link::signature_key(name, descriptor), MethodId(id));
        let mut by_signature: Vec<_> = (0..).zip(&signatures).map(keyed).collect();
        by_signature
            .par_chunk_by_mut(|a, b| owners[a.1.index()] == owners[b.1.index()])
            .for_each(<[_]>::sort_unstable);
        let mut program = Program {
            by_signature,
            class_names: classes.iter().map(|loaded| loaded.class.name).collect(),
            class_access: classes.iter().map(|loaded| loaded.class.access).collect(),
            getters: unset(count),
            is_stand_in: unset(count),
            marks: unset(count),
            class_models: unset(classes.len()),
            own_models: unset(classes.len()),
            classes,
            first_method,
            initialisers,
            name_filters,
            methods,
            owners,
            signatures,
            has_body,
            hierarchy,
            models,
            mapping,
            ancestors: Table::default(),
            links: link::Links::default(),
            uses: uses::Uses::default(),
            field_facts: Vec::new(),
            origins: Memo::default(),
            typed_origins: Memo::default(),
            fates: Memo::default(),
            has_silencers: OnceLock::new(),
            returned_types: OnceLock::new(),
            refined: Memo::default(),
        };
        let above = |class| {
            program
                .hierarchy
                .supertypes(program.class_name(class))
                .filter_map(|name| program.class_named(name))
        };
        program.ancestors = Table::of_rows(program.class_ids().map(above));
        program.links = link::Links::new(&program);
        program.field_facts = unset(program.links.fields.len());
        program.uses = uses::Uses::new(&program);
        program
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

    pub fn method_count(&self) -> usize {
        self.owners.len()
    }

    pub fn methods_of(&self, class: ClassId) -> impl Iterator<Item = MethodId> + use<> {
        (self.first_method[class.index()]..self.first_method[class.index() + 1]).map(MethodId)
    }

    pub fn owner(&self, method: MethodId) -> ClassId {
        self.owners[method.index()]
    }

    pub fn method(&self, method: MethodId) -> &ir::Method {
        &self.methods[method.index()]
    }

    pub fn method_name(&self, method: MethodId) -> Name {
        self.signatures[method.index()].0
    }

    /// The methods of the class and of those of its supertypes that are not general, the nearest first.
    pub fn specific_methods(&self, class: Name) -> impl Iterator<Item = MethodId> + '_ {
        let above = self.hierarchy.supertypes(class).filter(|&name| !self.hierarchy.is_general(name));
        above.filter_map(|name| self.class_named(name)).flat_map(|class| self.methods_of(class))
    }

    pub fn has_body(&self, method: MethodId) -> bool {
        self.has_body[method.index()]
    }

    pub fn in_inputs(&self, method: MethodId) -> bool {
        self.loaded(self.owner(method)).in_inputs
    }

    pub fn class_initialiser(&self, class: ClassId) -> Option<MethodId> {
        self.initialisers[class.index()]
    }

    pub fn code(&self, id: MethodId) -> Code<'_> {
        let (owner, method) = (self.owner(id), self.method(id));
        Code { id, class: self.class(owner), method, body: &method.body, owner, program: self }
    }

    pub fn field(&self, field: FieldId) -> &FieldInfo {
        &self.links.fields[field.index()]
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

    pub fn is_interface(&self, class: ClassId) -> bool {
        self.class_access[class.index()].contains(Access::INTERFACE)
    }

    /// Whether the type is missing, or is an interface that a lambda or a small class would implement.
    pub fn is_callback_type(&self, name: Name) -> bool {
        self.class_named(name).is_none_or(|class| {
            let abstract_methods = self.methods_of(class).filter(|&method| !self.has_body(method));
            self.class(class).access.contains(Access::ABSTRACT)
                && (1..=2).contains(&abstract_methods.take(3).count())
        })
    }

    /// Whether an object of class `name` is a `target`, or could be by a supertype that is missing.
    pub fn may_be(&self, name: Name, target: Name) -> bool {
        let is_missing = |name| name != Name::OBJECT && self.class_named(name).is_none();
        let is_unknown = |name| is_missing(name) && !self.hierarchy.is_general(name);
        self.hierarchy.is_subtype(name, target)
            || (is_missing(target) && self.hierarchy.supertypes(name).any(is_unknown))
    }

    pub fn is_throwable(&self, name: Name) -> bool {
        self.hierarchy.is_subtype(name, Name::THROWABLE)
    }

    /// Whether the method declares an exception that is not known to be unchecked.
    pub fn throws_checked(&self, method: MethodId) -> bool {
        self.method(method).throws.iter().any(|&thrown| !self.hierarchy.is_unchecked(thrown))
    }

    pub fn is_overridable_outside(&self, method: MethodId) -> bool {
        let (access, owner) = (self.method(method).access, self.owner(method));
        access.intersects(Access::VISIBLE)
            && self.is_visible(owner)
            && !(access | self.class(owner).access).contains(Access::FINAL)
    }

    /// Whether code in other packages can name the class.
    pub fn is_visible(&self, class: ClassId) -> bool {
        let class = self.class(class);
        class.access.intersects(Access::VISIBLE)
            && !class.is_local
            && !class.access.contains(Access::SYNTHETIC)
    }
}

fn unset<T>(count: usize) -> Vec<OnceLock<T>> {
    std::iter::repeat_with(OnceLock::new).take(count).collect()
}

impl<'p> Code<'p> {
    pub fn callee_id(&self, index: RefIndex) -> CalleeId {
        self.program.links.callees_of_class.item(self.owner.0, index.into())
    }

    pub fn callee(&self, index: RefIndex) -> &'p Callee {
        self.program.callee(self.callee_id(index))
    }

    pub fn class_name(&self) -> Name {
        self.program.class_name(self.owner)
    }

    /// Whether the callee has no model, and all its targets are known methods.
    pub fn is_plain_callee(&self, index: RefIndex) -> bool {
        self.program.links.is_plain[self.callee_id(index).index()]
    }

    /// What the op calls, if it is a call.
    pub fn callee_at(&self, op: OpIndex) -> Option<&'p Callee> {
        match self.body.op(op).kind {
            OpKind::Call(index, _) => Some(self.callee(index)),
            _ => None,
        }
    }

    pub fn field(&self, index: RefIndex) -> FieldId {
        self.program.links.fields_of_class.item(self.owner.0, index.into())
    }

    pub fn type_name(&self, index: RefIndex) -> Name {
        self.class.refs.types[usize::from(index)]
    }

    pub fn lambda(&self, index: RefIndex) -> &'p Lambda {
        &self.class.refs.lambdas[usize::from(index)]
    }

    pub fn operands(&self, op: OpIndex) -> &'p [ir::ValueId] {
        self.body.operands(self.body.op(op))
    }

    pub fn site(&self, op: OpIndex) -> OpSite {
        OpSite { method: self.id, op }
    }

    /// The declared type of a parameter other than the receiver, unless it is a primitive.
    pub fn parameter_type(&self, index: u8) -> Option<Name> {
        let index = usize::from(index).checked_sub((!self.method.is_static()).into())?;
        descriptor::type_name(descriptor::parameters(&self.method.descriptor).nth(index)?)
    }

    /// The local variable that an allocation is first put in.
    pub fn variable_of(&self, op: OpIndex) -> Option<Name> {
        self.body.variables.iter().find(|variable| variable.0 == op).map(|variable| variable.1)
    }

    pub fn is_this(&self, value: ir::ValueId) -> bool {
        !self.method.is_static() && self.body.value(self.body.uncast(value)) == ir::Value::Param(0)
    }
}
