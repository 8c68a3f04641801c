//! Decides whether some threads can all be at their pairs at once, each wanting what the next holds.

mod siblings;
mod timing;
mod unify;

use rustc_hash::FxHashMap;

use super::graph::Way;
use crate::finding::Confidence;
use crate::limits::STRAIN;
use crate::program::{Flow, Origin, Program};
use crate::summary::{Certainty, Heap, Hold, Lock, LockKind, LockName, Obj, Run, Summariser, Term, Via};
use siblings::Relation;
use timing::Timing;
use unify::Unifier;

/// Why threads cannot meet, from the least telling reason to the most.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Refutation {
    Unlikely,
    DifferentObjects,
    NotShared,
    OwnedObjects,
    OneDirection,
    Ordered,
    Reentry,
    OnlyReaders,
    FreeSignaller,
    OneWayIn,
    NeverAtOnce,
    OneThread,
    Guard(String),
}

impl std::fmt::Display for Refutation {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(match self {
            Refutation::Unlikely => "it needs more guesses than a finding may have",
            Refutation::DifferentObjects => "the threads lock different objects",
            Refutation::NotShared => "one of the objects is not shared yet",
            Refutation::OwnedObjects => "an object is only locked by the one that made it",
            Refutation::OneDirection => "the locks are only taken along links that form no cycle",
            Refutation::Ordered => "the code compares the two objects and locks them in that order",
            Refutation::Reentry => "a thread already holds the lock that it wants",
            Refutation::OnlyReaders => "readers do not wait for each other",
            Refutation::FreeSignaller => "another thread can end the wait",
            Refutation::OneWayIn => "the cycle can be entered from one end only",
            Refutation::NeverAtOnce => "one side has ended before the other begins",
            Refutation::OneThread => "both sides run on one thread",
            Refutation::Guard(lock) => return write!(f, "both threads hold `{lock}`"),
        })
    }
}

#[derive(Clone, Debug)]
pub struct Meeting {
    pub confidence: Confidence,
    /// About objects; those about calls are read off the traces.
    pub assumptions: Vec<String>,
}

/// Whether the last thread wants what the first holds, or the chain ends with a thread that blocks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Cycle,
    Chain,
}

pub fn meet(summariser: &Summariser<'_>, ways: &[Way<'_>], shape: Shape) -> Result<Meeting, Refutation> {
    let program = summariser.program;
    let root = |way: &Way<'_>| (way.summary.class, way.summary.frame(way.pair.at.frame).root);
    let first_alike = |way: &Way<'_>| ways.iter().position(|other| root(other) == root(way)).unwrap_or(0);
    let together: Vec<usize> = ways.iter().map(first_alike).collect();
    let runs_once = |way: &Way<'_>| program.runs_once(way.summary.method(root(way).1));
    let apart: Vec<usize> = ways
        .iter()
        .enumerate()
        .map(|(index, way)| if runs_once(way) { together[index] } else { index })
        .collect();
    let starts_threads = ways.iter().any(|way| way.summary.frame(way.pair.at.frame).strand != root(way).1);
    // One call's own threads make the better story, so they are tried first.
    let first = (starts_threads && together != apart)
        .then(|| Attempt::new(summariser, ways, shape, &together).judge());
    match first {
        Some(Ok(meeting)) => Ok(meeting),
        Some(Err(reason)) => {
            Attempt::new(summariser, ways, shape, &apart).judge().map_err(|other| other.max(reason))
        }
        None => Attempt::new(summariser, ways, shape, &apart).judge(),
    }
}

/// The threads, each given to a run: those of one run are started by one call from outside.
struct Attempt<'a, 'p> {
    program: &'p Program,
    summariser: &'a Summariser<'p>,
    ways: &'a [Way<'a>],
    shape: Shape,
    runs: &'a [usize],
    unifier: Unifier<'p>,
    copied: Vec<FxHashMap<Obj, Obj>>,
    confidence: Confidence,
    assumptions: Vec<String>,
}

