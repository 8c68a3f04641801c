//! The other threads that a walk starts: tasks that are handed off, and lambdas that get out.

use super::calls::Route;
use super::facts::Facts;
use super::flow::State;
use super::heap::{Certainty, Choice, Obj, Runner, Term};
use super::pairs::*;
use super::walk::{Point, Walk};
use crate::limits::CONTEXTS;
use crate::models::ThreadKind;
use crate::program::OpSite;

impl Walk<'_, '_> {
    /// A lambda that gets out is an entry point, with what it captured here.
    pub(super) fn lambda_op(&mut self, point: &Point, site: OpSite) {
        let program = self.heap.program;
        let frame = self.frame(point.place.frame);
        let Some((lambda, _)) = program.lambda_at(site).filter(|_| frame.is_own && !self.is_exhaustive)
        else {
            return;
        };
        let declared = program.thread_of_callback(lambda.interface, lambda.name, lambda.descriptor);
        let fate = program.fate(site);
        if !fate.escapes() && (declared.is_none() || fate.is_handed_off) {
            return;
        }
        let thread = match declared {
            Some(ThreadKind::Ui) => Thread::Ui,
            Some(ThreadKind::Background) => Thread::Background,
            _ => Thread::Unknown,
        };
        let receiver =
            self.heap.intern(Term::Local(frame.env, program.method(site.method).body.op(site.op).result));
        if let Some(start) = self.start_strand(point, Via::Callback, thread, &[]) {
            self.run_task(
                &start,
                receiver,
                &[Choice { runner: Runner::Lambda, receiver, certainty: Certainty::Certain }],
                &[],
                Route::DIRECT,
            );
        }
    }

    /// The first point of another thread, which holds none of this one's locks but the `ends` that it will cause.
    pub(super) fn start_strand(
        &mut self,
        point: &Point,
        via: Via,
        thread: Thread,
        ends: &[Obj],
    ) -> Option<Point> {
        let caller = self.frame(point.place.frame);
        let is_ordered = caller.is_ordered && via != Via::Callback;
        // A task whose handle stays in this call is waited for from here only.
        let is_awaited_here = !point.state.held.is_empty() && ends.iter().any(|&end| self.heap.is_local(end));
        let situation = (
            if is_awaited_here { Some(point.place) } else { point.epoch.filter(|_| is_ordered) },
            caller.env,
        );
        let earlier = self.started.entry(OpSite { method: caller.method, op: point.place.op? }).or_default();
        if earlier.contains(&situation)
            || earlier.len() >= CONTEXTS[usize::from(!is_ordered && caller.guesses > 0)]
        {
            return None;
        }
        earlier.push(situation);
        let frame = Frame {
            caller: Some(point.place),
            via,
            is_lockless: false,
            is_non_blocking: false,
            is_own: true,
            is_ordered,
            ..caller
        };
        let place = Place { frame: self.add_frame(frame), ..point.place };
        let hold =
            |&object| Held { lock: Lock { object, kind: LockKind::Event }, at: place, how: Hold::Taken };
        let facts = Facts::of_done(point.state.facts.done().filter(|&future| self.heap.is_steady(future)));
        let state = State { held: ends.iter().map(hold).collect(), thread, facts };
        let is_unrepeatable = self.heap.program.runs_once(self.frame(caller.root).method);
        let epoch =
            if is_ordered || is_awaited_here { Some(place) } else { point.epoch.filter(|_| is_unrepeatable) };
        let mut start = Point { place, state, epoch };
        // The task cannot end before its queue has let it begin.
        if let Some(queue) = thread.queue().filter(|_| !ends.is_empty()) {
            self.want(&start, queue);
        }
        self.hold_queue(&mut start);
        Some(start)
    }
}
