//! Where a virtual call goes, best evidence first: the receiver's allocation, what was ever
//! stored where it came from, and last the overrides that its type allows.

use smallvec::SmallVec;

use super::{Env, Heap, Obj, Objs, Run, Term};
use crate::lift::ir::{Access, Invoke, MemberRef, OpKind, ValueId};
use crate::limits::{GUESSED_TARGETS, WRAPPERS};
use crate::models::{self, Names, Role};
use crate::name::Name;
use crate::program::{Callee, Flow, MethodId, OpSite, Origin, Others, Receiver, Target, Targets};

#[derive(Clone, Copy)]
pub enum Runner {
    Method(MethodId),
    /// The receiver is this lambda.
    Lambda,
    /// The receiver's class has a model of its own for the method.
    Model(MemberRef),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Certainty {
    Certain,
    /// The only one that is known, where others could exist.
    Sole,
    /// One of several.
    Guess,
    /// One of several, where others are known to get here and this one is not.
    Remote,
}

#[derive(Clone, Copy)]
pub struct Choice {
    pub runner: Runner,
    pub receiver: Obj,
    pub certainty: Certainty,
}

pub type Choices = SmallVec<[Choice; 2]>;

impl<'p> Heap<'p> {
    pub fn dispatch(&mut self, callee: &Callee, receiver: Obj) -> Choices {
        let mut choices = Choices::new();
        if receiver == Obj::NULL {
            return choices;
        }
        if let Some(method) = callee.only_target() {
            self.choose(&mut choices, Target::Method(method), receiver, Certainty::Certain);
            return choices;
        }
        let allocations = self.local_alternatives(receiver);
        if !allocations.is_empty() {
            allocations
                .into_iter()
                .for_each(|made| self.choose_on(&mut choices, callee.member, made, receiver));
            return rated(choices, Certainty::Certain, None);
        }
        let hierarchy = &self.program.hierarchy;
        let MemberRef { owner, name, descriptor } = callee.member;
        let bound =
            self.type_of(receiver).filter(|&bound| bound != owner && hierarchy.is_subtype(bound, owner));
        let refined = bound.map(|bound| self.program.callee_on(bound, name, descriptor));
        let callee = refined.unwrap_or(callee);
        if let Some(modelled) = refined.filter(|callee| callee.is_replaced_by_model()) {
            return Choices::from_elem(
                Choice { runner: Runner::Model(modelled.member), receiver, certainty: Certainty::Certain },
                1,
            );
        }
        if let Some(method) = callee.only_target() {
            self.choose(&mut choices, Target::Method(method), receiver, Certainty::Certain);
            return choices;
        }
        let others = match callee.member.owner == Name::OBJECT {
            true => Others::Any,
            false => self.choose_by_origins(&mut choices, callee, receiver),
        };
        let is_open = others > Others::Unlikely || (others == Others::Unlikely && choices.is_empty());
        if let (true, Targets::Few(targets)) = (is_open, &callee.targets) {
            let certainty = if choices.is_empty() { Certainty::Guess } else { Certainty::Remote };
            let program = self.program;
            let flow = match self.term(self.bare(receiver)) {
                Term::Param(method, index, _) => Some(Flow::Parameter(method, index, false)),
                _ => self.flow_of(receiver),
            };
            let can_get_here = |&&target: &&Target| {
                let can_be_passed_in = |method| program.can_be_had_as(program.owner(method), owner);
                (others != Others::FromOutside || target.method().is_none_or(can_be_passed_in))
                    && !flow.is_some_and(|flow| program.is_passed_elsewhere(target, flow))
            };
            targets
                .iter()
                .filter(can_get_here)
                .for_each(|&target| self.choose(&mut choices, target, receiver, certainty));
        }
        let own = callee.declared.filter(|&method| {
            self.program.has_body(method)
                && self
                    .program
                    .class_named(callee.member.owner)
                    .is_some_and(|class| self.program.is_concrete(class))
        });
        if let (true, Targets::Many, Some(own)) = (is_open, &callee.targets, own) {
            self.choose(&mut choices, Target::Method(own), receiver, Certainty::Guess);
        }
        let own = own.or_else(|| {
            let method = |choice: &Choice| {
                if let Runner::Method(method) = choice.runner { Some(method) } else { None }
            };
            (choices.len() > 1).then(|| self.program.principal(choices.iter().map(method))).flatten()
        });
        rated(choices, if others == Others::None { Certainty::Certain } else { Certainty::Sole }, own)
    }

