//! Where a value can come from: a bounded search backwards through fields, calls and collections.
//!
//! No search uses another's result, so the answers do not depend on which thread asks first.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::{Callee, CalleeId, ClassId, Code, FieldId, MethodId, OpSite, Program};
use crate::lift::descriptor;
use crate::lift::ir::{Access, Invoke, Made, OpKind, Value, ValueId};
use crate::limits::{FLOW_STEPS, ORIGINS};
use crate::models::Runs;
use crate::name::{Name, NameSet};
use crate::prefetch::prefetch_item;

/// A place that values flow through. With `true`, the place is what those values contain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Flow {
    Field(FieldId, bool),
    Parameter(MethodId, u8, bool),
    Value(MethodId, ValueId, bool),
    /// What a virtual call returns, whatever its arguments.
    Result(CalleeId, bool),
    /// What is put in any object of a class that extends a modelled collection.
    Contents(Name),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Origin {
    /// An allocation, a lambda, or a call that a model says makes something.
    Made(OpSite),
    /// The `this` of a method of this class.
    Instance(Name),
}

#[derive(Debug, Default)]
pub struct Origins {
    /// The nearest first.
    pub list: Vec<Origin>,
    pub others: Others,
}

/// Origins as a virtual call sees them.
pub struct Receivers {
    pub list: Vec<Receiver>,
    pub others: Others,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Receiver {
    Lambda(OpSite),
    Exactly(Name),
    /// Of this class or a subclass.
    Within(Name),
}

/// What can get to a place besides its known origins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Others {
    #[default]
    None,
    /// What the program puts in a collection by a way that is not followed.
    Unlikely,
    /// What outside code passes in.
    FromOutside,
    /// The search lost track.
    Any,
}

impl Origins {
    pub fn is_open(&self) -> bool {
        self.others != Others::None
    }

    pub fn sites(&self) -> impl Iterator<Item = OpSite> + '_ {
        self.list.iter().filter_map(|origin| match *origin {
            Origin::Made(site) => Some(site),
            Origin::Instance(_) => None,
        })
    }
}

struct Search<'p> {
    program: &'p Program,
    seen: FxHashSet<Flow>,
    pending: VecDeque<Flow>,
    found: Origins,
    /// A call of this method is an origin, and is not looked into.
    factory: Option<MethodId>,
}

impl Program {
    pub fn origins(&self, flow: Flow) -> &Origins {
        self.origins.get(flow, || self.search_origins(flow, None))
    }

    /// Whether some call gives the parameter an object of which nothing is known.
    pub fn is_given_unknown(&self, method: MethodId, index: u8) -> bool {
        self.callers(method).take(ORIGINS).any(|call| {
            let argument = self.code(call.method).operands(call.op).get(usize::from(index));
            let origins = argument.map(|&value| self.origins(Flow::Value(call.method, value, false)));
            origins.is_none_or(|origins| origins.list.is_empty() && origins.is_open())
        })
    }

    /// The calls of `factory` whose results can get to the place.
    pub fn calls_behind(&self, flow: Flow, factory: MethodId) -> Vec<OpSite> {
        self.search_origins(flow, Some(factory)).sites().collect()
    }

    fn search_origins(&self, flow: Flow, factory: Option<MethodId>) -> Origins {
        let mut search = Search {
            program: self,
            seen: FxHashSet::with_capacity_and_hasher(FLOW_STEPS, Default::default()),
            pending: VecDeque::with_capacity(FLOW_STEPS / 8),
            found: Origins::default(),
            factory,
        };
        search.follow(flow);
        while let Some(flow) = search.pending.pop_front() {
            if let Some(&Flow::Value(method, value, _)) = search.pending.front() {
                prefetch_item(&self.method(method).body.values[value as usize]);
            }
            search.expand(flow);
        }
        search.found
    }

    /// The origins that can be of type `owner`. Open if there are none at all, or too many.
    pub fn receivers(&self, flow: Flow, owner: Name) -> &Receivers {
        self.typed_origins.get((flow, owner), || {
            let all = self.origins(flow);
            let receiver = |&origin: &Origin| {
                let (class, is_exact) = self.origin_class(origin)?;
                let fits =
                    self.may_be(class, owner) || (!is_exact && self.hierarchy.is_subtype(owner, class));
                fits.then(|| match origin {
                    Origin::Made(site) if self.lambda_at(site).is_some() => Receiver::Lambda(site),
                    Origin::Made(_) => Receiver::Exactly(class),
                    Origin::Instance(_) if self.hierarchy.is_subtype(owner, class) => Receiver::Within(owner),
                    Origin::Instance(_) => Receiver::Within(class),
                })
            };
            let mut list: Vec<Receiver> = all.list.iter().filter_map(receiver).collect();
            if list.len() > ORIGINS || (all.list.is_empty() && all.others < Others::FromOutside) {
                return Receivers { list: Vec::new(), others: Others::Any };
            }
            let mut seen = FxHashSet::default();
            list.retain(|&receiver| seen.insert(receiver));
            Receivers { list, others: all.others }
        })
    }

