//! Waits for a count to get to zero, as `while (active > 0) wait()` is. Each thread that is counted must leave.

use super::graph::Way;
use crate::lift::ir::{OpIndex, OpKind, Value};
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
        let steps = steps_of(program, code, count);
        let earlier: Vec<_> = steps.into_iter().filter(|&step| step < here).collect();
        matches!(earlier[..], [entry] if !code.body.leads(None, here, &[entry]))
    };
    let will_leave = |(code, here): (Code<'_>, OpIndex)| {
        let is_later = |&step: &OpIndex| step > here && code.body.leads(Some(here), step, &[]);
        steps_of(program, code, count).iter().any(is_later)
    };
    places().filter(|&place| has_entered(place)).count() == 1 && places().any(will_leave)
}

/// The field that must be above zero for the thread to wait, and that the program only counts up and down.
fn awaited_count(program: &Program, waiter: &Way<'_>) -> Option<FieldId> {
    let (code, wait) = waiter.op_at(program, waiter.pair.at)?;
    let tests =
        code.body.conditions(wait).into_iter().filter(|&(test, _)| code.body.block_at(test).in_loop());
    let [(test, edge)] = tests.collect::<Vec<_>>()[..] else { return None };
    let (OpKind::Branch(comparison), &[read, bound]) = (code.body.op(test).kind, code.operands(test)) else {
        return None;
    };
    let (count, bound) = (program.field_read_by(code, read)?, code.int(bound)?);
    let waits_at = |number| comparison.holds(number, bound) == (edge == 0);
    let only_counts = |write: &OpSite| {
        is_step(program, *write, count) || program.method_name(write.method).is_initialiser()
    };
    (!waits_at(0) && waits_at(1) && waits_at(2) && program.writes(count).iter().all(only_counts))
        .then_some(count)
}

/// The ops that change the count by one, themselves or by their callee.
fn steps_of(program: &Program, code: Code<'_>, count: FieldId) -> Vec<OpIndex> {
    let steps = program.writes(count).iter().filter(|&&write| is_step(program, write, count));
    let mut ops: Vec<_> = steps.flat_map(|&write| program.ops_for(write, code.id)).collect();
    ops.sort_unstable();
    ops.dedup();
    ops
}

fn is_step(program: &Program, write: OpSite, count: FieldId) -> bool {
    let code = program.code(write.method);
    matches!(code.body.value(code.written(write.op)), Value::Arithmetic(_, before, by)
        if program.field_read_by(code, before) == Some(count) && code.int(by) == Some(1))
}