    /// Returns what else can be the receiver.
    fn choose_by_origins(&mut self, choices: &mut Choices, callee: &Callee, receiver: Obj) -> Others {
        let program = self.program;
        let MemberRef { owner, name, descriptor } = callee.member;
        let Some(receivers) = self.flow_of(receiver).map(|flow| program.receivers(flow, owner)) else {
            return Others::Any;
        };
        let mut others = receivers.others;
        let part = receivers.list.first().and_then(|_| self.part_with(receiver));
        for &candidate in &receivers.list {
            match candidate {
                _ if part.is_some_and(|part| self.was_given_to_other_part(receiver, part, candidate)) => {}
                Receiver::Exactly(class) => {
                    let receiver = self.narrow(receiver, class);
                    self.choose_on_class(choices, callee.member, class, receiver);
                }
                Receiver::Lambda(site) => {
                    let made = self.made_at(site);
                    self.choose_on(choices, callee.member, made, receiver);
                }
                Receiver::Within(class) => {
                    let (narrowed, on_class) =
                        (self.narrow(receiver, class), program.callee_on(class, name, descriptor));
                    if !matches!(on_class.targets, Targets::Few(_)) {
                        others = Others::Any;
                    }
                    for method in on_class.methods(true).filter(|&method| program.has_body(method)) {
                        self.choose(choices, Target::Method(method), narrowed, Certainty::Guess);
                    }
                }
            }
            if choices.len() > GUESSED_TARGETS {
                choices.clear();
                return Others::Any;
            }
        }
        others
    }

    /// Adds what `member` is on the allocation `made`, which `receiver` may be.
    fn choose_on(&mut self, choices: &mut Choices, member: MemberRef, made: Obj, receiver: Obj) {
        let Some((env, site)) = self.allocation(made) else { return };
        let code = self.code(env);
        match code.body.op(site.op).kind {
            OpKind::Lambda(lambda) if self.program.is_body_of(code.lambda(lambda), member) => {
                add(choices, Choice { runner: Runner::Lambda, receiver: made, certainty: Certainty::Guess });
            }
            OpKind::Lambda(_) | OpKind::New(_) => {
                let Some(class) = self.type_of(made) else { return };
                // An element of a local collection has no name, but its allocation has.
                let is_nameless = self.is_local(made) && self.definitions(receiver).is_empty();
                let receiver = if is_nameless { made } else { self.narrow(receiver, class) };
                self.choose_on_class(choices, member, class, receiver);
            }
            _ => {}
        }
    }

    fn choose_on_class(&self, choices: &mut Choices, member: MemberRef, class: Name, receiver: Obj) {
        let on_class = self.program.callee_on(class, member.name, member.descriptor);
        let runner = match on_class.declared.filter(|&method| self.program.has_body(method)) {
            _ if on_class.is_replaced_by_model() => Runner::Model(on_class.member),
            Some(method) => Runner::Method(method),
            None => return,
        };
        add(choices, Choice { runner, receiver, certainty: Certainty::Guess });
    }

    #[inline]
    fn choose(&mut self, choices: &mut Choices, target: Target, receiver: Obj, certainty: Certainty) {
        let (runner, receiver) = match target {
            Target::Method(method) => (
                Runner::Method(method),
                self.narrow(receiver, self.program.class_name(self.program.owner(method))),
            ),
            Target::Lambda(site) => (Runner::Lambda, self.made_at(site)),
        };
        add(choices, Choice { runner, receiver, certainty });
    }

