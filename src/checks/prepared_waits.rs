//! Waits that the code around them has seen to, so that they need nothing of the thread in the cycle.

use super::graph::Way;
use crate::lift::ir::{Access, OpIndex, OpKind, Value, ValueId};
use crate::models::{MethodModel, Test};
use crate::program::{Code, OpSite, Program};

/// Whether the method has run or completed the future that it waits for, unless its field had one already.
pub fn has_completed_it(program: &Program, way: &Way<'_>, signaller: &Way<'_>) -> bool {
    let Some((code, wait)) = way.op_at(program, way.pair.at) else { return false };
    let (body, field) = (code.body, code.receiver_field(wait));
    // A latch may take more signals than this one.
    let is_future = code.callee_at(wait).is_some_and(|callee| {
        callee.model().is_some_and(|model| model.awaited_end().is_some()) && callee.returns_object
    });
    let completes = |&op: &OpIndex| {
        code.model_at(op).is_some_and(|model| model.signals.is_some())
            && match field {
                Some(_) => code.receiver_field(op) == field,
                None => code.operands(op).first() == code.operands(wait).first(),
            }
    };
    let shared = body.conditions(wait);
    let is_harmless = |condition: &(OpIndex, usize)| {
        let tests_field = |&it: &ValueId| field.is_some() && program.field_read_by(code, it) == field;
        shared.contains(condition) || code.operands(condition.0).iter().any(tests_field)
    };
    let is_replaced_after = |op: OpIndex| {
        let mut writes = field.into_iter().flat_map(|field| program.writes(field));
        writes.any(|write| write.method == code.id && (op..wait).contains(&write.op))
    };
    // A second `run` returns at once while another thread is inside the first.
    let is_running_it = signaller.under_lock() == Some(signaller.held.at);
    is_future
        && !is_running_it
        && (0..wait).filter(completes).any(|op| {
            body.leads(Some(op), wait, &[])
                && !code.is_in_handler(op)
                && body.conditions(op).iter().all(is_harmless)
                && !is_replaced_after(op)
        })
}

/// Whether the way, with its lock held, has just seen that the queue or the semaphore has something to take.
pub fn has_looked_first(program: &Program, way: &Way<'_>) -> bool {
    let Some((code, take)) = way.op_at(program, way.pair.at) else { return false };
    let (body, source) = (code.body, code.receiver_field(take));
    let rules_out_none = |(branch, edge): (OpIndex, usize)| {
        let (OpKind::Branch(comparison), &[answer, bound]) = (body.op(branch).kind, code.operands(branch))
        else {
            return None;
        };
        let look = body.maker(body.uncast(answer)).filter(|&op| code.receiver_field(op) == source)?;
        let if_none = match code.model_at(look)?.tests? {
            Test::Stock => 0,
            Test::Empty => 1,
            _ => return None,
        };
        let bound = if body.value(bound) == Value::Null { 0 } else { code.int(bound)? };
        (comparison.holds(if_none, bound) != (edge == 0)).then_some(look)
    };
    let is_under_lock = |look| way.held.at.frame != way.pair.at.frame || way.held.at.op < Some(look);
    let takes = |&op: &OpIndex| {
        code.model_at(op).is_some_and(|model| model.takes_from().is_some())
            && code.receiver_field(op) == source
    };
    source.is_some()
        && body.conditions(take).into_iter().filter_map(rules_out_none).any(|look| {
            is_under_lock(look) && !(look..=take).filter(takes).any(|op| body.leads(Some(op), take, &[look]))
        })
}

/// Whether the signaller wants its lock before it makes the change that it will undo when it signals:
/// it counts itself in, or takes a hand-made lock. Until then nobody waits for it.
pub fn has_yet_to_count_itself(program: &Program, waiter: &Way<'_>, signaller: &Way<'_>) -> bool {
    let (Some((waiting, wait)), Some(place), Some(signal)) =
        (waiter.op_at(program, waiter.pair.at), signaller.under_lock(), signaller.held.at.op)
    else {
        return false;
    };
    let summary = signaller.summary;
    let code = program.code(summary.method(place.frame));
    let ops_of = |write: OpSite| {
        program.callers(write.method).chain([write]).filter(|site| site.method == code.id).map(|site| site.op)
    };
    let counts_in = |write: &OpSite| {
        let writer = program.code(write.method);
        write.method == waiting.id
            || matches!(writer.body.value(writer.written(write.op)), Value::Arithmetic(..))
    };
    // A callee is entered once for all its calls, so an earlier one may stand for one after the change.
    let follows_lock = |write: OpSite, entry: OpIndex| {
        let mut places = summary.stack(signaller.pair.at);
        let in_writer = places.find(|place| summary.method(place.frame) == write.method);
        match place == signaller.pair.at {
            true => place.op < Some(entry),
            false => place.op == Some(entry) && in_writer.is_some_and(|place| place.op < Some(write.op)),
        }
    };
    let tests = waiting.body.conditions(wait);
    let tested = tests.iter().flat_map(|&(branch, _)| waiting.operands(branch));
    tested.filter_map(|&value| program.field_read_by(waiting, value)).any(|field| {
        let writes = || program.writes(field).iter().copied();
        // Two writes under one hold are one change, such as an index that wraps round.
        let is_undone = |entry: OpIndex| {
            let mut exits = writes().flat_map(ops_of).filter(|&exit| exit <= signal);
            exits.any(|exit| (entry..exit).any(|op| ends_hold(program, code, op)))
        };
        writes().filter(counts_in).any(|write| {
            ops_of(write).any(|entry| {
                follows_lock(write, entry) && !code.body.leads(None, signal, &[entry]) && is_undone(entry)
            })
        })
    })
}

/// Whether the op, or its callee, releases a lock.
fn ends_hold(program: &Program, code: Code<'_>, op: OpIndex) -> bool {
    let releases = |code: Code<'_>, op| {
        code.body.op(op).kind == OpKind::MonitorExit
            || code.model_at(op).is_some_and(MethodModel::releases_lock)
    };
    let callee = code.callee_at(op).and_then(|callee| callee.declared).map(|method| program.code(method));
    releases(code, op)
        || callee.is_some_and(|callee| {
            callee.method.access.contains(Access::SYNCHRONIZED)
                || callee.body.indexed_ops().any(|(op, _)| releases(callee, op))
        })
}
