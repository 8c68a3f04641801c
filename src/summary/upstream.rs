//! Which classes' walks can get to a method: the calls that a walk can follow, in reverse.

use std::sync::OnceLock;

use super::passers::{Passers, Task};
use super::reach::UNREACHABLE;
use super::{Summariser, Traits};
use crate::lift::ir::{Method, Value};
use crate::limits::MOST_CLASSES;
use crate::name::Name;
use crate::program::{ClassId, MethodId, OpSite};

pub struct Upstream<'a, 'p> {
    summariser: &'a Summariser<'p>,
    has_method: Vec<bool>,
    has_class: Vec<bool>,
    class_count: usize,
    /// By class: whether the methods that have an object of it have been added.
    has_owners: Vec<bool>,
    /// Most changes lead to no task.
    passers: OnceLock<Passers>,
}

impl<'a, 'p> Upstream<'a, 'p> {
    pub fn new(summariser: &'a Summariser<'p>) -> Self {
        let program = summariser.program;
        Upstream {
            summariser,
            has_method: vec![false; program.method_count()],
            has_class: vec![false; program.class_ids().count()],
            class_count: 0,
            has_owners: vec![false; program.class_ids().count()],
            passers: OnceLock::new(),
        }
    }

    pub fn has(&self, class: ClassId) -> bool {
        self.has_class[class.index()] || self.has_most()
    }

    /// The other classes are then mostly those with no lock, and ruling them out costs more than their walks.
    fn has_most(&self) -> bool {
        self.class_count > MOST_CLASSES.max(self.has_class.len() / 3)
    }

    /// Adds the methods' classes, and those of all methods from which a walk can get to them.
    pub fn add(&mut self, methods: impl Iterator<Item = MethodId>) {
        let (program, reach) = (self.summariser.program, &self.summariser.reach);
        // The links are at hand, while the other ways take a look at the code. So they go first.
        let (mut pending, mut linked): (Vec<MethodId>, Vec<MethodId>) = (methods.collect(), Vec::new());
        while !self.has_most() {
            let Some(method) = pending.pop() else {
                let Some(method) = linked.pop() else { return };
                self.add_unlinked_callers(method, &mut pending);
                continue;
            };
            if std::mem::replace(&mut self.has_method[method.index()], true) {
                continue;
            }
            self.class_count +=
                usize::from(!std::mem::replace(&mut self.has_class[program.owner(method).index()], true));
            if reach.distance(method) != UNREACHABLE || reach.traits(method).contains(Traits::CALLS_ARGUMENT)
            {
                pending.extend(self.summariser.callers.get(method.0).iter().map(|link| link.other));
                linked.push(method);
            }
        }
    }

    fn add_unlinked_callers(&mut self, method: MethodId, pending: &mut Vec<MethodId>) {
        let program = self.summariser.program;
        for site in program.possible_callers(method) {
            pending.extend(self.users_of(site));
            if program.lambda_at(site).is_some() {
                pending.extend(self.passers().of(Task::Lambda(site)));
            }
        }
        // A call through a general type finds the method from where its object was made or passed on.
        if !program.overrides_general_type(method) {
            return;
        }
        let class = program.class_name(program.owner(method));
        for &heir in program.hierarchy.subtypes(class) {
            if !std::mem::replace(&mut self.has_owners[heir.index()], true) {
                pending.extend(program.allocations(heir).iter().flat_map(|&site| self.users_of(site)));
                pending.extend(program.methods_of(heir));
                pending.extend(self.passers().of(Task::Object(program.class_name(heir))));
            }
        }
        let Method { name, descriptor, .. } = *program.method(method);
        let is_target_on = |&above: &Name| {
            !program.hierarchy.is_general(above)
                && program.callee_on(above, name, descriptor).methods(true).any(|target| target == method)
        };
        let types = program.hierarchy.supertypes(class).filter(is_target_on);
        pending.extend(types.flat_map(|above| self.passers().of(Task::Object(above))));
    }

    fn passers(&self) -> &Passers {
        self.passers.get_or_init(|| Passers::new(self.summariser))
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
