//! Template methods: a test such as `if (isEnabled()) work();`, whose answer a subclass fixes.

use super::{Callee, Code, MethodId, Program};
use crate::lift::ir::OpIndex;
use crate::name::Name;

impl<'p> Code<'p> {
    /// The tests that the call's receiver is asked first, each with the answer that leads to the call.
    pub fn hooks_before(&self, call: OpIndex) -> Vec<(&'p Callee, bool)> {
        let receiver = &self.operands(call)[..self.operands(call).len().min(1)];
        let is_hook = |&op: &OpIndex| self.operands(op) == receiver && self.is_only_branched_on(op);
        if self.body.block_at(call).is_unconditional() || !(0..call).any(|op| is_hook(&op)) {
            return Vec::new();
        }
        let tests = self.body.equalities(call).filter(|&([_, zero], _)| self.int(zero) == Some(0));
        let hook = |([answer, _], is_false): ([_; 2], bool)| {
            Some((self.callee_at(self.body.maker(answer).filter(is_hook)?)?, !is_false))
        };
        tests.filter_map(hook).collect()
    }
}

impl Program {
    /// The one override of the hook that the class and its subclasses among the inputs have.
    pub fn override_in(&self, class: Name, hook: &Callee) -> Option<MethodId> {
        let on_class = self.callee_on(class, hook.member.name, hook.member.descriptor);
        on_class.declared.filter(|&own| Some(own) != hook.declared && on_class.methods(true).eq([own]))
    }

    /// The answer of that override, if it only returns a constant.
    pub fn fixed_answer(&self, class: Name, hook: &Callee) -> Option<bool> {
        let code = self.code(self.override_in(class, hook)?);
        let answer = code.body.returned().next().filter(|_| code.body.ops.len() == 1)?;
        Some(code.int(answer)? != 0)
    }
}
