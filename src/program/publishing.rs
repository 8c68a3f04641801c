//! Where a method puts its new object in a collection that other threads can read.

use super::{Code, OpSite, Program};
use crate::lift::ir::{Invoke, OpIndex, OpKind, Value, ValueId};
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

    /// Whether the op, or a callee within `depth` calls, puts the value in a field's collection.
    fn publishes(&self, code: Code<'_>, op: OpIndex, value: ValueId, depth: u8) -> bool {
        let is_it = |&operand: &ValueId| code.body.uncast(operand) == value;
        let Some(position) = code.operands(op).iter().position(is_it) else { return false };
        if let Some(container) = code.filled_by(op) {
            return position > 0 && self.field_behind(code, container, HOLDER_DEPTH).is_some();
        }
        let OpKind::Call(callee, invoke) = code.body.op(op).kind else { return false };
        depth > 0
            && code.callee(callee).methods(invoke == Invoke::Virtual).any(|target| {
                let inner = self.code(target);
                let parameter = inner.body.values.iter().position(|&it| it == Value::Param(position as u8));
                parameter.is_some_and(|parameter| {
                    let mut ops = inner.body.indexed_ops();
                    ops.any(|(op, _)| self.publishes(inner, op, parameter as ValueId, depth - 1))
                })
            })
    }
}
