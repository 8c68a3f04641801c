//! `lockless`: a method that promises to take no lock takes one.

use std::collections::BTreeMap;

use super::Context;
use super::trace::Tracer;
use crate::finding::{Confidence, Finding, ThreadTrace};
use crate::lift::ir::Access;
use crate::limits::GUESSES_OF_MEDIUM;
use crate::rule::Rule;
use crate::summary::Place;

pub fn findings(context: &Context<'_>) -> Vec<Finding> {
    let program = context.program;
    let mut nearest = BTreeMap::new();
    for (summary, pair) in context.pairs().filter(|(summary, pair)| summary.frame(pair.at.frame).is_lockless)
    {
        let promises = |place: &Place| {
            summary.frame(place.frame).is_lockless && program.marks(summary.method(place.frame)).is_lockless
        };
        let is_written =
            |place: &Place| !program.access(summary.method(place.frame)).contains(Access::BRIDGE);
        let outermost = summary.stack(pair.at).filter(promises).max_by_key(is_written);
        let (Some(lock), Some(promise)) = (pair.wanted.filter(|lock| lock.kind.is_real()), outermost) else {
            continue;
        };
        let (method, from, to) =
            (summary.method(promise.frame), summary.frame(promise.frame), summary.frame(pair.at.frame));
        let rank = (to.guesses - from.guesses, to.depth - from.depth, to.depth);
        if program.in_inputs(method)
            && !summary
                .stack(pair.at)
                .any(|place| program.silences(summary.method(place.frame), Rule::Lockless))
        {
            let best = nearest.entry(method).or_insert((rank, summary, pair, lock, promise));
            if rank < best.0 {
                *best = (rank, summary, pair, lock, promise);
            }
        }
    }
    let findings = nearest.into_iter().map(|(method, ((guesses, ..), summary, pair, lock, promise))| {
        let tracer = Tracer { program, summary, labels: &[] };
        let assumptions = tracer.assumptions(pair, promise);
        Finding {
            rule: Rule::Lockless,
            confidence: match guesses {
                0 if assumptions.is_empty() => Confidence::High,
                0..=GUESSES_OF_MEDIUM => Confidence::Medium,
                _ => Confidence::Low,
            },
            title: format!(
                "`{}` promises to take no lock, but takes {}",
                program.method_label(method),
                tracer.phrase(lock)
            ),
            locks: summary.names_of(lock).iter().take(1).map(|named| named.name.label(program)).collect(),
            anchor: tracer.site(promise),
            threads: vec![ThreadTrace {
                name: "A thread".into(),
                action: tracer.ending(pair),
                holds: None,
                wants: tracer.label(lock),
                steps: tracer.steps(pair, None),
            }],
            assumptions,
            other_sites: Vec::new(),
            other_identities: Vec::new(),
            identity: program.stable_method_name(method),
        }
    });
    findings.collect()
}
