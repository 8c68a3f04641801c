//! Loops that only repeat one call until its result changes, as `while (!task.isDone()) sleep(10)` does.

use super::{Callee, Code, Program};
use crate::lift::descriptor;
use crate::lift::ir::{Arithmetic, BlockIndex, OpIndex, OpKind, Value, ValueId};
use crate::limits::IDLE_LOOP_BLOCKS;
use crate::models::{BlockKind, LockMode, MethodModel};

#[derive(Clone, Copy)]
pub(super) struct IdleLoop {
    pub has_sleep: bool,
    /// What a timed wait in it gives up, as a `join` does the thread's monitor.
    pub releases: Option<LockMode>,
}

impl Program {
    /// Whether a loop repeats an attempt until it succeeds, and does no work beside.
    pub fn insists(&self, code: Code<'_>, attempt: OpIndex) -> bool {
        idle_loop(code, attempt, false).is_some()
    }

    pub(super) fn is_library_call(&self, callee: &Callee) -> bool {
        callee.declared.is_none_or(|method| {
            !self.has_body(method) || self.hierarchy.is_general(self.class_name(self.owner(method)))
        })
    }
}

/// The loop that repeats the call for as long as its result has this truth, and does no work beside.
pub(super) fn idle_loop(code: Code<'_>, test: OpIndex, repeats_on: bool) -> Option<IdleLoop> {
    let body = code.body;
    let home = body.block_of(test);
    let branch = body.ops_of(home).last().filter(|_| body.block_at(test).in_loop())?;
    let edge = edge_for(code, branch, body.op(test).result, repeats_on)?;
    let turn = straight_way(code, body.successors(home)[edge], home)?;
    let ops = turn.into_iter().flat_map(|block| body.ops_of(block));
    let others: Vec<OpIndex> = ops.filter(|&op| op != test && op != branch).collect();
    let has_sleep = others.iter().any(|&op| sleeps(code, op) || calls_nap(code, op));
    let timed_wait = others.iter().find_map(|&op| code.model_at(op)?.awaits);
    let has_pause = has_sleep || timed_wait.is_some();
    // Without a pause, a loop whose subject can change is a search.
    let is_steady = |&subject: &ValueId| match body.value(body.uncast(subject)) {
        Value::Phi { .. } | Value::Element { .. } => false,
        Value::Result(made) => !others.contains(&made.op) || is_getter(code, made.op),
        _ => true,
    };
    let is_wait = (has_pause || code.operands(test).iter().take(1).all(is_steady))
        && others.iter().all(|&op| is_idle(code, op, test));
    is_wait.then_some(IdleLoop { has_sleep, releases: timed_wait.and_then(|wait| wait.releases) })
}

/// Where the branch goes if the value has this truth, provided that it asks no more than that.
fn edge_for(code: Code<'_>, branch: OpIndex, value: ValueId, truth: bool) -> Option<usize> {
    let body = code.body;
    let (OpKind::Branch(comparison), &[left, right]) = (body.op(branch).kind, code.operands(branch)) else {
        return None;
    };
    let (left, right) = match body.value(left) {
        Value::Arithmetic(Arithmetic::Compare, left, right) => (left, right),
        _ => (left, right),
    };
    let bound = code.bound(right)?;
    let [if_true, if_false] = [1, 0].map(|number| usize::from(!comparison.holds(number, bound)));
    (body.uncast(left) == value && if_true != if_false).then_some(if truth { if_true } else { if_false })
}

/// The blocks from one to the other, both included, if no branch lies between.
fn straight_way(code: Code<'_>, from: BlockIndex, to: BlockIndex) -> Option<Vec<BlockIndex>> {
    let next = |&block: &BlockIndex| match code.body.successors(block) {
        &[only] if block != to => Some(only),
        _ => None,
    };
    let way: Vec<_> = std::iter::successors(Some(from), next).take(IDLE_LOOP_BLOCKS).collect();
    (way.last() == Some(&to)).then_some(way)
}

/// Whether the op only pauses, logs, interrupts or fetches what is tested.
/// Any other might give up a lock, or do the work itself.
fn is_idle(code: Code<'_>, op: OpIndex, test: OpIndex) -> bool {
    let Some(callee) = code.callee_at(op) else {
        return matches!(code.body.op(op).kind, OpKind::GetStatic(_) | OpKind::SetFlag(_));
    };
    let takes_text =
        || descriptor::parameters(&callee.member.descriptor).any(|it| it == "Ljava/lang/String;");
    let is_yield_or_log =
        || (code.operands(op).is_empty() || takes_text()) && code.program.is_library_call(callee);
    match callee.model() {
        Some(model) if model.awaits.is_some() => {
            model.blocks.is_some_and(|blocks| blocks.timeout.is_some())
                && !code.program.needs_own_lock(callee)
                && have_one_receiver(code, op, test)
        }
        Some(MethodModel { interrupts: Some(_), .. }) => true,
        Some(MethodModel { returns: Some(_), .. }) => code.operands(op).len() == 2,
        _ => sleeps(code, op) || is_getter(code, op) || is_yield_or_log() || calls_nap(code, op),
    }
}

fn sleeps(code: Code<'_>, op: OpIndex) -> bool {
    code.model_at(op).and_then(|model| model.blocks).is_some_and(|blocks| blocks.kind == BlockKind::Sleep)
}

/// Whether the op calls a method of the program's that only sleeps, and sees to an interrupt.
fn calls_nap(code: Code<'_>, op: OpIndex) -> bool {
    let Some(nap) = code.callee_at(op).and_then(|callee| code.program.short_target(callee)) else {
        return false;
    };
    let ops = || nap.body.indexed_ops().map(|(op, _)| op);
    ops().any(|op| sleeps(nap, op))
        && ops().all(|op| nap.callee_at(op).is_none() || sleeps(nap, op) || nap.is_in_handler(op))
}

fn is_getter(code: Code<'_>, call: OpIndex) -> bool {
    code.program.field_read_by(code, code.body.op(call).result).is_some()
}

fn have_one_receiver(code: Code<'_>, call: OpIndex, other: OpIndex) -> bool {
    let receiver = |op| {
        let value = code.body.uncast(*code.operands(op).first()?);
        Some(code.program.field_read_by(code, value).ok_or(value))
    };
    receiver(call) == receiver(other)
}
