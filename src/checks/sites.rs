//! For the rules that report one thread at one place: a finding for each site, however it is reached.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::graph::Way;
use super::trace::{self, Tracer};
use super::{Context, story};
use crate::finding::{Confidence, Finding, Step};
use crate::program::MethodId;
use crate::rule::Rule;
use crate::summary::{LockName, Place};

/// A line of a method. Without debug information, an op.
pub type SiteKey = (MethodId, u16);

pub struct Candidate<'s> {
    pub rule: Rule,
    pub confidence: Confidence,
    pub way: Way<'s>,
    /// Where the finding is shown.
    pub anchor: Place,
}

pub fn site_key(context: &Context<'_>, way: &Way<'_>, place: Place) -> SiteKey {
    let method = way.summary.method(place.frame);
    match context.program.method(method).line_of(place.op) {
        0 => (method, place.op.map_or(0, |op| op + 1)),
        line => (method, line),
    }
}

/// The candidates of each rule and site, the best first. Those that an annotation silences are dropped.
pub fn by_site<'s>(
    context: &Context<'s>,
    candidates: impl Iterator<Item = Candidate<'s>>,
) -> BTreeMap<(Rule, SiteKey), Vec<Candidate<'s>>> {
    let mut sites = BTreeMap::<_, Vec<_>>::new();
    for candidate in candidates.filter(|candidate| {
        context.wants(candidate.rule, candidate.confidence)
            && !candidate.way.is_silenced(context.program, candidate.rule)
    }) {
        sites
            .entry((candidate.rule, site_key(context, &candidate.way, candidate.anchor)))
            .or_default()
            .push(candidate);
    }
    for candidates in sites.values_mut() {
        let order =
            |candidate: &Candidate<'_>| (std::cmp::Reverse(candidate.confidence), candidate.way.rank());
        candidates.sort_by_cached_key(order);
        let is_dead = |candidate: &&mut Candidate<'_>| {
            context.summariser.is_dead_end(candidate.way.summary, candidate.way.pair.at)
        };
        candidates
            .iter_mut()
            .take_while(is_dead)
            .for_each(|candidate| candidate.confidence = Confidence::Low);
        candidates.sort_by_cached_key(order);
    }
    sites
}

/// The finding for one site, told by its best candidate. The others give its other sites.
pub fn finding(context: &Context<'_>, candidates: &[Candidate<'_>], title: String) -> Finding {
    let Candidate { rule, confidence, way, anchor } = &candidates[0];
    let tracer = context.tracer(way);
    let thread = story::thread(tracer, way, 0);
    let names = lock_names(way);
    let shown = candidates.iter().skip(1).filter(|other| other.confidence >= confidence.with_peers());
    // A baseline from before the best way was there knows the site by another's locks.
    let mut seen = FxHashSet::from_iter([names.clone()]);
    let others = candidates.iter().filter(|other| seen.insert(lock_names(&other.way)));
    Finding {
        rule: *rule,
        confidence: *confidence,
        title,
        locks: trace::without_repeats(names.iter().map(|name| name.label(context.program))),
        anchor: tracer.site(*anchor),
        assumptions: trace::without_repeats(tracer.assumptions(way.pair, way.held.at)),
        other_sites: trace::other_sites(
            shown.map(|other| way_in(context.tracer(&other.way), &other.way)),
            &thread.steps,
        ),
        threads: vec![thread],
        other_identities: others.map(|other| identity(context, other)).collect(),
        identity: identity(context, &candidates[0]),
    }
}

fn lock_names<'s>(way: &Way<'s>) -> Vec<&'s LockName> {
    let locks =
        [Some(way.held.lock), way.pair.wanted].into_iter().flatten().filter(|lock| lock.kind.is_real());
    locks.filter_map(|lock| way.summary.names_of(lock).first()).map(|named| &named.name).collect()
}

fn identity(context: &Context<'_>, Candidate { way, anchor, .. }: &Candidate<'_>) -> String {
    let locks = lock_names(way).into_iter().map(|name| name.identity(context.program));
    let what: Vec<String> =
        locks.chain(way.pair.blocks.map(|blocking| trace::call_label(blocking.call))).collect();
    format!("{}: {}", context.program.stable_method_name(way.summary.method(anchor.frame)), what.join(", "))
}

/// The first step of the way after it has its lock or its thread.
pub fn way_in(tracer: Tracer<'_>, way: &Way<'_>) -> Step {
    let start = way.under_lock().unwrap_or(way.pair.at);
    tracer.aside(start, "also gets there".into())
}
