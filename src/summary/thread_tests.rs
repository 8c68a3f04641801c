//! What a path learns from a test of which thread it runs on.

use super::flow::{Flow, State};
use super::heap::Obj;
use super::pairs::{Held, Hold, Lock, LockKind, Thread};
use crate::lift::ir::{OpKind, ValueId};
use crate::name::Name;
use crate::program::Code;

impl Flow<'_, '_> {
    /// Assumes that this is, or is not, the thread that `executor` stands for. False if that cannot hold.
    pub(super) fn assume_on(&mut self, executor: Obj, is_on: bool, state: &mut State) -> bool {
        match self.heap.thread_of(executor, Thread::Unknown) {
            Thread::Ui => state.assume_ui(is_on),
            serial @ Thread::Serial(_) if state.thread == serial => is_on,
            serial @ Thread::Serial(_) if is_on => std::mem::replace(&mut state.thread, serial) != Thread::Ui,
            _ if self.is_own_thread(executor, state) => is_on,
            _ => {
                let end = Lock { object: executor, kind: LockKind::Event };
                let is_own_end =
                    |held: &Held| held.how == Hold::Taken && self.heap.is_same_lock(held.lock, end);
                is_on || !state.held.iter().any(is_own_end)
            }
        }
    }

    /// Whether the object is in the field in which the factory of this thread's executor keeps it.
    pub(super) fn is_own_thread(&mut self, object: Obj, state: &State) -> bool {
        let kept_in = self.heap.term(self.heap.bare(object)).field();
        self.thread_factory_does(state, |code, op| match op {
            OpKind::PutField(field) | OpKind::PutStatic(field) => Some(code.field(field)) == kept_in,
            _ => false,
        })
    }

    /// Whether the value is the current thread, which its executor's factory makes as a `class`.
    pub(super) fn is_own_thread_of_class(&mut self, value: ValueId, class: Name, state: &State) -> bool {
        let makes_it = |code: Code<'_>, op| match op {
            OpKind::New(made) => code.type_name(made) == class,
            _ => code.method.is_constructor() && code.class_name() == class,
        };
        self.thread_factory_does(state, makes_it) && {
            let tested = self.heap.value(self.env, value);
            self.heap.is_current_thread(tested)
        }
    }

    /// Whether this runs on a one-thread executor whose thread factory has such an op.
    fn thread_factory_does(&mut self, state: &State, is_it: impl Fn(Code<'_>, OpKind) -> bool) -> bool {
        let Thread::Serial(executor) = state.thread else { return false };
        let mut factory = self.heap.code_given_to(executor).into_iter();
        factory.any(|code| code.body.ops.iter().any(|op| is_it(code, op.kind)))
    }
}
