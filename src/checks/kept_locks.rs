//! Whether a method is meant to return with its lock, which is then no leak.

use super::Context;
use crate::lift::descriptor;
use crate::lift::ir::{OpIndex, OpKind, Value};
use crate::models::Role;
use crate::program::{Code, Memo, MethodId};
use crate::summary::{Balance, Exit, ExitKind, Held, Hold, LockName, Term};

/// The locks that a method releases, each with whether it took them itself. Every leak in its file asks again.
pub type Releases = Memo<MethodId, Vec<(Option<LockName>, bool)>>;

pub fn is_kept_on_purpose(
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
    let takes_callers_back = first_release.is_some_and(|&(_, was_taken)| !was_taken)
        && releasing_ops(context, code).any(comes_first);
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
    let releases_only_to_throw =
        || releasing_ops(context, code).all(|op| code.body.block_at(op).only_throws());
    always_keeps
        || (releases_only_to_throw() && locks_all(code, balance, held))
        || ((tells_caller || (releases_only_to_throw() && is_asked_for(code, held)))
            && is_released_by_others(context, code.id, name))
}

/// Whether an argument decides that the lock is taken.
fn is_asked_for(code: Code<'_>, held: &Held) -> bool {
    let mut tests = held.at.op.into_iter().flat_map(|op| code.body.equalities(op));
    tests.any(|([tested, _], _)| matches!(code.body.value(tested), Value::Param(_)))
}

/// Whether a loop takes the locks of a collection.
fn locks_all(code: Code<'_>, balance: &Balance<'_>, held: &Held) -> bool {
    let heap = &balance.heap;
    held.at.op.is_some_and(|op| code.body.block_at(op).in_loop())
        && heap.path(held.lock.object).any(|part| matches!(heap.term(part), Term::Element(..)))
}

fn releasing_ops(context: &Context<'_>, code: Code<'_>) -> impl Iterator<Item = OpIndex> {
    (0..code.body.ops.len() as OpIndex).filter(move |&op| context.summariser.may_release(code, op))
}

/// Whether a helper has returned an object with the lock, and the method returns after a call on that object which
/// may release it, though its target is not known.
pub fn has_given_back_result(context: &Context<'_>, code: Code<'_>, held: &Held, exit: &Exit) -> bool {
    let is_on_result = |&op: &OpIndex| {
        let receiver = code.operands(op).first().and_then(|&it| code.body.maker(code.body.uncast(it)));
        receiver.is_some()
            && receiver == held.at.op
            && code.callee_at(op).is_some_and(|it| it.only_target().is_none())
    };
    let mut calls = releasing_ops(context, code).filter(is_on_result);
    exit.kind == ExitKind::Return && calls.any(|op| code.body.leads(Some(op), exit.op, &[]))
}

/// The exits before which the method, with the lock held, sets a flag by which another method knows to release it.
pub fn noted_exits(
    context: &Context<'_>,
    code: Code<'_>,
    held: &Held,
    name: &LockName,
    exits: &[&Exit],
) -> Vec<OpIndex> {
    let (program, body) = (context.program, code.body);
    let releases_by = |other: MethodId, flag| {
        let other = program.code(other);
        let is_it = |(lock, was_held): &(Option<LockName>, bool)| {
            !was_held && lock.as_ref().is_some_and(|it| it.may_equal(name, program))
        };
        releases_of(context, other.id).iter().any(is_it)
            && releasing_ops(context, other)
                .flat_map(|release| other.body.equalities(release))
                .any(|([read, _], is_false)| !is_false && program.field_read_by(other, read) == Some(flag))
    };
    let own_releases: Vec<OpIndex> = releasing_ops(context, code).collect();
    let nearby = context.stateful_in(&program.source_file(program.owner(code.id)));
    let notes_it = |&write: &OpIndex| {
        let (OpKind::PutField(flag) | OpKind::PutStatic(flag)) = body.op(write).kind else { return false };
        code.int(code.written(write)) == Some(1)
            && body.leads(held.at.op, write, &own_releases)
            && nearby.iter().any(|&other| other != code.id && releases_by(other, code.field(flag)))
    };
    let notes: Vec<OpIndex> = (0..body.ops.len() as OpIndex).filter(notes_it).collect();
    let is_noted = |&exit: &OpIndex| notes.iter().any(|&write| body.leads(Some(write), exit, &own_releases));
    exits.iter().map(|exit| exit.op).filter(is_noted).collect()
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

/// Whether a caller releases the lock that the method returns with, or a method is there to do so.
pub fn is_released_by_others(context: &Context<'_>, method: MethodId, name: Option<&LockName>) -> bool {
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

pub fn keeps(exit: &Exit, held: &Held) -> bool {
    exit.held.iter().any(|other| other.lock == held.lock && other.how != Hold::Assumed)
}

pub fn returns_after<'b>(code: Code<'_>, balance: &'b Balance<'_>, held: &Held) -> Vec<&'b Exit> {
    let is_later_return =
        |exit: &&Exit| exit.kind == ExitKind::Return && code.body.leads(held.at.op, exit.op, &[]);
    balance.exits.iter().filter(is_later_return).collect()
}