    /// What a lambda calls, and the first operands of that call, which it captured.
    pub fn lambda_call(&mut self, lambda: Obj) -> Option<(&'p Callee, Invoke, Objs)> {
        let (env, site) = self.allocation(lambda)?;
        let (lambda, callee) = self.program.lambda_at(site)?;
        let mut args: Objs =
            (callee.member.name == Name::CONSTRUCTOR).then_some(Obj::UNKNOWN).into_iter().collect();
        args.extend(
            self.code(env).operands(site.op).iter().map(|&capture| self.captured(env, site, capture)),
        );
        Some((callee, lambda.invoke, args))
    }

    /// No cast in the code tells of what type a collection's element is, if a lambda gets it.
    pub fn cast_elements(&mut self, args: &mut [Obj], body: MethodId) {
        for (index, arg) in (0..=u8::MAX).zip(args) {
            if matches!(self.term(*arg), Term::Element(..))
                && let Some(class) = self.program.code(body).parameter_type(index)
            {
                *arg = self.narrow(*arg, class);
            }
        }
    }

    /// A callback that some call in the past was given is known by its origins, as a field's is.
    fn captured(&mut self, env: Env, lambda: OpSite, value: ValueId) -> Obj {
        let object = self.value(env, value);
        let is_open = self.env(env).run == Run::PAST
            && matches!(self.term(object), Term::Unknown | Term::Param(..))
            && self.program.keeps_callback(lambda, value);
        if is_open { self.intern(Term::Local(env, value)) } else { object }
    }

    /// Whether a call has only just made the object, in each method that it can go to.
    pub fn is_newly_made(&mut self, obj: Obj) -> bool {
        let program = self.program;
        let (callee, receiver) = match self.term(self.bare(obj)) {
            Term::Local(env, value) if self.env(env).run != Run::PAST => {
                return self.allocation(obj).is_none() && program.is_fresh(self.code(env), value);
            }
            Term::Got(receiver, callee) => (program.callee(callee), receiver),
            _ => return false,
        };
        let choices = self.dispatch(callee, receiver);
        !choices.is_empty()
            && choices.iter().all(|choice| {
                let method = match choice.runner {
                    Runner::Method(method) => Some(method),
                    Runner::Lambda => {
                        self.lambda_call(choice.receiver).and_then(|(callee, ..)| callee.declared)
                    }
                    Runner::Model(_) => None,
                };
                method.is_some_and(|method| {
                    program.method(method).is_constructor() || program.returns_fresh(method)
                })
            })
    }

    /// What a framework calls when it runs `task` by one of the methods `names`.
    pub fn task_runners(&mut self, mut task: Obj, names: &Names) -> Choices {
        let mut choices = Choices::new();
        for _ in 0..WRAPPERS {
            let (allocations, is_complete) = self.possible_allocations(task);
            for &made in &allocations {
                match self.allocation(made).and_then(|(_, site)| self.program.lambda_at(site)) {
                    Some(_) => add(
                        &mut choices,
                        Choice { runner: Runner::Lambda, receiver: made, certainty: Certainty::Guess },
                    ),
                    None => {
                        if let Some(member) =
                            self.type_of(made).and_then(|class| self.task_method(class, names))
                        {
                            self.choose_on(&mut choices, member, made, task);
                        }
                    }
                }
            }
            choices.retain(|choice| !matches!(choice.runner, Runner::Model(_)));
            if choices.len() > GUESSED_TARGETS {
                return Choices::new();
            }
            if !is_complete && choices.is_empty() {
                choices = self.runners_by_type(task, names);
            }
            let wrapped = self
                .role(task)
                .filter(|made| matches!(made.role, Role::Wrapper | Role::Thread | Role::Synchronized));
            match wrapped {
                Some(made) if choices.is_empty() => task = made.of,
                _ => {
                    return rated(
                        choices,
                        if is_complete { Certainty::Certain } else { Certainty::Sole },
                        None,
                    );
                }
            }
        }
        choices
    }

    /// [`Heap::task_runners`] for a callback that has several methods, as one for results and one for errors.
    pub fn runners_of_each(&mut self, task: Obj, names: &Names) -> Choices {
        let mut all = Choices::new();
        for name in &names.texts {
            let choices = self.task_runners(task, &Names::new(vec![name.clone()]));
            choices.into_iter().for_each(|choice| add(&mut all, choice));
        }
        all
    }

