//! New objects that their maker puts in a shared collection, and then goes on calling.

use super::{Code, MethodId, OpSite, Program};
use crate::lift::ir::{Invoke, OpIndex, OpKind, Value, ValueId};
use crate::limits::{HOLDER_DEPTH, PUBLISHING_CALLS};

impl Program {
    /// Whether the method is called on a new object that other threads can find by then.
    /// One that `starts_threads` goes on after it has returned.
    pub fn is_called_on_published(&self, method: MethodId, starts_threads: bool) -> bool {
        let is_on_published = |call: OpSite| {
            let code = self.code(call.method);
            let Some(&receiver) = code.operands(call.op).first() else { return false };
            let comes_in_time =
                |op| starts_threads || (op < call.op && code.body.leads(Some(op), call.op, &[]));
            code.new_class(receiver).is_some()
                && !self.runs_once(call.method)
                && code
                    .body
                    .indexed_ops()
                    .any(|(op, _)| self.publishes(code, op, receiver, PUBLISHING_CALLS) && comes_in_time(op))
        };
        let declaration = self.method(method);
        !declaration.is_static() && !declaration.is_constructor() && self.callers(method).any(is_on_published)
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
