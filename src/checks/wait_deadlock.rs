//! `wait-deadlock`: a wait is stuck only if all that could end it is stuck too.

use super::Context;
use super::graph::Way;
use super::meeting::Refutation;
use crate::summary::{Hold, LockKind, LockName, Signal, Summary};

/// Refutes a cycle through a signal if some other signaller needs nothing that the cycle's threads hold.
pub fn check_signallers(context: &Context<'_>, ways: &[Way<'_>]) -> Result<(), Refutation> {
    let stuck = || {
        let held = ways.iter().flat_map(|way| way.pair.held.iter().map(move |held| (way.summary, held)));
        held.flat_map(|(summary, held)| summary.names_of(held.lock)).map(|named| &named.name)
    };
    for (waiter, _) in
        ways.iter().zip(ways.iter().cycle().skip(1)).filter(|(_, signaller)| signaller.held.how == Hold::Owed)
    {
        let awaited = waiter.pair.wanted.into_iter().flat_map(|lock| waiter.summary.names_of(lock));
        // The wait gives up its own lock, which the signaller in the cycle may be holding for a moment.
        let is_held = |name: &LockName| {
            waiter
                .pair
                .held
                .iter()
                .flat_map(|held| waiter.summary.names_of(held.lock))
                .any(|held| held.name.may_equal(name, context.program))
        };
        for named in awaited {
            let is_own_lock =
                |name: &LockName| name.anchor == named.name.anchor && name.steps == named.name.steps;
            let is_stuck = |name: &LockName| {
                (name.kind == LockKind::Event || !is_own_lock(name) || is_held(name))
                    && stuck().any(|held| held.may_equal(name, context.program))
            };
            if context
                .signals()
                .matching(&named.name)
                .into_iter()
                .any(|(summary, signal)| !needs(summary, signal).any(is_stuck))
            {
                return Err(Refutation::FreeSignaller);
            }
        }
    }
    Ok(())
}

/// What a thread wants on its way to the signal.
fn needs<'s>(summary: &'s Summary, signal: &'s Signal) -> impl Iterator<Item = &'s LockName> {
    let on_the_way = summary
        .pairs
        .iter()
        .filter(|pair| pair.held.iter().any(|held| held.how == Hold::Owed && held.at == signal.at));
    on_the_way.filter_map(|pair| pair.wanted).flat_map(|lock| summary.names_of(lock)).map(|named| &named.name)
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
        _ => format!("A thread holds {held} while it waits for {awaited}, which needs that lock"),
    }
}
