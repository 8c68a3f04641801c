//! Decides whether some threads can all be at their pairs at once, each wanting what the next holds.

mod claims;
mod flags;
mod guards;
mod hindrances;
mod refutation;
mod relation;
mod siblings;
mod timing;
mod types;
mod unify;

use rustc_hash::FxHashMap;

use super::graph::Way;
use super::{Context, strain};
use crate::finding::Confidence;
use crate::limits::{
    GUESSES_OF_MEDIUM, GUESSES_OF_ONE_WAY, STRAIN_OF_HIGH, STRAIN_OF_MEDIUM, STRAIN_OF_ONE_THREAD,
    STRAIN_OF_RING_EDGE,
};
use crate::program::Program;
use crate::summary::{
    Anchor, Env, FrameId, Heap, Lock, LockKind, LockName, NameStep, Obj, Run, Summariser, Term, Via,
};
pub use refutation::Refutation;
use relation::Relation;
pub use siblings::Relations;
pub use timing::Overlaps;
use timing::Timing;
use unify::Unifier;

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

/// It may give up on a meeting of less than the `least` confidence.
pub fn meet(
    context: &Context<'_>,
    ways: &[Way<'_>],
    shape: Shape,
    least: Confidence,
) -> Result<Meeting, Refutation> {
    let program = context.program;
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
        .then(|| Attempt::new(context, ways, shape, &together).judge(Confidence::Low));
    match first {
        Some(Ok(meeting)) => Ok(meeting),
        Some(Err(reason)) => {
            Attempt::new(context, ways, shape, &apart).judge(least).map_err(|other| other.max(reason))
        }
        None => Attempt::new(context, ways, shape, &apart).judge(least),
    }
}

/// The threads, each given to a run: those of one run are started by one call from outside.
struct Attempt<'a, 'p> {
    program: &'p Program,
    summariser: &'a Summariser<'p>,
    relations: &'a Relations,
    overlaps: &'a Overlaps,
    ways: &'a [Way<'a>],
    shape: Shape,
    runs: &'a [usize],
    unifier: Unifier<'p>,
    copied: Vec<FxHashMap<Obj, Obj>>,
    confidence: Confidence,
    assumptions: Vec<String>,
    /// The objects are linked as they commonly are, so the links add no strain.
    is_known_shape: bool,
}