impl<'a, 'p> Attempt<'a, 'p> {
    fn new(summariser: &'a Summariser<'p>, ways: &'a [Way<'a>], shape: Shape, runs: &'a [usize]) -> Self {
        let program = summariser.program;
        let (unifier, copied) = (Unifier::new(Heap::new(program)), vec![FxHashMap::default(); ways.len()]);
        Attempt {
            program,
            summariser,
            ways,
            shape,
            runs,
            unifier,
            copied,
            confidence: Confidence::High,
            assumptions: Vec::new(),
        }
    }

    fn run(&self, thread: usize) -> Run {
        Run(self.runs[thread] as u32 + 2)
    }

    fn import(&mut self, thread: usize, object: Obj) -> Obj {
        let run = self.run(thread);
        self.unifier.heap.import(&self.ways[thread].summary.terms, object, run, &mut self.copied[thread])
    }

    fn resolved(&mut self, thread: usize, object: Obj) -> Obj {
        let object = self.import(thread, object);
        self.unifier.resolve(object)
    }

    fn at_most(&mut self, confidence: Confidence) {
        self.confidence = self.confidence.min(confidence);
    }

    /// Each thread that waits, with the thread that it waits for.
    fn links(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let count = self.ways.len();
        (0..count - usize::from(self.shape == Shape::Chain)).map(move |thread| (thread, (thread + 1) % count))
    }

    fn name(&self, thread: usize, lock: Lock, object: Obj) -> Option<&'a LockName> {
        let names = self.ways[thread].summary.names_of(lock);
        names.iter().find(|named| named.object == object).or(names.first()).map(|named| &named.name)
    }

    fn held_name(&self, thread: usize) -> Option<&'a LockName> {
        self.name(thread, self.ways[thread].held.lock, self.ways[thread].held_object)
    }

    fn wanted_name(&self, thread: usize) -> Option<&'a LockName> {
        self.name(thread, self.ways[thread].pair.wanted?, self.ways[thread].wanted_object)
    }

    fn judge(mut self) -> Result<Meeting, Refutation> {
        self.check_timing()?;
        let is_ring = self.check_siblings()?;
        for (thread, way) in self.ways.iter().enumerate() {
            let frame = way.summary.frame(way.pair.at.frame);
            if frame.strand == frame.root {
                self.unifier.constructing.push(self.run(thread));
            }
        }
        for (waiter, holder) in self.links() {
            let mut objects = [
                self.import(waiter, self.ways[waiter].wanted_object),
                self.import(holder, self.ways[holder].held_object),
            ];
            if is_ring {
                let heap = &self.unifier.heap;
                let array = |object| {
                    heap.path(object)
                        .find(|&part| matches!(heap.term(part), Term::Element(..)))
                        .and_then(|element| heap.holder(element))
                };
                objects = objects.map(|object| array(object).unwrap_or(object));
            }
            self.unifier.unify(objects[0], objects[1])?;
        }
        self.check_held_locks(is_ring)?;
        self.check_types()?;
        self.weigh_calls();
        self.weigh_callers();
        for (path, object) in std::mem::take(&mut self.unifier.assumed) {
            self.at_most(Confidence::Medium);
            let [path, object] = [path, object].map(|object| self.unifier.heap.describe(object, true));
            self.assumptions.push(if object.contains(['.', '[']) {
                format!("`{path}` is `{object}`")
            } else {
                format!("`{path}` is that `{object}`")
            });
        }
        Ok(Meeting { confidence: self.confidence, assumptions: self.assumptions })
    }

    fn check_timing(&mut self) -> Result<(), Refutation> {
        for (a, first) in self.ways.iter().enumerate() {
            let timing = Timing { program: self.program, summary: first.summary };
            for (_, second) in
                self.ways.iter().enumerate().skip(a + 1).filter(|&(b, _)| self.runs[a] == self.runs[b])
            {
                timing
                    .can_overlap(first.pair.at, second.pair.at)
                    .then_some(())
                    .ok_or(Refutation::NeverAtOnce)?;
            }
        }
        for (waiter, holder) in
            self.links().filter(|&(waiter, holder)| self.runs[waiter] == self.runs[holder])
        {
            let (waiter, holder) = (&self.ways[waiter], &self.ways[holder]);
            let timing = Timing { program: self.program, summary: waiter.summary };
            let is_real = holder.held.lock.kind.is_real();
            (!is_real || timing.can_share(waiter.pair.at, holder.pair.at, waiter.wanted_object))
                .then_some(())
                .ok_or(Refutation::NotShared)?;
        }
        Ok(())
    }

    /// Weighs the threads that nest two locks of one name. Returns whether they go round an array.
    fn check_siblings(&mut self) -> Result<bool, Refutation> {
        let nests_siblings = |thread| match (self.held_name(thread), self.wanted_name(thread)) {
            (Some(held), Some(wanted)) => {
                held.may_equal(wanted, self.program) && !(held.is_local() && held.steps.is_empty())
            }
            _ => false,
        };
        let count = (0..self.ways.len()).filter(|&thread| nests_siblings(thread)).count();
        match self.ways {
            _ if self.shape == Shape::Chain => {}
            _ if count == 0 && self.ways.iter().all(|way| siblings::calls_own_kind(self.program, way)) => {
                self.at_most(Confidence::Low)
            }
            _ if count == 0 => {}
            [a, b] if count == 2 && a.held.lock.kind.is_real() => {
                let relations = [a, b].map(|way| siblings::relation(self.program, way));
                let can_cross = siblings::can_cross(self.program, &relations[0], &relations[1])?;
                self.at_most(if can_cross { Confidence::Medium } else { Confidence::Low });
                match relations {
                    [Relation::Ring, Relation::Ring] => {
                        self.assumptions.push("the threads' indices go all the way round".into());
                        return Ok(true);
                    }
                    [Relation::Arguments, Relation::Arguments] => self
                        .assumptions
                        .push("two callers pass the same two objects in opposite roles".into()),
                    _ => {}
                }
            }
            _ => self.at_most(Confidence::Low),
        }
        Ok(false)
    }

    /// No thread may hold what it wants, and no two may hold one lock.
    fn check_held_locks(&mut self, is_ring: bool) -> Result<(), Refutation> {
        let mut all: Vec<Holding<'a>> = Vec::new();
        for (thread, way) in self.ways.iter().enumerate() {
            for held in way
                .pair
                .held
                .iter()
                .filter(|held| held.lock.kind != LockKind::Event && held.lock.object != Obj::UNKNOWN)
            {
                let is_in_cycle = std::ptr::eq(held, way.held);
                let object = if is_in_cycle { way.held_object } else { held.lock.object };
                let (name, object) = (self.name(thread, held.lock, object), self.resolved(thread, object));
                all.extend((!is_in_cycle || !is_ring).then_some(Holding {
                    thread,
                    lock: Lock { object, ..held.lock },
                    name,
                    is_in_cycle,
                    how: held.how,
                }));
            }
        }
        for (waiter, _) in self.links() {
            let Some(wanted) = self.ways[waiter].pair.wanted.filter(|wanted| wanted.kind.is_real()) else {
                continue;
            };
            let lock = Lock { object: self.resolved(waiter, self.ways[waiter].wanted_object), ..wanted };
            let wanted = Holding {
                thread: waiter,
                lock,
                name: self.wanted_name(waiter),
                is_in_cycle: true,
                how: Hold::Taken,
            };
            for held in all.iter().filter(|held| held.thread == waiter) {
                if self.unifier.heap.is_same_lock(held.lock, lock) {
                    return Err(Refutation::Reentry);
                }
                let are_siblings = held.is_in_cycle
                    && held.name.zip(wanted.name).is_some_and(|(a, b)| a.may_equal(b, self.program));
                if !are_siblings && self.may_be_one(held, &wanted) {
                    self.at_most(Confidence::Low);
                }
            }
        }
        let is_global =
            (0..self.ways.len()).all(|thread| self.held_name(thread).is_some_and(LockName::is_global));
        for (a, b) in
            all.iter().flat_map(|a| all.iter().filter(move |b| a.thread < b.thread).map(move |b| (a, b)))
        {
            if (a.lock.kind, b.lock.kind) == (LockKind::Read, LockKind::Read)
                || [a.how, b.how].contains(&Hold::Owed)
            {
                continue;
            }
            if self.unifier.heap.is_same_lock(a.lock, b.lock) {
                let guard = a.name.map_or_else(|| "a lock".into(), |name| name.label(self.program).short);
                return Err(if a.lock.kind == LockKind::Queue {
                    Refutation::OneThread
                } else {
                    Refutation::Guard(guard)
                });
            }
            if !a.is_in_cycle && !b.is_in_cycle && self.may_be_one(a, b) {
                // Each instance has a guard of its own, which cannot protect what all instances share.
                let is_per_instance = is_global && a.name.is_some_and(|name| !self.is_single(name));
                self.at_most(if is_per_instance { Confidence::Medium } else { Confidence::Low });
                self.assumptions.extend(a.name.map(|name| {
                    format!("the threads hold different instances of `{}`", name.label(self.program).short)
                }));
            }
        }
        Ok(())
    }

    /// Whether two locks that no fact makes one are likely to be one all the same.
    fn may_be_one(&mut self, a: &Holding<'_>, b: &Holding<'_>) -> bool {
        let (program, heap) = (self.program, &self.unifier.heap);
        if a.lock.kind.family() != b.lock.kind.family()
            || (heap.is_local(a.lock.object)
                && self.unifier.is_fixed(a.lock.object)
                && a.name.is_some_and(LockName::is_local))
        {
            return false;
        }
        if a.name.zip(b.name).is_some_and(|(a, b)| a.may_equal(b, program) && !b.is_local()) {
            return true;
        }
        // A lock that is passed in may be the very one that its giver holds.
        let mut sources = |holding: &Holding<'_>| {
            let object = holding.lock.object;
            let is_vague = !self.unifier.is_fixed(object)
                && self.unifier.heap.type_of(object).is_none_or(|class| program.hierarchy.is_general(class));
            let origins = match self.unifier.heap.flow_of(object) {
                Some(flow @ Flow::Field(_, false)) => program.origins(flow).list.clone(),
                _ => self.unifier.heap.type_of(object).map(Origin::Instance).into_iter().collect(),
            };
            (is_vague, origins)
        };
        let ((a_is_vague, a), (b_is_vague, b)) = (sources(a), sources(b));
        let are_one = |a: &Origin, b: &Origin| match (a, b) {
            (Origin::Instance(a), Origin::Instance(b)) => {
                !program.hierarchy.is_general(*a)
                    && !program.hierarchy.is_general(*b)
                    && program.hierarchy.are_related(*a, *b)
            }
            _ => a == b,
        };
        (a_is_vague || b_is_vague) && a.iter().any(|a| b.iter().any(|b| are_one(a, b)))
    }

    /// Whether the lock belongs to a class of which the program makes one instance, and others can make none.
    fn is_single(&self, name: &LockName) -> bool {
        let crate::summary::Anchor::Type(class) = name.anchor else { return true };
        let program = self.program;
        program.class_named(class).is_some_and(|class| {
            let is_open = program
                .methods_of(class)
                .any(|method| program.method(method).is_constructor() && program.marks(method).is_entry);
            !is_open
                && matches!(program.allocations(class), [site] if program.method(site.method).is_static())
        })
    }

    /// One object cannot be taken for two unrelated classes.
    fn check_types(&mut self) -> Result<(), Refutation> {
        let (program, mut seen) = (self.program, Vec::new());
        for (thread, way) in self.ways.iter().enumerate() {
            let frames = way.summary.stack(way.pair.at).take(64).map(|place| way.summary.frame(place.frame));
            let envs = frames
                .map(|frame| way.summary.terms.env(frame.env))
                .filter(|env| !program.method(env.method).is_static());
            for object in envs.map(|env| env.args[0]).chain([way.held_object, way.wanted_object]) {
                let imported = self.import(thread, object);
                let resolved = self.unifier.resolve(imported);
                let is_class = |name: &ustr::Ustr| {
                    program.class_named(*name).is_some_and(|class| !program.is_interface(class))
                };
                let Some(class) = self
                    .unifier
                    .heap
                    .type_of(imported)
                    .filter(|class| is_class(class) && resolved != Obj::UNKNOWN)
                else {
                    continue;
                };
                let made = self.unifier.heap.definitions(resolved);
                let exact = made
                    .iter()
                    .map(|&made| program.origin_class(Origin::Made(self.unifier.heap.allocation(made)?.1)));
                let is_other = !made.is_empty()
                    && exact
                        .into_iter()
                        .all(|exact| exact.is_some_and(|(exact, _)| !program.may_be(exact, class)));
                if is_other
                    || seen.iter().any(|&(other, other_class)| {
                        other == resolved && !program.hierarchy.are_related(class, other_class)
                    })
                {
                    return Err(Refutation::DifferentObjects);
                }
                seen.push((resolved, class));
            }
        }
        Ok(())
    }

    /// An entry point that only the library itself is meant to call comes with the locks that its callers hold.
    fn weigh_callers(&mut self) {
        let summariser = self.summariser;
        let groups = |way: &Way<'_>, lock| {
            way.summary
                .names_of(lock)
                .iter()
                .filter_map(|named| summariser.group(&named.name))
                .collect::<Vec<_>>()
        };
        for (thread, way) in self.ways.iter().enumerate() {
            let frame = way.summary.frame(way.pair.at.frame);
            let given = if frame.strand == frame.root {
                summariser.held_by_all_callers(way.summary.method(frame.root))
            } else {
                continue;
            };
            let others =
                self.ways.iter().enumerate().filter(|&(other, _)| other != thread).map(|(_, other)| other);
            let mut excluded = others.flat_map(|other| {
                let real = other
                    .pair
                    .held
                    .iter()
                    .filter(|held| held.lock.kind.is_real() && held.lock.kind != LockKind::Read);
                let root = other.summary.method(other.summary.frame(other.pair.at.frame).root);
                real.flat_map(move |held| groups(other, held.lock))
                    .chain(summariser.held_by_all_callers(root))
            });
            let own = groups(way, way.held.lock);
            if !given.is_empty() && excluded.any(|group| given.contains(&group) && !own.contains(&group)) {
                self.at_most(Confidence::Low);
            }
        }
    }

    fn weigh_calls(&mut self) {
        self.at_most(confidence_of_calls(self.ways));
        for way in self.ways {
            let root = way.summary.frame(way.pair.at.frame).root;
            let is_in_initialiser = way.pair.held.iter().any(|held| held.lock.kind == LockKind::Init);
            // What an initialiser locks, it has mostly just made, and others wait for the class first.
            if is_in_initialiser && self.ways.iter().all(|way| way.held.lock.kind != LockKind::Init) {
                self.at_most(Confidence::Low);
            }
            let is_argument = |object| {
                way.summary.terms.path(object).any(|part| matches!(way.summary.terms.term(part), Term::Param(method, index, _) if index > 0 || method != way.summary.method(root)))
            };
            if is_argument(way.held_object) || is_argument(way.wanted_object) {
                self.at_most(Confidence::Medium);
            }
        }
    }
}

