//! What else the threads hold: a guard that they share, or the very lock that one wants.

use super::{Attempt, Refutation};
use crate::checks::graph::Way;
use crate::finding::Confidence;
use crate::lift::ir::{OpIndex, OpKind, Value};
use crate::limits::REPLAYED_CALLS;
use crate::program::{Code, Flow, Origin, Program};
use crate::summary::{Anchor, Group, Hold, Lock, LockKind, LockName, Named, Obj, Term};

struct Holding<'a> {
    thread: usize,
    lock: Lock,
    name: Option<&'a LockName>,
    /// All that it may be.
    names: &'a [Named],
    is_in_cycle: bool,
    how: Hold,
}

impl<'a> Attempt<'a, '_> {
    /// No thread may hold what it wants, and no two may hold one lock.
    pub(super) fn check_held_locks(&mut self, goes_round_array: bool) -> Result<(), Refutation> {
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
                all.extend((!is_in_cycle || !goes_round_array).then_some(Holding {
                    thread,
                    lock: Lock { object, ..held.lock },
                    name,
                    names: if is_in_cycle { &[] } else { way.summary.names_of(held.lock) },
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
                names: &[],
                is_in_cycle: true,
                how: Hold::Taken,
            };
            let takes_each = wants_each_element(self.program, &self.ways[waiter]);
            for held in all.iter().filter(|held| held.thread == waiter) {
                if self.unifier.heap.is_same_lock(held.lock, lock) {
                    return Err(Refutation::Reentry);
                }
                let are_siblings = held.is_in_cycle
                    && held.name.zip(wanted.name).is_some_and(|(a, b)| a.may_equal(b, self.program));
                // A loop over a collection gets to others than the one that the thread has.
                let is_other = takes_each && self.unifier.heap.holder(held.lock.object).is_none();
                if !are_siblings && !is_other && self.may_be_one(held, &wanted) {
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
                || a.how.is_signal()
                || b.how.is_signal()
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
            || heap.are_of_different_calls(a.lock.object, b.lock.object)
            || (heap.is_local(a.lock.object)
                && self.unifier.is_fixed(a.lock.object)
                && a.name.is_some_and(LockName::is_local))
        {
            return false;
        }
        let mut names = a.name.into_iter().chain(a.names.iter().map(|named| &named.name));
        if b.name.is_some_and(|b| !b.is_local() && names.any(|a| a.may_equal(b, program))) {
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
    pub(super) fn is_single(&self, name: &LockName) -> bool {
        let Anchor::Type(class) = name.anchor else { return name.is_global() };
        let program = self.program;
        program.class_named(class).is_some_and(|class| {
            let can_be_called = |method| program.method(method).is_constructor() && program.is_entry(method);
            let is_open = !program.is_marked_internal(class) && program.methods_of(class).any(can_be_called);
            let &[site] = program.allocations(class) else { return false };
            !is_open
                && program.hierarchy.subtypes(program.class_name(class)).len() == 1
                && is_made_once(program.code(site.method), site.op)
        })
    }

    /// Whether all callers of the thread's entry point hold a lock that another thread has.
    pub(super) fn is_guarded_by_callers(&self, thread: usize) -> bool {
        self.is_kept_out_by(thread, self.held_by_callers(&self.ways[thread]))
    }

    /// Whether the way guesses a callback that its maker only lends to a call, under a lock that another thread has.
    pub(super) fn is_guarded_by_lender(&self, thread: usize) -> bool {
        let way = &self.ways[thread];
        let frames = way.summary.frames_up(way.pair.at).take(REPLAYED_CALLS);
        let mut lenders = frames
            .filter(|frame| frame.via.is_assumed())
            .filter_map(|frame| self.program.lender_of(frame.method));
        lenders.any(|site| self.is_kept_out_by(thread, &self.summariser.held_on_all_ways_to(site)))
    }

    fn held_by_callers(&self, way: &Way<'_>) -> &[Group] {
        let frame = way.summary.frame(way.pair.at.frame);
        match frame.strand == frame.root {
            true => self.summariser.held_by_all_callers(way.summary.method(frame.root)),
            false => &[],
        }
    }

    /// Whether another thread has one of the locks that this one would hold as well.
    fn is_kept_out_by(&self, thread: usize, given: &[Group]) -> bool {
        let (summariser, way) = (self.summariser, &self.ways[thread]);
        let groups = |way: &Way<'_>, lock| {
            way.summary
                .names_of(lock)
                .iter()
                .filter_map(|named| summariser.group(&named.name))
                .collect::<Vec<_>>()
        };
        let others =
            self.ways.iter().enumerate().filter(|&(other, _)| other != thread).map(|(_, other)| other);
        let mut excluded = others.flat_map(|other| {
            let real = other
                .pair
                .held
                .iter()
                .filter(|held| held.lock.kind.is_real() && held.lock.kind != LockKind::Read);
            real.flat_map(move |held| groups(other, held.lock))
                .chain(self.held_by_callers(other).iter().copied())
        });
        let own = groups(way, way.held.lock);
        !given.is_empty() && excluded.any(|group| given.contains(&group) && !own.contains(&group))
    }
}

/// Whether the op's object goes straight into a static field.
fn is_made_once(code: Code<'_>, op: OpIndex) -> bool {
    let Value::Result(made) = code.body.value(code.body.op(op).result) else { return false };
    made.store().is_some_and(|store| matches!(code.body.op(store).kind, OpKind::PutStatic(_)))
}

/// Whether the wanted lock is, or is owned by, the element that a loop or a stream over a field's collection has got to.
pub(super) fn wants_each_element(program: &Program, way: &Way<'_>) -> bool {
    let terms = &way.summary.terms;
    let Some(Term::Element(all, index)) = way.owner_of(program, way.wanted_object) else { return false };
    let runs_for_each = |place| {
        let runs = way.model_at(program, place).and_then(|model| model.runs.as_ref());
        runs.is_some_and(|runs| runs.with.iter().any(|with| with.element))
    };
    let moves_on = match terms.term(index) {
        Term::Local(env, value) => {
            let body = &program.method(terms.env(env).method).body;
            matches!(body.value(value), Value::Phi { .. })
                || body.maker(value).is_some_and(|op| body.block_at(op).in_loop())
        }
        Term::Unknown => way.summary.stack(way.pair.at).take(REPLAYED_CALLS).any(runs_for_each),
        _ => false,
    };
    moves_on && terms.term(all).field().is_some()
}
