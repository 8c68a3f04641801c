//! Signs that a wait in a cycle ends after all. None is a proof, so they lower the confidence.

use super::graph::{Way, with_next_two};
use super::prepared_waits::{has_asked_first, has_completed_it, has_looked_first, has_yet_to_count_itself};
use super::wait_deadlock::{joins_its_like, wants_signal};
use crate::finding::Confidence;
use crate::lift::descriptor;
use crate::lift::ir::{OpIndex, Value, ValueId};
use crate::limits::{CALLS_SEARCHED_FOR_FLAGS, CALLS_SEARCHED_FOR_INTERRUPT, STRAIN_OF_DIRECT_CYCLE};
use crate::models::{LockAction, MethodModel, Test};
use crate::program::{Code, FieldId, OpSite, Program};
use crate::summary::{Hold, Lock, LockKind, Obj, Place, Signal, Via};

/// The most that the confidence of a cycle with a wait can be.
pub fn weigh(program: &Program, ways: &[Way<'_>]) -> Confidence {
    let is_doubtful = |[way, holder, after]: [&Way<'_>; 3]| {
        let Some(event) = way.pair.wanted.filter(|lock| lock.kind == LockKind::Event) else { return false };
        let is_global = |lock| way.summary.names_of(lock).iter().any(|named| named.name.is_global());
        let is_signal = wants_signal(program, way) == Some(true);
        // The lock is one of many, and nothing ties the signaller to this one.
        let is_other_instance =
            is_signal && is_global(event) && way.held.lock.kind.is_real() && !is_global(way.held.lock);
        is_other_instance
            || (!is_signal && has_waited_first(program, way))
            || joins_its_like(program, way)
            || is_avoided(program, way)
            || is_switched_off_at_start(program, holder)
            || may_take_another_task(program, way, holder)
            || (is_interruptible(program, holder) && interrupts_first(program, way))
            || (ways.len() > 2
                && after.held.how == Hold::Owed
                && signals_before(program, way, holder).next().is_some())
            || (holder.held.how == Hold::Owed && has_completed_it(program, way, holder))
            || (holder.held.how == Hold::Owed && has_asked_first(program, way))
            || (is_signal && has_yet_to_count_itself(program, way, holder))
            || (event.object == Obj::SHUTDOWN && may_pass_hook_by(program, way, holder))
    };
    // Which thread is the one to signal is not known, and each further thread makes that guess worse.
    let is_far_fetched = ways.len() > 2
        && ways.iter().any(|way| way.held.how == Hold::Owed)
        && ways.iter().map(|way| way.strain).sum::<u32>() > STRAIN_OF_DIRECT_CYCLE;
    if is_far_fetched || with_next_two(ways).any(is_doubtful) { Confidence::Low } else { Confidence::High }
}

/// Whether the waiter's own code suggests that it does not wait here, or not for long.
pub fn is_avoided(program: &Program, way: &Way<'_>) -> bool {
    let Some(event) = way.pair.wanted.filter(|lock| lock.kind == LockKind::Event) else { return false };
    let tests_thread = || is_tested(program, way, |code, value| program.is_per_thread(code, value));
    (!way.held.lock.kind.is_real() && tests_thread())
        || has_seen_the_end(program, way)
        || has_looked_first(program, way)
        || (event.object == Obj::SHUTDOWN
            && (way.is_lazy || tests_flag(program, way) || interrupts_first(program, way)))
}

/// Whether the task needs a flag of its own object to be false which its starter has just set, and which nothing clears.
fn is_switched_off_at_start(program: &Program, task: &Way<'_>) -> bool {
    let summary = task.summary;
    let strand = summary.frame(task.pair.at.frame).strand;
    let Some(start) = summary.frame(strand).caller else { return false };
    let Some((starter, hand_off)) = task.op_at(program, start) else { return false };
    let receiver = |place: Place| {
        summary.terms.env(summary.frame(place.frame).env).args.first().map(|&it| summary.terms.bare(it))
    };
    let is_set = |field| {
        let sets = |write: &OpSite| {
            write.method == starter.id
                && starter.is_this(starter.operands(write.op)[0])
                && !starter.body.leads(None, hand_off, &[write.op])
        };
        program.writes(field).iter().any(sets) && program.stays_set(field)
    };
    let own =
        summary.stack(task.pair.at).take_while(|place| place.frame != strand).take(CALLS_SEARCHED_FOR_FLAGS);
    own.filter(|&place| receiver(place) == receiver(start)).filter_map(|place| task.op_at(program, place)).any(|(code, op)| {
        code.body.equalities(op).any(|([read, other], is_equal)| {
            matches!(code.body.value(read), Value::Field(holder, field)
                if is_equal && code.bound(other) == Some(0) && code.is_this(holder) && is_set(code.field(field)))
        })
    })
}

/// A wait for the next task to end is over if any does: one from another call, or one that the waiter lets go on.
fn may_take_another_task(program: &Program, way: &Way<'_>, task: &Way<'_>) -> bool {
    let Some((code, take)) = way.op_at(program, way.pair.at) else { return false };
    let submits =
        |&op: &OpIndex| code.model_at(op).is_some_and(|model| model.runs.is_some() && model.awaits.is_none());
    let takes_first_only = || !code.body.block_at(take).in_loop() && (0..take).filter(submits).count() > 1;
    code.model_at(take).is_some_and(MethodModel::awaits_next_task)
        && (takes_first_only() || task.pair.wants(LockKind::Event))
}

/// The nearest calls that the way's own thread makes, each with its method.
pub fn own_calls<'p>(program: &'p Program, way: &Way<'_>) -> impl Iterator<Item = (Code<'p>, OpIndex)> {
    let summary = way.summary;
    let is_own = |place: &Place| matches!(summary.frame(place.frame).via, Via::Entry | Via::Call { .. });
    let places = summary.stack(way.pair.at).take_while(is_own).take(CALLS_SEARCHED_FOR_FLAGS);
    places.filter_map(|place| Some((program.code(summary.method(place.frame)), place.op?)))
}

