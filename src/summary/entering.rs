//! What a walk does inside one call: it finds the ops that matter, and what is held at each.

use std::ops::Range;

use smallvec::SmallVec;

use super::flow::{Flow, State};
use super::heap::{Env, EnvData, Obj, Run, Term};
use super::pairs::*;
use super::queue::Call;
use super::reach::Step;
use super::walk::{Point, Walk};
use super::{Summariser, Traits};
use crate::lift::ir::{Access, Invoke, OpIndex, OpKind, Value};
use crate::limits::{INIT_DOUBT, ORDERED_CALLS};
use crate::models::ThreadKind;
use crate::name::Name;
use crate::prefetch::prefetch_item;
use crate::program::{Code, Targets};

/// Which ops of one frame are visited.
struct Interest<'a, 'p> {
    summariser: &'a Summariser<'p>,
    code: Code<'p>,
    /// No later op is.
    last: OpIndex,
    plan: &'a [Step],
    /// The first step that is not before the op last asked about.
    next: usize,
    class_uses: ClassUses,
}

type Steps = SmallVec<[Step; 16]>;

/// Which uses of a class are visited, since they may wait for its initialiser.
#[derive(Clone, Copy, PartialEq, Eq)]
enum ClassUses {
    None,
    /// Those under a lock, of a class whose initialiser is close to a lock itself.
    UnderLock,
    /// All, and all calls too.
    All,
}

impl Interest<'_, '_> {
    /// The step, if the op is visited.
    #[inline(always)]
    fn at(&mut self, op: OpIndex, state: &State) -> Option<Step> {
        while self.next > 0 && self.plan[self.next - 1].op >= op {
            self.next -= 1;
        }
        while self.plan.get(self.next).is_some_and(|step| step.op < op) {
            self.next += 1;
        }
        let step = self.plan.get(self.next).copied().filter(|step| step.op == op);
        let is_visited = (step.is_some() && self.is_planned(op))
            || (self.class_uses != ClassUses::None && self.has_class_use(op, state));
        is_visited.then(|| step.unwrap_or(Step::unplanned(op)))
    }

    /// Adds those of `ops` that are visited. They lie behind all that were asked about before.
    #[inline]
    fn add_among(&mut self, ops: Range<OpIndex>, state: &State, found: &mut Steps) {
        if self.class_uses != ClassUses::None {
            return found.extend(ops.filter_map(|op| self.at(op, state)));
        }
        while let Some(&step) = self.plan.get(self.next).filter(|step| step.op < ops.end) {
            self.next += 1;
            if step.op >= ops.start && self.is_planned(step.op) {
                found.push(step);
            }
        }
    }

    /// For the op of a step: whether it is a lock, a call or a lambda that is early enough.
    #[inline]
    fn is_planned(&self, op: OpIndex) -> bool {
        let kind = self.code.body.op(op).kind;
        if let OpKind::Call(callee, _) = kind {
            prefetch_item(self.code.callee(callee));
        }
        op <= self.last && !matches!(kind, OpKind::New(_))
    }

    #[inline(never)]
    fn has_class_use(&self, op: OpIndex, state: &State) -> bool {
        let Summariser { program, reach, .. } = self.summariser;
        let used = || program.class_used_by(self.code, op);
        if self.class_uses == ClassUses::All {
            return self.code.callee_at(op).is_some() || used().is_some();
        }
        state.holds_lock()
            && used()
                .and_then(|class| program.class_initialiser(class))
                .is_some_and(|method| u32::from(reach.distance(method)) <= INIT_DOUBT)
    }
}

