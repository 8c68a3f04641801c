//! What a lambda is called with, where the call that it is passed to shows that.

use smallvec::SmallVec;

use super::users::User;
use super::{Code, Flow, OpSite, Program};
use crate::lift::ir::{Invoke, OpIndex, OpKind, Value};
use crate::models::Place;

impl Program {
    /// Where the lambda's argument at `index`, not counting what it has captured, comes from. There may be more.
    pub fn lambda_arguments(&self, lambda: OpSite, index: usize, inside: bool) -> SmallVec<[Flow; 2]> {
        let (code, mut found) = (self.code(lambda.method), SmallVec::new());
        self.for_each_user(lambda.method, code.body.op(lambda.op).result, |user| {
            let User::Op(call, position) = user else { return };
            match code.callee_at(call).and_then(|callee| callee.only_target()) {
                Some(helper) => found.extend(given_by_helper(self.code(helper), position, index, inside)),
                None => found.extend(given_by_model(code, call, index, inside)),
            }
        });
        found
    }
}

fn given_by_model(code: Code<'_>, call: OpIndex, index: usize, inside: bool) -> Option<Flow> {
    let given =
        *code.model_at(call)?.runs.as_ref()?.with.get(index).filter(|it| it.place != Place::Result)?;
    Some(Flow::Value(code.id, code.operand(call, given)?, inside || given.element))
}

/// The helper has the lambda as its parameter at `position`.
fn given_by_helper(
    helper: Code<'_>,
    position: u16,
    index: usize,
    inside: bool,
) -> impl Iterator<Item = Flow> {
    let is_lambda =
        move |value| matches!(helper.body.value(value), Value::Param(it) if u16::from(it) == position);
    helper.body.indexed_ops().filter_map(move |(call, op)| match helper.operands(call) {
        [receiver, given @ ..]
            if is_lambda(*receiver) && matches!(op.kind, OpKind::Call(_, Invoke::Virtual)) =>
        {
            Some(Flow::Value(helper.id, *given.get(index)?, inside))
        }
        operands if operands.iter().any(|&it| is_lambda(it)) => given_by_model(helper, call, index, inside),
        _ => None,
    })
}