/// Whether a branch that the way must pass goes by such a value.
pub fn is_tested(program: &Program, way: &Way<'_>, is_it: impl Fn(Code<'_>, ValueId) -> bool) -> bool {
    own_calls(program, way).any(|(code, op)| {
        let branches = code.body.conditions(op);
        branches.iter().flat_map(|&(branch, _)| code.operands(branch)).any(|&value| is_it(code, value))
    })
}

/// A `boolean` field or an atomic one, as code has that must not shut down twice.
fn tests_flag(program: &Program, way: &Way<'_>) -> bool {
    is_tested(program, way, |code, value| {
        let is_atomic = |op| {
            let receiver = code.operands(op).first().map(|&receiver| code.body.value(receiver));
            matches!(receiver, Some(Value::Field(..) | Value::Static(_)))
                && code.callee_at(op).is_some_and(|callee| program.hierarchy.is_general(callee.member.owner))
        };
        program.field_read_by(code, value).is_some_and(|field| program.field(field).descriptor == "Z")
            || code.body.maker(value).is_some_and(is_atomic)
    })
}

/// Whether the hook may skip its work, is added by the very call that exits, or belongs to another `main`.
fn may_pass_hook_by(program: &Program, exit: &Way<'_>, hook: &Way<'_>) -> bool {
    let adder = hook.summary.method(hook.held.at.frame);
    let roots = [exit, hook].map(Way::entry_point);
    let is_before_hook = |(code, op): (Code<'_>, OpIndex)| {
        code.id == adder && hook.held.at.op.is_some_and(|added| !code.body.leads(Some(added), op, &[]))
    };
    tests_flag(program, hook)
        || own_calls(program, exit).any(is_before_hook)
        || (roots[0] != roots[1] && roots.iter().all(|&root| program.runs_once(root)))
}

/// A method that waits on its lock before it joins has let the threads finish what needs that lock.
fn has_waited_first(program: &Program, way: &Way<'_>) -> bool {
    let code = program.code(way.summary.method(way.held.at.frame));
    let join = way.under_lock().and_then(|place| place.op);
    (way.held.at.op.unwrap_or(0)..join.unwrap_or(0))
        .any(|op| code.callee_at(op).is_some_and(|callee| program.needs_own_lock(callee)))
}

