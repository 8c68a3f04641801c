//! Where a coroutine runs: by its own context, or else by its scope's.

use super::{Heap, Obj, Objs, Run};
use crate::models::{Names, Role};

impl Heap<'_> {
    /// Whether the executor is left out, or is a context that names no thread.
    pub fn names_no_thread(&mut self, executor: Obj) -> bool {
        executor == Obj::NULL
            || self.unwrapped(executor).is_some_and(|(_, made)| made.role == Role::Threadless)
    }

    /// Whether it is the receiver of the coroutine that is running, whose children get its thread.
    pub fn is_own_scope(&self, scope: Obj) -> bool {
        self.term(self.bare(scope)).field().is_some_and(|field| self.program.is_coroutine_receiver(field))
    }

    /// What the scope's `getter` returns, if its class is one of the program's. Otherwise the scope stands for that.
    pub fn context_of(&mut self, scope: Obj, getter: &Names) -> Obj {
        let program = self.program;
        let methods = self.type_of(scope).map_or(&[][..], |class| program.methods_named(class, getter));
        let own = methods.iter().copied().find(|&method| program.has_body(method));
        own.and_then(|method| self.returned_by(method, Objs::from_elem(scope, 1), Run::PAST, Obj::UNKNOWN))
            .unwrap_or(scope)
    }

    /// Of the two sides of a sum of contexts, the one that names its thread. The right one wins.
    pub(super) fn side_with_thread(&mut self, right: Obj, left: Obj) -> Obj {
        let role =
            |heap: &mut Self, side| heap.nested(|heap| heap.unwrapped(side)).map(|(_, made)| made.role);
        match role(self, right) {
            Some(Role::Threadless) => left,
            None if role(self, left).is_some_and(|role| role != Role::Threadless) => left,
            _ => right,
        }
    }
}
