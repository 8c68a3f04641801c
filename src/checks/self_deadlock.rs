//! `self-deadlock`: a thread wants what it has itself. A task that waits on its own queue is a cycle.

use super::graph::{Way, waits_for_itself};
use super::sites::{self, Candidate};
use super::{Context, deadlock, meeting, wait_deadlock};
use crate::finding::{Confidence, Finding};
use crate::models::{LockMode, MethodModel};
use crate::program::{Code, Flow};
use crate::rule::Rule;
use crate::summary::{Hold, LockKind, Place};

pub fn findings(context: &Context<'_>) -> Vec<Finding> {
    let candidates = context.pairs().filter(|&(summary, pair)| waits_for_itself(summary, pair)).filter_map(
        |(summary, pair)| {
            let wanted = pair.wanted?;
            let held = pair
                .held
                .iter()
                .find(|held| summary.terms.is_same_lock(held.lock, wanted) && held.how != Hold::Owed)?;
            let way = Way::new(context.program, summary, pair, held).filter(|way| {
                !is_given_up_first(context, way)
                    && !is_other_event(context, way)
                    && !is_released_by_others(context, way)
            })?;
            let is_unlikely =
                way.guesses > 1 || is_interrupted_first(context, &way) || parks_main(context, &way);
            let confidence = if is_unlikely { Confidence::Low } else { meeting::confidence_of_calls(&[way]) };
            Some(Candidate {
                rule: Rule::SelfDeadlock,
                confidence,
                way,
                anchor: deadlock::anchor(context, &way)?,
            })
        },
    );
    let finding = |candidates: Vec<Candidate<'_>>| {
        let way = &candidates[0].way;
        let label = context.tracer(way).label(way.held.lock);
        let title = match (way.held.lock.kind, way.held.how) {
            (LockKind::Event, _) => format!("`{label}` waits for its own end"),
            (_, Hold::TakenOnce) => format!("A thread takes `{label}` again, which is not re-entrant"),
            _ => format!("A thread wants the write lock of `{label}` while it holds the read lock"),
        };
        sites::finding(context, &candidates, title)
    };
    sites::by_site(context, candidates).into_values().map(finding).collect()
}

/// A wait on a thread's monitor is not for its end, and a task that starts its like waits for that one.
fn is_other_event(context: &Context<'_>, way: &Way<'_>) -> bool {
    let is_made_again = way.held.at != way.pair.at
        && way.summary.names_of(way.held.lock).iter().any(|named| named.name.is_local());
    way.held.lock.kind == LockKind::Event
        && (is_made_again
            || wait_deadlock::joins_its_like(context.program, way)
            || wait_deadlock::wants_signal(context.program, way) == Some(true))
}

/// A `close` that interrupts a thread and joins it does not hang on that thread, unless it tries again.
fn is_interrupted_first(context: &Context<'_>, way: &Way<'_>) -> bool {
    let program = context.program;
    let interrupts = |code: Code<'_>, op| code.model_at(op).is_some_and(|model| model.interrupts.is_some());
    let has_interrupt = |code: Code<'_>| code.body.indexed_ops().any(|(op, _)| interrupts(code, op));
    let comes_before = |place: Place| {
        let (code, wait) = (program.code(way.summary.method(place.frame)), place.op?);
        let by_helper = |op| {
            code.callee_at(op)
                .and_then(|callee| callee.declared)
                .is_some_and(|helper| has_interrupt(program.code(helper)))
        };
        let mut earlier = (0..wait).filter(|&op| interrupts(code, op) || by_helper(op));
        earlier.find(|&op| code.body.leads(Some(op), wait, &[]) && !code.body.leads(Some(wait), wait, &[op]))
    };
    way.held.lock.kind == LockKind::Event
        && way.summary.stack(way.pair.at).take(2).find_map(comes_before).is_some()
}

/// `Thread.currentThread().join()` is how a `main` keeps its daemon threads running.
fn parks_main(context: &Context<'_>, way: &Way<'_>) -> bool {
    let method = way.summary.method(way.pair.at.frame);
    way.held.at == way.pair.at
        && context.program.runs_once(method)
        && !context.program.method(method).is_class_initialiser()
}

/// Whether a loop has released the holds, as many as there were, before the wanted lock is taken.
fn is_given_up_first(context: &Context<'_>, way: &Way<'_>) -> bool {
    let code = context.program.code(way.summary.method(way.pair.at.frame));
    let releases = |op| code.model_at(op).is_some_and(MethodModel::releases_lock);
    way.held.lock.kind == LockKind::Read
        && (0..way.pair.at.op.unwrap_or(0)).any(|op| releases(op) && code.is_counted_step(op))
}

/// A semaphore that other code releases is a signal, and acquiring it twice is the way to wait for that.
fn is_released_by_others(context: &Context<'_>, way: &Way<'_>) -> bool {
    let program = context.program;
    let model =
        way.pair.at.op.and_then(|op| program.code(way.summary.method(way.pair.at.frame)).model_at(op));
    if !model.and_then(|model| model.lock).is_some_and(|lock| lock.mode == LockMode::Permit) {
        return false;
    }
    let tracer = context.tracer(way);
    let (heap, semaphore) = tracer.in_own_heap(way.held.lock.object);
    let made: Vec<_> =
        heap.flow_of(semaphore).map(|flow| program.origins(flow).list.clone()).unwrap_or_default();
    program.permit_releasers().any(|(method, value)| {
        program.origins(Flow::Value(method, value, false)).list.iter().any(|origin| made.contains(origin))
    })
}
