//! `class-init-deadlock`: cycles through the lock that the JVM takes to initialise a class.

use super::Context;
use super::cycles::Cycle;
use super::graph::{EdgeId, WaitGraph, Way};
use super::meeting::Refutation;
use super::trace::{self, listed};
use crate::finding::{Confidence, Finding, StepKind};
use crate::program::ClassId;
use crate::rule::Rule;
use crate::summary::{LockKind, Term};

fn classes(context: &Context<'_>, ways: &[Way<'_>]) -> Vec<ClassId> {
    let class = |way: &Way<'_>| match (way.held.lock.kind, way.summary.terms.term(way.held.lock.object)) {
        (LockKind::Init, Term::Class(name)) => context.program.class_named(name),
        _ => None,
    };
    ways.iter().filter_map(class).collect()
}

/// One thread alone goes round a cycle of initialisers unharmed. It takes two, from different ends.
pub fn check_entrances(context: &Context<'_>, ways: &[Way<'_>]) -> Result<(), Refutation> {
    let classes = classes(context, ways);
    let entrances =
        || classes.iter().filter(|&&class| context.program.can_be_used_first(class, &classes)).count();
    if classes.len() == ways.len() && entrances() < 2 { Err(Refutation::OneWayIn) } else { Ok(()) }
}

/// The ways round through a third initialiser, which stay when the short way is mended.
pub fn detours<'s>(graph: &WaitGraph<'s>, cycle: &Cycle<'s>) -> Vec<Way<'s>> {
    let is_init = |edge: &EdgeId| {
        [graph.edges[*edge].from, graph.edges[*edge].to]
            .iter()
            .all(|&name| graph.names[name].kind == LockKind::Init)
    };
    let mut ways = Vec::new();
    for &shared in cycle.edges.iter().filter(|edge| is_init(edge)) {
        for second in graph.next(shared).filter(|edge| is_init(edge) && !cycle.edges.contains(edge)) {
            let third = graph.next(second).find(|&third| graph.can_follow(third, shared));
            ways.extend(
                third.into_iter().flat_map(|third| [second, third]).map(|edge| graph.edges[edge].ways[0]),
            );
        }
    }
    ways
}

pub fn title(context: &Context<'_>, ways: &[Way<'_>]) -> String {
    let program = context.program;
    let quote = |&class: &ClassId| {
        format!("`{}`", crate::program::simple_name(program.class_label(program.class(class).name)))
    };
    let classes: Vec<String> = classes(context, ways).iter().map(quote).collect();
    match ways.iter().find(|way| way.held.lock.kind != LockKind::Init) {
        None => format!("The initialisers of {} need each other", listed(&classes)),
        Some(way) if way.held.lock.kind.is_real() => {
            format!(
                "The initialiser of {} wants {}, whose holder needs the class",
                listed(&classes),
                context.tracer(way).phrase(way.held.lock)
            )
        }
        Some(_) => format!("The initialiser of {} waits for a thread that needs the class", listed(&classes)),
    }
}

/// An initialiser that makes several of its subclasses has one fault, not one for each.
pub fn merge_by_initialiser(findings: Vec<Finding>) -> Vec<Finding> {
    let mut kept: Vec<Finding> = Vec::new();
    let mut merged: Vec<usize> = Vec::new();
    for finding in findings {
        if finding.rule != Rule::ClassInitDeadlock {
            kept.push(finding);
            continue;
        }
        let Some(&known) = merged.iter().find(|&&known| kept[known].locks[0] == finding.locks[0]) else {
            merged.push(kept.len());
            kept.push(finding);
            continue;
        };
        let known = &mut kept[known];
        if finding.confidence > Confidence::Low || known.confidence == Confidence::Low {
            let blocks = finding
                .threads
                .into_iter()
                .flat_map(|thread| thread.steps)
                .filter(|step| step.kind == StepKind::Block);
            let steps = std::mem::take(&mut known.other_sites).into_iter().chain(blocks);
            known.other_sites =
                trace::other_sites(steps, known.threads.iter().flat_map(|thread| &thread.steps));
        }
    }
    kept
}
