//! Resolves the methods that code names, and lists where each call can go.

use std::sync::{Arc, OnceLock};

use rayon::prelude::*;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::effects::ModelsOfType;
use super::{CalleeId, ClassId, Effects, Loaded, MethodId, OpSite, Program, Table};
use crate::lift::descriptor;
use crate::lift::ir::{Access, Lambda, MemberRef, OpKind};
use crate::limits::GUESSED_TARGETS;
use crate::models::MethodModel;
use crate::name::{Name, NameMap};
use crate::numbering::Numbering;
use crate::parallel::evenly;

#[derive(Default)]
pub(super) struct Links {
    /// Runs parallel to a class's [`crate::lift::ir::Refs`].
    pub callees_of_class: Table<CalleeId>,
    pub callees: Vec<Callee>,
    /// By callee.
    pub is_plain: Vec<bool>,
    with_many_targets: FxHashMap<(Name, Name), Vec<CalleeId>>,
    /// By the interface that they implement, and each of its supertypes.
    lambdas: NameMap<Vec<OpSite>>,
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
    /// It has one body, and that takes a flag or only throws.
    pub(super) may_assert: bool,
    is_replaced_by_model: bool,
    has_one_target: bool,
    result_type: OnceLock<Option<Name>>,
}

impl Callee {
    pub fn model(&self) -> Option<&MethodModel> {
        self.effects.as_ref().map(|effects| &effects.model)
    }

    pub fn is_replaced_by_model(&self) -> bool {
        self.is_replaced_by_model
    }

    /// The same method, for which other models stand.
    pub(super) fn with_effects(&self, effects: Arc<Effects>) -> Callee {
        Callee {
            is_replaced_by_model: effects.replace_body,
            effects: Some(effects),
            targets: Targets::General,
            has_one_target: false,
            may_assert: false,
            result_type: OnceLock::new(),
            ..*self
        }
    }

    /// `None` for a primitive.
    pub fn result_type(&self) -> Option<Name> {
        *self.result_type.get_or_init(|| descriptor::type_name(descriptor::result(&self.member.descriptor)))
    }