struct Holding<'a> {
    thread: usize,
    lock: Lock,
    name: Option<&'a LockName>,
    is_in_cycle: bool,
    how: Hold,
}

/// The best that a finding with these ways can be, by their calls alone.
pub fn confidence_of_calls(ways: &[Way<'_>]) -> Confidence {
    let guesses: u32 = ways.iter().map(|way| way.guesses).sum();
    let mut strain: u32 = ways.iter().map(|way| way.strain).sum();
    // Two threads in the same code need the same things to go right.
    if let [a, b] = ways
        && a.summary.method(a.pair.at.frame) == b.summary.method(b.pair.at.frame)
        && a.summary.class == b.summary.class
    {
        strain -= a.strain.min(b.strain) / 2;
    }
    let is_resolved = |way: &Way<'_>| {
        let mut frames = way.summary.stack(way.pair.at).map(|place| way.summary.frame(place.frame));
        frames.all(|frame| {
            !matches!(
                frame.via,
                Via::Call { certainty: Certainty::Sole | Certainty::Guess | Certainty::Remote, .. }
                    | Via::Callback
            )
        })
    };
    let is_strained = if ways.len() > 2 {
        guesses > 1 || ways.iter().any(|way| way.strain > STRAIN[2])
    } else {
        strain > STRAIN[1]
    };
    if is_strained || ways.iter().any(|way| way.guesses > 2) {
        Confidence::Low
    } else if guesses == 0 && strain <= STRAIN[0] && ways.iter().all(is_resolved) {
        Confidence::High
    } else {
        Confidence::Medium
    }
}
