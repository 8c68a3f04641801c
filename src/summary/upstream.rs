//! Which classes' walks can get to a method: the calls that a walk can follow, in reverse.

use std::sync::OnceLock;

use super::passers::{Passers, Task};
use super::reach::UNREACHABLE;
use super::{Summariser, Traits};
use crate::lift::ir::{Method, Value};
use crate::name::Name;
use crate::program::{ClassId, MethodId, OpSite};

pub struct Upstream<'a, 'p> {
    summariser: &'a Summariser<'p>,
    has_method: Vec<bool>,
    has_class: Vec<bool>,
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
            passers: OnceLock::new(),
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
            for site in program.possible_callers(method) {
                pending.extend(self.users_of(site));
                if program.lambda_at(site).is_some() {
                    pending.extend(self.passers().of(Task::Lambda(site)));
                }
            }
            // A call through a general type finds the method from where its object was made or passed on.
            if program.overrides_general_type(method) {
                let class = program.class_name(program.owner(method));
                for &heir in program.hierarchy.subtypes(class) {
                    pending.extend(program.allocations(heir).iter().flat_map(|&site| self.users_of(site)));
                    pending.extend(program.methods_of(heir));
                    pending.extend(self.passers().of(Task::Object(program.class_name(heir))));
                }
                let Method { name, descriptor, .. } = *program.method(method);
                let is_target_on = |&above: &Name| {
                    !program.hierarchy.is_general(above)
                        && program
                            .callee_on(above, name, descriptor)
                            .methods(true)
                            .any(|target| target == method)
                };
                let types = program.hierarchy.supertypes(class).filter(is_target_on);
                pending.extend(types.flat_map(|above| self.passers().of(Task::Object(above))));
            }
        }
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
