//! Whether a constructor lets its object out before it has filled a field.

use super::{Code, FieldId, Program};
use crate::lift::ir::{OpIndex, OpKind, Value, ValueId};
use crate::limits::EVALUATION_DEPTH;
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
