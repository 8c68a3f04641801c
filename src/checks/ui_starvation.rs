//! `ui-starvation`: the UI thread wants a lock that another thread holds while it blocks.

use std::collections::VecDeque;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::Way;
use super::meeting::{self, Meeting, Shape};
use super::name_index::NameIndex;
use super::sites::{self, SiteKey};
use super::{Context, story, trace, ui};
use crate::finding::{Confidence, Finding};
use crate::limits::{GUESSES_OF_MEDIUM, WAYS_PER_EDGE};
use crate::models::BlockKind;
use crate::parallel::evenly;
use crate::rule::Rule;
use crate::summary::{LockKind, LockName, Thread};

struct Starvation<'s> {
    ui: Way<'s>,
    holder: Way<'s>,
    name: &'s LockName,
    meeting: Meeting,
}

/// What one finding tells.
struct Fix<'s> {
    /// Under one acquisition, the surest first.
    calls: Vec<Starvation<'s>>,
    /// The identities of the acquisitions that it stands for. In an earlier run, one of those may have stood for it.
    merged: Vec<String>,
}

pub fn findings<'s>(context: &Context<'s>) -> Vec<Finding> {
    let mut wants = FxHashMap::<&LockName, Vec<Way<'s>>>::default();
    for way in ui::ways(context)
        .filter(|way| !way.is_silenced(context.program, Rule::UiStarvation) && !is_stall_itself(context, way))
    {
        for named in way
            .pair
            .wanted
            .iter()
            .filter(|lock| lock.kind.is_real())
            .flat_map(|&lock| way.summary.names_of(lock))
        {
            wants.entry(&named.name).or_default().push(Way { wanted_object: named.object, ..way });
        }
    }
    let mut names: Vec<&LockName> = wants.keys().copied().collect();
    names.sort_unstable();
    let holders = holders(context);
    let held: FxHashSet<&LockName> = holders.iter().map(|&(name, _)| name).collect();
    let held = NameIndex::new(context.program, held.into_iter().map(|name| (name, ())));
    wants.par_iter_mut().filter(|(name, _)| !held.matching(name).is_empty()).for_each(|(_, ways)| {
        ways.iter_mut().for_each(|way| *way = way.weighed(context.program));
        ways.sort_by_cached_key(Way::rank);
    });
    let index = NameIndex::new(context.program, names.iter().map(|&name| (name, &wants[name][..])));
    let mut found: Vec<Starvation<'s>> =
        evenly(holders).filter_map(|(name, holder)| starve(context, &index, name, holder)).collect();
    found.sort_by_cached_key(|found| (std::cmp::Reverse(found.meeting.confidence), found.holder.rank()));
    by_fix(context, found).into_iter().filter_map(|fix| finding(context, fix)).collect()
}

/// Several blocking calls under one acquisition have one fix. So has one call under several acquisitions,
/// if they are of one lock or on one way.
fn by_fix<'s>(context: &Context<'s>, found: Vec<Starvation<'s>>) -> Vec<Fix<'s>> {
    let mut groups: Vec<Fix<'s>> = Vec::new();
    let mut by_hold = FxHashMap::<SiteKey, usize>::default();
    let mut by_call = FxHashMap::<SiteKey, Vec<usize>>::default();
    // An acquisition is told by a call of its own if it has one, so those that share a call get a second turn.
    let mut pending: VecDeque<_> = found.into_iter().map(|one| (one, false)).collect();
    while let Some((one, is_second_turn)) = pending.pop_front() {
        let [hold, call] =
            [one.holder.held.at, one.holder.pair.at].map(|at| sites::site_key(context, &one.holder, at));
        let sharers = by_call.entry(call).or_default();
        match by_hold.get(&hold) {
            Some(&group) if !is_second_turn && groups[group].calls[0].name == one.name => {
                groups[group].calls.push(one)
            }
            Some(_) => {}
            None if !sharers.is_empty() && !is_second_turn => pending.push_back((one, true)),
            None if let Some(&group) =
                sharers.iter().find(|&&it| share_a_lock(context, &groups[it].calls[0], &one)) =>
            {
                groups[group].merged.push(identity(context, &one))
            }
            None => {
                by_hold.insert(hold, groups.len());
                sharers.push(groups.len());
                groups.push(Fix { calls: vec![one], merged: Vec::new() });
            }
        }
    }
    groups
}

fn identity(context: &Context<'_>, Starvation { holder, name, .. }: &Starvation<'_>) -> String {
    let holding_method = context.program.stable_method_name(holder.summary.method(holder.held.at.frame));
    format!("{holding_method}: {}", name.identity(context.program))
}

fn share_a_lock(context: &Context<'_>, a: &Starvation<'_>, b: &Starvation<'_>) -> bool {
    let holds = |way: &Way<'_>, lock: &LockName| {
        let mut names = way.pair.held.iter().flat_map(|held| way.summary.names_of(held.lock));
        names.any(|named| named.name.may_equal(lock, context.program))
    };
    holds(&a.holder, b.name) || holds(&b.holder, a.name)
}

