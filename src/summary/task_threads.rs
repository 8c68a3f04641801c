//! The thread on which a task runs that is given to an executor, a handler or a coroutine's scope.

use super::calls::Invocation;
use super::heap::Obj;
use super::pairs::{Frame, FrameId, Thread, Via};
use super::walk::{Point, Walk};
use crate::models::{Operand, Role, Runs};

impl Walk<'_, '_> {
    /// `None` if the task runs on the caller's thread, under its locks.
    pub(super) fn thread_of_task(
        &mut self,
        point: &Point,
        call: &Invocation<'_>,
        runs: &Runs,
        on: Operand,
    ) -> Option<Thread> {
        let (mut executor, current) = (self.operand(call, on), point.state.thread);
        let names_none = self.heap.names_no_thread(executor);
        match &runs.scope {
            Some(scope) if names_none || scope.of == on => {
                let given = self.operand(call, scope.of);
                match self.strand_of_scope(point, given) {
                    Some(own) if own == self.frame(point.place.frame).strand => {
                        return (!self.is_run_by_blocking_call(point)).then_some(current);
                    }
                    Some(outer) if let Via::HandOff { thread, .. } = self.frame(outer).via => {
                        return Some(thread);
                    }
                    _ => executor = self.heap.context_of(given, &scope.context),
                }
            }
            // No handler means the caller's looper or the main one, which are the same on the UI thread.
            None if executor == Obj::NULL && current == Thread::Ui => return Some(current),
            None if names_none && executor != Obj::NULL => return None,
            _ => {}
        }
        let is_direct = self.heap.unwrapped(executor).is_some_and(|(_, made)| made.role == Role::Direct);
        (!is_direct).then(|| self.heap.thread_of(executor, current))
    }

    /// For the scope of a coroutine on the way here: the frame that starts its thread, which its children get.
    fn strand_of_scope(&self, point: &Point, scope: Obj) -> Option<FrameId> {
        let lambda = self.heap.coroutine_of(scope)?;
        let is_its_body = |frame: &&Frame| {
            !frame.via.starts_thread()
                && self.heap.env(frame.env).args.first().is_some_and(|&it| self.heap.bare(it) == lambda)
        };
        self.summary.frames_up(point.place).find(is_its_body).map(|frame| frame.strand)
    }
}
