//! `class-init-deadlock`: cycles through the lock that the JVM takes to initialise a class.

use rustc_hash::FxHashMap;

use super::Context;
use super::cycles::Cycle;
use super::graph::{EdgeId, WaitGraph, Way};
use super::meeting::Refutation;
use super::trace::{self, listed};
use crate::finding::{Confidence, Finding, LockLabel, StepKind};
use crate::limits::STRAIN_OF_DIRECT_CYCLE;
use crate::program::ClassId;
use crate::rule::Rule;
use crate::summary::{LockKind, Term, Via};

fn classes(context: &Context<'_>, ways: &[Way<'_>]) -> Vec<ClassId> {
    let class = |way: &Way<'_>| match (way.held.lock.kind, way.summary.terms.term(way.held.lock.object)) {
        (LockKind::Init, Term::Class(name)) => context.program.class_named(name),
        _ => None,
    };
    ways.iter().filter_map(class).collect()
}

/// Whether the thread is in a static method or a constructor of the class, which only its initialiser's own thread
/// can be until that has ended.
fn is_past_initialiser(context: &Context<'_>, way: &Way<'_>, class: ClassId) -> bool {
    let program = context.program;
    let own_frames = || way.summary.frames_up(way.pair.at).take_while(|frame| !frame.via.starts_thread());
    let needs_class = |method| {
        let declaration = program.method(method);
        program.owner(method) == class && (declaration.is_static() || declaration.is_constructor())
    };
    let initialises_it = own_frames()
        .any(|frame| frame.via == Via::Superclass || program.class_initialiser(class) == Some(frame.method));
    !initialises_it && own_frames().any(|frame| needs_class(frame.method))
}

/// One thread alone goes round a cycle of initialisers unharmed. It takes two, from different ends.
/// Returns the most that a finding's confidence can be.
pub fn check_entrances(context: &Context<'_>, ways: &[Way<'_>]) -> Result<Confidence, Refutation> {
    let (program, classes) = (context.program, classes(context, ways));
    if ways.iter().any(|way| classes.iter().any(|&class| is_past_initialiser(context, way, class))) {
        return Err(Refutation::NeverAtOnce);
    }
    let entrances =
        |by_api| classes.iter().filter(|&&class| program.can_be_used_first(class, &classes, by_api)).count();
    let is_internal =
        |way: &Way<'_>| way.held.lock.kind.is_real() && program.is_marked_internal(way.summary.class);
    let is_likely = match classes.len() {
        0 => return Ok(Confidence::High),
        count if count < ways.len() => !ways.iter().any(is_internal),
        _ if entrances(false) < 2 => return Err(Refutation::OneWayIn),
        _ => entrances(true) >= 2,
    };
    // An initialiser runs once, so a branch that it may take is mostly one that it never does.
    let is_direct = ways.iter().map(|way| way.strain).sum::<u32>() <= STRAIN_OF_DIRECT_CYCLE;
    Ok(if is_likely && is_direct { Confidence::High } else { Confidence::Low })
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
                third.into_iter().flat_map(|third| [second, third]).map(|edge| graph.edges[edge].ways()[0]),
            );
        }
    }
    ways
}

/// `labels` are those of the locks that the ways hold.
pub fn title(context: &Context<'_>, ways: &[Way<'_>], labels: &[LockLabel]) -> String {
    let of_classes = ways.iter().zip(labels).filter(|(way, _)| way.held.lock.kind == LockKind::Init);
    let classes: Vec<String> =
        of_classes.map(|(_, label)| format!("`{}`", label.short.trim_end_matches(".<clinit>"))).collect();
    let through = trace::through_others(ways.len() - classes.len().max(1) + 1);
    match ways.iter().find(|way| way.held.lock.kind != LockKind::Init) {
        None => format!("The initialisers of {} need each other", listed(&classes)),
        Some(way) if way.held.lock.kind.is_real() => {
            format!(
                "The initialiser of {} wants {}, whose holder needs the class{through}",
                listed(&classes),
                context.tracer(way).phrase(way.held.lock)
            )
        }
        Some(_) => format!(
            "The initialiser of {} waits for a thread that needs the class{through}",
            listed(&classes)
        ),
    }
}

/// An initialiser that makes several of its subclasses has one fault, not one for each.
/// The waits of the merged findings become other sites, with repeats.
pub fn merge_by_initialiser<T>(findings: Vec<(Finding, T)>) -> Vec<(Finding, T)> {
    let mut kept: Vec<(Finding, T)> = Vec::new();
    let mut by_lock = FxHashMap::<LockLabel, usize>::default();
    for (finding, cycle) in findings {
        let locks = if finding.rule == Rule::ClassInitDeadlock { &finding.locks[..] } else { &[] };
        let Some(&known) = locks.iter().filter_map(|lock| by_lock.get(lock)).min() else {
            by_lock.extend(locks.iter().map(|lock| (lock.clone(), kept.len())));
            kept.push((finding, cycle));
            continue;
        };
        let (known, _) = &mut kept[known];
        if finding.confidence > Confidence::Low || known.confidence == Confidence::Low {
            known.other_identities.extend(finding.other_identities.into_iter().chain([finding.identity]));
            let steps = finding.threads.into_iter().flat_map(|thread| thread.steps);
            known.other_sites.extend(steps.filter(|step| step.kind == StepKind::Block));
        }
    }
    kept
}
