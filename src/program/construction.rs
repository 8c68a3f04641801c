//! How a constructor fills a field: before it lets its object out, or with a lock that was made for it.

use super::{ClassId, Code, FieldId, OpSite, Program};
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
            self.is_made_for(code, write.op, code.written(write.op), FACTORY_DEPTH)
        };
        self.field_facts(field).is_injected
            && self.field_type(field).is_some_and(|class| class == Name::OBJECT || self.is_lock_type(class))
            && self.writes(field).iter().all(is_new)
    }

    /// The static field for which the program makes its only object of the class.
    pub fn field_of_singleton(&self, class: ClassId) -> Option<FieldId> {
        let &[site] = self.allocations(class) else { return None };
        let code = self.code(site.method);
        let Value::Result(made) = code.body.value(code.body.op(site.op).result) else { return None };
        let OpKind::PutStatic(field) = code.body.op(made.store()?).kind else { return None };
        Some(code.field(field))
    }

    /// Whether the op is the only one to get the value, which is made anew each time for it or for its constructor.
    fn is_made_for(&self, code: Code<'_>, op: OpIndex, value: ValueId, depth: u8) -> bool {
        let body = code.body;
        let keeps_it =
            |&(other, _): &(OpIndex, _)| code.operands(other).iter().skip(1).any(|&it| it == value);
        let is_made_by_caller = |index: u8, call: OpSite| {
            let caller = self.code(call.method);
            let argument = caller.passed_at(call.op, index);
            argument.is_some_and(|it| self.is_made_for(caller, call.op, it, depth - 1))
        };
        let mut callers = self.callers(code.id).peekable();
        body.indexed_ops().filter(keeps_it).count() == 1
            && match body.value(value) {
                Value::Param(index @ 1..)
                    if code.method.is_constructor() && depth > 0 && !body.block_at(op).in_loop() =>
                {
                    callers.peek().is_some() && callers.all(|call| is_made_by_caller(index, call))
                }
                Value::Result(made) => {
                    body.block_of(made.op) == body.block_of(op) && self.is_fresh(code, value)
                }
                _ => false,
            }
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
