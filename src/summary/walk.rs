//! The walk of one class: a queue of calls to look into, nearest first, and the pairs found so far.

use rustc_hash::{FxHashMap, FxHashSet};

use super::aims::Progress;
use super::flow::{Flow, State};
use super::heap::{Env, Heap, Obj, Term};
use super::pairs::*;
use super::queue::{Call, Queue};
use super::reach::{Step, UNREACHABLE};
use super::visited::{Novelty, Situation, Visited};
use super::{Summariser, Traits};
use crate::lift::ir::{Access, Invoke, OpIndex, OpKind, Value};
use crate::limits::{
    CALLS_PER_CLASS, CONTEXTS, DEPTH_OF_NEIGHBOUR, DOUBT_OF_GUESS, FREE_CALLS, INIT_CALLS, INIT_DEPTH,
    INIT_DOUBT, ORDERED_CALLS,
};
use crate::models::ThreadKind;
use crate::name::Name;
use crate::program::{ClassId, Code, MethodId, OpSite, Program, Targets};

pub struct Walk<'a, 'p> {
    pub summariser: &'a Summariser<'p>,
    pub heap: Heap<'p>,
    /// Records acquisitions with nothing held too, and goes on through other entry points.
    pub is_exhaustive: bool,
    pub(super) summary: Summary,
    pub(super) budget: usize,
    pub(super) free_calls: usize,
    pub(super) progress: Progress,
    tracks_initialiser: bool,
    initialiser_calls: usize,
    ordered_calls: usize,
    queue: Queue,
    visited: Visited,
    seen_nearby: FxHashSet<MethodId>,
    /// The situations in which each hand-off has been followed.
    pub(super) started: FxHashMap<OpSite, Vec<(Option<Place>, Env)>>,
}

/// What one walk leaves to the next, empty, so that their lists need not grow again.
pub(super) struct Buffers<'p> {
    heap: Heap<'p>,
    queue: Queue,
    visited: Visited,
    frames: Vec<Frame>,
    pairs: Vec<Pair>,
}

impl<'p> Buffers<'p> {
    pub fn new(program: &'p Program) -> Self {
        Buffers {
            heap: Heap::new(program),
            queue: Queue::default(),
            visited: Visited::default(),
            frames: Vec::new(),
            pairs: Vec::new(),
        }
    }
}

/// An op as one path reaches it.
#[derive(Clone)]
pub(super) struct Point {
    pub place: Place,
    pub state: State,
    pub epoch: Option<Place>,
}

impl<'a, 'p> Walk<'a, 'p> {
    pub fn new(summariser: &'a Summariser<'p>, class: ClassId) -> Self {
        Walk::with_buffers(summariser, class, Buffers::new(summariser.program))
    }

    pub(super) fn with_buffers(summariser: &'a Summariser<'p>, class: ClassId, buffers: Buffers<'p>) -> Self {
        let Buffers { heap, queue, visited, frames, pairs } = buffers;
        Walk {
            summariser,
            heap,
            is_exhaustive: false,
            summary: Summary { frames, pairs, ..Summary::new(class) },
            budget: CALLS_PER_CLASS,
            free_calls: FREE_CALLS,
            progress: Progress::default(),
            tracks_initialiser: summariser.tracks_initialiser(class),
            initialiser_calls: 0,
            ordered_calls: 0,
            queue,
            visited,
            seen_nearby: FxHashSet::default(),
            started: FxHashMap::default(),
        }
    }

    pub(super) fn frame(&self, frame: FrameId) -> Frame {
        *self.summary.frame(frame)
    }

    pub(super) fn add_frame(&mut self, frame: Frame) -> FrameId {
        let id = FrameId(self.summary.frames.len() as u32);
        let (root, strand) = match frame.via {
            Via::Entry | Via::Superclass => (id, id),
            Via::HandOff { .. } | Via::Callback => (frame.root, id),
            Via::Call { .. } => (frame.root, frame.strand),
        };
        self.summary.frames.push(Frame { root, strand, ..frame });
        id
    }

