//! `lock-leak`: some ways out of a method release a lock and others keep it.

use rayon::prelude::*;

use super::wrong_release::{self, WrongRelease};
use super::{Context, stamps, trace};
use crate::finding::{Confidence, Finding, LockLabel, Step, StepKind, ThreadTrace};
use crate::lift::descriptor;
use crate::lift::ir::{OpIndex, OpKind};
use crate::models::{MethodModel, Role};
use crate::parallel::evenly;
use crate::program::{Code, Memo, MethodId};
use crate::rule::Rule;
use crate::summary::{Balance, Exit, ExitKind, Held, Hold, LockKind, LockName, Term};

/// The locks that a method releases, each with whether it took them itself. Every leak in its file asks again.
pub type Releases = Memo<MethodId, Vec<(Option<LockName>, bool)>>;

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

/// Whether the lock belongs to an object of the kind that the method returns, which it then returns locked.
fn is_in_result(code: Code<'_>, balance: &mut Balance<'_>, held: &Held) -> bool {
    let Some(result) = descriptor::type_name(descriptor::result(&code.method.descriptor)) else {
        return false;
    };
    let hierarchy = &balance.heap.program.hierarchy;
    let heap = &mut balance.heap;
    let is_own =
        heap.path(held.lock.object).nth(1).is_some_and(|holder| matches!(heap.term(holder), Term::This(..)));
    let holder = match heap.term(heap.bare(held.lock.object)) {
        Term::Field(_, field) if !is_own => Some(heap.program.field(field).owner),
        _ => None,
    };
    !hierarchy.is_general(result)
        && holder
            .into_iter()
            .chain(heap.type_of(held.lock.object))
            .any(|class| hierarchy.are_related(class, result))
}

/// Objects that bring their own locking method, such as the nodes of a tree, are passed on locked and
/// released under other names. A new object's lock may never be wanted.
fn is_hard_to_follow(code: Code<'_>, balance: &Balance<'_>, held: &Held) -> bool {
    let heap = &balance.heap;
    let is_direct = held.at.op.and_then(|op| code.model_at(op)).is_some_and(|model| model.lock.is_some());
    let is_steady = heap.path(held.lock.object).all(|part| match heap.term(part) {
        Term::Field(_, field) | Term::Static(field) => {
            let facts = heap.program.field_facts(field);
            facts.is_stable || facts.is_owned
        }
        term => matches!(term, Term::This(..) | Term::Param(..) | Term::Got(..)),
    });
    heap.is_local(held.lock.object) || !(is_direct || is_steady)
}

/// Whether a caller releases the lock that the method returns with, or a method is there to do so.
fn is_released_by_others(context: &Context<'_>, method: MethodId, name: Option<&LockName>) -> bool {
    let (program, Some(name)) = (context.program, name) else { return true };
    let nearby = context.stateful_in(&program.source_file(program.owner(method)));
    let callers: Vec<MethodId> = program.callers(method).map(|caller| caller.method).collect();
    // The method's own way to unlock is not there for its callers.
    let is_own_helper = |other: MethodId| {
        !program.is_entry(other) && program.callers(other).any(|call| call.method == method)
    };
    nearby.iter().chain(&callers).copied().filter(|&other| other != method && !is_own_helper(other)).any(
        |other| {
            let mut releases = releases_of(context, other)
                .iter()
                .filter(|(_, was_held)| !was_held || callers.contains(&other));
            releases.any(|(released, _)| {
                released.as_ref().is_none_or(|released| released.may_equal(name, program))
            })
        },
    )
}

fn releases_of<'c>(context: &'c Context<'_>, method: MethodId) -> &'c [(Option<LockName>, bool)] {
    context.releases.get(method, || {
        let Balance { mut heap, released, .. } = context.summariser.balance(method);
        released.iter().map(|&(lock, was_held)| (heap.lock_name(lock), was_held)).collect()
    })
}

fn keeps(exit: &Exit, held: &Held) -> bool {
    exit.held.iter().any(|other| other.lock == held.lock && other.how != Hold::Assumed)
}

fn returns_after<'b>(code: Code<'_>, balance: &'b Balance<'_>, held: &Held) -> Vec<&'b Exit> {
    let is_later_return =
        |exit: &&Exit| exit.kind == ExitKind::Return && code.body.leads(held.at.op, exit.op, &[]);
    balance.exits.iter().filter(is_later_return).collect()
}

