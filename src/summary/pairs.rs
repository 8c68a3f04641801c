//! Critical pairs, and the summary of a class: all the pairs of its entry points.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::heap::{Certainty, Env, Obj, Terms};
use super::names::LockName;
use crate::lift::ir::{Line, MemberRef, OpIndex};
use crate::models::{BlockKind, MethodModel};
use crate::program::{ClassId, MethodId, Program};

/// Whatever one thread can have that another must wait for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum LockKind {
    Monitor,
    Exclusive,
    Read,
    Write,
    /// The initialisation of a class.
    Init,
    /// A serial thread, which the task that runs on it has to itself.
    Queue,
    /// A thread's end or a signal, which the thread that will cause it holds until it does.
    Event,
}

impl LockKind {
    /// Whether a program takes it by name, as opposed to the stand-ins that the analysis adds.
    pub fn is_real(self) -> bool {
        self <= LockKind::Write
    }

    /// One kind for all the modes of one lock.
    pub fn family(self) -> LockKind {
        match self {
            LockKind::Read | LockKind::Write => LockKind::Exclusive,
            other => other,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Lock {
    pub object: Obj,
    pub kind: LockKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Thread {
    Unknown,
    /// Declared to run anywhere.
    Any,
    Ui,
    Background,
    /// The one thread of this executor or looper.
    Serial(Obj),
}

impl Thread {
    /// Two tasks that hold one queue never run at the same time.
    pub fn queue(self) -> Option<Lock> {
        match self {
            Thread::Ui => Some(Lock { object: Obj::UI_THREAD, kind: LockKind::Queue }),
            Thread::Serial(object) => Some(Lock { object, kind: LockKind::Queue }),
            _ => None,
        }
    }

    /// `None` if it may or may not be the UI thread.
    pub fn is_ui(self) -> Option<bool> {
        match self {
            Thread::Ui => Some(true),
            Thread::Background | Thread::Serial(_) => Some(false),
            Thread::Unknown | Thread::Any => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FrameId(pub u32);

/// An op in a frame, or with `None` the frame's start.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Place {
    pub frame: FrameId,
    pub op: Option<OpIndex>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Held {
    pub lock: Lock,
    pub at: Place,
    pub how: Hold,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Hold {
    Taken,
    /// Taken, and a second acquisition by this thread would block.
    TakenOnce,
    Reentered,
    /// The code says that its caller holds it.
    Assumed,
    /// A signal that this thread is on its way to give.
    Owed,
    /// One that will give back a permit or an item which the thread has yet to take. So far it keeps nobody waiting.
    Promised,
}

impl Hold {
    pub fn is_signal(self) -> bool {
        matches!(self, Hold::Owed | Hold::Promised)
    }
}

/// One call on the way from an entry point. A trace is read off by following `caller`.
#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub caller: Option<Place>,
    /// That of `env`.
    pub method: MethodId,
    pub env: Env,
    pub via: Via,
    /// The entry point's frame.
    pub root: FrameId,
    /// The frame that starts this frame's thread: the root, or a hand-off.
    pub strand: FrameId,
    pub depth: u32,
    pub doubt: u32,
    pub guesses: u32,
    /// No other entry point lies on the way here, so no other walk sees what this frame does.
    pub is_own: bool,
    /// The threads that are started from here share objects with this call alone, so that the order
    /// of starts and joins can keep them apart.
    pub is_ordered: bool,
    /// It, or a caller, is the second visit of a call, in which new objects count as shared.
    pub is_sharing: bool,
    /// It, or a caller, is entered again only because the first way there has other premises.
    pub is_second_way: bool,
    pub is_lockless: bool,
    pub is_non_blocking: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Via {
    Entry,
    /// Stands for a class's initialisation before its own initialiser runs.
    Superclass,
    Call {
        certainty: Certainty,
        receiver: Obj,
    },
    /// Has its caller's method, and is the start of a task. `handle` is what a join waits for.
    HandOff {
        thread: Thread,
        handle: Obj,
    },
    /// Like a hand-off, for a lambda that outside code can call at any time.
    Callback,
}

impl Via {
    pub fn starts_thread(self) -> bool {
        matches!(self, Via::HandOff { .. } | Via::Callback)
    }

    /// Whether it is a call whose target is one of several.
    pub fn is_guess(self) -> bool {
        matches!(self, Via::Call { certainty, .. } if certainty >= Certainty::Guess)
    }

    /// Whether it is a call that could go elsewhere, if only to code that is not known.
    pub fn is_assumed(self) -> bool {
        matches!(self, Via::Call { certainty, .. } if certainty != Certainty::Certain)
    }
}

#[derive(Clone, Debug)]
pub struct Pair {
    pub at: Place,
    pub held: SmallVec<[Held; 2]>,
    pub thread: Thread,
    pub wanted: Option<Lock>,
    pub blocks: Option<Blocking>,
    /// The lock is taken again on the way out of a `wait`.
    pub is_retaken: bool,
}

impl Pair {
    pub fn wants(&self, kind: LockKind) -> bool {
        self.wanted.is_some_and(|lock| lock.kind == kind)
    }
}

/// A call that keeps its thread from going on, other than by wanting a lock.
#[derive(Clone, Copy, Debug)]
pub struct Blocking {
    pub kind: BlockKind,
    pub call: MemberRef,
    /// It has a timeout whose length is not known.
    pub may_be_brief: bool,
    /// The future that it completes is one that nobody else has.
    pub is_private: bool,
}

/// A thread can end a wait for `object`. Its pairs on the way there hold that event from `at`.
#[derive(Clone, Copy, Debug)]
pub struct Signal {
    pub object: Obj,
    pub at: Place,
}

/// A wait without a timeout for a task or a latch.
#[derive(Clone, Copy, Debug)]
pub struct Join {
    pub handle: Obj,
    pub at: Place,
}

/// One of the objects that a lock may be, by name.
#[derive(Clone, Debug)]
pub struct Named {
    pub name: LockName,
    pub object: Obj,
    pub is_guess: bool,
}

pub struct Summary {
    pub class: ClassId,
    pub terms: Terms,
    /// Once the walk has ended, only those on the way to a pair, a signal or a join.
    pub frames: Vec<Frame>,
    /// The methods of all frames that there were, and whether any of those started a thread.
    pub entered: Vec<MethodId>,
    pub has_threads: bool,
    pub pairs: Vec<Pair>,
    pub signals: Vec<Signal>,
    pub joins: Vec<Join>,
    /// The arguments that are known to be true or false at a place, where threads are started.
    pub conditions: FxHashMap<Place, SmallVec<[(Obj, bool); 2]>>,
    /// For every lock of every pair and signal. Empty for a lock with no name.
    pub names: FxHashMap<Lock, SmallVec<[Named; 1]>>,
    pub gaps: Gaps,
}

/// What a walk could not see.
#[derive(Default)]
pub struct Gaps {
    pub unnamed_locks: Vec<(MethodId, Option<OpIndex>)>,
    pub unresolved_calls: Vec<(MethodId, OpIndex)>,
    /// The walk ran out of calls.
    pub is_cut_short: bool,
    /// Some call was left out for its doubt, or for the number of contexts.
    pub is_pruned: bool,
    /// See [`crate::limits::HELPER_OPS`].
    pub has_cut_helpers: bool,
}

impl Summary {
    pub(super) fn new(class: ClassId) -> Summary {
        Summary {
            class,
            terms: Terms::default(),
            frames: Vec::new(),
            entered: Vec::new(),
            has_threads: false,
            pairs: Vec::new(),
            signals: Vec::new(),
            joins: Vec::new(),
            conditions: FxHashMap::default(),
            names: FxHashMap::default(),
            gaps: Gaps::default(),
        }
    }

    pub fn frame(&self, frame: FrameId) -> &Frame {
        &self.frames[frame.0 as usize]
    }

    pub fn method(&self, frame: FrameId) -> MethodId {
        self.frame(frame).method
    }

    pub fn model_at<'p>(&self, program: &'p Program, place: Place) -> Option<&'p MethodModel> {
        program.code(self.method(place.frame)).model_at(place.op?)
    }

    /// The same for the copies of a `finally` block, and for several visits of one call.
    pub fn line_at(&self, program: &Program, place: Place) -> (MethodId, Line) {
        let method = self.method(place.frame);
        (method, program.method(method).line_of(place.op))
    }

    /// The place, then the call that led to its frame, and so on to the entry point.
    pub fn stack(&self, place: Place) -> impl Iterator<Item = Place> + Clone + '_ {
        std::iter::successors(Some(place), |place| self.frame(place.frame).caller)
    }

    /// The frames of [`Summary::stack`].
    pub fn frames_up(&self, place: Place) -> impl Iterator<Item = &Frame> + Clone {
        self.stack(place).map(|place| self.frame(place.frame))
    }

    /// The call that has entered the frame, unless a lambda or a model stands between the two methods.
    pub fn plain_call_of(&self, program: &Program, frame: FrameId) -> Option<(FrameId, OpIndex)> {
        let &Frame { method, caller: Some(Place { frame, op: Some(op) }), via: Via::Call { .. }, .. } =
            self.frame(frame)
        else {
            return None;
        };
        let named = program.code(self.method(frame)).callee_at(op)?.member;
        ((named.name, named.descriptor) == program.signature(method)).then_some((frame, op))
    }

    /// Those of [`Summary::frames_up`] that were entered from `above`.
    pub fn frames_below(&self, above: FrameId, place: Place) -> impl Iterator<Item = &Frame> {
        self.stack(place).take_while(move |place| place.frame != above).map(|place| self.frame(place.frame))
    }

    /// Whether the lock may be one that no other call from outside can have.
    pub fn has_local_name(&self, lock: Lock) -> bool {
        self.names_of(lock).iter().any(|named| named.name.is_local())
    }

    pub fn names_of(&self, lock: Lock) -> &[Named] {
        self.names.get(&lock).map_or(&[], |names| names)
    }
}

impl Terms {
    pub fn is_same_lock(&self, a: Lock, b: Lock) -> bool {
        a.kind.family() == b.kind.family() && self.bare(a.object) == self.bare(b.object)
    }
}
