//! `wait-deadlock`: a wait is stuck only if all that could end it is stuck too.

use super::Context;
use super::counted_waits::is_counted_in;
use super::full_queues::awaited_queue;
use super::graph::{Way, with_next_two};
use super::meeting::Refutation;
use super::signal_needs::is_unavoidable;
use super::signallers::Signaller;
use super::trace::{capitalised, through_others};
use super::wait_doubts::signals_before;
use crate::lift::ir::Value;
use crate::models::{MethodModel, Role};
use crate::program::Program;
use crate::summary::{Held, Hold, Lock, LockKind, LockName, Named, Place};

/// Refutes a cycle through a signal if some other signaller needs nothing that the cycle's threads hold.
pub fn check_signallers(context: &Context<'_>, ways: &[Way<'_>]) -> Result<(), Refutation> {
    let program = context.program;
    // A queue is not full and empty at once, and nothing counts the items of several.
    let waits = |way: &&Way<'_>| way.pair.wants(LockKind::Event);
    if ways.iter().any(|way| awaited_queue(way).is_some()) && ways.iter().filter(waits).count() > 1 {
        return Err(Refutation::FreeSignaller);
    }
    // Threads that only pass items or permits round, as those of a bounded buffer do, cannot all lack one.
    let is_circuit = ways.iter().all(|way| way.held.how == Hold::Owed);
    for [waiter, holder, next] in
        with_next_two(ways).filter(|[_, holder, _]| holder.held.lock.kind == LockKind::Event)
    {
        let is_signal = holder.held.how == Hold::Owed;
        // A thread's monitor can be waited on, and that has nothing to do with its end.
        if wants_signal(program, waiter).is_some_and(|wants_signal| wants_signal != is_signal) {
            return Err(Refutation::DifferentObjects);
        }
        // The waiter would have to hold the very monitor that it waits on, and a wait gives up every hold of that.
        let own_monitor = Lock { kind: LockKind::Monitor, ..holder.held.lock };
        let wants_only_that =
            holder.pair.wanted.is_some_and(|lock| holder.summary.terms.is_same_lock(lock, own_monitor));
        if ways.len() == 2 && wants_only_that && wants_signal(program, waiter) == Some(true) {
            return Err(Refutation::FreeSignaller);
        }
        if is_signal && ways.len() > 2 && is_stood_in_for(program, holder, next) {
            return Err(Refutation::FreeSignaller);
        }
        let others = ways.iter().filter(|&way| !std::ptr::eq(way, holder));
        let held: Vec<&Named> = others
            .flat_map(|way| way.pair.held.iter().flat_map(|held| way.summary.names_of(held.lock)))
            .collect();
        let awaited =
            waiter.pair.wanted.filter(|_| is_signal).map_or(&[][..], |lock| waiter.summary.names_of(lock));
        let is_awaited = |name: &&LockName| awaited.iter().any(|named| named.name.may_equal(name, program));
        // A signaller that first waits for the same signal is a hand-made lock, whose holder waits no more.
        let is_stuck = |name: &&LockName| {
            held.iter().any(|named| named.name.may_equal(name, program)) && !is_awaited(name)
        };
        let mut signallers = context.signallers().of(awaited, holder.summary.class);
        if waits_unprepared(program, waiter) {
            signallers.retain(|signaller| !signaller.misses(program, awaited));
        }
        // Where each thread puts back what it took, the first items never run out.
        let takes_first = |signaller: &&Signaller<'_>| signaller.needs(program).iter().any(is_awaited);
        let is_lent = signallers.iter().any(takes_first);
        if is_circuit && !is_lent && has_first_permits(context, waiter) {
            return Err(Refutation::FreeSignaller);
        }
        let has_supply = is_circuit || is_lent;
        let counts_on_tasks = wants_signal(program, waiter).is_none() && !signals_itself(program, waiter);
        let is_stuck_task = |it: &&&Signaller<'_>| counts_on_tasks && it.may_need(program).any(is_stuck);
        let stuck_tasks: Vec<_> = signallers.iter().filter(is_stuck_task).collect();
        let is_free = |signaller: &&Signaller<'_>| {
            !signaller.needs(program).iter().any(is_stuck)
                && !stuck_tasks.iter().any(|task| signaller.is_outcome_of(program, task))
                && (has_supply || !signaller.is_early)
        };
        if signallers.iter().any(is_free) && !is_counted_in(program, waiter, holder) {
            return Err(Refutation::FreeSignaller);
        }
    }
    Ok(())
}

/// An owner that tests anything first, or has used its part already, mostly knows that it will not be kept waiting.
fn waits_unprepared(program: &Program, way: &Way<'_>) -> bool {
    way.under_lock().and_then(|place| way.op_at(program, place)).is_some_and(|(code, call)| {
        let part = code.receiver_field(call);
        let uses_part =
            |op| part.is_some() && code.callee_at(op).is_some() && code.receiver_field(op) == part;
        code.body.block_at(call).is_unconditional() && !(0..call).any(uses_part)
    })
}

