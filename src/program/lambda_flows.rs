//! The values that get into a lambda and out of it, where its maker's code shows them.

use smallvec::SmallVec;

use super::users::User;
use super::{Code, Flow, OpSite, Program};
use crate::lift::ir::{Invoke, OpIndex, OpKind, Value, ValueId};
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

    /// The ops that put something in a container, in the lambdas that have captured it.
    pub(super) fn insertions_by_lambdas(&self, code: Code<'_>, container: ValueId) -> SmallVec<[OpSite; 2]> {
        let mut found = SmallVec::new();
        if code.class().refs.lambdas.is_empty() {
            return found;
        }
        self.for_each_user(code.id, container, |user| {
            let User::Op(op, position) = user else { return };
            let Some(body) = self.lambda_at(code.site(op)).and_then(|(_, callee)| callee.declared) else {
                return;
            };
            let body = self.code(body);
            let fills = |&op: &OpIndex| body.filled_by(op).is_some_and(|it| is_parameter(body, it, position));
            found.extend(body.body.indexed_ops().map(|(op, _)| op).filter(fills).map(|op| body.site(op)));
        });
        found
    }
}

fn is_parameter(code: Code<'_>, value: ValueId, position: u16) -> bool {
    matches!(code.body.value(value), Value::Param(index) if u16::from(index) == position)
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
    let is_lambda = move |value| is_parameter(helper, value, position);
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
