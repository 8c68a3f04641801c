//! Waits that the code around them has seen to, so that they need nothing of the thread in the cycle.

use super::graph::Way;
use crate::lift::ir::{Access, OpIndex, OpKind, Value, ValueId};
use crate::models::{MethodModel, Test};
use crate::name::Name;
use crate::program::{Code, FieldId, OpSite, Program};
use crate::summary::Place;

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
    let writes = field.map_or(&[][..], |field| program.writes(field));
    let is_replaced_after = |op: OpIndex| {
        writes.iter().flat_map(|&write| program.ops_for(write, code.id)).any(|it| (op..wait).contains(&it))
    };
    let mut passed: Vec<OpIndex> = (0..wait).filter(|op| completes(op) && !is_replaced_after(*op)).collect();
    // A future that is in the field already was completed by an earlier call.
    let is_completed = |write: &OpSite| {
        let writer = program.code(write.method);
        let signals = |op| writer.model_at(op).is_some_and(|model| model.signals.is_some());
        (write.op..writer.body.ops.len() as OpIndex)
            .any(|op| signals(op) && writer.receiver_field(op) == field)
    };
    if writes.iter().all(is_completed) {
        let tests_field = |&it: &ValueId| field.is_some() && program.field_read_by(code, it) == field;
        let branches = passed.iter().flat_map(|&op| body.conditions(op)).map(|(branch, _)| branch);
        let lazy: Vec<_> = branches.filter(|&branch| code.operands(branch).iter().any(tests_field)).collect();
        passed.extend(lazy);
    }
    // A second `run` returns at once while another thread is inside the first.
    let is_running_it = signaller.under_lock() == Some(signaller.held.at);
    is_future && !is_running_it && !body.leads(None, wait, &passed)
}

/// Whether the thread has made what it waits for, and gives all its signals itself, as a task that runs at once does.
pub fn has_signalled_itself(program: &Program, way: &Way<'_>) -> bool {
    let (summary, frame) = (way.summary, way.summary.frame(way.pair.at.frame));
    let Some(event) = way.pair.wanted.filter(|&lock| summary.has_local_name(lock)) else { return false };
    let Some((code, wait)) = way.op_at(program, way.pair.at) else { return false };
    let signals =
        summary.signals.iter().filter(|signal| signal.object == event.object).map(|signal| signal.at);
    let places: Vec<Place> = signals.filter(|place| summary.frame(place.frame).root == frame.root).collect();
    // The walk does not see the signal of a callback object that is given to other code.
    let gives_it_away = |op: OpIndex| {
        let [holder, given @ ..] = code.operands(op) else { return false };
        code.callee_at(op).is_some_and(|callee| callee.member.name == Name::CONSTRUCTOR)
            && given.iter().any(|value| Some(value) == code.operands(wait).first())
            && code.body.maker(*holder).is_some_and(|made| program.fate(code.site(made)).escapes())
    };
    !places.is_empty()
        && places.iter().all(|place| summary.frame(place.frame).strand == frame.strand)
        && !(0..wait).any(gives_it_away)
}

