//! `lock-level`: an acquisition against the order that the configuration declares.

use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::WaitGraph;
use super::name_index::NameIndex;
use super::order::is_shown;
use super::sites::{self, Candidate};
use super::{Context, meeting, story};
use crate::finding::{Finding, Notice, NoticeKind};
use crate::rule::Rule;
use crate::summary::LockName;

pub fn findings<'s>(context: &Context<'s>, graph: &WaitGraph<'s>, order: &[String]) -> Vec<Finding> {
    let program = context.program;
    let levels: FxHashMap<&str, usize> =
        order.iter().enumerate().rev().map(|(level, lock)| (lock.as_str(), level)).collect();
    let own_level = |name: &LockName| {
        levels.get(name.label(program).full.as_str()).copied().filter(|_| name.kind.is_real())
    };
    let taken = context.taken_locks();
    let with_level = |name| Some((name, (name, own_level(name)?)));
    let nested = NameIndex::new(program, graph.names.iter().copied().filter_map(with_level));
    let anywhere = NameIndex::new(program, taken.iter().filter_map(with_level));
    // A lock that is not declared under its own name takes the level of its other names, if they agree.
    // Of those that are nested nowhere, only a supertype's counts.
    let inherited_level = |name: &LockName| {
        let class = |name: &LockName| name.type_at(program, name.steps.len());
        let is_above = |(other, _): &(&LockName, usize)| {
            class(name).zip(class(other)).is_some_and(|(own, other)| program.hierarchy.is_subtype(own, other))
        };
        let others =
            nested.matching(name).into_iter().chain(anywhere.matching(name).into_iter().filter(is_above));
        let mut levels = others.map(|(_, level)| level);
        levels.next().filter(|&first| levels.all(|level| level == first))
    };
    let by_name: Vec<Option<usize>> =
        graph.names.iter().map(|name| own_level(name).or_else(|| inherited_level(name))).collect();
    let mut findings = Vec::new();
    for edge in graph
        .edges
        .iter()
        .filter(|edge| by_name[edge.from].zip(by_name[edge.to]).is_some_and(|(from, to)| from > to))
    {
        let candidates = edge.ways().iter().filter(|way| is_shown(way)).filter_map(|&way| {
            Some(Candidate {
                rule: Rule::LockLevel,
                confidence: meeting::confidence_of_calls(&[way]),
                way,
                anchor: story::anchor(context, &way)?,
            })
        });
        let [held, wanted] = [edge.from, edge.to].map(|name| graph.names[name].label(context.program).short);
        let title = format!("`{wanted}` is taken under `{held}`, against the declared order");
        findings.extend(
            sites::by_site(context, candidates)
                .values()
                .map(|candidates| sites::finding(context, candidates, title.clone())),
        );
    }
    findings
}

/// A warning for each declared lock that the program does not have.
pub fn unmatched(context: &Context<'_>, order: &[String]) -> Vec<Notice> {
    let names = context.summaries.iter().flat_map(|summary| summary.names.values().flatten());
    let taken = context.taken_locks();
    let known: FxHashSet<String> =
        names.map(|named| &named.name).chain(taken).map(|name| name.label(context.program).full).collect();
    let warning = |lock: &String| Notice {
        kind: NoticeKind::Warning,
        message: format!("the declared lock `{lock}` matches no lock that the program takes"),
    };
    order.iter().filter(|lock| !known.contains(*lock)).map(warning).collect()
}
