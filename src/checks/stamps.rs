//! Tests of the stamp that a lock returns. They are not followed, so a way that passes one is in doubt.

use crate::lift::ir::{OpIndex, OpKind, UNKNOWN, ValueId};
use crate::limits::FLOW_STEPS;
use crate::models::{LockAction, MethodModel};
use crate::program::Code;

/// Whether each way from the acquisition to `exit` passes a test of its stamp that decides a release.
pub fn decides_release(code: Code<'_>, acquisition: OpIndex, exit: OpIndex) -> bool {
    let tests = tests_before_releases(code, acquisition);
    !tests.is_empty() && !code.body.leads(Some(acquisition), exit, &tests)
}

/// A loop that falls back from an optimistic read goes round only while its stamp is no lock's.
pub fn decides_retry(code: Code<'_>, acquisition: OpIndex) -> bool {
    let tests = code.body.indexed_ops().map(|(op, _)| op).filter(|&op| tests_stamp(code, op, acquisition));
    !tests_before_releases(code, acquisition).is_empty()
        && !code.body.leads(Some(acquisition), acquisition, &tests.collect::<Vec<_>>())
}

fn tests_before_releases(code: Code<'_>, acquisition: OpIndex) -> Vec<OpIndex> {
    let lock = code.model_at(acquisition).and_then(|model| model.lock);
    let has_stamp = lock.is_some_and(|lock| lock.action == LockAction::Acquire)
        && code.body.op(acquisition).result != UNKNOWN;
    let is_release = |&op: &OpIndex| has_stamp && code.model_at(op).is_some_and(MethodModel::releases_lock);
    let releases = code.body.indexed_ops().map(|(op, _)| op).filter(is_release);
    let nearest_tests = releases.filter_map(|release| Some(code.body.conditions(release).pop()?.0));
    nearest_tests.filter(|&branch| tests_stamp(code, branch, acquisition)).collect()
}

fn tests_stamp(code: Code<'_>, op: OpIndex, acquisition: OpIndex) -> bool {
    if !matches!(code.body.op(op).kind, OpKind::Branch(_)) {
        return false;
    }
    let mut sources: Vec<ValueId> = code.operands(op).to_vec();
    for index in 0..FLOW_STEPS {
        let Some(&value) = sources.get(index) else { break };
        // A conversion gives another stamp, which says nothing of the first.
        let callee = code.body.maker(value).and_then(|op| code.callee_at(op));
        let is_answer = callee.is_none_or(|callee| callee.member.descriptor.ends_with(")Z"));
        let mut inputs = code.body.inputs(value);
        inputs.retain(|input| is_answer && !sources.contains(input));
        sources.extend(inputs);
    }
    sources.contains(&code.body.op(acquisition).result)
}