fn is_kept_on_purpose(
    context: &Context<'_>,
    code: Code<'_>,
    balance: &mut Balance<'_>,
    held: &Held,
    name: Option<&LockName>,
) -> bool {
    // Permits are made to be passed on.
    let is_permit = balance.heap.role(held.lock.object).is_some_and(|made| made.role == Role::Semaphore);
    let is_result = is_in_result(code, balance, held);
    let first_release =
        balance.released.iter().find(|&&(lock, _)| balance.heap.is_same_lock(lock, held.lock));
    let comes_first =
        |op| held.at.op.is_some_and(|taken| op == taken || code.body.leads(Some(op), taken, &[]));
    let releases_before = |op| context.summariser.may_release(code, op) && comes_first(op);
    let takes_callers_back = first_release.is_some_and(|&(_, was_taken)| !was_taken)
        && (0..code.body.ops.len() as OpIndex).any(releases_before);
    if is_permit || is_result || takes_callers_back {
        return true;
    }
    let returns = returns_after(code, balance, held);
    let tells_caller = !code.method.descriptor.ends_with(")V")
        && returns.iter().any(|exit| keeps(exit, held) && exit.result != Some(false));
    // One branch takes the read lock, and the other the write lock.
    let is_alternative = |other: &Held| {
        let is_apart = |(a, b)| !code.body.leads(Some(a), b, &[]) && !code.body.leads(Some(b), a, &[]);
        balance.heap.is_same_lock(other.lock, held.lock) && other.at.op.zip(held.at.op).is_some_and(is_apart)
    };
    let always_keeps = !returns.is_empty()
        && returns.iter().all(|exit| keeps(exit, held) || exit.held.iter().any(is_alternative));
    always_keeps
        || locks_all(context, code, balance, held)
        || (tells_caller && is_released_by_others(context, code.id, name))
}

/// Whether a loop takes the locks of a collection, and lets go of them only on its way to a `throw`.
fn locks_all(context: &Context<'_>, code: Code<'_>, balance: &Balance<'_>, held: &Held) -> bool {
    let heap = &balance.heap;
    let mut releases =
        (0..code.body.ops.len() as OpIndex).filter(|&op| context.summariser.may_release(code, op));
    held.at.op.is_some_and(|op| code.body.block_at(op).in_loop())
        && heap.path(held.lock.object).any(|part| matches!(heap.term(part), Term::Element(..)))
        && releases.all(|op| code.body.block_at(op).only_throws())
}

/// Whether the method sets a flag on its way out with the lock, by which another method knows to release it.
fn notes_hold(context: &Context<'_>, code: Code<'_>, held: &Held, exit: &Exit) -> bool {
    let (program, body) = (context.program, code.body);
    let releases_in = |code: Code<'_>| -> Vec<OpIndex> {
        (0..code.body.ops.len() as OpIndex).filter(|&op| context.summariser.may_release(code, op)).collect()
    };
    let decides_release = |other: MethodId, flag| {
        let other = program.code(other);
        let tests = releases_in(other).into_iter().flat_map(|release| other.body.equalities(release));
        tests
            .into_iter()
            .any(|([read, _], is_false)| !is_false && program.field_read_by(other, read) == Some(flag))
    };
    let (own_releases, nearby) =
        (releases_in(code), context.stateful_in(&program.source_file(program.owner(code.id))));
    body.indexed_ops().any(|(write, op)| {
        let (OpKind::PutField(flag) | OpKind::PutStatic(flag)) = op.kind else { return false };
        code.int(code.written(write)) == Some(1)
            && body.leads(held.at.op, write, &own_releases)
            && body.leads(Some(write), exit.op, &own_releases)
            && nearby.iter().any(|&other| {
                other != code.id
                    && releases_of(context, other).iter().any(|&(_, was_held)| !was_held)
                    && decides_release(other, code.field(flag))
            })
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
        ExitKind::CheckedException => Confidence::Medium,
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
    exits.sort_by_key(|exit| (exit.is_after_surprise, exit.kind, exit.op));
    let exit = *exits.first()?;
    let is_noted = exit.kind == ExitKind::Return && notes_hold(context, code, held, exit);
    let confidence = if is_noted { Confidence::Low } else { confidence(code, balance, held, exit) };
    let leaves = match exit.kind {
        ExitKind::Return => "returns",
        ExitKind::Throw => "throws",
        ExitKind::CheckedException => "lets a checked exception out",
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
    steps.push(step(StepKind::Block, Some(op), format!("{leaves} with {lock} still held")));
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
