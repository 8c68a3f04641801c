//! `lock-leak`: some ways out of a method release a lock and others keep it.

use rayon::prelude::*;

use super::kept_locks::{
    has_given_back_result, is_kept_on_purpose, is_released_by_others, keeps, noted_exits, returns_after,
};
use super::wrong_release::{self, WrongRelease};
use super::{Context, stamps, trace};
use crate::finding::{Confidence, Finding, LockLabel, Step, StepKind, ThreadTrace};
use crate::lift::ir::{OpIndex, OpKind, ValueId};
use crate::models::{LockAction, MethodModel};
use crate::parallel::evenly;
use crate::program::{Code, MethodId};
use crate::rule::Rule;
use crate::summary::{Balance, Exit, ExitKind, Held, Hold, LockKind, Term};

pub fn findings(context: &Context<'_>, methods: &[MethodId]) -> Vec<Finding> {
    let is_checked = |&&method: &&MethodId| {
        context.program.in_inputs(method) && !context.program.silences(method, Rule::LockLeak)
    };
    evenly(methods).filter(is_checked).flat_map_iter(|&method| leaks(context, method)).collect()
}

fn leaks(context: &Context<'_>, method: MethodId) -> Vec<Finding> {
    let code = context.program.code(method);
    let mut balance = context.summariser.balance(method);
    let mut kept: Vec<Held> = Vec::new();
    for held in balance.exits.iter().flat_map(|exit| exit.held.iter()) {
        if held.lock.kind != LockKind::Monitor
            && held.how != Hold::Assumed
            && !kept.iter().any(|known| known.lock == held.lock)
        {
            kept.push(*held);
        }
    }
    let needs_release =
        |op| code.model_at(op).and_then(|model| model.lock).is_none_or(|lock| lock.needs_release);
    kept.retain(|held| held.at.op.is_some_and(|op| is_checkable(code, op) && needs_release(op)));
    kept.iter().filter_map(|held| leak(context, code, &mut balance, held)).collect()
}

/// The holds of a loop that only locks, or that has one inside which only unlocks, cannot be counted.
fn is_checkable(code: Code<'_>, acquisition: OpIndex) -> bool {
    if !code.body.block_at(acquisition).in_loop() {
        return true;
    }
    let is_release = |&op: &OpIndex| code.model_at(op).is_some_and(MethodModel::releases_lock);
    let releases = || (0..code.body.ops.len() as OpIndex).filter(is_release);
    let takes_several = releases().all(|release| !code.body.leads(Some(release), acquisition, &[]))
        && releases().any(|release| code.body.block_at(release).in_loop());
    let is_acquisition =
        |&op: &OpIndex| code.model_at(op).is_some_and(|model| model.lock.is_some()) && !is_release(&op);
    let acquisitions: Vec<OpIndex> = (0..code.body.ops.len() as OpIndex).filter(is_acquisition).collect();
    let rolls_back = releases().any(|release| code.body.leads(Some(release), release, &acquisitions));
    !takes_several && !rolls_back
}

/// Objects that bring their own locking method, such as the nodes of a tree, are passed on locked and
/// released under other names. A new object's lock may never be wanted.
fn is_hard_to_follow(code: Code<'_>, balance: &Balance<'_>, held: &Held) -> bool {
    let is_direct = held.at.op.and_then(|op| code.model_at(op)).is_some_and(|model| model.lock.is_some());
    let is_table = |&receiver: &ValueId| code.is_this(receiver) || code.field_read(receiver).is_some();
    let is_by_key = held
        .at
        .op
        .filter(|&op| !code.body.block_at(op).in_loop())
        .and_then(|op| code.operands(op).first())
        .is_some_and(is_table)
        && matches!(balance.heap.term(balance.heap.bare(held.lock.object)), Term::Element(..));
    balance.heap.is_local(held.lock.object) || !(is_direct || is_by_key || is_steady(balance, held))
}

/// Whether the lock's path leads to one object throughout the call.
fn is_steady(Balance { heap, .. }: &Balance<'_>, held: &Held) -> bool {
    heap.path(held.lock.object).all(|part| match heap.term(part) {
        Term::Field(_, field) | Term::Static(field) => {
            let facts = heap.program.field_facts(field);
            facts.is_stable || facts.is_owned
        }
        term => matches!(term, Term::This(..) | Term::Param(..) | Term::Got(..)),
    })
}

fn confidence(code: Code<'_>, balance: &Balance<'_>, held: &Held, exit: &Exit) -> Confidence {
    // A condition that is not understood may decide between the two.
    let also_releases =
        || returns_after(code, balance, held).iter().any(|other| other.op == exit.op && !keeps(other, held));
    match exit.kind {
        _ if held.at.op.is_some_and(|op| stamps::decides_release(code, op, exit.op)) => Confidence::Low,
        _ if exit.is_after_surprise || is_hard_to_follow(code, balance, held) => Confidence::Low,
        // An `unlock` that also seems to run without its `lock` most likely has the same condition.
        ExitKind::Return if also_releases() && balance.released.contains(&(held.lock, false)) => {
            Confidence::Low
        }
        ExitKind::Return if also_releases() && repeats_its_tests(code, held, exit) => Confidence::Low,
        ExitKind::Return if also_releases() => Confidence::Medium,
        ExitKind::Return | ExitKind::Throw => Confidence::High,
        ExitKind::CheckedException | ExitKind::NextTurn => Confidence::Medium,
        ExitKind::UncheckedException => Confidence::Low,
    }
}