/// Whether a future's result is read once an executor has ended, or in a stream of the futures that are done.
pub fn has_seen_the_end(program: &Program, way: &Way<'_>) -> bool {
    let ends_tasks = |code: Code<'_>, op| {
        code.model_at(op).is_some_and(MethodModel::awaits_tasks) && program.can_be_endless(code, op)
    };
    let picks_done = |code: Code<'_>, op| {
        let test =
            code.operands(op).last().and_then(|&test| program.lambda_at(code.site(code.body.maker(test)?)));
        test.and_then(|(_, target)| target.model()).is_some_and(|model| model.tests == Some(Test::Done))
    };
    let is_for_result =
        way.pair.blocks.is_some_and(|it| descriptor::is_reference(descriptor::result(&it.call.descriptor)));
    is_for_result
        && own_calls(program, way).next().is_some_and(|(code, wait)| {
            (0..wait).any(|op| ends_tasks(code, op) && code.body.leads(Some(op), wait, &[]))
                || code.chain_before(wait).any(|op| picks_done(code, op))
        })
}

/// Whether every way to `later` passes `op`, tests for `null` apart.
fn always_precedes(code: Code<'_>, op: OpIndex, later: OpIndex) -> bool {
    op != later && code.body.leads(Some(op), later, &[]) && code.body.is_as_sure_as(op, later)
}

/// The signals that the way has given or handed off and `other` waits for, as a `stop` does before it joins.
pub fn signals_before<'s>(
    program: &Program,
    way: &Way<'s>,
    other: &Way<'_>,
) -> impl Iterator<Item = &'s Signal> {
    let summary = way.summary;
    let awaited = other.pair.wanted.map_or(&[][..], |lock| other.summary.names_of(lock));
    let is_awaited = move |signal: &&Signal| {
        let names = summary.names_of(Lock { object: signal.object, kind: LockKind::Event });
        names.iter().any(|own| awaited.iter().any(|named| named.name.may_equal(&own.name, program)))
    };
    let comes_first = move |given: Place| {
        let code = program.code(summary.method(given.frame));
        let mut calls = own_calls(program, way).filter(|(other, _)| other.id == code.id);
        calls.any(|(_, wait)| given.op.is_some_and(|op| always_precedes(code, op, wait)))
    };
    summary.signals.iter().filter(is_awaited).filter(move |signal| summary.stack(signal.at).any(comes_first))
}

/// Whether an interrupt ends the way's wait, and does not only make it try again.
fn is_interruptible(program: &Program, way: &Way<'_>) -> bool {
    let body = &program.method(way.summary.method(way.pair.at.frame)).body;
    // A loop on `tryLock` or on a test sleeps between its attempts, as a rule.
    let can_throw = |model: &MethodModel| {
        model.lock.is_some_and(|lock| lock.action == LockAction::Try)
            || model.is_busy_wait()
            || model.throws.unwrap_or(model.blocks.is_some())
    };
    way.model_at(program, way.pair.at).is_some_and(can_throw)
        && way.pair.at.op.is_some_and(|op| !body.is_retried_after_exception(op))
}

/// Whether the way interrupts what it then waits for.
pub fn interrupts_first(program: &Program, way: &Way<'_>) -> bool {
    let joined = own_calls(program, way).next().and_then(|(code, join)| code.receiver_field(join));
    own_calls(program, way).take(CALLS_SEARCHED_FOR_INTERRUPT).any(|(code, wait)| {
        (0..wait).any(|op| {
            interrupted_by(program, code, op)
                .is_some_and(|thread| thread == joined || thread == code.receiver_field(wait))
                && !are_different_results(code, op, wait)
                && always_precedes(code, op, wait)
        })
    })
}

/// Whether the two calls are made on objects that the method has made in different places.
fn are_different_results(code: Code<'_>, one: OpIndex, other: OpIndex) -> bool {
    let made = |op| code.operands(op).first().filter(|&&receiver| code.new_class(receiver).is_some());
    made(one).zip(made(other)).is_some_and(|(one, other)| one != other)
}

/// The [`Code::receiver_field`] of the thread that the op interrupts, by itself or by its callee.
fn interrupted_by(program: &Program, code: Code<'_>, op: OpIndex) -> Option<Option<FieldId>> {
    // A handler only restores the flag that an interrupt from elsewhere has cleared.
    let interrupts = |code: Code<'_>, op| {
        code.model_at(op).is_some_and(|model| model.interrupts.is_some()) && !code.is_in_handler(op)
    };
    if interrupts(code, op) {
        return Some(code.receiver_field(op));
    }
    let callee = program.code(code.callee_at(op)?.declared?);
    let (inner, _) = callee.body.indexed_ops().find(|&(inner, _)| interrupts(callee, inner))?;
    Some(callee.receiver_field(inner).or(code.receiver_field(op)))
}
