//! Resolves the fields and methods that code names, and lists where each call can go.

use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::effects::ModelsOfType;
use super::{CalleeId, ClassId, Effects, FieldId, MethodId, OpSite, Program, Table};
use crate::lift::descriptor;
use crate::lift::ir::{Access, Annotation, MemberRef, OpKind};
use crate::limits::GUESSED_TARGETS;
use crate::models::MethodModel;
use crate::name::{Name, NameMap};
use crate::parallel::evenly;

#[derive(Default)]
pub(super) struct Links {
    /// Both run parallel to a class's [`crate::lift::ir::Refs`].
    pub fields_of_class: Table<FieldId>,
    pub callees_of_class: Table<CalleeId>,
    pub fields: Vec<FieldInfo>,
    pub callees: Vec<Callee>,
    /// By callee.
    pub is_plain: Vec<bool>,
    first_field: Vec<u32>,
    with_many_targets: FxHashMap<(Name, Name), Vec<CalleeId>>,
    /// By the interface that they implement, and each of its supertypes.
    lambdas: NameMap<Vec<OpSite>>,
}

pub struct FieldInfo {
    pub owner: Name,
    pub name: Name,
    pub descriptor: Name,
    pub access: Access,
    /// `None` if the field's class is missing.
    pub class: Option<ClassId>,
}

impl FieldInfo {
    /// `None` for a primitive.
    pub fn type_name(&self) -> Option<Name> {
        descriptor::type_name(&self.descriptor)
    }
}

/// A method as a call names it.
pub struct Callee {
    pub member: MemberRef,
    /// It may be abstract.
    pub declared: Option<MethodId>,
    pub effects: Option<Arc<Effects>>,
    /// Where a virtual call can go, by the types alone.
    pub targets: Targets,
    pub returns_object: bool,
}

impl Callee {
    pub fn model(&self) -> Option<&MethodModel> {
        self.effects.as_ref().map(|effects| &effects.model)
    }

    pub fn is_replaced_by_model(&self) -> bool {
        self.effects.as_ref().is_some_and(|effects| effects.replace_body)
    }

    /// How many targets there are, if they are few and each is a method among the inputs.
    pub(super) fn listed_methods(&self) -> Option<usize> {
        let Targets::Few(all) = &self.targets else { return None };
        all.iter().all(|target| target.method().is_some()).then_some(all.len())
    }

    fn is_plain(&self) -> bool {
        self.effects.is_none() && self.declared.is_some() && self.listed_methods().is_some()
    }

    /// The target, if the types leave no choice and no room for outside code.
    pub fn only_target(&self) -> Option<MethodId> {
        match &self.targets {
            Targets::Few(targets) if !self.is_replaced_by_model() => {
                self.declared.filter(|&method| targets[..] == [Target::Method(method)])
            }
            _ => None,
        }
    }

    /// The methods that the call is known to be able to reach.
    pub fn methods(&self, is_virtual: bool) -> impl Iterator<Item = MethodId> + '_ {
        let listed = match &self.targets {
            Targets::Few(targets) if is_virtual => Some(targets.iter().filter_map(|target| target.method())),
            _ => None,
        };
        let declared = self.declared.filter(|_| listed.is_none());
        listed.into_iter().flatten().chain(declared)
    }
}

pub enum Targets {
    Few(SmallVec<[Target; 1]>),
    /// Too many to guess among.
    Many,
    /// The receiver's type says nothing.
    General,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Target {
    Method(MethodId),
    Lambda(OpSite),
}

impl Target {
    pub fn method(self) -> Option<MethodId> {
        match self {
            Target::Method(method) => Some(method),
            Target::Lambda(_) => None,
        }
    }
}

impl Links {
    pub fn new(program: &Program) -> Links {
        let mut links = Links::default();
        for class in program.class_ids() {
            links.first_field.push(links.fields.len() as u32);
            let owner = program.class_name(class);
            links.fields.extend(program.class(class).fields.iter().map(|field| FieldInfo {
                owner,
                name: field.name,
                descriptor: field.descriptor,
                access: field.access,
                class: Some(class),
            }));
        }
        let ((callees, members), (fields, lambdas)) = rayon::join(
            || number_callees(program),
            || (links.link_fields(program), lambdas_by_interface(program)),
        );
        (links.fields_of_class, links.callees_of_class) = (fields, callees);
        let mut models: NameMap<ModelsOfType> =
            members.iter().map(|member| (member.owner, Vec::new())).collect();
        models.par_iter_mut().for_each(|(&owner, models)| *models = program.models_of_type(owner));
        links.callees = evenly(&members)
            .map(|&member| program.resolve(member, &models[&member.owner], &lambdas))
            .collect();
        links.lambdas = lambdas;
        links.is_plain = links.callees.par_iter().map(Callee::is_plain).collect();
        for (id, callee) in
            (0..).zip(&links.callees).filter(|(_, callee)| matches!(callee.targets, Targets::Many))
        {
            links
                .with_many_targets
                .entry((callee.member.name, callee.member.descriptor))
                .or_default()
                .push(CalleeId(id));
        }
        links
    }

