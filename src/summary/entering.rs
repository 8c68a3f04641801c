//! What a walk does inside one call: it finds what is held at each op that matters, and visits those.

use smallvec::SmallVec;

use super::flow::{Flow, State};
use super::heap::{Env, EnvData, Obj, Run, Term};
use super::interest::{Interest, Steps};
use super::pairs::*;
use super::queue::Call;
use super::reach::Step;
use super::signals::Owed;
use super::walk::{Point, Walk};
use super::{Summariser, Traits};
use crate::lift::ir::{Invoke, OpIndex, OpKind, Value};
use crate::limits::ORDERED_CALLS;
use crate::models::ThreadKind;
use crate::name::Name;
use crate::program::{Code, Targets};

impl<'a, 'p> Walk<'a, 'p> {
    pub(super) fn enter(&mut self, call: Call) {
        let (code, traits) =
            (self.heap.program.code(call.frame.method), self.summariser.reach.traits(call.frame.method));
        let mut start = self.open_frame(code, call);
        let owed = self.owed_signals(&start);
        let Frame { env, is_ordered, .. } = self.frame(start.place.frame);
        if traits.contains(Traits::SYNCHRONIZED) {
            let lock = self.heap.own_monitor(env);
            self.want(&owed.added_to(&start), lock);
            self.heap.hold(&mut start.state.held, lock, start.place, Hold::Taken);
        }
        let is_plain = !is_ordered && !traits.intersects(Traits::STATEFUL | Traits::MONITORS);
        match self.interest(code, &start, is_plain) {
            Some(interest) if is_plain => self.visit_plain_ops(start, interest, &owed),
            Some(interest) => self.visit_ops_on_paths(start, interest, &owed),
            None => {}
        }
    }

    /// Adds the call's frame. Returns its start, with the thread and the locks that its declaration implies.
    fn open_frame(&mut self, code: Code<'p>, call: Call) -> Point {
        let Call { frame, args, result, held, facts, thread, epoch, .. } = call;
        let env = self.heap.intern_env(EnvData { method: code.id, args, run: Run::WALKED, call: result });
        let needs_order = || {
            self.starts_threads(&frame)
                && (self.summariser.goals.waits_at_once(code.id) || shares_new_lock(self.summariser, code))
        };
        let is_ordered = self.ordered_calls < ORDERED_CALLS && (frame.is_ordered || needs_order());
        self.ordered_calls += usize::from(is_ordered);
        let place = Place { frame: self.add_frame(Frame { env, is_ordered, ..frame }), op: None };
        let mut start = Point { place, state: State { held, thread, facts }, epoch };
        if matches!(thread, Thread::Unknown | Thread::Any) {
            start.state.thread = self.declared_thread(env).unwrap_or(thread);
        }
        if let (true, Some(&this)) =
            (self.heap.program.marks(code.id).is_after_done, self.heap.env(env).args.first())
        {
            start.state.facts.mark_done(this, true);
        }
        self.hold_queue(&mut start);
        self.hold_guards(code, &mut start);
        start
    }

    fn starts_threads(&self, frame: &Frame) -> bool {
        frame.is_own && self.summariser.reach.traits(frame.method).contains(Traits::ORDERS)
    }

    /// For a frame in which what is held never changes.
    fn visit_plain_ops(&mut self, mut point: Point, mut interest: Interest<'a, 'p>, owed: &Owed<'p>) {
        let (Frame { env, is_own, .. }, code) = (self.frame(point.place.frame), interest.code);
        let counts_gaps = is_own && self.summariser.counts_gaps;
        let (gaps, mut steps) = (&mut self.summary.gaps, Steps::new());
        let flow = Flow::new(self.summariser, &mut self.heap, env, point.place.frame);
        flow.up_to(interest.last).reachable_ops(|ops| {
            if counts_gaps {
                ops.clone().for_each(|op| note_gap(gaps, code, op, &point.state));
            }
            interest.add_among(ops, &point.state, &mut steps);
        });
        for &step in &steps {
            point.place.op = Some(step.op);
            self.visit(code, &owed.added_to(&point), step);
        }
    }

