//! Methods that leave the work to others: wrappers, composites and objects that do nothing.

use super::{Code, FieldId, MethodId, Program};
use crate::lift::ir::{Access, Invoke, OpIndex, OpKind, Value};
use crate::limits::{HOLDER_DEPTH, HOLDER_DEPTH_OF_RECURSION};

impl Program {
    /// The one among several targets that does the work, if the others do nothing or pass the call on.
    pub fn principal(&self, targets: impl Iterator<Item = Option<MethodId>>) -> Option<MethodId> {
        let mut workers = targets.filter(|target| target.is_none_or(|method| !self.is_stand_in(method)));
        workers.next()?.filter(|_| workers.next().is_none())
    }

    fn is_stand_in(&self, method: MethodId) -> bool {
        self.is_stand_in.get(method.index(), || {
            let code = self.code(method);
            let is_idle = !code.method.access.contains(Access::SYNCHRONIZED)
                && !code.body.values.iter().any(|value| matches!(value, Value::Param(_)))
                && code.body.ops.len() <= 2;
            is_idle || code.delegations().next().is_some()
        })
    }

    /// Whether some method calls itself on what the field holds, and so would never end if the links went round.
    pub fn is_recursed_along(&self, field: FieldId) -> bool {
        self.reads(field).iter().any(|&(method, _)| {
            let code = self.code(method);
            code.is_query()
                && code.delegations().any(|op| {
                    self.field_behind(code, code.operands(op)[0], HOLDER_DEPTH_OF_RECURSION) == Some(field)
                })
        })
    }

    /// The fields of its receiver that the method puts a parameter in, or whose collections it passes it to.
    pub fn fields_given(&self, method: MethodId, parameter: u8, depth: u8) -> Vec<FieldId> {
        let (code, mut fields) = (self.code(method), Vec::new());
        let is_it = |value| code.body.value(code.body.uncast(value)) == Value::Param(parameter);
        for (index, op) in code.body.indexed_ops() {
            let operands = code.operands(index);
            let Some(position) = operands.iter().position(|&operand| is_it(operand)).filter(|&at| at > 0)
            else {
                continue;
            };
            match (op.kind, code.filled_by(index)) {
                (_, Some(container)) => fields.extend(self.field_behind(code, container, HOLDER_DEPTH)),
                (OpKind::Call(callee, Invoke::Virtual), _)
                    if self.hierarchy.is_general(code.callee(callee).member.owner) =>
                {
                    fields.extend(self.field_behind(code, operands[0], HOLDER_DEPTH));
                }
                (OpKind::PutField(field), _) if code.is_this(operands[0]) => fields.push(code.field(field)),
                (OpKind::Call(callee, _), _) if depth > 0 && code.is_this(operands[0]) => {
                    let inner = code.callee(callee).declared;
                    fields.extend(
                        inner
                            .into_iter()
                            .flat_map(|inner| self.fields_given(inner, position as u8, depth - 1)),
                    );
                }
                _ => {}
            }
        }
        fields
    }
}

impl Code<'_> {
    /// Whether it returns something and stores only what its calls answer, and so cannot note that it has been here.
    pub fn is_query(&self) -> bool {
        let mut writes = self.body.indexed_ops().filter(|(_, op)| matches!(op.kind, OpKind::PutField(_)));
        let is_answer = |value| {
            self.body
                .maker(value)
                .is_some_and(|op| matches!(self.body.op(op).kind, OpKind::Call(_, Invoke::Virtual)))
        };
        self.body.returned().next().is_some() && writes.all(|(op, _)| is_answer(self.written(op)))
    }

    /// The calls of a method of this one's name on another object, unless that is a collection or the like.
    fn delegations(&self) -> impl Iterator<Item = OpIndex> + '_ {
        let delegates = |&op: &OpIndex| {
            let OpKind::Call(callee, Invoke::Virtual) = self.body.op(op).kind else { return false };
            let member = self.callee(callee).member;
            member.name == self.method.name
                && !self.program.hierarchy.is_general(member.owner)
                && !self.is_this(self.operands(op)[0])
        };
        (0..self.body.ops.len() as OpIndex).filter(delegates)
    }
}