    pub(super) fn enqueue(&mut self, call: Call) {
        let doubt = self.horizon(&call.held, &call.frame).map_or(0, |(doubt, _)| call.frame.doubt - doubt);
        self.queue.push(doubt, call);
    }

    /// The doubt and the guesses at the last acquisition that this walk answers for.
    /// `None` while nothing is held that a callee's lock could be paired with.
    pub(super) fn horizon(&self, held: &[Held], frame: &Frame) -> Option<(u32, u32)> {
        let frames = held
            .iter()
            .filter(|held| held.how != Hold::Reentered)
            .map(|held| self.summary.frame(held.at.frame));
        let latest = frames.filter(|frame| frame.is_own).map(|frame| (frame.doubt, frame.guesses)).max();
        latest.or((frame.is_lockless || self.is_exhaustive).then_some((0, 0)))
    }

    pub fn run(&mut self) {
        while let Some((doubt, call)) = self.queue.pop() {
            if self.summary.frames.len() >= self.budget {
                self.summary.gaps.is_cut_short = true;
                return self.queue.clear();
            }
            if call.is_free && self.summary.frames.len() >= self.free_calls {
                self.summary.gaps.is_pruned = true;
                continue;
            }
            match self.novelty(&call, doubt) {
                Novelty::New => {
                    // A long chain of plain calls is no blow-up: each of its methods is seen once.
                    self.budget += usize::from(
                        doubt == 0 && self.seen_nearby.insert(self.heap.env(call.frame.env).method),
                    );
                    self.enter(call);
                }
                Novelty::TooMany => self.summary.gaps.is_pruned = true,
                Novelty::Seen => {}
            }
        }
    }

    fn novelty(&mut self, call: &Call, doubt: u32) -> Novelty {
        let (heap, frame) = (&self.heap, &call.frame);
        let env = heap.env(frame.env);
        // Arguments that nothing is known of make no new context.
        let telling = |&arg: &Obj| match heap.term(arg) {
            Term::Local(..) if heap.allocation(arg).is_none() => Obj::UNKNOWN,
            Term::Text(_) => Obj::UNKNOWN,
            _ => arg,
        };
        let modes = [frame.is_own, frame.is_lockless, frame.is_non_blocking];
        let situation = Situation { method: env.method, thread: call.thread, epoch: call.epoch, modes };
        let contexts = self.contexts(frame, doubt);
        // The other locks have pairs in the walks of the entry points that take them.
        let is_own = |held: &Held| self.summary.frame(held.at.frame).is_own;
        self.visited.enter(situation, env.args.iter().map(telling).collect(), &call.held, is_own, contexts)
    }

    /// With how many different arguments the frame's method may be entered.
    fn contexts(&self, frame: &Frame, doubt: u32) -> usize {
        let method = self.heap.env(frame.env).method;
        let is_sure = doubt == 0 || (frame.is_own && doubt < DOUBT_OF_GUESS);
        let is_at_home = self.heap.program.owner(method) == self.summary.class
            || (frame.depth <= DEPTH_OF_NEIGHBOUR && frame.guesses == 0);
        let locks =
            self.summariser.reach.traits(method).intersects(Traits::SYNCHRONIZED | Traits::LOCKS_ARGUMENT);
        match (self.has_free_calls(frame), locks) {
            (is_free, _) if is_sure && (is_free || is_at_home || frame.is_ordered) => CONTEXTS[0],
            (true, true) => 2 * CONTEXTS[1],
            (true, false) => 2 * CONTEXTS[2],
            (false, true) => CONTEXTS[1],
            (false, false) => CONTEXTS[2],
        }
    }

