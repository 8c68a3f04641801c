//! How a constructor fills a field: before it lets its object out, or with a lock that was made for it.

use super::{Code, FieldId, OpSite, Program};
use crate::lift::ir::{OpIndex, OpKind, Value, ValueId};
use crate::limits::{EVALUATION_DEPTH, FACTORY_DEPTH};
use crate::name::Name;

impl Program {
    /// Whether the field gets its one object before any other code has its holder. Such links form no cycle,
    /// since the first of them to be set would point to an object that is not out yet.
    pub fn is_set_in_private(&self, field: FieldId) -> bool {
        self.field_facts(field).is_stable
            && self.writes(field).iter().all(|write| {
                let code = self.code(write.method);
                !code.body.block_at(write.op).in_loop()
                    && !self.lets_receiver_out(code, write.op + 1, EVALUATION_DEPTH)
            })
    }

    /// Whether the field has a lock from its constructor, and the program makes a new one for each call of that.
    pub fn is_given_own_lock(&self, field: FieldId) -> bool {
        let is_new = |write: &OpSite| {
            let code = self.code(write.method);
            self.is_new_in_all_calls(code, code.written(write.op), FACTORY_DEPTH)
        };
        self.field_facts(field).is_injected
            && self.field_type(field).is_some_and(|class| class == Name::OBJECT || self.is_lock_type(class))
            && self.writes(field).iter().all(is_new)
    }

    fn is_new_in_all_calls(&self, code: Code<'_>, value: ValueId, depth: u8) -> bool {
        let Value::Param(index) = code.body.value(value) else {
            let is_used_once = code
                .body
                .ops
                .iter()
                .filter(|op| code.body.operands(op).iter().skip(1).any(|&it| it == value))
                .count()
                <= 1;
            return is_used_once && self.is_fresh(code, value);
        };
        let is_new = |call: OpSite| {
            let caller = self.code(call.method);
            let argument = caller.callee_at(call.op).and(caller.operands(call.op).get(usize::from(index)));
            argument.is_some_and(|&it| self.is_new_in_all_calls(caller, it, depth - 1))
        };
        depth > 0 && !code.is_this(value) && self.callers(code.id).all(is_new)
    }

    /// By an op before `end`, or in the constructor that this one calls.
    fn lets_receiver_out(&self, code: Code<'_>, end: OpIndex, depth: u8) -> bool {
        let is_it = |&value: &ValueId| match code.body.value(code.body.uncast(value)) {
            Value::Phi { inputs, .. } => code.body.list(inputs).iter().any(|&input| code.is_this(input)),
            _ => code.is_this(value),
        };
        (0..end).any(|op| match (code.body.op(op).kind, code.operands(op)) {
            (OpKind::PutField(_), [_, value]) => is_it(value),
            (OpKind::Call(callee, _), [receiver, ..])
                if is_it(receiver) && code.callee(callee).member.name == Name::CONSTRUCTOR =>
            {
                code.callee(callee).declared.map(|above| self.code(above)).is_some_and(|above| {
                    depth == 0 || self.lets_receiver_out(above, above.body.ops.len() as OpIndex, depth - 1)
                })
            }
            (_, operands) => operands.iter().any(is_it),
        })
    }
}
