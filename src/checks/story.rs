//! One way as a finding tells it, under any rule.

use super::Context;
use super::graph::Way;
use super::trace::{self, Tracer};
use crate::finding::ThreadTrace;
use crate::models::ThreadKind;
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
        action: holding
            + &tracer.ending_after(way.held, way.pair)
            + &why_on_ui(tracer, way).unwrap_or_default(),
        holds: (!is_ui || way.held.lock.kind != LockKind::Queue).then(|| tracer.label(way.held.lock)),
        wants: way
            .pair
            .wanted
            .map(|lock| tracer.label(lock))
            .or(way.pair.blocks.map(|blocking| trace::call_label(blocking.call)))
            .unwrap_or_default(),
        steps: tracer.steps(way.pair, Some(way.held)),
    }
}

/// `None` where the trace shows it: it starts in a framework's callback, or hands work to the UI thread.
fn why_on_ui(tracer: Tracer<'_>, way: &Way<'_>) -> Option<String> {
    let queue = way.pair.held.iter().find(|held| Some(held.lock) == Thread::Ui.queue())?;
    let frame = way.summary.frame(queue.at.frame);
    let marks = tracer.program.marks(frame.method);
    let method = tracer.program.method_label(tracer.program.lambda_host(frame.method));
    match marks.thread {
        _ if frame.via.starts_thread() => None,
        Some(ThreadKind::Ui) if !marks.is_callback => {
            Some(format!(" (an annotation puts `{method}` on that thread)"))
        }
        Some(ThreadKind::Ui | ThreadKind::Own) => None,
        _ => Some(format!(" (past a check for that thread in `{method}`)")),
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