impl<'a, 'p> Walk<'a, 'p> {
    pub(super) fn enter(&mut self, call: Call) {
        let code = self.heap.program.code(call.frame.method);
        let env = self.heap.intern_env(EnvData {
            method: code.id,
            args: call.args,
            run: Run::WALKED,
            call: call.result,
        });
        let reach = &self.summariser.reach;
        let starts_threads = reach.traits(code.id).contains(Traits::ORDERS) && call.frame.is_own;
        let is_ordered = self.ordered_calls < ORDERED_CALLS
            && (call.frame.is_ordered
                || (starts_threads
                    && (self.summariser.goals.waits_at_once(code.id)
                        || shares_new_lock(self.summariser, code))));
        self.ordered_calls += usize::from(is_ordered);
        let frame = self.add_frame(Frame { env, is_ordered, ..call.frame });
        let mut start = Point {
            place: Place { frame, op: None },
            state: State { held: call.held, thread: call.thread, facts: call.facts },
            epoch: call.epoch,
        };
        if matches!(call.thread, Thread::Unknown | Thread::Any) {
            start.state.thread = self.declared_thread(env).unwrap_or(call.thread);
        }
        if let (true, Some(&this)) =
            (self.heap.program.marks(code.id).is_after_done, self.heap.env(env).args.first())
        {
            start.state.facts.mark_done(this, true);
        }
        self.hold_queue(&mut start);
        self.hold_guards(code, &mut start);
        let owed = self.owed_signals(&start);
        if code.method.access.contains(Access::SYNCHRONIZED) {
            let lock = self.heap.own_monitor(env);
            self.want(&owed.added_to(&start), lock);
            self.heap.hold(&mut start.state.held, lock, start.place, Hold::Taken);
        }

        let is_plain = !is_ordered && !reach.traits(code.id).intersects(Traits::STATEFUL | Traits::MONITORS);
        let Some(mut interest) = self.interest(code, &start, is_plain) else { return };
        let counts_gaps = call.frame.is_own && self.summariser.counts_gaps;
        let unresolved = &mut self.summary.gaps.unresolved_calls;
        let mut note_gap = |op: OpIndex, state: &State| {
            if is_unresolved(code, op) && state.holds_lock() {
                unresolved.push((code.id, op));
            }
        };
        let flow = Flow::new(self.summariser, &mut self.heap, env, frame).up_to(interest.last);
        if is_plain {
            let mut steps = Steps::new();
            flow.reachable_ops(|ops| {
                if counts_gaps {
                    ops.clone().for_each(|op| note_gap(op, &start.state));
                }
                interest.add_among(ops, &start.state, &mut steps);
            });
            for &step in &steps {
                start.place.op = Some(step.op);
                self.visit(code, &owed.added_to(&start), step);
            }
            return;
        }
        let mut is_wanted = |op: OpIndex, state: &State| {
            if counts_gaps {
                note_gap(op, state);
            }
            interest.at(op, state).is_some()
        };
        for (op, state) in flow.run(start.state, &mut is_wanted).visits {
            let place = Place { frame, op: Some(op) };
            let epoch = if is_ordered && starts_threads { Some(place) } else { call.epoch };
            let mut point = Point { place, state, epoch };
            self.hold_queue(&mut point);
            if is_ordered {
                self.note_conditions(&point);
            }
            let step = reach.step(code.id, op).unwrap_or(Step::unplanned(op));
            self.visit(code, &owed.added_to(&point), step);
        }
    }

    /// `None` if no op is of interest. In a plain frame, what is held never changes.
    fn interest(&mut self, code: Code<'p>, start: &Point, is_plain: bool) -> Option<Interest<'a, 'p>> {
        let Frame { is_own, is_ordered, .. } = self.frame(start.place.frame);
        let may_hold_global =
            || !is_plain || start.state.held.iter().any(|held| self.heap.is_global(held.lock));
        let class_uses = match self.tracks_classes(start.place.frame) {
            true => ClassUses::All,
            false if is_own && may_hold_global() => ClassUses::UnderLock,
            false => ClassUses::None,
        };
        self.initialiser_calls += usize::from(class_uses == ClassUses::All);
        let last = match is_own {
            _ if class_uses != ClassUses::None || is_ordered => OpIndex::MAX,
            true if self.summariser.counts_gaps => OpIndex::MAX,
            true => self.summariser.reach.plan(code.id).last()?.op,
            false => self.last_useful_op(code, start)?,
        };
        let summariser = self.summariser;
        Some(Interest { summariser, code, last, plan: summariser.reach.plan(code.id), next: 0, class_uses })
    }

    /// For a frame whose own locks another walk answers for, so that no call in it is nearer than its start.
    fn last_useful_op(&mut self, code: Code<'p>, start: &Point) -> Option<OpIndex> {
        let plan = self.summariser.reach.plan(code.id);
        let is_useful = |step: &&Step| match code.body.op(step.op).kind {
            OpKind::Call(..) => self.is_worth_a_look(start, **step),
            kind => kind == OpKind::MonitorEnter,
        };
        plan.iter().rev().find(is_useful).map(|step| step.op)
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

#[cold]
fn is_unresolved(code: Code<'_>, op: OpIndex) -> bool {
    let OpKind::Call(callee, Invoke::Virtual) = code.body.op(op).kind else { return false };
    let callee = code.callee(callee);
    let is_listed = matches!(&callee.targets, Targets::Few(targets) if !targets.is_empty());
    !is_listed && !callee.is_replaced_by_model()
}
