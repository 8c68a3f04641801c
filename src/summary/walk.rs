//! The walk of one class: a queue of calls to look into, nearest first, and the pairs found so far.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::aims::Progress;
use super::flow::State;
use super::heap::{Env, Heap, Obj, Term};
use super::pairs::*;
use super::queue::{Call, Queue};
use super::trimming::Trimmer;
use super::visited::{Novelty, Situation, Visited};
use super::{Summariser, Traits};
use crate::limits::{
    CALLS_PER_CLASS, CONTEXTS, DEPTH_OF_NEIGHBOUR, DOUBT_OF_GUESS, FREE_CALLS, INIT_CALLS, INIT_DEPTH,
    INIT_DOUBT,
};
use crate::program::{ClassId, MethodId, OpSite, Program};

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
    pub(super) initialiser_calls: usize,
    pub(super) ordered_calls: usize,
    queue: Queue,
    visited: Visited,
    trimmer: Trimmer,
    seen_nearby: FxHashSet<MethodId>,
    /// The situations in which each hand-off has been followed.
    pub(super) started: FxHashMap<OpSite, Vec<(Option<Place>, Env)>>,
}

/// What one walk leaves to the next, empty, so that their lists need not grow again.
pub(super) struct Buffers<'p> {
    heap: Heap<'p>,
    queue: Queue,
    visited: Visited,
    trimmer: Trimmer,
    frames: Vec<Frame>,
    pairs: Vec<Pair>,
}

impl<'p> Buffers<'p> {
    pub fn new(program: &'p Program) -> Self {
        Buffers {
            heap: Heap::new(program),
            queue: Queue::default(),
            visited: Visited::default(),
            trimmer: Trimmer::default(),
            frames: Vec::new(),
            pairs: Vec::new(),
        }
    }
}

/// The doubt and the guesses at the last acquisition that a walk answers for.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Horizon {
    pub doubt: u32,
    pub guesses: u32,
}

/// An op as one path reaches it.
#[derive(Clone)]
pub(super) struct Point {
    pub place: Place,
    pub state: State,
    /// Visits in different epochs do not stand for each other. It is only compared, and need not be a real place.
    pub epoch: Option<Place>,
}

impl<'a, 'p> Walk<'a, 'p> {
    pub fn new(summariser: &'a Summariser<'p>, class: ClassId) -> Self {
        Walk::with_buffers(summariser, class, Buffers::new(summariser.program))
    }