    /// For a method of a collection: whether it takes an object other than an element or a key.
    pub(super) fn takes_container(&self) -> bool {
        let mut parameters =
            descriptor::parameters(&self.member.descriptor).filter_map(descriptor::type_name);
        parameters.any(|class| class != Name::OBJECT)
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
        self.declared.filter(|_| self.has_one_target)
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
    pub fn new(program: &Program, numbering: CalleeNumbers) -> Links {
        let CalleeNumbers { of_class: callees_of_class, members } = numbering;
        let find_models = || {
            let mut models: NameMap<ModelsOfType> =
                members.iter().map(|member| (member.owner, Vec::new())).collect();
            models.par_iter_mut().for_each(|(&owner, models)| *models = program.models_of_type(owner));
            models
        };
        let (models, lambdas) = rayon::join(find_models, || lambdas_by_interface(program));
        let callees: Vec<Callee> = evenly(&members)
            .map(|&member| program.resolve(member, &models[&member.owner], &lambdas))
            .collect();
        let find_many = || {
            let mut found = FxHashMap::<_, Vec<CalleeId>>::default();
            for (id, callee) in
                (0..).zip(&callees).filter(|(_, callee)| matches!(callee.targets, Targets::Many))
            {
                found.entry((callee.member.name, callee.member.descriptor)).or_default().push(CalleeId(id));
            }
            found
        };
        let (with_many_targets, is_plain) =
            rayon::join(find_many, || callees.iter().map(Callee::is_plain).collect());
        Links { callees_of_class, callees, is_plain, with_many_targets, lambdas }
    }

    pub fn add(&mut self, callee: Callee) -> CalleeId {
        self.is_plain.push(callee.is_plain());
        self.callees.push(callee);
        CalleeId(self.callees.len() as u32 - 1)
    }
}

/// A number for each method as calls name it.
pub(super) struct CalleeNumbers {
    of_class: Table<CalleeId>,
    members: Vec<MemberRef>,
}

impl CalleeNumbers {
    pub fn new(classes: &[Loaded]) -> CalleeNumbers {
        /// How many classes name one method, on average.
        const SHARING: usize = 3;
        let named = || classes.iter().map(|loaded| &loaded.class.refs.methods[..]);
        let mut members = Vec::with_capacity(named().map(<[_]>::len).sum::<usize>() / SHARING);
        let mut numbering = Numbering::with_capacity(members.capacity());
        let of_class =
            Table::of_mapped_rows(named(), |&member| CalleeId(numbering.place(&mut members, member)));
        CalleeNumbers { of_class, members }
    }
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
            .chain(callees.flat_map(|&callee| self.virtual_calls(callee)).map(|call| call.site()))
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
            None => self.select_among(self.hierarchy.loaded_supertypes(class), name, descriptor),
        }
    }

    fn select_among(
        &self,
        owners: impl Iterator<Item = ClassId>,
        name: Name,
        descriptor: Name,
    ) -> Option<MethodId> {
        let mut best = None;
        for (place, owner) in owners.enumerate() {
            let Some(method) = self.declared_in(owner, name, descriptor) else { continue };
            if !self.is_interface(owner) {
                return best.or(Some(method));
            }
            // An interface's static and private methods are not inherited.
            if place > 0 && self.access(method).intersects(Access::STATIC | Access::PRIVATE) {
                continue;
            }
            let overrides =
                |best| self.hierarchy.is_subtype(self.class_name(owner), self.class_name(self.owner(best)));
            if best.is_none_or(|best| overrides(best) || (!self.has_body(best) && self.has_body(method))) {
                best = Some(method);
            }
        }
        best
    }

    /// Whether a call of `member` on the lambda runs its body, and not a default method of the same name.
    pub fn is_body_of(&self, lambda: &Lambda, member: MemberRef) -> bool {
        let is_default = || {
            let method = self.select(lambda.interface, member.name, member.descriptor);
            method
                .is_some_and(|method| self.has_body(method) && !self.access(method).contains(Access::BRIDGE))
        };
        lambda.name == member.name && (lambda.descriptor == member.descriptor || !is_default())
    }

    /// The callee as it would be if the call named `owner`.
    pub fn callee_on(&self, owner: Name, name: Name, descriptor: Name) -> &Callee {
        let member = MemberRef { owner, name, descriptor };
        let models = || self.models_of_refined.get(owner, || self.models_of_type(owner));
        self.refined.get(member, || self.resolve(member, models(), &self.links.lambdas))
    }

    fn resolve(&self, member: MemberRef, models: &ModelsOfType, lambdas: &NameMap<Vec<OpSite>>) -> Callee {
        let declared = self.select(member.owner, member.name, member.descriptor);
        let with_body = declared.filter(|&method| self.has_body(method));
        let declarer = with_body.map(|method| self.class_name(self.owner(method)));
        let effects = self.effects(member, declarer, models);
        let is_fixed = member.name.is_initialiser()
            || declared.is_some_and(|method| {
                self.access(method).intersects(Access::STATIC | Access::PRIVATE | Access::FINAL)
            });
        let targets = match is_fixed {
            true => Targets::Few(with_body.map(Target::Method).into_iter().collect()),
            false => self.virtual_targets(member, with_body, lambdas),
        };
        let returns_object = descriptor::is_reference(descriptor::result(&member.descriptor));
        let is_replaced_by_model = effects.as_ref().is_some_and(|effects| effects.replace_body);
        let has_one_target = !is_replaced_by_model
            && matches!((&targets, declared), (Targets::Few(all), Some(method)) if all[..] == [Target::Method(method)]);
        Callee {
            member,
            declared,
            effects,
            targets,
            returns_object,
            may_assert: has_one_target && is_fixed && with_body.is_some_and(|method| self.may_assert(method)),
            is_replaced_by_model,
            has_one_target,
            result_type: OnceLock::new(),
        }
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
        // An abstract class with no subclass here is there to be extended by others.
        let is_needed = |class: &&ClassId| {
            self.is_concrete(**class) || self.hierarchy.subtypes(self.class_name(**class)).len() == 1
        };
        // Most subclasses inherit the method, and the search need not be made again above each of them.
        let is_in_class = |&method: &MethodId| !self.is_interface(self.owner(method));
        let inherited = with_body.filter(is_in_class).filter(|_| self.is_class(member.owner));
        let select = |&class: &ClassId| {
            let is_below = |&above: &ClassId| inherited.is_none() || self.class_name(above) != member.owner;
            let own =
                self.select_among(self.ancestors(class).take_while(is_below), member.name, member.descriptor);
            own.or(inherited).filter(|&method| self.has_body(method))
        };
        let selected = subtypes.iter().filter(is_needed).filter_map(select);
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
