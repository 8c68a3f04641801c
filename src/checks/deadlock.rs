//! `deadlock`, and the findings of the other rules that are cycles in the wait-for graph.

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::cycles::{Cycle, Search};
use super::graph::{WaitGraph, Way};
use super::story::{anchor, thread};
use super::trace::{self, Tracer, count_in_words, listed};
use super::{Context, class_init, full_queues, meeting, wait_deadlock};
use crate::finding::{Finding, LockLabel, Step, ThreadTrace};
use crate::limits::OTHER_WAYS;
use crate::parallel::evenly;
use crate::program::Program;
use crate::rule::Rule;
use crate::summary::{Hold, LockKind, LockName, Via};

/// The most specific rule for a cycle.
pub fn rule_of(ways: &[Way<'_>]) -> Rule {
    let count = |kind| ways.iter().filter(|way| way.held.lock.kind == kind).count();
    match (count(LockKind::Init), count(LockKind::Event), count(LockKind::Queue)) {
        (1.., _, _) => Rule::ClassInitDeadlock,
        (_, 1, 1) if ways.len() == 2 => Rule::SelfDeadlock,
        (_, 1.., _) => Rule::WaitDeadlock,
        _ => Rule::Deadlock,
    }
}

pub fn findings<'s>(context: &Context<'s>, graph: &WaitGraph<'s>, search: &Search<'_, 's>) -> Vec<Finding> {
    let is_own_fault = |cycle: &&Cycle<'s>| {
        !full_queues::is_told_by_empty_queue(context.program, graph, cycle, &search.cycles)
    };
    let found = evenly(&search.cycles)
        .filter(is_own_fault)
        .filter_map(|cycle| Some((finding(context, graph, cycle)?, cycle)))
        .collect();
    // Only now, since they are costly and most findings about many initialisers are merged away.
    let with_other_sites = |(mut finding, cycle): (Finding, &Cycle<'s>)| {
        let steps = other_steps(context, graph, search, cycle).into_iter().chain(finding.other_sites);
        finding.other_sites =
            trace::other_sites(steps, finding.threads.iter().flat_map(|thread| &thread.steps));
        finding
    };
    evenly(class_init::merge_by_initialiser(found)).map(with_other_sites).collect()
}

fn finding<'s>(context: &Context<'s>, graph: &WaitGraph<'s>, cycle: &Cycle<'s>) -> Option<Finding> {
    let (program, rule) = (context.program, rule_of(&cycle.ways));
    let mut ways = cycle.ways.clone();
    let mut names = graph.general_names(program, &cycle.edges);
    // The thread that waits for an event comes first; otherwise the order is that of the names.
    let waits = |way: &Way<'_>| way.pair.wants(LockKind::Event);
    let is_implicit = |way: &Way<'_>| way.summary.frame(way.pair.at.frame).via == Via::Superclass;
    let first = (0..ways.len()).min_by_key(|&index| {
        (!waits(&ways[index]), is_implicit(&ways[index]), names[index].identity(program))
    })?;
    ways.rotate_left(first);
    names.rotate_left(first);
    let labels = told_apart(names.iter().map(|name| name.label(program)).collect());
    let short = |index: usize| labels[index % labels.len()].short.clone();
    let told = |(index, way): (usize, &Way<'s>)| {
        let (held, wanted) = (short(index), short(index + 1));
        // Two locks of one kind are told apart by their paths.
        let tracer = context.tracer(way);
        let [held, wanted] = if held == wanted {
            [way.held_object, way.wanted_object].map(|object| tracer.path(object))
        } else {
            [held, wanted]
        };
        let labels: Vec<_> =
            way.pair.wanted.map(|lock| (lock, wanted)).into_iter().chain([(way.held.lock, held)]).collect();
        thread(Tracer { labels: &labels, ..tracer }, way, index)
    };
    let threads: Vec<ThreadTrace> = ways.iter().enumerate().map(told).collect();
    let anchor = ways.iter().find_map(|way| Some(context.tracer(way).site(anchor(context, way)?)))?;
    let locks: Vec<_> = trace::without_repeats(labels.iter().cloned());
    let quoted: Vec<String> = locks.iter().map(|lock| format!("`{}`", lock.short)).collect();
    let title = match (rule, ways.len(), &quoted[..]) {
        (Rule::Deadlock, _, [only]) => format!("Two threads each hold one {only} and want the other's"),
        (Rule::Deadlock, 2, _) => format!("Two threads take {} in opposite orders", listed(&quoted)),
        (Rule::Deadlock, count, _) => {
            format!("{} threads take {} in a ring", count_in_words(count), listed(&quoted))
        }
        (Rule::ClassInitDeadlock, ..) => class_init::title(context, &ways, &labels),
        _ => wait_deadlock::title(context, &ways),
    };
    let of_calls = ways.iter().flat_map(|way| context.tracer(way).assumptions(way.pair, way.held.at));
    Some(Finding {
        rule,
        confidence: cycle.meeting.confidence,
        title,
        locks,
        anchor,
        assumptions: trace::without_repeats(of_calls.chain(cycle.meeting.assumptions.iter().cloned())),
        other_sites: Vec::new(),
        threads,
        identity: identity(program, &names) + if cycle.is_second_shape { " by links" } else { "" },
        other_identities: cycle
            .merged
            .iter()
            .map(|edges| identity(program, &graph.general_names(program, edges)))
            .collect(),
    })
}

