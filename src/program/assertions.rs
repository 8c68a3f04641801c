//! The program's own assertions: methods that only throw, and those that do unless an argument has one value.

use smallvec::SmallVec;

use super::{Code, MethodId, Program};
use crate::lift::descriptor;
use crate::lift::ir::{BlockIndex, OpIndex, OpKind, Value, ValueId};
use crate::limits::{NEARBY_CALLS, TEST_OPS};

impl Program {
    /// Whether the op is all that is left of a branch, and calls a method such as `fail(reason)`. Elsewhere, or in
    /// a method that can be overridden, code that only throws may be a stub.
    #[inline]
    pub fn fails_at(&self, code: Code<'_>, op: OpIndex) -> bool {
        own_target(code, op).is_some_and(|method| {
            let (block, body) = (code.body.block_of(op), &self.method(method).body);
            code.body.ops_of(block).last() == Some(op)
                && !code.body.block_at(op).is_unconditional()
                && body.blocks[0].only_throws()
                && body.ops.iter().all(|op| op.kind != OpKind::Return)
        })
    }

    /// A cheap first test for all of this file's.
    pub(super) fn may_assert(&self, method: MethodId) -> bool {
        let (name, descriptor) = self.signature(method);
        let takes_flag = descriptor.ends_with('V') && descriptor::parameters(&descriptor).any(|it| it == "Z");
        !name.is_initialiser()
            && self.in_inputs(method)
            && (takes_flag || self.method(method).body.blocks[0].only_throws())
    }

    /// [`Program::fails_at`], but for a case that is thought to be possible.
    pub fn throws_at(&self, code: Code<'_>, op: OpIndex) -> bool {
        let is_meant = |method| {
            let code = self.code(method);
            let mut throws = code.body.indexed_ops().filter(|(_, op)| op.kind == OpKind::Throw);
            throws.any(|(op, _)| !code.is_for_impossible_case(code.written(op)))
        };
        self.fails_at(code, op)
            && !code.body.block_at(op).is_rare()
            && own_target(code, op).is_some_and(is_meant)
    }

    /// For a call such as `check(isOpen, reason)`: the argument, and what it is if the call returns.
    #[inline]
    pub fn demand_at(&self, code: Code<'_>, op: OpIndex) -> Option<(ValueId, bool)> {
        let check = own_target(code, op)?;
        let (index, truth) = (*self.demands.get(check, || self.demand_of(self.code(check))))?;
        let argument = *code.operands(op).get(usize::from(index))?;
        code.int(argument).is_none().then_some((argument, truth))
    }

    fn demand_of(&self, check: Code<'_>) -> Option<(u8, bool)> {
        let first = u8::from(!check.method.is_static());
        let flags =
            (first..=u8::MAX).zip(descriptor::parameters(&check.method.descriptor)).filter(|it| it.1 == "Z");
        flags.into_iter().find_map(|(index, _)| {
            let [if_true, if_false] =
                [true, false].map(|truth| self.can_return(check, index, truth, NEARBY_CALLS));
            (if_true != if_false).then_some((index, if_true))
        })
    }

    /// Whether the method can return if its parameter has this truth.
    fn can_return(&self, code: Code<'_>, index: u8, truth: bool, depth: u8) -> bool {
        let body = code.body;
        let Some(depth) = depth.checked_sub(1).filter(|_| body.ops.len() <= TEST_OPS) else { return true };
        let ends_path = |op| {
            let passed = code.operands(op).iter().position(|&it| body.value(it) == Value::Param(index));
            self.fails_at(code, op)
                || passed.zip(own_target(code, op)).is_some_and(|(index, inner)| {
                    !self.can_return(self.code(inner), index as u8, truth, depth)
                })
        };
        let mut reached = SmallVec::<[BlockIndex; 8]>::from_elem(0, 1);
        for block in 0..body.blocks.len() as BlockIndex {
            if !reached.contains(&block) {
                continue;
            }
            reached.extend_from_slice(body.handlers(block));
            if body.ops_of(block).any(ends_path) {
                continue;
            }
            if body.ops_of(block).any(|op| body.op(op).kind == OpKind::Return) {
                return true;
            }
            reached.extend(ways_on(code, block, index, truth));
        }
        false
    }
}

/// The method that the op calls, if it may be an assertion and no other can stand in its place.
#[inline]
fn own_target(code: Code<'_>, op: OpIndex) -> Option<MethodId> {
    code.callee_at(op).filter(|callee| callee.may_assert)?.declared
}

/// The block's successors if the parameter has this truth. A constant that first switches a check on or off is taken to be on.
fn ways_on(code: Code<'_>, block: BlockIndex, index: u8, truth: bool) -> SmallVec<[BlockIndex; 2]> {
    let (body, mut next) = (code.body, SmallVec::from_slice(code.body.successors(block)));
    let Some(last) = body.ops_of(block).last() else { return next };
    let (OpKind::Branch(comparison), &[tested, other]) = (body.op(last).kind, code.operands(last)) else {
        return next;
    };
    let goes_on = |block: BlockIndex| body.ops_of(block).any(|op| body.op(op).kind != OpKind::Return);
    match (body.value(tested), code.int(other)) {
        (Value::Param(own), Some(bound)) if own == index => {
            _ = next.remove(comparison.holds(truth.into(), bound).into())
        }
        (Value::Static(field), Some(0))
            if block == 0
                && code.program.is_constant(code.field(field))
                && next.iter().copied().any(goes_on) =>
        {
            next.retain(|block| goes_on(*block))
        }
        _ => {}
    }
    next
}