    /// What the API returns, with their supertypes.
    pub(super) fn returned_types(&self) -> &NameSet {
        self.returned_types.get_or_init(|| {
            let visible = self
                .class_ids()
                .filter(|&class| !self.is_internal(class))
                .flat_map(|class| self.methods_of(class))
                .filter(|&method| self.access(method).intersects(Access::VISIBLE));
            let descriptors: NameSet = visible.map(|method| self.signature(method).1).collect();
            let results = descriptors.iter().filter_map(|method| {
                descriptor::type_name(descriptor::result(method).trim_start_matches('['))
            });
            results
                .collect::<NameSet>()
                .into_iter()
                .flat_map(|result| self.hierarchy.supertypes(result))
                .collect()
        })
    }

    /// Whether outside code can come by an object of the class as an `as_type`, to pass it back in.
    pub fn can_be_had_as(&self, class: ClassId, as_type: Name) -> bool {
        let heirs = self.hierarchy.subtypes(self.class_name(class));
        self.returned_types().contains(&as_type)
            || heirs.iter().any(|&heir| {
                !self.is_internal(heir) || (self.is_visible(heir) && self.allocations(heir).is_empty())
            })
    }

    /// The class of the objects that `origin` stands for, and whether subclasses are ruled out.
    pub fn origin_class(&self, origin: Origin) -> Option<(Name, bool)> {
        let site = match origin {
            Origin::Instance(class) => return Some((class, false)),
            Origin::Made(site) => site,
        };
        let code = self.code(site.method);
        match code.body.op(site.op).kind {
            OpKind::New(class) => Some((code.type_name(class), true)),
            OpKind::Lambda(lambda) => Some((code.lambda(lambda).interface, true)),
            _ => None,
        }
    }
}