/// Classes of one simple name go by their outer classes too, or else by their packages.
fn told_apart(labels: Vec<LockLabel>) -> Vec<LockLabel> {
    let in_package = |label: &LockLabel| {
        let outside = label.full.strip_suffix(&label.short).unwrap_or_default();
        label.full[outside.rfind('.').map_or(0, |dot| dot + 1)..].to_owned()
    };
    let longer = |label: &LockLabel| {
        let namesakes =
            || labels.iter().filter(|other| other.short == label.short && other.full != label.full);
        let short = match namesakes().next() {
            None => label.short.clone(),
            _ if namesakes().any(|other| in_package(other) == in_package(label)) => label.full.clone(),
            _ => in_package(label),
        };
        LockLabel { full: label.full.clone(), short }
    };
    labels.iter().map(longer).collect()
}

fn identity(program: &Program, names: &[&LockName]) -> String {
    let mut identities: Vec<String> = names.iter().map(|name| name.identity(program)).collect();
    let least = (0..identities.len()).min_by_key(|&index| &identities[index]);
    identities.rotate_left(least.unwrap_or(0));
    identities.join(" -> ")
}

/// The signals that never come, then the other places where the same locks are nested so.
fn other_steps<'s>(
    context: &Context<'s>,
    graph: &WaitGraph<'s>,
    search: &Search<'_, 's>,
    cycle: &Cycle<'s>,
) -> Vec<Step> {
    let step = |way: &Way<'s>, place, text| context.tracer(way).aside(place, text);
    let signals = cycle.ways.iter().filter(|way| way.held.how == Hold::Owed);
    let mut steps: Vec<Step> = signals
        .map(|way| {
            step(way, way.held.at, format!("would signal `{}`", context.tracer(way).label(way.held.lock)))
        })
        .collect();
    let mut others = cycle.repeats.clone();
    others.extend(class_init::detours(graph, cycle));
    for (position, &edge) in cycle.edges.iter().enumerate() {
        let mut seen = FxHashSet::default();
        let place =
            |way: &Way<'s>| anchor(context, way).map(|place| (way.summary.method(place.frame), place.op));
        let is_split = search.is_split(edge) && cycle.edges == [edge, edge];
        let is_own = |way: &&Way<'s>| !is_split || way.follows_links() == cycle.is_second_shape;
        let elsewhere = graph.edges[edge]
            .ways()
            .iter()
            .filter(is_own)
            .filter(|way| seen.insert(place(way)))
            .take(OTHER_WAYS);
        // Two locks of one kind can cross in unrelated ways, so there the other side is tried afresh too.
        let is_symmetric = cycle.edges == [edge, edge];
        let partners = if is_symmetric { graph.edges[edge].best_ways() } else { &[] };
        others.extend(elsewhere.filter(|&&way| {
            let mut ways = cycle.ways.clone();
            ways[position] = way;
            let meets = |ways: &[Way<'s>]| {
                let least = cycle.meeting.confidence.with_peers();
                meeting::confidence_of_calls(ways) >= least
                    && search.meet(ways).is_ok_and(|meeting| meeting.confidence >= least)
            };
            meets(&ways) || partners.iter().any(|&partner| meets(&[way, partner]))
        }));
        if is_symmetric {
            break;
        }
    }
    for way in &others {
        let tracer = context.tracer(way);
        let text =
            format!("{} and {}", tracer.also_holding(way.held), tracer.ending_after(way.held, way.pair));
        steps.extend(anchor(context, way).map(|place| step(way, place, text)));
    }
    steps
}