/// Whether the way, with its lock held, has just seen that the queue or the semaphore has something to take.
pub fn has_looked_first(program: &Program, way: &Way<'_>) -> bool {
    let Some((code, take)) = way.op_at(program, way.pair.at) else { return false };
    let (body, source) = (code.body, code.receiver_field(take));
    let is_under_lock = |look| way.held.at.frame != way.pair.at.frame || way.held.at.op < Some(look);
    let may_take = |&op: &OpIndex| {
        code.model_at(op).is_some_and(|model| model.takes_from().is_some() || model.removes)
            && code.receiver_field(op) == source
    };
    // How many the way has taken since it looked, if each call takes one, once.
    let taken_since = |look: OpIndex| {
        let earlier = (look..=take).filter(may_take).filter(|&op| body.leads(Some(op), take, &[look]));
        let takes_one = |op| {
            code.model_at(op).is_some_and(|model| model.takes_from().is_some())
                && code.operands(op).len() == 1
                && !body.leads(Some(op), op, &[look])
        };
        earlier.map(|op| takes_one(op).then_some(1)).sum::<Option<i64>>()
    };
    let shows_enough = |(branch, edge): (OpIndex, usize)| {
        let (OpKind::Branch(comparison), &[left, right]) = (body.op(branch).kind, code.operands(branch))
        else {
            return None;
        };
        let look_for = |value| body.maker(body.uncast(value)).filter(|&op| code.receiver_field(op) == source);
        let (look, answer, comparison, bound) = match look_for(left) {
            Some(look) => (look, left, comparison, right),
            None => (look_for(right)?, right, comparison.swapped(), left),
        };
        let taken = taken_since(look).filter(|_| is_under_lock(look))?;
        // A number of permits that is not known counts as one, if the test is for that same number.
        let (wanted, bound) = match code.operands(take).get(1) {
            Some(&count) if let Some(count) = code.int(count) => (count, code.bound(bound)?),
            Some(&count) if count == answer => return Some(taken == 0),
            Some(&count) => (count == bound).then_some((1, 1))?,
            None => (1, code.bound(bound)?),
        };
        let answers_if_too_few = match code.model_at(look)?.tests? {
            Test::Stock => [0, (taken + wanted - 1).min(bound).max(0), taken + wanted - 1],
            Test::Empty if taken == 0 => [1; 3],
            _ => return None,
        };
        Some(answers_if_too_few.into_iter().all(|answer| comparison.holds(answer, bound) != (edge == 0)))
    };
    source.is_some() && body.conditions(take).into_iter().any(|test| shows_enough(test) == Some(true))
}

/// Whether a caller, with its lock held, asks the object about all that the wait in it tests before it takes an item.
/// A call that gives no item is mostly made because the answer was no.
pub fn has_asked_first(program: &Program, way: &Way<'_>) -> bool {
    let Some((waiting, wait)) = way.op_at(program, way.pair.at) else { return false };
    let Some((code, call)) =
        way.under_lock().filter(|&it| it != way.pair.at).and_then(|it| way.op_at(program, it))
    else {
        return false;
    };
    let tested_by = |code: Code<'_>, op| -> Vec<ValueId> {
        code.body.conditions(op).iter().flat_map(|&(branch, _)| code.operands(branch)).copied().collect()
    };
    let field_behind = |value| {
        program.field_read_by(waiting, value).or_else(|| waiting.receiver_field(waiting.body.maker(value)?))
    };
    let mut state: Vec<FieldId> = tested_by(waiting, wait).into_iter().filter_map(field_behind).collect();
    state.extend(waiting.receiver_field(wait).filter(|_| state.is_empty()));
    let gives_item = code.callee_at(call).is_some_and(|callee| !callee.member.descriptor.ends_with(")V"));
    let part = code.receiver_field(call);
    let is_question = |&op: &OpIndex| way.held.at.op < Some(op) && code.receiver_field(op) == part;
    let questions =
        tested_by(code, call).into_iter().filter_map(|value| code.body.maker(value)).filter(is_question);
    let reads = |method, field| {
        let code = program.code(method);
        (0..code.body.values.len() as ValueId).any(|value| code.field_read(value) == Some(field))
    };
    let mut asked = questions.filter_map(|op| code.callee_at(op)?.declared);
    gives_item
        && part.is_some()
        && !state.is_empty()
        && asked.any(|method| state.iter().all(|&field| reads(method, field)))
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
    let ops_of = |write| program.ops_for(write, code.id);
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
            exits.any(|exit| {
                !are_on_two_parts(program, code, [entry, exit])
                    && (entry..exit).any(|op| ends_hold(program, code, op))
            })
        };
        writes().filter(counts_in).any(|write| {
            ops_of(write).any(|entry| {
                follows_lock(write, entry) && !code.body.leads(None, signal, &[entry]) && is_undone(entry)
            })
        })
    })
}

/// Whether the calls are made on two fields that each have an object of their own.
fn are_on_two_parts(program: &Program, code: Code<'_>, calls: [OpIndex; 2]) -> bool {
    let part =
        |op| code.callee_at(op).and(code.receiver_field(op)).filter(|&it| program.field_facts(it).is_owned);
    matches!(calls.map(part), [Some(one), Some(other)] if one != other)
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