impl<'a, 'p> Attempt<'a, 'p> {
    fn new(context: &'a Context<'p>, ways: &'a [Way<'a>], shape: Shape, runs: &'a [usize]) -> Self {
        let Context { program, summariser, ref relations, ref overlaps, .. } = *context;
        let (unifier, copied) = (Unifier::new(Heap::new(program)), vec![FxHashMap::default(); ways.len()]);
        Attempt {
            program,
            summariser,
            relations,
            overlaps,
            ways,
            shape,
            runs,
            unifier,
            copied,
            confidence: Confidence::High,
            assumptions: Vec::new(),
            is_known_shape: false,
        }
    }

    fn run(&self, thread: usize) -> Run {
        Run(self.runs[thread] as u32 + 2)
    }

    fn import(&mut self, thread: usize, object: Obj) -> Obj {
        let run = self.run(thread);
        self.unifier.heap.import(&self.ways[thread].summary.terms, object, run, &mut self.copied[thread])
    }

    fn import_env(&mut self, thread: usize, frame: FrameId) -> Env {
        let (summary, run) = (self.ways[thread].summary, self.run(thread));
        self.unifier.heap.import_env(&summary.terms, summary.frame(frame).env, run, &mut self.copied[thread])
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

    fn judge(mut self, least: Confidence) -> Result<Meeting, Refutation> {
        self.check_timing()?;
        let goes_round_array = self.check_siblings()?;
        self.check_worth(least)?;
        for (thread, way) in self.ways.iter().enumerate() {
            let frame = way.summary.frame(way.pair.at.frame);
            if frame.strand == frame.root {
                self.unifier.constructing.push(self.run(thread));
            }
        }
        // Two children that want one parent would be taken for one child, unless their own link comes first.
        let mut links: Vec<_> = self.links().collect();
        links.sort_by_key(|&(_, holder)| {
            self.ways[holder].summary.terms.holder(self.ways[holder].held_object).is_some()
        });
        for (waiter, holder) in links {
            let mut objects = [
                self.import(waiter, self.ways[waiter].wanted_object),
                self.import(holder, self.ways[holder].held_object),
            ];
            if goes_round_array {
                let heap = &self.unifier.heap;
                let array = |object| {
                    heap.path(object)
                        .find(|&part| matches!(heap.term(part), Term::Element(..)))
                        .and_then(|element| heap.holder(element))
                };
                objects = objects.map(|object| array(object).unwrap_or(object));
            }
            self.unifier.equate(objects[0], objects[1])?;
        }
        self.check_worth(least)?;
        self.check_held_locks(goes_round_array)?;
        self.check_types()?;
        self.check_flags()?;
        self.weigh_calls();
        self.weigh_hindrances();
        for (path, object) in std::mem::take(&mut self.unifier.assumed) {
            self.at_most(Confidence::Medium);
            let assumption = self.in_words(path, object);
            self.assumptions.extend(assumption);
        }
        Ok(Meeting { confidence: self.confidence, assumptions: self.assumptions })
    }

    /// That `path` is `object`, unless the words would be the same for both.
    fn in_words(&mut self, path: Obj, object: Obj) -> Option<String> {
        let heap = &mut self.unifier.heap;
        let [Some(own_root), Some(root)] = [path, object].map(|object| heap.path(object).last()) else {
            return None;
        };
        let has_twin_root = own_root != root && heap.describe(own_root, true) == heap.describe(root, true);
        let [path, object] = [path, object].map(|object| heap.describe(object, true));
        let which = match object.contains(['.', '[']) {
            true if has_twin_root => "another thread's ",
            true => "",
            false => "that ",
        };
        (path != object).then(|| format!("`{path}` is {which}`{object}`"))
    }

    /// Later steps only lower the confidence, and they are the slow ones.
    fn check_worth(&mut self, least: Confidence) -> Result<(), Refutation> {
        self.weigh_calls();
        (self.confidence >= least).then_some(()).ok_or(Refutation::Unlikely)
    }

    fn check_timing(&mut self) -> Result<(), Refutation> {
        for (a, first) in self.ways.iter().enumerate() {
            let timing = Timing { program: self.program, summary: first.summary };
            for (_, second) in
                self.ways.iter().enumerate().skip(a + 1).filter(|&(b, _)| self.runs[a] == self.runs[b])
            {
                self.overlaps
                    .has(&timing, first.pair, second.pair)
                    .then_some(())
                    .ok_or(Refutation::NeverAtOnce)?;
            }
        }
        for (waiter, holder) in self.links() {
            if self.is_queued_first(waiter, holder) {
                self.at_most(Confidence::Low);
            }
            if self.runs[waiter] != self.runs[holder] {
                // A call's own list of tasks holds none that another call has started, and each call makes its own objects.
                let is_task = self.ways[holder].held.lock.kind == LockKind::Event;
                let is_own = [self.wanted_name(waiter), self.held_name(holder)]
                    .iter()
                    .all(|name| name.is_some_and(LockName::is_local));
                let are_new = is_shared_new_object(&self.ways[waiter], self.ways[waiter].wanted_object)
                    && is_shared_new_object(&self.ways[holder], self.ways[holder].held_object);
                if are_new || (is_task && is_own) {
                    return Err(Refutation::NotShared);
                }
                continue;
            }
            let (waiter, holder) = (&self.ways[waiter], &self.ways[holder]);
            let timing = Timing { program: self.program, summary: waiter.summary };
            let is_real = holder.held.lock.kind.is_real();
            (!is_real || timing.can_share(waiter.pair.at, holder.pair.at, waiter.wanted_object))
                .then_some(())
                .ok_or(Refutation::NotShared)?;
        }
        Ok(())
    }

    /// Whether the task that waits for a queue was put in it before the one that occupies it.
    fn is_queued_first(&self, waiter: usize, holder: usize) -> bool {
        let is_one_run = self.runs[waiter] == self.runs[holder];
        let (waiter, holder) = (&self.ways[waiter], &self.ways[holder]);
        let timing = Timing { program: self.program, summary: waiter.summary };
        // What is signalled must stay so, and be a part of what the initialiser sets up.
        let awaits_setup = || {
            let (terms, setup) = (&holder.summary.terms, self.program.method(waiter.entry_point()));
            let owner = terms.path(holder.wanted_object).last().map(|owner| terms.term(owner));
            holder.model_at(self.program, holder.pair.at).is_some_and(|model| model.awaited_end().is_some())
                && !self.program.method(holder.entry_point()).name.is_initialiser()
                && (setup.is_class_initialiser() || matches!(owner, Some(Term::This(..))))
        };
        holder.held.lock.kind == LockKind::Queue
            && match is_one_run {
                true => timing.is_queued_before(waiter.pair.at, holder.pair.at),
                false => timing.is_queued_by_initialiser(waiter.pair.at) && awaits_setup(),
            }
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
            [a, b] if siblings::pass_on_one_call(self.program, a, b) => self.at_most(Confidence::Low),
            _ if count == 0 && self.ways.iter().all(|way| siblings::calls_own_kind(self.program, way)) => {
                self.at_most(Confidence::Low)
            }
            _ if count == 0 => {}
            [a, b] if count == 2 && a.held.lock.kind.is_real() => {
                if self.held_name(0).is_some_and(|name| {
                    self.is_single(name)
                        && !name.steps.iter().any(|step| matches!(step, NameStep::Element(_)))
                }) {
                    return Err(Refutation::Reentry);
                }
                let relations = [a, b].map(|way| self.relations.of(self.program, way));
                let can_cross = siblings::can_cross(self.program, [a, b], relations)?;
                self.is_known_shape = can_cross;
                let are_two_kinds = siblings::are_of_unrelated_heirs(self.program, [a, b]);
                self.at_most(if can_cross || are_two_kinds { Confidence::Medium } else { Confidence::Low });
                match relations {
                    [Relation::RoundArray, Relation::RoundArray] => {
                        self.assumptions.push("each thread's second index or key is another's first".into());
                        return Ok(true);
                    }
                    [Relation::Arguments, Relation::Arguments] => self
                        .assumptions
                        .push("two callers pass the same two objects in opposite roles".into()),
                    _ => {}
                }
            }
            // Up a tree in a base class, and down it to one subclass.
            [a, b] if a.held.lock.kind.is_real() && self.relations.are_up_and_down(self.program, a, b) => {
                self.at_most(Confidence::Medium)
            }
            _ => self.at_most(Confidence::Low),
        }
        Ok(false)
    }

    fn weigh_calls(&mut self) {
        // Each assumption about the heap is one more thing that must go right.
        let counts = self.shape == Shape::Cycle && !self.is_known_shape;
        self.at_most(confidence_with(self.ways, if counts { self.unifier.assumed.len() as u32 } else { 0 }));
        for way in self.ways {
            let is_in_initialiser = way.pair.held.iter().any(|held| held.lock.kind == LockKind::Init);
            // What an initialiser locks, it has mostly just made, and others wait for the class first.
            if is_in_initialiser && self.ways.iter().all(|way| way.held.lock.kind != LockKind::Init) {
                self.at_most(Confidence::Low);
            }
            if is_unsure_object(way, way.held_object) || is_unsure_object(way, way.wanted_object) {
                self.at_most(Confidence::Medium);
            }
        }
    }
}