    /// [`Heap::runners_by_type`], for each of the arguments if the task is an element of their array.
    pub fn hooks(&mut self, task: Obj, names: &Names) -> Choices {
        let mut tasks = self.local_elements(task);
        tasks.extend(tasks.is_empty().then_some(task));
        tasks.into_iter().flat_map(|task| self.runners_by_type(task, names)).collect()
    }

    fn runners_by_type(&mut self, task: Obj, names: &Names) -> Choices {
        let program = self.program;
        let origins = self.flow_of(task).map(|flow| program.origins(flow));
        let instances = origins.iter().flat_map(|origins| &origins.list).filter_map(|origin| match *origin {
            Origin::Instance(class) => Some(class),
            Origin::Made(_) => None,
        });
        let mut classes: Vec<Name> = instances.take(GUESSED_TARGETS).collect();
        if let Some(known) = self
            .type_of(task)
            .filter(|&known| !program.hierarchy.is_general(known) && self.task_method(known, names).is_some())
        {
            classes = vec![known];
        }
        let mut choices = Choices::new();
        for class in classes {
            if let Some(member) = self.task_method(class, names) {
                let task = self.narrow(task, class);
                choices.extend(self.dispatch(program.callee_on(class, member.name, member.descriptor), task));
            }
        }
        choices.retain(|choice| !matches!(choice.runner, Runner::Model(_)));
        choices
    }

    /// The nearest method of the class with one of the names, unless a general type declares it.
    fn task_method(&self, class: Name, names: &Names) -> Option<MemberRef> {
        let program = self.program;
        let named = program
            .methods_named(class, names)
            .iter()
            .map(|&method| program.method(method))
            .filter(|method| !method.access.intersects(Access::STATIC | Access::PRIVATE));
        // The model's first name wins. Among overloads, the one that a framework calls takes the least.
        let rank = |name: Name| names.texts.iter().position(|pattern| models::matches(pattern, &name));
        let method = named.min_by_key(|method| (rank(method.name), method.parameter_count))?;
        Some(MemberRef { owner: class, name: method.name, descriptor: method.descriptor })
    }

    /// The objects that a lock may be, where it is one of several. Otherwise the object itself.
    pub fn lock_alternatives(&mut self, obj: Obj) -> Objs {
        let mut found = self.phi_inputs(obj);
        if let Term::Got(receiver, callee) = self.term(self.bare(obj)) {
            for choice in self.dispatch(self.program.callee(callee), receiver) {
                if let Runner::Method(method) = choice.runner {
                    let args = Objs::from_slice(&[choice.receiver]);
                    found.extend(
                        self.returned_by(method, args, Run::WALKED, obj)
                            .filter(|result| !found.contains(result)),
                    );
                }
            }
        }
        let is_typed = self.type_of(obj).is_some_and(|name| !self.program.hierarchy.is_general(name));
        let are_paths = found.iter().all(|&found| {
            matches!(
                self.term(self.bare(found)),
                Term::Field(..) | Term::Static(_) | Term::Class(_) | Term::This(..)
            )
        });
        if found.is_empty() || (is_typed && !are_paths) { Objs::from_slice(&[obj]) } else { found }
    }
}

#[inline]
fn add(choices: &mut Choices, new: Choice) {
    let is_same = |known: &Choice| match (&known.runner, &new.runner) {
        (Runner::Method(a), Runner::Method(b)) => a == b,
        (Runner::Lambda, Runner::Lambda) => known.receiver == new.receiver,
        (Runner::Model(a), Runner::Model(b)) => a == b,
        _ => false,
    };
    if !choices.iter().any(is_same) {
        choices.push(new);
    }
}

/// A lone choice is `alone`. So nearly is `own`, the method of the receiver's declared class, or
/// the only one that does any work.
fn rated(mut choices: Choices, alone: Certainty, own: Option<MethodId>) -> Choices {
    let count = choices.len();
    for choice in &mut choices {
        if count == 1 {
            choice.certainty = alone;
        } else if matches!(choice.runner, Runner::Method(method) if Some(method) == own)
            && choice.certainty == Certainty::Guess
        {
            choice.certainty = Certainty::Sole;
        }
    }
    choices
}
