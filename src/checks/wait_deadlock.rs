//! `wait-deadlock`: a wait is stuck only if all that could end it is stuck too.

use rustc_hash::FxHashMap;

use super::Context;
use super::graph::{NameIndex, Way};
use super::meeting::Refutation;
use crate::program::Program;
use crate::summary::{Hold, Lock, LockKind, LockName, Place, Summary};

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
            let signallers = context.signallers();
            if signallers
                .index
                .matching(&named.name)
                .into_iter()
                .any(|signal| !signallers.needs[signal].iter().any(|name| is_stuck(name)))
            {
                return Err(Refutation::FreeSignaller);
            }
        }
    }
    Ok(())
}

/// Every signal of the program.
pub struct Signallers<'s> {
    index: NameIndex<'s, usize>,
    /// For each: what a thread wants on its way there.
    needs: Vec<Vec<&'s LockName>>,
}

impl<'s> Signallers<'s> {
    pub fn new(program: &'s Program, summaries: &'s [Summary]) -> Self {
        let (mut names, mut needs) = (Vec::new(), Vec::new());
        for summary in summaries.iter().filter(|summary| !summary.signals.is_empty()) {
            let mut on_the_way = FxHashMap::<Place, Vec<&LockName>>::default();
            for pair in &summary.pairs {
                for owed in pair.held.iter().filter(|held| held.how == Hold::Owed) {
                    let wanted = pair.wanted.into_iter().flat_map(|lock| summary.names_of(lock));
                    on_the_way.entry(owed.at).or_default().extend(wanted.map(|named| &named.name));
                }
            }
            for signal in &summary.signals {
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
        _ => format!("A thread holds {held} while it waits for {awaited}, which needs that lock"),
    }
}
