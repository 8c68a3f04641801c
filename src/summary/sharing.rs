//! New objects that other threads can get hold of. A walk follows such an object twice: as its own, which keeps
//! what it knows of the order of events, and as one from the past, which other entry points' objects can be.

use super::Traits;
use super::heap::{EnvData, Obj, Objs, Run, Term};
use super::pairs::Frame;
use super::queue::Call;
use super::walk::{Point, Walk};
use crate::lift::ir::OpKind;
use crate::limits::{NEARBY_CALLS, PATH_LENGTH};

impl Walk<'_, '_> {
    /// The call again with shared objects, if it begins a thread or other threads can have its receiver by now.
    pub(super) fn on_shared_objects(&mut self, point: &Point, call: &Call) -> Option<Call> {
        let caller = self.frame(point.place.frame);
        let begins_thread = caller.strand == point.place.frame && caller.strand != caller.root;
        let args: Objs = match call.args.split_first()? {
            _ if !call.frame.is_own || self.is_exhaustive => return None,
            _ if begins_thread => call.args.iter().map(|&arg| self.shared(arg, PATH_LENGTH)).collect(),
            (&receiver, rest)
                if self.is_captured(&caller, receiver) || self.is_published(point, call, receiver) =>
            {
                [self.shared(receiver, PATH_LENGTH)].iter().chain(rest).copied().collect()
            }
            _ => return None,
        };
        if args == call.args {
            return None;
        }
        let mut held = call.held.clone();
        for held in held.edit() {
            held.lock.object = self.shared(held.lock.object, PATH_LENGTH);
        }
        Some(Call { args, held, facts: call.facts.clone(), ..*call })
    }

    /// Whether the frame is a task's own method, and the object is one that its starter has made.
    fn is_captured(&self, task: &Frame, object: Obj) -> bool {
        let Some(start) = task.caller.filter(|start| start.frame == task.strand && task.strand != task.root)
        else {
            return false;
        };
        let made_in = self.heap.allocation(object).map(|(env, _)| env);
        self.summary.frames_up(start).take(NEARBY_CALLS.into()).any(|frame| Some(frame.env) == made_in)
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
        env == caller.env
            && reach.traits(call.frame.method).contains(Traits::OPENS)
            && !program.method(call.frame.method).is_constructor()
            && !point.state.holds_lock()
            && match program.runs_once(self.frame(caller.root).method) {
                true => has_started_thread(),
                false => program.is_published_before(site, op),
            }
    }

    /// The object, with each new one that it is made from and that gets out taken as made in the past.
    fn shared(&mut self, object: Obj, depth: u8) -> Obj {
        let (program, Some(depth)) = (self.heap.program, depth.checked_sub(1)) else { return object };
        let term = match self.heap.term(object) {
            Term::Local(env, value) if self.heap.env(env).run == Run::WALKED => {
                let gets_out = self.heap.allocation(object).is_some_and(|(_, site)| {
                    let code = program.code(site.method);
                    matches!(code.body.op(site.op).kind, OpKind::New(class) if program.class_named(code.type_name(class)).is_some())
                        && program.fate(site).escapes()
                });
                let data = self.heap.env(env).clone();
                let args = data.args.iter().map(|&arg| self.shared(arg, depth)).collect();
                let run = if gets_out { Run::PAST } else { data.run };
                Term::Local(self.heap.intern_env(EnvData { args, run, ..data }), value)
            }
            term => term.with_parts(|part| self.shared(part, depth)),
        };
        self.heap.intern(term)
    }
}
