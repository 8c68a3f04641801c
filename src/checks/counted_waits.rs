//! Waits for a count to get to zero, as `while (active > 0) wait()` is. Each thread that is counted must leave.

use super::graph::Way;
use crate::lift::ir::{Arithmetic, OpIndex, OpKind, Value};
use crate::limits::CALLS_SEARCHED_FOR_FLAGS;
use crate::program::{Code, FieldId, OpSite, Program};
use crate::summary::Place;

/// Whether the signaller has counted itself in and is yet to count itself out, which no other can do for it.
pub fn is_counted_in(program: &Program, waiter: &Way<'_>, signaller: &Way<'_>) -> bool {
    let Some(count) = awaited_count(program, waiter) else { return false };
    let places = || {
        let stack = signaller.summary.stack(signaller.pair.at).take(CALLS_SEARCHED_FOR_FLAGS);
        stack.filter_map(|place: Place| signaller.op_at(program, place))
    };
    let has_entered = |(code, here): (Code<'_>, OpIndex)| {
        let is_sure = |write: &OpSite| {
            write.method == code.id || program.method(write.method).body.block_at(write.op).is_unconditional()
        };
        let entries = steps(program, count, Arithmetic::Sum).filter(is_sure);
        let mut entries = entries.flat_map(|write| program.ops_for(write, code.id));
        entries.any(|entry| entry < here && !code.body.leads(None, here, &[entry]))
    };
    let exits = |code: Code<'_>| {
        let method = code.id;
        steps(program, count, Arithmetic::Difference).flat_map(move |write| program.ops_for(write, method))
    };
    let has_left = |(code, here): (Code<'_>, OpIndex)| {
        exits(code).any(|exit| exit < here && code.body.leads(Some(exit), here, &[]))
    };
    let will_leave = |(code, here): (Code<'_>, OpIndex)| {
        exits(code).any(|exit| exit > here && code.body.leads(Some(here), exit, &[]))
    };
    places().any(has_entered) && !places().any(has_left) && places().any(will_leave)
}

/// The field that must be above zero for the thread to wait, and that the program only counts up and down.
fn awaited_count(program: &Program, waiter: &Way<'_>) -> Option<FieldId> {
    let (code, wait) = waiter.op_at(program, waiter.pair.at)?;
    let is_in_turn = |&op: &OpIndex| {
        matches!(code.body.op(op).kind, OpKind::Branch(_) | OpKind::Switch) && code.body.share_loop(wait, op)
    };
    let [test] = (0..code.body.ops.len() as OpIndex).filter(is_in_turn).collect::<Vec<_>>()[..] else {
        return None;
    };
    let (_, edge) = code.body.conditions(wait).into_iter().find(|&(branch, _)| branch == test)?;
    let (OpKind::Branch(comparison), &[read, bound]) = (code.body.op(test).kind, code.operands(test)) else {
        return None;
    };
    let (count, bound) = (program.field_read_by(code, read)?, code.int(bound)?);
    let waits_at = |number| comparison.holds(number, bound) == (edge == 0);
    let only_counts = |write: &OpSite| {
        step_of(program, *write, count).is_some() || program.method_name(write.method).is_initialiser()
    };
    (!waits_at(0) && waits_at(1) && waits_at(2) && program.writes(count).iter().all(only_counts))
        .then_some(count)
}

fn steps(program: &Program, count: FieldId, kind: Arithmetic) -> impl Iterator<Item = OpSite> {
    program.writes(count).iter().copied().filter(move |&write| step_of(program, write, count) == Some(kind))
}

/// Whether the write adds one to the count or takes one off, if it does either.
fn step_of(program: &Program, write: OpSite, count: FieldId) -> Option<Arithmetic> {
    let code = program.code(write.method);
    let Value::Arithmetic(kind, before, by) = code.body.value(code.written(write.op)) else { return None };
    program.field_read_by(code, before).filter(|&field| field == count)?;
    match (kind, code.int(by)?) {
        (Arithmetic::Sum | Arithmetic::Difference, 1) => Some(kind),
        // kotlinc adds -1.
        (Arithmetic::Sum, -1) => Some(Arithmetic::Difference),
        _ => None,
    }
}
