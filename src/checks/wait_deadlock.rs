//! `wait-deadlock`: a wait is stuck only if all that could end it is stuck too.

use rustc_hash::FxHashMap;

use super::Context;
use super::graph::{NameIndex, Way};
use super::meeting::Refutation;
use crate::finding::Confidence;
use crate::limits::STRAIN;
use crate::program::Program;
use crate::summary::{Held, Hold, Lock, LockKind, LockName, Named, Pair, Place, Signal, Summary, Term};

/// Refutes a cycle through a signal if some other signaller needs nothing that the cycle's threads hold.
pub fn check_signallers(context: &Context<'_>, ways: &[Way<'_>]) -> Result<(), Refutation> {
    for (waiter, holder) in ways
        .iter()
        .zip(ways.iter().cycle().skip(1))
        .filter(|(_, holder)| holder.held.lock.kind == LockKind::Event)
    {
        let is_signal = holder.held.how == Hold::Owed;
        // A thread's monitor can be waited on, and that has nothing to do with its end.
        if wants_signal(context.program, waiter).is_some_and(|wants_signal| wants_signal != is_signal) {
            return Err(Refutation::DifferentObjects);
        }
        let others = ways.iter().filter(|&way| !std::ptr::eq(way, holder));
        let held: Vec<&Named> = others
            .flat_map(|way| way.pair.held.iter().flat_map(|held| way.summary.names_of(held.lock)))
            .collect();
        let awaited =
            waiter.pair.wanted.filter(|_| is_signal).map_or(&[][..], |lock| waiter.summary.names_of(lock));
        // A signaller that first waits for the same signal is a hand-made lock, whose holder waits no more.
        let is_stuck = |name: &&LockName| {
            let is_it = |named: &Named| named.name.may_equal(name, context.program);
            held.iter().copied().any(is_it) && !awaited.iter().any(is_it)
        };
        let mut signals = awaited.iter().flat_map(|named| context.signallers().index.matching(&named.name));
        if signals.any(|signal| !context.signallers().needs[signal].iter().any(is_stuck)) {
            return Err(Refutation::FreeSignaller);
        }
    }
    Ok(())
}

/// The most that the confidence of a cycle with a wait can be.
pub fn weigh_waits(context: &Context<'_>, ways: &[Way<'_>]) -> Confidence {
    let program = context.program;
    let is_doubtful = |way: &Way<'_>| {
        let Some(event) = way.pair.wanted.filter(|lock| lock.kind == LockKind::Event) else { return false };
        let is_global = |lock| way.summary.names_of(lock).iter().any(|named| named.name.is_global());
        let is_signal = wants_signal(program, way) == Some(true);
        // The lock is one of many, and nothing ties the signaller to this one.
        let is_other_instance =
            is_signal && is_global(event) && way.held.lock.kind.is_real() && !is_global(way.held.lock);
        is_other_instance || (!is_signal && has_waited_first(program, way)) || joins_its_like(program, way)
    };
    // Which thread is the one to signal is not known, and each further thread makes that guess worse.
    let is_far_fetched = ways.len() > 2
        && ways.iter().any(|way| way.held.how == Hold::Owed)
        && ways.iter().map(|way| way.strain).sum::<u32>() > STRAIN[2];
    if is_far_fetched || ways.iter().any(is_doubtful) { Confidence::Low } else { Confidence::High }
}

/// A method that waits on its lock before it joins has let the threads finish what needs that lock.
fn has_waited_first(program: &Program, way: &Way<'_>) -> bool {
    let code = program.code(way.summary.method(way.held.at.frame));
    let join = way.under_lock().and_then(|place| place.op);
    (way.held.at.op.unwrap_or(0)..join.unwrap_or(0))
        .any(|op| code.callee_at(op).is_some_and(|callee| program.needs_own_lock(callee)))
}

/// A thread that waits for one that its constructor was given waits for an older one.
pub fn joins_its_like(program: &Program, way: &Way<'_>) -> bool {
    let terms = &way.summary.terms;
    let Some(op) = way.pair.at.op else { return false };
    let code = program.code(way.summary.method(way.pair.at.frame));
    let field = code.operands(op).first().and_then(|&handle| code.field_read(handle));
    let is_given = field.is_some_and(|field| program.field_facts(field).is_injected);
    let is_own = |held: &Held| {
        held.lock.kind == LockKind::Event
            && way.pair.wanted.is_some_and(|wanted| terms.is_same_lock(held.lock, wanted))
    };
    is_given && way.pair.held.iter().any(is_own)
}

/// True for a wait on a monitor or a condition, false for a join, and `None` for a wait that either can end.
pub fn wants_signal(program: &Program, way: &Way<'_>) -> Option<bool> {
    let callee = program.code(way.summary.method(way.pair.at.frame)).callee_at(way.pair.at.op?)?;
    callee.model()?.awaits?.releases.map(|_| program.needs_own_lock(callee))
}