    fn visit_ops_on_paths(&mut self, start: Point, mut interest: Interest<'a, 'p>, owed: &Owed<'p>) {
        let (frame, code) = (self.frame(start.place.frame), interest.code);
        let (counts_gaps, gaps) = (frame.is_own && self.summariser.counts_gaps, &mut self.summary.gaps);
        let flow =
            Flow::new(self.summariser, &mut self.heap, frame.env, start.place.frame).up_to(interest.last);
        let mut is_wanted = |op: OpIndex, state: &State| {
            if counts_gaps {
                note_gap(gaps, code, op, state);
            }
            interest.at(op, state).is_some()
        };
        let entry_thread = start.state.thread;
        let visits = flow.run(start.state, &mut is_wanted).on_any_thread(entry_thread);
        let has_own_epochs = frame.is_ordered && self.starts_threads(&frame);
        for (op, state) in visits {
            let place = Place { op: Some(op), ..start.place };
            let mut point =
                Point { place, state, epoch: if has_own_epochs { Some(place) } else { start.epoch } };
            self.hold_queue(&mut point);
            if frame.is_ordered {
                self.note_conditions(&point);
            }
            let step = self.summariser.reach.step(code.id, op).unwrap_or(Step::unplanned(op));
            self.visit(code, &owed.added_to(&point), step);
        }
    }

    fn visit(&mut self, code: Code<'p>, point: &Point, step: Step) {
        let env = self.frame(point.place.frame).env;
        if !point.state.held.is_empty()
            && self.can_wait_for_class(point)
            && let Some(class) = self.heap.program.class_used_by(code, step.op)
        {
            self.use_class(point, class, Some(code.class_name()));
        }
        match code.body.op(step.op).kind {
            OpKind::MonitorEnter => {
                let object = self.heap.operand(env, code.operands(step.op)[0], step.op);
                self.want(point, Lock { object, kind: LockKind::Monitor });
            }
            OpKind::Call(callee, invoke) => self.call_op(point, step, code.callee(callee), invoke),
            OpKind::Lambda(_) => self.lambda_op(point, code.site(step.op)),
            _ => {}
        }
    }

    fn declared_thread(&mut self, env: Env) -> Option<Thread> {
        Some(match self.heap.program.marks(self.heap.env(env).method).thread? {
            ThreadKind::Ui => Thread::Ui,
            ThreadKind::Background => Thread::Background,
            ThreadKind::Any => Thread::Any,
            ThreadKind::Own => {
                let this = *self.heap.env(env).args.first()?;
                let this = self.heap.sole_instance(this);
                self.heap.thread_of(this, Thread::Unknown)
            }
        })
    }

    /// Running on a serial thread is holding its queue.
    pub(super) fn hold_queue(&self, point: &mut Point) {
        if let Some(lock) =
            point.state.thread.queue().filter(|&lock| !point.state.held.iter().any(|held| held.lock == lock))
        {
            let queue = Held { lock, at: Place { op: None, ..point.place }, how: Hold::Taken };
            point.state.held.edit().insert(0, queue);
        }
    }

    fn note_conditions(&mut self, point: &Point) {
        let is_argument = |&(object, _): &(Obj, bool)| {
            matches!(self.heap.term(object), Term::Param(..)) || self.heap.holder(object).is_none()
        };
        let known: SmallVec<[_; 2]> = point.state.facts.about_objects().filter(is_argument).collect();
        self.summary
            .conditions
            .entry(point.place)
            .and_modify(|earlier| earlier.retain(|fact| known.contains(fact)))
            .or_insert(known);
    }
}

/// Whether the method makes an object that can be locked, keeps it in no field, and passes it on.
fn shares_new_lock(summariser: &Summariser<'_>, code: Code<'_>) -> bool {
    let program = summariser.program;
    let can_be_locked =
        |class| match program.class_named(class).filter(|_| !program.hierarchy.is_general(class)) {
            Some(class) => program
                .methods_of(class)
                .any(|method| summariser.reach.traits(method).contains(Traits::SYNCHRONIZED)),
            None => class == Name::OBJECT || program.is_lock_type(class),
        };
    code.body.ops.iter().any(|op| match (op.kind, code.body.value(op.result)) {
        (OpKind::New(class), Value::Result(made)) => {
            made.store().is_none() && can_be_locked(code.type_name(class))
        }
        _ => false,
    })
}

/// Notes a call under a lock that has no known target.
#[cold]
fn note_gap(gaps: &mut Gaps, code: Code<'_>, op: OpIndex, state: &State) {
    let OpKind::Call(callee, Invoke::Virtual) = code.body.op(op).kind else { return };
    let callee = code.callee(callee);
    let is_listed = matches!(&callee.targets, Targets::Few(targets) if !targets.is_empty());
    if !is_listed && !callee.is_replaced_by_model() && state.holds_lock() {
        gaps.unresolved_calls.push((code.id, op));
    }
}