    pub(super) fn with_buffers(summariser: &'a Summariser<'p>, class: ClassId, buffers: Buffers<'p>) -> Self {
        let Buffers { heap, queue, visited, trimmer, frames, pairs } = buffers;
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
            trimmer,
            seen_nearby: FxHashSet::default(),
            started: FxHashMap::default(),
        }
    }

    pub(super) fn frame(&self, frame: FrameId) -> Frame {
        *self.summary.frame(frame)
    }

    #[inline]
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

    #[inline(always)]
    pub(super) fn enqueue(&mut self, call: Call, horizon: Option<Horizon>) {
        self.queue.push(horizon.map_or(0, |horizon| call.frame.doubt - horizon.doubt), call);
    }

    /// `None` while nothing is held that a callee's lock could be paired with.
    #[inline]
    pub(super) fn horizon(&self, held: &[Held], frame: &Frame) -> Option<Horizon> {
        let (mut latest, mut is_any) = (Horizon::default(), frame.is_lockless || self.is_exhaustive);
        for held in held.iter().filter(|held| held.how != Hold::Reentered) {
            let &Frame { is_own, doubt, guesses, .. } = self.summary.frame(held.at.frame);
            if is_own {
                (latest, is_any) = (latest.max(Horizon { doubt, guesses }), true);
            }
        }
        is_any.then_some(latest)
    }

    pub fn run(&mut self) {
        while let Some((doubt, mut call)) = self.queue.pop() {
            if self.summary.frames.len() >= self.budget {
                self.summary.gaps.is_cut_short = true;
                return self.queue.clear();
            }
            if call.is_free && self.summary.frames.len() >= self.free_calls {
                self.summary.gaps.is_pruned = true;
                continue;
            }
            self.prefetch(call.frame.method);
            if call.frame.via != Via::Entry {
                self.keep_telling_arguments(&mut call);
            }
            let novelty = match self.novelty(&call, doubt, false) {
                Novelty::Seen if self.is_worth_second_way(&call, doubt) => self.novelty(&call, doubt, true),
                novelty => novelty,
            };
            match novelty {
                Novelty::New => {
                    // A long chain of plain calls is no blow-up: each of its methods is seen once.
                    self.budget += usize::from(doubt == 0 && self.seen_nearby.insert(call.frame.method));
                    self.enter(call);
                }
                Novelty::SecondWay => {
                    (self.budget, self.free_calls) = (self.budget + 1, self.free_calls + 1);
                    call.frame.is_second_way = true;
                    self.enter(call);
                }
                Novelty::TooMany => self.summary.gaps.is_pruned = true,
                Novelty::Seen => {}
            }
        }
    }

    #[inline]
    fn prefetch(&self, method: MethodId) {
        let Summariser { program, reach, .. } = self.summariser;
        program.method(method).body.prefetch();
        reach.prefetch(method);
        self.queue.peek().inspect(|next| program.prefetch(next.frame.method));
    }

    fn novelty(&mut self, call: &Call, doubt: u32, weighs_premises: bool) -> Novelty {
        let (heap, frame) = (&self.heap, &call.frame);
        // Arguments that nothing is known of make no new context.
        let is_locked = |index| {
            self.summariser.reach.traits(frame.method).contains(Traits::LOCKS_ARGUMENT)
                && heap.program.code(frame.method).locks_parameter(index)
        };
        let telling = |(index, arg): (usize, Obj)| match heap.term(arg) {
            Term::Local(..) if heap.allocation(arg).is_none() => Obj::UNKNOWN,
            Term::Text(_) if !is_locked(index) && !heap.is_numeric_address(arg) => Obj::UNKNOWN,
            _ => arg,
        };
        let args = call.args.iter().copied().enumerate().map(telling);
        let modes = [frame.is_own, frame.is_lockless, frame.is_non_blocking, !call.facts.is_empty()];
        let situation = Situation { method: frame.method, thread: call.thread, epoch: call.epoch, modes };
        let contexts = self.contexts(frame, doubt);
        // The other locks have pairs in the walks of the entry points that take them.
        let is_own = |held: &Held| self.summary.frame(held.at.frame).is_own;
        let stands_for_it =
            |earlier| !weighs_premises || self.summariser.stands_for(&self.summary, earlier, frame);
        self.visited.enter((situation, frame.caller), args, &call.held, is_own, stands_for_it, contexts)
    }

    /// With how many different arguments the frame's method may be entered.
    fn contexts(&self, frame: &Frame, doubt: u32) -> usize {
        let method = frame.method;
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

    /// Whether the frame is close enough to a class initialiser for every use of a class to count.
    pub(super) fn tracks_classes(&self, frame: FrameId) -> bool {
        let frame = self.summary.frame(frame);
        self.tracks_initialiser
            && frame.depth <= INIT_DEPTH
            && frame.doubt <= INIT_DOUBT
            && self.initialiser_calls < INIT_CALLS
            && self.heap.program.method(self.summary.method(frame.root)).is_class_initialiser()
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
        // A queue is never both full and empty, so a wait for room is kept apart from all other signals.
        let is_room = |lock: Lock| self.heap.is_room(lock.object);
        let is_kept_apart = |held: &Held| {
            held.how.is_signal()
                && wanted.is_some_and(|it| it.kind == LockKind::Event && (is_room(it) || is_room(held.lock)))
        };
        let held =
            held.iter().filter(|held| held.how != Hold::Reentered && !is_kept_apart(held)).copied().collect();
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
            let known: &SmallVec<_> = names.entry(lock).or_insert_with(|| self.heap.names(lock));
            if known.is_empty() && lock.kind.is_real() {
                self.summary.gaps.unnamed_locks.push((self.summary.frame(at.frame).method, at.op));
            }
        }
        self.summary.names = names;
        self.summary.gaps.has_cut_helpers = self.heap.helper_runs.has_cuts();
        let Walk { mut heap, mut queue, mut visited, mut trimmer, mut summary, .. } = self;
        let trimmed = trimmer.trim(&mut summary, &heap);
        let Summary { mut frames, pairs, .. } = summary;
        frames.clear();
        heap.clear();
        queue.clear();
        visited.clear();
        (trimmed, Buffers { heap, queue, visited, trimmer, frames, pairs })
    }
}
