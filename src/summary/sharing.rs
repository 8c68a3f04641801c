//! New objects that other threads can get hold of. A walk follows such an object twice: as its own, which keeps
//! what it knows of the order of events, and as one from the past, which other entry points' objects can be.

use rustc_hash::FxHashMap;

use super::Traits;
use super::heap::{EnvData, Obj, Run, Term};
use super::pairs::Frame;
use super::queue::Call;
use super::walk::{Point, Walk};
use crate::lift::ir::OpIndex;
use crate::limits::NEARBY_CALLS;
use crate::program::OpSite;

impl Walk<'_, '_> {
    /// The call again with shared objects, if it begins a thread or other threads can have its receiver by now.
    pub(super) fn on_shared_objects(&mut self, point: &Point, call: &Call) -> Option<Call> {
        if !call.frame.is_own || self.is_exhaustive {
            return None;
        }
        let (caller, known) = (self.frame(point.place.frame), &mut FxHashMap::default());
        let receiver = *call.args.first()?;
        let begins_thread = caller.strand == point.place.frame && caller.strand != caller.root;
        if !begins_thread && !self.is_captured(point, receiver) && !self.is_published(point, call, receiver) {
            return None;
        }
        let mut args = call.args.clone();
        for (index, arg) in args.iter_mut().enumerate().take(if begins_thread { usize::MAX } else { 1 }) {
            // Until a task has put an object in a collection, it has that object to itself.
            if !begins_thread || !self.heap.program.publishes_parameter(call.frame.method, index) {
                *arg = self.shared(*arg, known);
            }
        }
        if args == call.args {
            return None;
        }
        let mut held = call.held.clone();
        held.edit().iter_mut().for_each(|held| held.lock.object = self.shared(held.lock.object, known));
        let frame = Frame { is_sharing: true, ..call.frame };
        Some(Call { frame, args, held, facts: call.facts.clone(), ..*call })
    }

    /// Whether the frame is a task's own method, and the object is one that its starter has made.
    fn is_captured(&self, point: &Point, object: Obj) -> bool {
        let task = self.frame(point.place.frame);
        let Some(start) = task.caller.filter(|start| start.frame == task.strand && task.strand != task.root)
        else {
            return false;
        };
        let made_in = self.heap.allocation(object).map(|(env, _)| env);
        self.summary.frames_up(start).take(NEARBY_CALLS.into()).any(|frame| Some(frame.env) == made_in)
            && point.place.op.is_some_and(|call| {
                !self.heap.program.publishes_receiver_later(OpSite { method: task.method, op: call })
            })
    }

    /// Under a lock, a new object is taken to be out of the other threads' reach.
    fn is_published(&self, point: &Point, call: &Call, receiver: Obj) -> bool {
        let (program, caller) = (self.heap.program, self.frame(point.place.frame));
        let Some(((env, site), op)) = self.heap.allocation(receiver).zip(point.place.op) else {
            return false;
        };
        let reach = &self.summariser.reach;
        // The order of starts and joins then tells which threads it can meet.
        let has_started_thread = || {
            reach.plan(caller.method).iter().any(|step| step.op < op && step.traits.contains(Traits::ORDERS))
        };
        // A helper that returns the object has run to its end.
        let is_returned =
            matches!(self.heap.term(self.heap.env(env).call), Term::Local(at, _) if at == caller.env);
        let op = if is_returned { self.heap.code(env).body.ops.len() as OpIndex - 1 } else { op };
        (env == caller.env || is_returned)
            && reach.traits(call.frame.method).contains(Traits::OPENS)
            && !program.method(call.frame.method).is_constructor()
            && !point.state.holds_lock()
            && match program.runs_once(self.frame(caller.root).method) {
                true => !is_returned && has_started_thread() && program.is_passed_on_before(site, op),
                false => program.is_published_before(site, op),
            }
    }

    /// The object, with each new one that it is made from and that gets out taken as made in the past.
    fn shared(&mut self, object: Obj, known: &mut FxHashMap<Obj, Obj>) -> Obj {
        if let Some(&shared) = known.get(&object) {
            return shared;
        }
        let term = match self.heap.term(object) {
            Term::Local(env, value) if self.heap.env(env).run == Run::WALKED => {
                let data = self.heap.env(env).clone();
                let args = data.args.iter().map(|&arg| self.shared(arg, known)).collect();
                let run = if self.gets_out(object) { Run::PAST } else { data.run };
                Term::Local(self.heap.intern_env(EnvData { args, run, ..data }), value)
            }
            term => term.with_parts(|part| self.shared(part, known)),
        };
        *known.entry(object).or_insert(self.heap.intern(term))
    }

    /// Only the objects of the program's own classes have entry points to meet.
    fn gets_out(&self, object: Obj) -> bool {
        let program = self.heap.program;
        self.heap.allocation(object).is_some_and(|(_, site)| {
            let code = program.code(site.method);
            let class = code.new_class(code.body.op(site.op).result);
            class.and_then(|class| program.class_named(class)).is_some() && program.fate(site).escapes()
        })
    }
}