/// As in `if (a || b) lock(); … if (a || b) unlock();`. Where paths with one lock join, they forget which test held.
fn repeats_its_tests(code: Code<'_>, held: &Held, exit: &Exit) -> bool {
    let (body, Some(taken)) = (code.body, held.at.op) else { return false };
    if body.block_at(taken).is_unconditional() || body.block_at(taken).in_loop() {
        return false;
    }
    let tests =
        || body.indexed_ops().filter(|(_, op)| matches!(op.kind, OpKind::Branch(_))).map(|(op, _)| op);
    let operands = |test| code.operands(test).iter().map(|&value| body.value(value));
    let are_alike = |a, b| body.op(a).kind == body.op(b).kind && operands(a).eq(operands(b));
    let deciding: Vec<_> =
        tests().filter(|&test| test < taken && body.leads(Some(test), taken, &[])).collect();
    let repeats: Vec<_> = tests()
        .filter(|&later| later > taken && deciding.iter().any(|&test| are_alike(test, later)))
        .collect();
    deciding.iter().filter(|&&test| repeats.iter().any(|&later| are_alike(test, later))).count() > 1
        && !body.leads(Some(taken), exit.op, &repeats)
}

fn leak(context: &Context<'_>, code: Code<'_>, balance: &mut Balance<'_>, held: &Held) -> Option<Finding> {
    let is_released = balance.released.contains(&(held.lock, true));
    let mistake = if is_released { None } else { Some(wrong_release::find(code, balance, held)?) };
    let name = balance.heap.lock_name(held.lock);
    let is_meant = match mistake {
        Some(_) => is_released_by_others(context, code.id, name.as_ref()),
        None => is_kept_on_purpose(context, code, balance, held, name.as_ref()),
    };
    if is_meant {
        return None;
    }
    let mut exits: Vec<&Exit> = balance.exits.iter().filter(|exit| keeps(exit, held)).collect();
    // Another turn may mean another lock by the same name, and a flag often says how a `tryLock` went.
    let is_acquisition =
        |op| code.model_at(op).and_then(|it| it.lock).is_some_and(|it| it.action == LockAction::Acquire);
    let is_own_turn =
        |exit: &Exit| Some(exit.op) == held.at.op && is_acquisition(exit.op) && is_steady(balance, held);
    exits.retain(|exit| exit.kind != ExitKind::NextTurn || is_own_turn(exit));
    let noted = name.as_ref().map(|name| noted_exits(context, code, held, name, &exits)).unwrap_or_default();
    let is_noted = |exit: &Exit| noted.contains(&exit.op);
    exits.sort_by_key(|exit| (is_noted(exit), exit.is_after_surprise, exit.kind, exit.op));
    let exit = *exits.first()?;
    let is_doubtful = is_noted(exit) || has_given_back_result(context, code, held, exit);
    let confidence = if is_doubtful { Confidence::Low } else { confidence(code, balance, held, exit) };
    let leaves = match exit.kind {
        ExitKind::Return => "returns",
        ExitKind::Throw => "throws",
        ExitKind::CheckedException => "lets a checked exception out",
        ExitKind::NextTurn => "goes round its loop",
        ExitKind::UncheckedException => "lets any unchecked exception out",
    };
    let others: Vec<OpIndex> = exits
        .iter()
        .filter(|other| other.kind <= exit.kind.max(ExitKind::CheckedException))
        .map(|other| other.op)
        .collect();
    let (program, op) = (context.program, exit.op);
    let label = name.as_ref().map(|name| name.label(program)).unwrap_or_else(|| {
        let path = balance.heap.describe(held.lock.object, true);
        LockLabel { full: path.clone(), short: path }
    });
    let lock = trace::in_mode(held.lock.kind, &label.short);
    let step = |kind, op, text| Step { kind, site: program.site(code.id, op), text, depth: 0 };
    let mut steps = vec![step(StepKind::Hold, held.at.op, format!("takes {lock}"))];
    steps.extend(mistake.map(|WrongRelease { op, released }| {
        let text = released.map_or(format!("takes {lock} again in place of releasing it"), |other| {
            let name = balance.heap.describe(other.object, true);
            format!("releases {} in its place", trace::in_mode(other.kind, &name))
        });
        step(StepKind::Call, Some(op), text)
    }));
    let thrower = code.callee_at(op).filter(|_| exit.kind != ExitKind::NextTurn);
    let cause =
        thrower.map_or(String::new(), |callee| format!(", if `{}` throws", trace::call_label(callee.member)));
    steps.push(step(StepKind::Block, Some(op), format!("{leaves} with {lock} still held{cause}")));
    let other_sites = trace::other_sites(
        others.iter().map(|&op| step(StepKind::Call, Some(op), format!("also leaves with {lock} held"))),
        &steps,
    );
    Some(Finding {
        rule: Rule::LockLeak,
        confidence,
        title: format!("`{}` {leaves} without releasing {lock}", program.method_label(code.id)),
        anchor: steps[0].site.clone(),
        threads: vec![ThreadTrace {
            name: "A thread".into(),
            action: format!("takes {lock} and {leaves} with it held"),
            holds: Some(label.short.clone()),
            wants: label.short.clone(),
            steps,
        }],
        assumptions: Vec::new(),
        other_sites,
        other_identities: Vec::new(),
        identity: format!(
            "{}: {}",
            program.stable_method_name(code.id),
            name.map(|name| name.identity(program)).unwrap_or_default()
        ),
        locks: vec![label],
    })
}