impl Search<'_> {
    /// False once the search has run out of steps.
    fn follow(&mut self, flow: Flow) -> bool {
        let has_room = self.seen.len() < FLOW_STEPS;
        self.allow(Others::Any, !has_room);
        if has_room && self.seen.insert(flow) {
            self.pending.push_back(flow);
            if let Flow::Value(method, ..) | Flow::Parameter(method, ..) = flow {
                self.program.prefetch(method);
            }
        }
        has_room
    }

    /// Whether following more flows can change nothing.
    fn is_spent(&self) -> bool {
        self.seen.len() >= FLOW_STEPS && self.found.others == Others::Any
    }

    fn allow(&mut self, others: Others, applies: bool) {
        if applies {
            self.found.others = self.found.others.max(others);
        }
    }

    fn add(&mut self, origin: Origin) {
        if !self.found.list.contains(&origin) {
            self.found.list.push(origin);
        }
    }

    fn expand(&mut self, flow: Flow) {
        let program = self.program;
        let can_be_origin = matches!(flow, Flow::Parameter(_, 0, false) | Flow::Value(_, _, false));
        match flow {
            _ if self.is_spent() && !can_be_origin => {}
            Flow::Field(field, inside) => {
                let access = program.field(field).access;
                let is_writable = access.intersects(Access::VISIBLE) && !access.contains(Access::FINAL);
                // Nothing but its own class can put anything in a collection that never gets out.
                let is_private =
                    inside && program.is_confined(field) && !program.insertions(field).is_empty();
                self.allow(Others::Unlikely, inside && !is_private);
                self.allow(Others::FromOutside, is_writable);
                self.allow(Others::Any, program.writes(field).is_empty());
                for &site in program.insertions(field).iter().take(if inside { FLOW_STEPS } else { 0 }) {
                    self.follow_inserted(site);
                }
                let written = |write: &OpSite| {
                    Flow::Value(write.method, program.code(write.method).written(write.op), inside)
                };
                program
                    .writes(field)
                    .iter()
                    .filter(|_| !is_private)
                    .map(written)
                    .all(|flow| self.follow(flow));
            }
            Flow::Contents(class) => {
                self.allow(Others::FromOutside, true);
                program.insertions_into(class).for_each(|site| self.follow_inserted(site));
            }
            Flow::Parameter(method, index, inside) => self.parameter(method, index, inside),
            Flow::Value(method, value, inside) => self.value(program.code(method), value, inside),
            Flow::Result(callee, inside) => self.returned(program.callee(callee), true, None, inside),
        }
    }

    /// Collections inside collections count as one, so both the value and its contents are followed.
    fn follow_inserted(&mut self, site: OpSite) {
        if self.is_spent() {
            return;
        }
        let code = self.program.code(site.method);
        for (value, only_elements) in code.inserted(site.op) {
            self.follow(Flow::Value(site.method, value, only_elements));
            let is_plain =
                code.new_class(value).is_some_and(|class| !self.program.hierarchy.is_general(class));
            if matches!(code.body.value(value), Value::Result(_)) && !is_plain {
                self.follow(Flow::Value(site.method, value, true));
            }
        }
    }

    fn parameter(&mut self, method: MethodId, index: u8, inside: bool) {
        let program = self.program;
        let code = program.code(method);
        if index == 0 && !code.method.is_static() {
            return if inside {
                _ = self.follow(Flow::Contents(code.class_name()))
            } else {
                self.add(Origin::Instance(code.class_name()))
            };
        }
        let is_overridable = !code.method.is_static() && !code.method.is_constructor();
        let is_exposed = code.method.access.intersects(Access::VISIBLE)
            && (is_overridable || program.is_visible(program.owner(method)));
        self.allow(Others::FromOutside, is_exposed);
        self.allow(Others::Any, !is_exposed && program.callers(method).next().is_none());
        for caller in program.callers(method) {
            // A lambda's operands are its first parameters; whoever calls it gives the rest.
            let operands = program.code(caller.method).operands(caller.op);
            match operands.get(usize::from(index)) {
                Some(&argument) if !self.follow(Flow::Value(caller.method, argument, inside)) => break,
                Some(_) => {}
                None => {
                    self.allow(Others::Any, true);
                    let given = program.lambda_arguments(caller, usize::from(index) - operands.len(), inside);
                    given.into_iter().for_each(|flow| _ = self.follow(flow));
                }
            }
        }
    }

    fn value(&mut self, code: Code<'_>, id: ValueId, inside: bool) {
        let next = match code.body.value(id) {
            Value::Null => return,
            Value::Param(index) => Flow::Parameter(code.id, index, inside),
            Value::Field(_, field) | Value::Static(field) => Flow::Field(code.field(field), inside),
            Value::Element { array, .. } => Flow::Value(code.id, array, true),
            Value::Cast(inner, _) => Flow::Value(code.id, inner, inside),
            Value::Phi { inputs, .. } => {
                code.body.list(inputs).iter().all(|&input| self.follow(Flow::Value(code.id, input, inside)));
                return;
            }
            Value::Result(made) => return self.result(code, id, made, inside),
            _ => return self.allow(Others::Any, true),
        };
        self.follow(next);
    }

    fn result(&mut self, code: Code<'_>, id: ValueId, made: Made, inside: bool) {
        if inside {
            self.allow(Others::Unlikely, true);
            code.insertions_into(id, FLOW_STEPS).for_each(|op| self.follow_inserted(code.site(op)));
            if !self.is_spent() && code.allocates(made.op) {
                let sites = self.program.insertions_by_lambdas(code, id);
                sites.into_iter().for_each(|site| self.follow_inserted(site));
            }
        }
        let OpKind::Call(callee, invoke) = code.body.op(made.op).kind else {
            return if !inside {
                self.add(Origin::Made(code.site(made.op)))
            };
        };
        let callee = code.callee(callee);
        if let Some(model) = callee.model().filter(|_| callee.is_replaced_by_model()) {
            let collects = |runs: &&Runs| inside && runs.gives.is_some_and(|gives| gives.element);
            let task = model.runs.as_ref().filter(collects).and_then(|runs| code.operand(made.op, runs.task));
            task.inspect(|&task| self.follow_results(code, task));
            let passed_on = model.returns.or(model.makes.and_then(|makes| makes.of).filter(|_| inside));
            match passed_on.and_then(|operand| Some((code.operand(made.op, operand)?, operand.element))) {
                Some((value, element)) => drop(self.follow(Flow::Value(code.id, value, inside || element))),
                None if code.allocates(made.op) && !inside => self.add(Origin::Made(code.site(made.op))),
                None => self.allow(Others::Any, !(code.allocates(made.op) && model.stores.is_some())),
            }
            return;
        }
        if self.factory.is_some() && callee.declared == self.factory && !inside {
            return self.add(Origin::Made(code.site(made.op)));
        }
        self.returned(callee, invoke == Invoke::Virtual, Some(code.site(made.op)), inside);
    }

    /// What the lambda returns, if it is made in this method.
    fn follow_results(&mut self, code: Code<'_>, task: ValueId) {
        let made = code.body.maker(code.body.uncast(task));
        match made.and_then(|op| self.program.lambda_at(code.site(op))) {
            Some((_, callee)) if callee.member.name == Name::CONSTRUCTOR => {
                self.add(Origin::Instance(callee.member.owner))
            }
            Some((lambda, callee)) => self.returned(callee, lambda.invoke == Invoke::Virtual, None, false),
            None => {}
        }
    }

    fn returned(&mut self, callee: &Callee, is_virtual: bool, call: Option<OpSite>, inside: bool) {
        let is_listed = callee.listed_methods().is_some_and(|count| count > 0);
        self.allow(Others::Any, !is_listed && (is_virtual || callee.declared.is_none()));
        for target in callee.methods(is_virtual) {
            if self.is_spent() {
                return;
            }
            let body = &self.program.method(target).body;
            self.allow(Others::Any, body.blocks.is_empty());
            for returned in body.returned() {
                // A method that returns its argument must not mix up its callers.
                let argument = match (body.value(body.uncast(returned)), call) {
                    (Value::Param(index), Some(call)) => self
                        .program
                        .code(call.method)
                        .operands(call.op)
                        .get(usize::from(index))
                        .map(|&value| (call.method, value)),
                    _ => None,
                };
                let (method, value) = argument.unwrap_or((target, returned));
                self.follow(Flow::Value(method, value, inside));
            }
        }
    }
}
