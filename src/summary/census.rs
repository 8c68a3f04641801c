//! Every acquisition in the program, by name, including those with nothing held that make no pair.

use rayon::prelude::*;

use super::heap::{Heap, Run};
use super::names::LockName;
use super::pairs::{Lock, LockKind};
use super::{Summariser, Term, Traits};
use crate::lift::ir::{Access, OpKind};
use crate::models::LockAction;
use crate::program::MethodId;

impl Summariser<'_> {
    /// The read-write locks that something takes for writing.
    pub fn write_locks(&self) -> Vec<LockName> {
        let taken =
            self.stateful_methods().into_par_iter().flat_map_iter(|method| self.locks_taken_in(method));
        taken.filter(|&(kind, _)| kind == LockKind::Write).filter_map(|(_, name)| name).collect()
    }

    pub fn has_lock_labelled(&self, label: &str) -> bool {
        let methods = (0..self.program.method_count() as u32)
            .into_par_iter()
            .map(MethodId)
            .filter(|&method| self.reach.distance(method) == 0);
        methods
            .flat_map_iter(|method| self.locks_taken_in(method))
            .any(|(_, name)| name.is_some_and(|name| name.label(self.program).full == label))
    }

    /// The locks that the method's own code takes, with `None` for one that only its callers can name.
    pub fn locks_taken_in(&self, method: MethodId) -> Vec<(LockKind, Option<LockName>)> {
        let code = self.program.code(method);
        let plan = self.reach.plan(method);
        let takes = |op| {
            code.model_at(op).and_then(|model| model.lock).filter(|lock| lock.action != LockAction::Release)
        };
        let is_direct = |op| code.body.op(op).kind == OpKind::MonitorEnter || takes(op).is_some();
        if !self.reach.traits(method).contains(Traits::SYNCHRONIZED)
            && !plan.iter().any(|step| is_direct(step.op))
        {
            return Vec::new();
        }
        let mut heap = Heap::new(self.program);
        let env = heap.open_env(method, Run::WALKED);
        let mut locks = Vec::new();
        if code.method.access.contains(Access::SYNCHRONIZED) {
            let object = if code.method.is_static() {
                heap.intern(Term::Class(code.class.name))
            } else {
                heap.env(env).args[0]
            };
            locks.push(Lock { object, kind: LockKind::Monitor });
        }
        for op in plan.iter().map(|step| step.op).filter(|&op| is_direct(op)) {
            locks.extend(match takes(op) {
                Some(effect) => {
                    let object = heap.model_operand(env, op, effect.on);
                    heap.lock_of(effect, object)
                }
                None => Some(Lock { object: heap.value(env, code.operands(op)[0]), kind: LockKind::Monitor }),
            });
        }
        let mut named = Vec::new();
        for lock in locks {
            let names = heap.names(lock);
            named.extend(names.is_empty().then_some((lock.kind, None)));
            named.extend(names.into_iter().map(|named| (lock.kind, Some(named.name))));
        }
        named
    }
}
