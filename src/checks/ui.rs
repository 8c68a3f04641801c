//! `ui-blocking`, `ui-ipc`, `ui-io`, `ui-regex` and `ui-lock`: what the UI thread does itself.

use super::graph::Way;
use super::prepared_waits::{has_looked_first, has_signalled_itself};
use super::sites::{self, Candidate};
use super::wait_doubts::has_seen_the_end;
use super::{Context, meeting, trace};
use crate::finding::{Confidence, Finding};
use crate::limits::{DOUBT_OF_STALL, GUESSES_OF_MEDIUM};
use crate::models::BlockKind;
use crate::rule::Rule;
use crate::summary::Thread;

/// The UI thread's pairs, each as seen from the point where it came to be on that thread, and unweighed.
pub fn ways<'s>(context: &Context<'s>) -> impl Iterator<Item = Way<'s>> {
    context.pairs().filter_map(|(summary, pair)| {
        let queue = pair
            .held
            .iter()
            .find(|held| pair.thread == Thread::Ui && Some(held.lock) == Thread::Ui.queue())?;
        Way::unweighed(summary, pair, queue)
    })
}

/// How sure it is that the thread gets there and stays a while.
pub fn confidence(way: &Way<'_>) -> Confidence {
    let may_be_brief = way.pair.blocks.is_some_and(|blocking| blocking.may_be_brief);
    if way.guesses > GUESSES_OF_MEDIUM || way.doubt > DOUBT_OF_STALL || may_be_brief {
        Confidence::Low
    } else {
        meeting::confidence_of_calls(&[*way])
    }
}

pub fn findings(context: &Context<'_>) -> Vec<Finding> {
    let candidates = ways(context).filter_map(|way| {
        let rule = match way.pair.blocks.map(|blocking| blocking.kind) {
            Some(BlockKind::Sleep | BlockKind::Wait) => Rule::UiBlocking,
            Some(BlockKind::Ipc) => Rule::UiIpc,
            Some(BlockKind::Disk | BlockKind::Network | BlockKind::Stream | BlockKind::Gc) => Rule::UiIo,
            Some(BlockKind::Regex) => Rule::UiRegex,
            None if way
                .pair
                .wanted
                .is_some_and(|lock| lock.kind.is_real() && !way.summary.has_local_name(lock)) =>
            {
                Rule::UiLock
            }
            Some(BlockKind::Callbacks) | None => return None,
        };
        let way = context.is_enabled(rule).then(|| way.weighed(context.program))?;
        let is_prepared = rule == Rule::UiBlocking
            && (has_signalled_itself(context.program, &way)
                || has_looked_first(context.program, &way)
                || has_seen_the_end(context.program, &way));
        Some(Candidate {
            rule,
            confidence: if is_prepared { Confidence::Low } else { confidence(&way) },
            way,
            anchor: context.tracer(&way).last_in_inputs(way.pair.at)?,
        })
    });
    let finding = |candidates: Vec<Candidate<'_>>| {
        let (way, tracer) = (&candidates[0].way, context.tracer(&candidates[0].way));
        let title = match way.pair.blocks {
            Some(blocking) => {
                format!("The UI thread {} in `{}`", activity(blocking.kind), trace::call_label(blocking.call))
            }
            None => format!("The UI thread {}", tracer.ending(way.pair)),
        };
        sites::finding(context, &candidates, title)
    };
    sites::by_site(context, candidates).into_values().map(finding).collect()
}

pub fn activity(kind: BlockKind) -> &'static str {
    match kind {
        BlockKind::Sleep => "sleeps",
        BlockKind::Wait => "waits",
        BlockKind::Ipc => "waits for another process",
        BlockKind::Disk | BlockKind::Stream => "uses the disk",
        BlockKind::Network => "uses the network",
        BlockKind::Regex => "compiles a regular expression",
        BlockKind::Gc => "collects garbage",
        BlockKind::Callbacks => "runs others' code",
    }
}