/// Whether the waiter gives a signal of its own, as at a barrier or before it waits.
fn signals_itself(program: &Program, waiter: &Way<'_>) -> bool {
    let strand = |place: Place| waiter.summary.frame(place.frame).strand;
    waiter.model_at(program, waiter.pair.at).is_some_and(MethodModel::can_signal)
        || signals_before(program, waiter, waiter).any(|signal| strand(signal.at) == strand(waiter.pair.at))
}

/// Whether the lock that a signaller wants is held by a thread on its way to the same signal.
/// The cycle without the first is then judged by itself.
fn is_stood_in_for(program: &Program, signaller: &Way<'_>, next: &Way<'_>) -> bool {
    let signal = |way: &Way<'_>, held: &Held| (way.summary.method(held.at.frame), held.at.op);
    let is_same = |held: &Held| {
        held.how == Hold::Owed
            && signal(next, held) == signal(signaller, signaller.held)
            && is_unavoidable(program, next.summary, next.pair, held.at)
    };
    next.held.lock.kind.is_real() && next.pair.held.iter().any(is_same)
}

/// Whether the thread waits for a semaphore that may be made with permits.
fn has_first_permits(context: &Context<'_>, way: &Way<'_>) -> bool {
    let tracer = context.tracer(way);
    let (mut heap, awaited) = tracer.in_own_heap(way.wanted_object);
    heap.role(awaited)
        .is_some_and(|made| made.role == Role::Semaphore && made.count.is_none_or(|count| count > 0))
}

/// A thread that waits for one that its constructor was given, or its lambda has captured, waits for an older one.
pub fn joins_its_like(program: &Program, way: &Way<'_>) -> bool {
    let terms = &way.summary.terms;
    let Some((code, op)) = way.op_at(program, way.pair.at) else { return false };
    let Some(&handle) = code.operands(op).first() else { return false };
    let is_captured = || {
        let frame = way.summary.frame(way.pair.at.frame);
        matches!(code.body.value(handle), Value::Param(_))
            && program.lambda_host(code.id) != code.id
            && frame.caller.is_some_and(|caller| caller.frame == frame.strand)
            && !way.held.lock.kind.is_real()
            && code.model_at(op).is_some_and(|model| model.awaited_end().is_some() && !model.awaits_tasks())
            && terms
                .term(terms.bare(way.wanted_object))
                .field()
                .is_some_and(|it| !program.field_facts(it).is_stable)
    };
    let is_given =
        code.field_read(handle).is_some_and(|field| program.field_facts(field).is_injected) || is_captured();
    let is_own = |held: &Held| {
        held.lock.kind == LockKind::Event
            && way.pair.wanted.is_some_and(|wanted| terms.is_same_lock(held.lock, wanted))
    };
    is_given && way.pair.held.iter().any(is_own)
}

/// True for a wait on a monitor or a condition, false for a join, and `None` for a wait that either can end.
pub fn wants_signal(program: &Program, way: &Way<'_>) -> Option<bool> {
    let (code, op) = way.op_at(program, way.pair.at)?;
    let callee = code.callee_at(op)?;
    callee.model()?.awaits?.releases.map(|_| program.needs_own_lock(callee))
}

/// The first of `ways` is the one that waits.
pub fn title(context: &Context<'_>, ways: &[Way<'_>]) -> String {
    let (waiter, tracer) = (&ways[0], context.tracer(&ways[0]));
    let awaited = waiter.pair.wanted.map_or(String::new(), |lock| tracer.awaited(waiter.pair, lock));
    let held = tracer.phrase(waiter.held.lock);
    let title = match waiter.held.lock.kind {
        LockKind::Queue if ways.len() == 2 => {
            format!("A task on {held} waits for work that is queued behind it")
        }
        LockKind::Queue => format!("A task on {held} waits for {awaited}, which in turn needs that thread"),
        LockKind::Event => {
            let who = |way: &Way<'_>, what| match way.held.how {
                Hold::Owed => format!("the signaller of {what}"),
                _ => what,
            };
            let (waiter, awaited) = (who(waiter, held), who(&ways[1], awaited));
            format!("{} waits for {awaited}, which in turn waits for it", capitalised(&waiter))
        }
        _ if awaited_queue(waiter).is_some() => {
            format!("A thread holds {held} while it waits for {awaited}, whose consumer needs that lock")
        }
        _ if ways[1].held.how == Hold::Owed => {
            format!("A thread holds {held} while it waits on {awaited}, whose signaller needs that lock")
        }
        _ => format!("A thread holds {held} while it waits for {awaited}, which needs that lock"),
    };
    title + through_others(ways.len())
}