/// A call that takes a lock while it blocks, as a write to a database does, is a finding already.
fn is_stall_itself(context: &Context<'_>, way: &Way<'_>) -> bool {
    way.model_at(context.program, way.pair.at).is_some_and(|model| {
        model.lock.is_some() && model.blocks.is_some_and(|blocks| blocks.kind != BlockKind::Wait)
    })
}

/// A wait or the network can take seconds, where the others mostly take milliseconds.
fn can_take_long(found: &Starvation<'_>) -> bool {
    let kind = found.holder.pair.blocks.map(|blocking| blocking.kind);
    matches!(kind, Some(BlockKind::Sleep | BlockKind::Wait | BlockKind::Network))
}

/// The ways in which a thread other than the UI thread blocks with a lock held.
fn holders<'s>(context: &Context<'s>) -> Vec<(&'s LockName, Way<'s>)> {
    let blocked = context.pairs().filter(|(_, pair)| {
        pair.thread != Thread::Ui && pair.blocks.is_some_and(|blocking| blocking.kind != BlockKind::Callbacks)
    });
    let ways = blocked.flat_map(|(summary, pair)| {
        pair.held
            .iter()
            .filter(|held| held.lock.kind.is_real())
            .filter_map(move |held| Way::new(context.program, summary, pair, held))
    });
    let named = |way: Way<'s>| {
        way.summary
            .names_of(way.held.lock)
            .iter()
            .map(move |named| (&named.name, Way { held_object: named.object, ..way }))
    };
    ways.filter(|way| context.wants(Rule::UiStarvation, ui::confidence(way))).flat_map(named).collect()
}

fn starve<'s>(
    context: &Context<'s>,
    index: &NameIndex<'_, &[Way<'s>]>,
    name: &'s LockName,
    holder: Way<'s>,
) -> Option<Starvation<'s>> {
    let excludes = |ui: &&Way<'s>| {
        holder.held.lock.kind != LockKind::Read
            || ui.pair.wanted.is_some_and(|lock| lock.kind != LockKind::Read)
    };
    let mut wants: Vec<&Way<'s>> = index
        .matching(name)
        .into_iter()
        .flat_map(|ways| ways.iter().filter(excludes).take(WAYS_PER_EDGE))
        .collect();
    wants.sort_by_cached_key(|way| way.rank());
    if wants.is_empty() || holder.is_silenced(context.program, Rule::UiStarvation) {
        return None;
    }
    let least = context.request.confidence.with_peers();
    let mut best: Option<Starvation<'s>> = None;
    for &ui in wants.into_iter().take(WAYS_PER_EDGE) {
        let at_best = ui::confidence(&ui).min(ui::confidence(&holder)).min(
            if ui.guesses + holder.guesses > GUESSES_OF_MEDIUM { Confidence::Low } else { Confidence::High },
        );
        let is_better = |confidence| {
            context.wants(Rule::UiStarvation, confidence)
                && best.as_ref().is_none_or(|best| best.meeting.confidence < confidence)
        };
        if is_better(at_best)
            && let Ok(meeting) = meeting::meet(context, &[ui, holder], Shape::Chain, least)
            && is_better(meeting.confidence.min(at_best))
        {
            best = Some(Starvation {
                ui,
                holder,
                name,
                meeting: Meeting { confidence: meeting.confidence.min(at_best), ..meeting },
            });
        }
    }
    best
}

fn finding(context: &Context<'_>, Fix { calls: group, merged }: Fix<'_>) -> Option<Finding> {
    let confidence = group[0].meeting.confidence;
    let shown = || group.iter().filter(|found| found.meeting.confidence >= confidence.with_peers());
    let told @ Starvation { ui, holder, name, meeting } = shown()
        .find(|found| found.meeting.confidence == confidence && can_take_long(found))
        .unwrap_or(&group[0]);
    let (tracer, blocking) = (context.tracer(holder), holder.pair.blocks?);
    let (way, anchor) = [holder, ui]
        .into_iter()
        .find_map(|way| Some((way, context.tracer(way).last_in_inputs(way.pair.at)?)))?;
    let (label, call) = (name.label(context.program), trace::call_label(blocking.call));
    let of_calls =
        [ui, holder].into_iter().flat_map(|way| context.tracer(way).assumptions(way.pair, way.held.at));
    let threads = vec![story::thread(context.tracer(ui), ui, 0), story::thread(tracer, holder, 1)];
    let other_calls = shown().filter_map(|Starvation { holder, .. }| {
        let tracer = context.tracer(holder);
        let text = format!("also {} with `{}` held", tracer.ending(holder.pair), label.short);
        Some(tracer.aside(tracer.last_in_inputs(holder.pair.at)?, text))
    });
    let other_sites = trace::other_sites(other_calls, threads.iter().flat_map(|thread| &thread.steps));
    Some(Finding {
        rule: Rule::UiStarvation,
        confidence: meeting.confidence,
        title: format!(
            "The UI thread wants `{}`, which another thread holds while it {} in `{call}`",
            label.short,
            ui::activity(blocking.kind)
        ),
        locks: vec![label],
        anchor: context.tracer(way).site(anchor),
        threads,
        assumptions: trace::without_repeats(of_calls.chain(meeting.assumptions.iter().cloned())),
        other_sites,
        other_identities: trace::without_repeats(merged),
        identity: identity(context, told),
    })
}