/// Whether every way to the signal at `signal` passes the pair.
fn is_unavoidable(program: &Program, summary: &Summary, pair: &Pair, signal: Place) -> bool {
    let body = |place: Place| &program.method(summary.method(place.frame)).body;
    // A lock that was held before the signal's method began is in a frame above it.
    let Some(depth) = summary.stack(pair.at).position(|place| place.frame == signal.frame) else {
        return true;
    };
    summary.stack(pair.at).take(depth + 1).all(|place| match (place.op, signal.op) {
        (Some(op), Some(signal_op)) if place.frame == signal.frame => {
            op == signal_op || !body(place).leads(None, signal_op, &[op])
        }
        (op, _) => op.is_none_or(|op| {
            body(place).block_at(op).is_unconditional || leads_to_signal(program, summary, place)
        }),
    })
}

/// Whether the op is the lock around a signal that its own method gives.
fn leads_to_signal(program: &Program, summary: &Summary, place: Place) -> bool {
    let code = program.code(summary.method(place.frame));
    let mut signals = code
        .body
        .indexed_ops()
        .map(|(op, _)| op)
        .filter(|&op| code.model_at(op).is_some_and(|model| model.signals.is_some()))
        .peekable();
    signals.peek().is_some() && signals.all(|signal| !code.body.leads(None, signal, place.op.as_slice()))
}

/// What an initialiser gives to its own part, such as a pool's first items, is there before any thread can wait.
fn is_early(program: &Program, summary: &Summary, signal: &Signal) -> bool {
    let (frame, terms) = (summary.frame(signal.at.frame), &summary.terms);
    let root = summary.method(frame.root);
    let is_being_made = |owner| match terms.term(owner) {
        Term::Param(method, 0, _) => method == root && program.method(root).is_constructor(),
        Term::Static(field) => {
            program.field(field).class == Some(summary.class) && program.method(root).is_class_initialiser()
        }
        _ => false,
    };
    frame.strand == frame.root && terms.path(signal.object).last().is_some_and(is_being_made)
}

/// Every signal of the program that can end a wait.
pub struct Signallers<'s> {
    index: NameIndex<'s, usize>,
    /// For each: what a thread must get on its way there.
    needs: Vec<Vec<&'s LockName>>,
}

impl<'s> Signallers<'s> {
    pub fn new(program: &'s Program, summaries: &'s [Summary]) -> Self {
        let (mut names, mut needs) = (Vec::new(), Vec::new());
        for summary in summaries.iter().filter(|summary| !summary.signals.is_empty()) {
            let mut on_the_way = FxHashMap::<Place, Vec<&LockName>>::default();
            for pair in &summary.pairs {
                for owed in pair
                    .held
                    .iter()
                    .filter(|held| held.how == Hold::Owed && is_unavoidable(program, summary, pair, held.at))
                {
                    let wanted = pair.wanted.into_iter().flat_map(|lock| summary.names_of(lock));
                    on_the_way.entry(owed.at).or_default().extend(wanted.map(|named| &named.name));
                }
            }
            for signal in summary.signals.iter().filter(|signal| !is_early(program, summary, signal)) {
                let event = Lock { object: signal.object, kind: LockKind::Event };
                names.extend(summary.names_of(event).iter().map(|named| (&named.name, needs.len())));
                let mut wanted = on_the_way.get(&signal.at).cloned().unwrap_or_default();
                wanted.sort_unstable();
                wanted.dedup();
                needs.push(wanted);
            }
        }
        Signallers { index: NameIndex::new(program, names.into_iter()), needs }
    }
}

/// The first of `ways` is the one that waits.
pub fn title(context: &Context<'_>, ways: &[Way<'_>]) -> String {
    let (waiter, tracer) = (&ways[0], context.tracer(&ways[0]));
    let awaited = waiter.pair.wanted.map_or(String::new(), |lock| tracer.phrase(lock));
    let held = tracer.phrase(waiter.held.lock);
    match waiter.held.lock.kind {
        LockKind::Queue if ways.len() == 2 => {
            format!("A task on {held} waits for work that is queued behind it")
        }
        LockKind::Queue => format!("A task on {held} waits for {awaited}, which in turn needs that thread"),
        LockKind::Event => format!("{held} waits for {awaited}, which in turn waits for it"),
        _ if ways[1].held.how == Hold::Owed => {
            format!("A thread holds {held} while it waits on {awaited}, whose signaller needs that lock")
        }
        _ => format!("A thread holds {held} while it waits for {awaited}, which needs that lock"),
    }
}
