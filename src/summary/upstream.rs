//! Which classes' walks can get to a method: the calls that a walk can follow, in reverse.

use super::goals::Group;
use super::names::LockName;
use super::pairs::{Lock, Summary};
use super::reach::UNREACHABLE;
use super::{Summariser, Term, Traits};
use crate::lift::ir::Value;
use crate::program::{ClassId, MethodId, OpSite};

pub struct Upstream<'a, 'p> {
    summariser: &'a Summariser<'p>,
    has_method: Vec<bool>,
    has_class: Vec<bool>,
}

impl<'a, 'p> Upstream<'a, 'p> {
    pub fn new(summariser: &'a Summariser<'p>) -> Self {
        let program = summariser.program;
        Upstream {
            summariser,
            has_method: vec![false; program.method_count()],
            has_class: vec![false; program.class_ids().count()],
        }
    }

    pub fn has(&self, class: ClassId) -> bool {
        self.has_class[class.index()]
    }

    /// Adds the methods' classes, and those of all methods from which a walk can get to them.
    pub fn add(&mut self, methods: impl Iterator<Item = MethodId>) {
        let (program, reach) = (self.summariser.program, &self.summariser.reach);
        let mut pending: Vec<MethodId> = methods.collect();
        while let Some(method) = pending.pop() {
            if std::mem::replace(&mut self.has_method[method.index()], true) {
                continue;
            }
            self.has_class[program.owner(method).index()] = true;
            if reach.distance(method) == UNREACHABLE && !reach.traits(method).contains(Traits::CALLS_ARGUMENT)
            {
                continue;
            }
            pending.extend(self.summariser.callers.get(method.0).iter().map(|link| link.other));
            pending.extend(program.possible_callers(method).flat_map(|site| self.users_of(site)));
            // A call through a general type finds the method from where its object was made or passed as `this`.
            if program.overrides_general_type(method) {
                for &heir in program.hierarchy.subtypes(program.class_name(program.owner(method))) {
                    pending.extend(program.allocations(heir).iter().flat_map(|&site| self.users_of(site)));
                    pending.extend(program.methods_of(heir));
                }
            }
        }
    }

    /// The method with the op and, if the op makes an object for a field, those that read the field.
    fn users_of(&self, site: OpSite) -> impl Iterator<Item = MethodId> + use<'p> {
        let program = self.summariser.program;
        let code = program.code(site.method);
        let field = match code.body.value(code.body.op(site.op).result) {
            Value::Result(made) if code.callee_at(site.op).is_none() => code.stored_in(made),
            _ => None,
        };
        let readers = field.map_or(&[][..], |field| program.reads(code.field(field)));
        readers.iter().map(|&(reader, _)| reader).chain([site.method])
    }
}

impl Summariser<'_> {
    pub fn group(&self, name: &LockName) -> Option<Group> {
        self.goals.group(self.program, name)
    }

    /// The methods that take a lock of the group, or one that only their callers can name.
    pub fn takers(&self, group: Group) -> impl Iterator<Item = MethodId> + '_ {
        self.goals.takers[group as usize].iter().chain(&self.goals.takers_of_unnamed).copied()
    }

    /// The methods that wait, signal, start a task, or are the body of a thread.
    pub fn event_users(&self) -> &[MethodId] {
        &self.goals.event_users
    }

    pub fn initialiser_of(&self, summary: &Summary, lock: Lock) -> Option<MethodId> {
        let Term::Class(class) = summary.terms.term(lock.object) else { return None };
        self.program.class_initialiser(self.program.class_named(class)?)
    }
}