    fn enter(&mut self, call: Call) {
        let code = self.heap.code(call.frame.env);
        let reach = &self.summariser.reach;
        let starts_threads = reach.traits(code.id).contains(Traits::ORDERS) && call.frame.is_own;
        let is_ordered = self.ordered_calls < ORDERED_CALLS
            && (call.frame.is_ordered
                || (starts_threads
                    && (self.summariser.goals.waits_at_once(code.id)
                        || shares_new_lock(self.summariser, code))));
        self.ordered_calls += usize::from(is_ordered);
        let frame = self.add_frame(Frame { is_ordered, ..call.frame });
        let mut start = Point {
            place: Place { frame, op: None },
            state: State { held: call.held, thread: call.thread, facts: Default::default() },
            epoch: call.epoch,
        };
        if matches!(call.thread, Thread::Unknown | Thread::Any) {
            start.state.thread = self.declared_thread(call.frame.env).unwrap_or(call.thread);
        }
        self.hold_queue(&mut start);
        self.hold_guards(code, &mut start);
        let owed = self.owed_signals(&start);
        if code.method.access.contains(Access::SYNCHRONIZED) {
            let lock = self.heap.own_monitor(call.frame.env);
            self.want(&owed.added_to(&start), lock);
            self.heap.hold(&mut start.state.held, lock, start.place, Hold::Taken);
        }
        let tracks_classes = self.tracks_classes(frame);
        self.initialiser_calls += usize::from(tracks_classes);
        let (program, plan) = (self.heap.program, reach.plan(code.id));
        let is_plain = !is_ordered && !reach.traits(code.id).intersects(Traits::STATEFUL | Traits::MONITORS);
        let may_hold_global = !is_plain || start.state.held.iter().any(|held| self.heap.is_global(held.lock));
        let uses_classes = call.frame.is_own && may_hold_global;
        let counts_gaps = call.frame.is_own && self.summariser.counts_gaps;
        let last = match call.frame.is_own {
            _ if tracks_classes || is_ordered || counts_gaps => Some(OpIndex::MAX),
            true if uses_classes => Some(OpIndex::MAX),
            true => plan.last().map(|step| step.op),
            false => self.last_useful_op(code, &start),
        };
        let Some(last) = last else { return };
        let unresolved = &mut self.summary.gaps.unresolved_calls;
        let mut is_wanted = |op: OpIndex, state: &State| {
            let holds_lock = || state.held.iter().any(|held| held.lock.kind.is_real());
            let kind = code.body.op(op).kind;
            if let OpKind::Call(callee, Invoke::Virtual) = kind
                && counts_gaps
                && is_unresolved(code.callee(callee))
                && holds_lock()
            {
                unresolved.push((code.id, op));
            }
            let may_initialise = |class| {
                tracks_classes
                    || (call.frame.is_own
                        && holds_lock()
                        && program
                            .class_initialiser(class)
                            .is_some_and(|method| u32::from(reach.distance(method)) <= INIT_DOUBT))
            };
            match kind {
                _ if op > last => false,
                OpKind::MonitorEnter => true,
                OpKind::Call(..) if tracks_classes => true,
                OpKind::Call(..) | OpKind::Lambda(_)
                    if plan.binary_search_by_key(&op, |step| step.op).is_ok() =>
                {
                    true
                }
                _ => {
                    (tracks_classes || (uses_classes && holds_lock()))
                        && program.class_used_by(code, op).is_some_and(may_initialise)
                }
            }
        };
        let flow = Flow::new(self.summariser, &mut self.heap, call.frame.env, frame).up_to(last);
        let step = |op| {
            reach.step(code.id, op).unwrap_or(Step { op, distance: UNREACHABLE, traits: Traits::empty() })
        };
        if is_plain {
            for op in flow.reachable_ops(&start.state, &mut is_wanted) {
                start.place.op = Some(op);
                self.visit(code, &owed.added_to(&start), step(op));
            }
            return;
        }
        for (op, state) in flow.run(start.state, &mut is_wanted).visits {
            let place = Place { frame, op: Some(op) };
            let mut point = Point {
                place,
                state,
                epoch: if is_ordered && starts_threads { Some(place) } else { call.epoch },
            };
            self.hold_queue(&mut point);
            if is_ordered {
                self.note_conditions(&point);
            }
            self.visit(code, &owed.added_to(&point), step(op));
        }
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
            point
                .state
                .held
                .insert(0, Held { lock, at: Place { op: None, ..point.place }, how: Hold::Taken });
        }
    }

    fn note_conditions(&mut self, point: &Point) {
        let is_argument = |&(object, _): &(Obj, bool)| {
            matches!(self.heap.term(object), Term::Param(..)) || self.heap.holder(object).is_none()
        };
        let known: smallvec::SmallVec<[_; 2]> =
            point.state.facts.about_objects().filter(is_argument).collect();
        self.summary
            .conditions
            .entry(point.place)
            .and_modify(|earlier| earlier.retain(|fact| known.contains(fact)))
            .or_insert(known);
    }

    /// Whether the frame is close enough to a class initialiser for every use of a class to count.
    pub(super) fn tracks_classes(&self, frame: FrameId) -> bool {
        let frame = self.summary.frame(frame);
        self.tracks_initialiser
            && frame.depth <= INIT_DEPTH
            && frame.doubt <= INIT_DOUBT
            && self.initialiser_calls < INIT_CALLS
            && self.heap.code(self.summary.frame(frame.root).env).method.is_class_initialiser()
    }

    /// Records that the thread wants `lock` here, unless that is harmless re-entry.
    pub(super) fn want(&mut self, point: &Point, lock: Lock) {
        let again = self.heap.reentered(&point.state.held, lock);
        // A lock that came from a getter with several overrides is, in each of them, what that one returns.
        let mut vague =
            point.state.held.iter().filter(|held| held.lock.kind == lock.kind && held.how == Hold::Taken);
        let is_one_of = |held: &Held| {
            matches!(self.heap.term(self.heap.bare(held.lock.object)), Term::Got(..))
                && self.heap.lock_alternatives(held.lock.object).contains(&lock.object)
        };
        if again.is_none() && vague.any(is_one_of) {
            return;
        }
        if again.is_none_or(|held| {
            held.how == Hold::TakenOnce && (held.lock.kind, lock.kind) != (LockKind::Read, LockKind::Read)
        }) {
            self.record(point, Some(lock), None);
        }
    }

    pub(super) fn record(
        &mut self,
        point: &Point,
        wanted: Option<Lock>,
        blocks: Option<Blocking>,
    ) -> Option<&mut Pair> {
        let State { held, thread, .. } = &point.state;
        self.horizon(held, self.summary.frame(point.place.frame))?;
        self.note_progress(point, wanted);
        let held = held.iter().filter(|held| held.how != Hold::Reentered).copied().collect();
        self.summary.pairs.push(Pair {
            at: point.place,
            held,
            thread: *thread,
            wanted,
            blocks,
            is_retaken: false,
        });
        self.summary.pairs.last_mut()
    }

    pub(super) fn finish(mut self) -> (Summary, Buffers<'p>) {
        let pairs = self.summary.pairs.iter();
        let taken = pairs.flat_map(|pair| {
            pair.held.iter().map(|held| (held.lock, held.at)).chain(pair.wanted.map(|lock| (lock, pair.at)))
        });
        let signalled = self
            .summary
            .signals
            .iter()
            .map(|signal| (Lock { object: signal.object, kind: LockKind::Event }, signal.at));
        let mut names = FxHashMap::default();
        for (lock, at) in taken.chain(signalled) {
            let known: &smallvec::SmallVec<_> = names.entry(lock).or_insert_with(|| self.heap.names(lock));
            if known.is_empty() && lock.kind.is_real() {
                self.summary
                    .gaps
                    .unnamed_locks
                    .push((self.heap.env(self.summary.frame(at.frame).env).method, at.op));
            }
        }
        let Walk { mut heap, mut queue, mut visited, summary, .. } = self;
        let (mut frames, mut pairs, terms) = (summary.frames, summary.pairs, heap.take_terms());
        queue.clear();
        visited.clear();
        let summary = Summary {
            terms,
            names,
            frames: super::taken(&mut frames),
            pairs: super::taken(&mut pairs),
            ..summary
        };
        (summary, Buffers { heap, queue, visited, frames, pairs })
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

fn is_unresolved(callee: &crate::program::Callee) -> bool {
    let is_listed = matches!(&callee.targets, Targets::Few(targets) if !targets.is_empty());
    !is_listed && !callee.is_replaced_by_model()
}