/// Whether the object is, or is a part of, one that the way's own call has made and shares.
fn is_shared_new_object(way: &Way<'_>, object: Obj) -> bool {
    let terms = &way.summary.terms;
    let is_in_it =
        terms.path(object).all(|part| matches!(terms.term(part), Term::Field(..) | Term::Local(..)));
    way.summary.frame(way.pair.at.frame).is_sharing && is_in_it
}

/// What a caller passed, or a call or a choice gave, is not known to be the other thread's object.
fn is_unsure_object(way: &Way<'_>, object: Obj) -> bool {
    let terms = &way.summary.terms;
    match terms.path(object).last().map(|root| terms.term(root)) {
        Some(Term::Param(method, index, _)) => index > 0 || method != way.entry_point(),
        Some(Term::Local(env, _)) if terms.env(env).run != Run::PAST => {
            let locks = way.pair.wanted.into_iter().chain([way.held.lock]);
            locks
                .flat_map(|lock| way.summary.names_of(lock))
                .any(|named| named.object == object && matches!(named.name.anchor, Anchor::Type(_)))
        }
        _ => false,
    }
}

/// The best that a finding with these ways can be, by their calls alone.
pub fn confidence_of_calls(ways: &[Way<'_>]) -> Confidence {
    confidence_with(ways, 0)
}

fn confidence_with(ways: &[Way<'_>], more_strain: u32) -> Confidence {
    let guesses: u32 = ways.iter().map(|way| way.guesses).sum();
    let mut strain: u32 = more_strain + ways.iter().map(|way| way.strain).sum::<u32>();
    // Code that runs once has mostly run by the time that another thread is at work.
    if let [a, b] = ways
        && a.is_lazy != b.is_lazy
        && a.pair.wanted.is_some()
        && b.pair.wanted.is_some()
    {
        strain += strain::OF_LATE_START;
    }
    // Two threads in the same code need the same things to go right.
    if let [a, b] = ways {
        let is_same_end = a.summary.method(a.pair.at.frame) == b.summary.method(b.pair.at.frame);
        let shares_guess = strain::share_a_guess(a, b);
        strain -= match (a.summary.class == b.summary.class, shares_guess) {
            (true, true) => a.strain.min(b.strain),
            (true, false) if is_same_end => a.strain.min(b.strain) / 2,
            _ => 0,
        };
    }
    let is_resolved = |way: &Way<'_>| {
        way.summary.frames_up(way.pair.at).all(|frame| !frame.via.is_assumed() && frame.via != Via::Callback)
    };
    let is_strained = if ways.len() > 2 {
        guesses > GUESSES_OF_MEDIUM
            || ways.iter().any(|way| way.strain > STRAIN_OF_RING_EDGE)
            || (guesses > 0 && strain > STRAIN_OF_MEDIUM)
    } else if ways.iter().all(|way| way.pair.wanted.is_some()) && ways.len() == 2 {
        strain > STRAIN_OF_MEDIUM
    } else {
        strain > STRAIN_OF_ONE_THREAD
    };
    // The part of a helper that was not followed may release the lock.
    let may_be_released = |way: &Way<'_>| {
        way.summary.gaps.has_cut_helpers && way.held.lock.kind.family() == LockKind::Exclusive
    };
    if is_strained || ways.iter().any(|way| way.guesses > GUESSES_OF_ONE_WAY || may_be_released(way)) {
        Confidence::Low
    } else if guesses == 0 && strain <= STRAIN_OF_HIGH && ways.iter().all(is_resolved) {
        Confidence::High
    } else {
        Confidence::Medium
    }
}
