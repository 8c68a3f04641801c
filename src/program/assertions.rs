//! The program's own assertions: methods that only throw, and those that do unless their argument is true.

use std::sync::Arc;

use super::{Code, Effects, MethodId, Program};
use crate::lift::ir::{Access, BlockIndex, Comparison, OpIndex, OpKind, Value};
use crate::models::{MethodModel, Operand, Place};

impl Program {
    /// Whether the op is all that is left of a branch, and calls a method such as `fail(reason)`. Elsewhere, or in
    /// a method that can be overridden, code that only throws may be a stub.
    pub fn fails_at(&self, code: Code<'_>, op: OpIndex) -> bool {
        let block = code.body.block_of(op);
        let (OpKind::Call(callee, _), Some(last)) = (code.body.op(op).kind, code.body.ops_of(block).last())
        else {
            return false;
        };
        // Calls are not linked yet when `asserting` asks.
        let target = || {
            let member = code.class().refs.methods[usize::from(callee)];
            self.select(member.owner, member.name, member.descriptor)
        };
        op == last
            && !code.body.block_at(op).is_unconditional()
            && target().is_some_and(|method| {
                self.is_own_code(method) && self.method(method).body.blocks[0].only_throws()
            })
    }

    /// The model of a method such as `check(boolean, String)`, if it is one.
    pub(super) fn asserting(&self, method: MethodId) -> Option<Arc<Effects>> {
        let descriptor = self.signature(method).1;
        if !descriptor.starts_with("(Z") || !descriptor.ends_with(")V") || !self.is_own_code(method) {
            return None;
        }
        let code = self.code(method);
        let (body, flag) = (code.body, Value::Param((!code.method.is_static()).into()));
        let test = body.ops_of(0).last()?;
        let if_false = match (body.op(test).kind, code.operands(test)) {
            (OpKind::Branch(comparison @ (Comparison::Equal | Comparison::NotEqual)), &[tested, zero])
                if (body.value(tested), body.value(zero)) == (flag, Value::Int(0)) =>
            {
                body.successors(0)[usize::from(comparison != Comparison::Equal)]
            }
            _ => return None,
        };
        let assumes = Some(Operand { place: Place::Argument(0), element: false });
        self.ends_in_failure(code, if_false).then(|| {
            Arc::new(Effects {
                model: MethodModel { assumes, ..MethodModel::default() },
                replace_body: false,
            })
        })
    }

    fn ends_in_failure(&self, code: Code<'_>, block: BlockIndex) -> bool {
        code.body.blocks[usize::from(block)].only_throws()
            || code.body.ops_of(block).last().is_some_and(|last| self.fails_at(code, last))
    }

    /// Whether a call of the method runs its body, which is among the inputs.
    fn is_own_code(&self, method: MethodId) -> bool {
        self.access(method).intersects(Access::STATIC | Access::PRIVATE | Access::FINAL)
            && self.has_body(method)
            && self.in_inputs(method)
    }
}
