//! New objects that other threads can get hold of while their maker, or a thread that it starts, is still at work on them.

use super::{Code, MethodId, OpSite, Program};
use crate::lift::ir::{Invoke, OpIndex, OpKind, Value, ValueId};
use crate::limits::{HOLDER_DEPTH, PUBLISHING_CALLS};

impl Program {
    /// Whether the method is called on a new object that other threads can find by then.
    /// One that `starts_threads` goes on after it has returned, so for that it is enough that the object ever gets out.
    pub fn is_called_on_published(&self, method: MethodId, starts_threads: bool) -> bool {
        let is_on_published = |call: OpSite| {
            let code = self.code(call.method);
            let receiver = *code.operands(call.op).first().filter(|&&it| code.new_class(it).is_some())?;
            let publishes_first = |op| {
                self.publishes(code, op, receiver, PUBLISHING_CALLS)
                    && code.body.leads(Some(op), call.op, &[])
            };
            Some(match starts_threads {
                _ if self.runs_once(call.method) => false,
                true => self.fate(code.site(code.body.maker(receiver)?)).escapes(),
                false => (0..call.op).any(publishes_first),
            })
        };
        !self.method(method).is_static()
            && self.callers(method).any(|call| is_on_published(call) == Some(true))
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
