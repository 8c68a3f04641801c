//! Where a method puts its new object in a collection that other threads can read.

use super::{Code, MethodId, OpSite, Program};
use crate::lift::ir::{Invoke, OpIndex, OpKind, ValueId};
use crate::limits::{HOLDER_DEPTH, PUBLISHING_CALLS};

impl Program {
    /// Whether the object that is made at `site` can be in a field's collection when its method gets to `later`.
    pub fn is_published_before(&self, site: OpSite, later: OpIndex) -> bool {
        let code = self.code(site.method);
        let value = code.body.op(site.op).result;
        (site.op..later).any(|op| {
            self.publishes(code, op, value, PUBLISHING_CALLS) && code.body.leads(Some(op), later, &[])
        })
    }

    /// As [`Program::is_published_before`], or the object is given to any call, field or lambda.
    pub fn is_passed_on_before(&self, site: OpSite, later: OpIndex) -> bool {
        let code = self.code(site.method);
        let passes_it = |op| {
            let is_call =
                matches!(code.body.op(op).kind, OpKind::Call(_, invoke) if invoke != Invoke::Static);
            code.operands(op).iter().skip(is_call.into()).any(|&it| it == code.body.op(site.op).result)
        };
        (site.op..later).any(passes_it) || self.is_published_before(site, later)
    }

    /// Whether the call, or a later op of its method, puts its receiver in a field's collection.
    pub fn publishes_receiver_later(&self, call: OpSite) -> bool {
        let code = self.code(call.method);
        let mut ops = call.op..code.body.ops.len() as OpIndex;
        code.operands(call.op)
            .first()
            .is_some_and(|&it| ops.any(|op| self.publishes(code, op, it, PUBLISHING_CALLS)))
    }

    pub fn publishes_parameter(&self, method: MethodId, index: usize) -> bool {
        self.publishes_parameter_within(method, index, PUBLISHING_CALLS)
    }

    fn publishes_parameter_within(&self, method: MethodId, index: usize, depth: u8) -> bool {
        let code = self.code(method);
        let parameter = code.body.parameter(index);
        parameter.is_some_and(|it| code.body.indexed_ops().any(|(op, _)| self.publishes(code, op, it, depth)))
    }

    /// Whether the op, or a callee within `depth` calls, puts the value in a field's collection.
    fn publishes(&self, code: Code<'_>, op: OpIndex, value: ValueId, depth: u8) -> bool {
        let is_it = |&operand: &ValueId| code.body.uncast(operand) == value;
        let Some(position) = code.operands(op).iter().position(is_it) else { return false };
        if let Some(container) = code.filled_by(op) {
            return position > 0 && self.field_behind(code, container, HOLDER_DEPTH).is_some();
        }
        let OpKind::Call(callee, invoke) = code.body.op(op).kind else { return false };
        let mut targets = code.callee(callee).methods(invoke == Invoke::Virtual);
        depth > 0 && targets.any(|target| self.publishes_parameter_within(target, position, depth - 1))
    }
}