    fn link_fields(&mut self, program: &Program) -> Table<FieldId> {
        let mut missing = FxHashMap::default();
        let link = |&member: &MemberRef| {
            find_field(program, &self.first_field, member.owner, member.name, Some(member.descriptor))
                .unwrap_or_else(|| {
                    // An inherited field of a missing class is one field, whichever subclass names it.
                    let mut owners = program.hierarchy.supertypes(member.owner);
                    let owner =
                        owners.find(|&owner| program.class_named(owner).is_none()).unwrap_or(member.owner);
                    *missing.entry((owner, member.name)).or_insert_with(|| {
                        let MemberRef { name, descriptor, .. } = member;
                        self.fields.push(FieldInfo {
                            owner,
                            name,
                            descriptor,
                            access: Access::PUBLIC,
                            class: None,
                        });
                        FieldId(self.fields.len() as u32 - 1)
                    })
                })
        };
        Table::of_mapped_rows(program.classes.iter().map(|loaded| &loaded.class.refs.fields[..]), link)
    }
}

fn find_field(
    program: &Program,
    first_field: &[u32],
    owner: Name,
    name: Name,
    descriptor: Option<Name>,
) -> Option<FieldId> {
    program.hierarchy.supertypes(owner).filter_map(|owner| program.class_named(owner)).find_map(|class| {
        let index = program.class(class).fields.iter().position(|field| {
            field.name == name && descriptor.is_none_or(|descriptor| field.descriptor == descriptor)
        })?;
        Some(FieldId(first_field[class.index()] + index as u32))
    })
}

fn number_callees(program: &Program) -> (Table<CalleeId>, Vec<MemberRef>) {
    let mut members = Vec::new();
    let mut ids = FxHashMap::with_capacity_and_hasher(program.method_count(), Default::default());
    let number = |&member: &MemberRef| {
        *ids.entry(member).or_insert_with(|| {
            members.push(member);
            CalleeId(members.len() as u32 - 1)
        })
    };
    (
        Table::of_mapped_rows(program.classes.iter().map(|loaded| &loaded.class.refs.methods[..]), number),
        members,
    )
}

fn lambdas_by_interface(program: &Program) -> NameMap<Vec<OpSite>> {
    let mut lambdas = NameMap::<Vec<OpSite>>::default();
    for class in program.class_ids().filter(|&class| !program.class(class).refs.lambdas.is_empty()) {
        for method in program.methods_of(class) {
            for (op, made) in program.method(method).body.indexed_ops() {
                let OpKind::Lambda(index) = made.kind else { continue };
                let interface = program.class(class).refs.lambdas[usize::from(index)].interface;
                for interface in
                    program.hierarchy.supertypes(interface).filter(|&t| !program.hierarchy.is_general(t))
                {
                    lambdas.entry(interface).or_default().push(OpSite { method, op });
                }
            }
        }
    }
    lambdas
}

impl Program {
    pub fn field_named(&self, owner: Name, name: Name) -> Option<FieldId> {
        find_field(self, &self.links.first_field, owner, name, None)
    }

    pub fn field_annotations(&self, field: FieldId) -> &[Annotation] {
        self.field(field).class.map_or(&[], |class| {
            &self.class(class).fields[(field.0 - self.links.first_field[class.index()]) as usize].annotations
        })
    }

    /// The callees with too many targets to list that have the method's name and descriptor.
    pub fn callees_like(&self, method: MethodId) -> &[CalleeId] {
        self.links.with_many_targets.get(&self.signature(method)).map_or(&[], Vec::as_slice)
    }

    /// [`Program::callers`], and the calls with too many targets to list that the method is one for.
    pub fn possible_callers(&self, method: MethodId) -> impl Iterator<Item = OpSite> + '_ {
        let class = self.class_name(self.owner(method));
        let callees = self
            .callees_like(method)
            .iter()
            .filter(move |&&callee| self.hierarchy.are_related(class, self.callee(callee).member.owner));
        self.callers(method)
            .chain(callees.flat_map(|&callee| self.virtual_calls(callee)).map(|call| call.site))
    }

