//! One way as a finding tells it, under any rule.

use super::Context;
use super::graph::Way;
use super::trace::Tracer;
use crate::finding::ThreadTrace;
use crate::summary::{LockKind, Place, Thread};

pub fn thread(tracer: Tracer<'_>, way: &Way<'_>, index: usize) -> ThreadTrace {
    let is_ui = way.pair.thread == Thread::Ui && way.pair.wanted != Thread::Ui.queue();
    let holding = if is_ui && way.held.lock.kind == LockKind::Queue {
        String::new()
    } else {
        tracer.holding(way.held) + " and "
    };
    ThreadTrace {
        name: match way.pair.wanted {
            _ if is_ui => "The UI thread".into(),
            Some(lock) if lock.kind == LockKind::Queue && way.held.lock.kind == LockKind::Event => {
                "A queued task".into()
            }
            _ => format!("Thread {}", index + 1),
        },
        action: holding + &tracer.ending_after(way.held, way.pair),
        holds: (!is_ui || way.held.lock.kind != LockKind::Queue).then(|| tracer.label(way.held.lock)),
        wants: way
            .pair
            .wanted
            .map(|lock| tracer.label(lock))
            .or(way.pair.blocks.map(|blocking| tracer.call_label(blocking)))
            .unwrap_or_default(),
        steps: tracer.steps(way.pair, Some(way.held)),
    }
}

/// Where a fix would go: the wait, or else the statement under the lock that leads to the next one.
pub fn anchor(context: &Context<'_>, way: &Way<'_>) -> Option<Place> {
    let is_lock_order = way.pair.wanted.is_some_and(|lock| lock.kind != LockKind::Event)
        && way.held.lock.kind != LockKind::Event;
    let in_inputs = |place: &Place| context.program.in_inputs(way.summary.method(place.frame));
    way.under_lock()
        .filter(|place| is_lock_order && in_inputs(place))
        .or_else(|| context.tracer(way).last_in_inputs(way.pair.at))
}
