//! Whether a method is meant to return with its lock, which is then no leak.

use super::Context;
use crate::lift::descriptor;
use crate::lift::ir::{OpIndex, OpKind};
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
pub fn notes_hold(context: &Context<'_>, code: Code<'_>, held: &Held, name: &LockName, exit: &Exit) -> bool {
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
                    && releases_of(context, other).iter().any(|(lock, was_held)| {
                        !was_held && lock.as_ref().is_some_and(|it| it.may_equal(name, program))
                    })
                    && decides_release(other, code.field(flag))
            })
    })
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