    /// Whether a call that names a general or a missing type can run the method.
    pub fn overrides_general_type(&self, id: MethodId) -> bool {
        let (method, class) = (self.method(id), self.class(self.owner(id)));
        let declares = |name: Name| match self.class_named(name) {
            Some(above) => {
                self.hierarchy.is_general(name)
                    && self.declared_in(above, method.name, method.descriptor).is_some()
            }
            None => true,
        };
        let mut above = self.hierarchy.supertypes(class.name).filter(|&name| name != Name::OBJECT);
        !method.is_static()
            && !method.is_constructor()
            && method.access.intersects(Access::VISIBLE)
            && above.any(declares)
    }

    /// The method that an object of exactly this class runs, or else an abstract one.
    pub fn select(&self, class: Name, name: Name, descriptor: Name) -> Option<MethodId> {
        match self.class_named(class) {
            Some(class) => self.select_among(self.ancestors(class), name, descriptor),
            None => self.select_among(
                self.hierarchy.supertypes(class).filter_map(|owner| self.class_named(owner)),
                name,
                descriptor,
            ),
        }
    }

    fn select_among(
        &self,
        owners: impl Iterator<Item = ClassId>,
        name: Name,
        descriptor: Name,
    ) -> Option<MethodId> {
        let mut best = None;
        for owner in owners {
            let Some(method) = self.declared_in(owner, name, descriptor) else { continue };
            if !self.is_interface(owner) {
                return best.or(Some(method));
            }
            let overrides =
                |best| self.hierarchy.is_subtype(self.class_name(owner), self.class_name(self.owner(best)));
            if best.is_none_or(|best| overrides(best) || (!self.has_body(best) && self.has_body(method))) {
                best = Some(method);
            }
        }
        best
    }

    /// The callee as it would be if the call named `owner`.
    pub fn callee_on(&self, owner: Name, name: Name, descriptor: Name) -> &Callee {
        let member = MemberRef { owner, name, descriptor };
        self.refined.get(member, || self.resolve(member, &self.models_of_type(owner), &self.links.lambdas))
    }

    fn resolve(&self, member: MemberRef, models: &ModelsOfType, lambdas: &NameMap<Vec<OpSite>>) -> Callee {
        let declared = self.select(member.owner, member.name, member.descriptor);
        let with_body = declared.filter(|&method| self.has_body(method));
        let declarer = with_body.map(|method| self.class_name(self.owner(method)));
        let effects = self.effects(member, declarer, models);
        let is_fixed = member.name.is_initialiser()
            || declared.is_some_and(|method| {
                self.method(method).access.intersects(Access::STATIC | Access::PRIVATE | Access::FINAL)
            });
        let targets = match is_fixed {
            true => Targets::Few(with_body.map(Target::Method).into_iter().collect()),
            false => self.virtual_targets(member, with_body, lambdas),
        };
        let returns_object = descriptor::is_reference(descriptor::result(&member.descriptor));
        Callee { member, declared, effects, targets, returns_object }
    }

    fn virtual_targets(
        &self,
        member: MemberRef,
        with_body: Option<MethodId>,
        lambdas: &NameMap<Vec<OpSite>>,
    ) -> Targets {
        if self.hierarchy.is_general(member.owner) {
            return Targets::General;
        }
        let subtypes = self.hierarchy.subtypes(member.owner);
        let is_concrete = |class: &&ClassId| {
            !self.class_access[class.index()].intersects(Access::ABSTRACT | Access::INTERFACE)
        };
        // An abstract class with no subclass here is there to be extended by others.
        let is_needed = |class: &&ClassId| {
            is_concrete(class) || self.hierarchy.subtypes(self.class_name(**class)).len() == 1
        };
        let selected = subtypes.iter().filter(is_needed).filter_map(|&class| {
            self.select_among(self.ancestors(class), member.name, member.descriptor)
                .filter(|&method| self.has_body(method))
        });
        let implements = |site: &&OpSite| {
            let OpKind::Lambda(index) = self.method(site.method).body.op(site.op).kind else { return false };
            let lambda = &self.class(self.owner(site.method)).refs.lambdas[usize::from(index)];
            lambda.name == member.name && with_body.is_none()
        };
        let lambdas = lambdas.get(&member.owner).into_iter().flatten().filter(implements);
        let mut targets = SmallVec::new();
        for target in selected.map(Target::Method).chain(lambdas.map(|&site| Target::Lambda(site))) {
            if !targets.contains(&target) {
                if targets.len() == GUESSED_TARGETS {
                    return Targets::Many;
                }
                targets.push(target);
            }
        }
        if targets.is_empty() {
            targets.extend(with_body.map(Target::Method));
        }
        Targets::Few(targets)
    }
}
