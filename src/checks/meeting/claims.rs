//! Tests that only one thread passes, since they change the atomic that they read.

use super::flags::{Comparand, comparand};
use crate::lift::ir::{OpIndex, ValueId};
use crate::models::Test;
use crate::program::{Code, FieldId, OpSite, Program};

/// The atomic in `field`, and the value that a thread has found in it, or has not.
pub(super) struct Claim {
    pub atomic: ValueId,
    pub field: FieldId,
    pub value: Comparand,
    pub is_equal: bool,
}

/// For a branch on such a test. `None` if another thread can find the same before this one is at `until`.
pub(super) fn claim(
    program: &Program,
    code: Code<'_>,
    [result, other]: [ValueId; 2],
    is_equal: bool,
    until: OpIndex,
) -> Option<Claim> {
    let call = code.body.maker(code.body.uncast(result))?;
    let (tester, test) = code.test_and_set(call)?;
    let &[atomic, first, ..] = tester.operands(test) else { return None };
    let (first, other) = (comparand(program, tester, first)?, comparand(program, code, other)?);
    let (value, is_equal) = match tester.model_at(test)?.tests? {
        Test::Replaced if other == Comparand::Int(0) && !is_equal => (first, true),
        Test::Previous if first == other && !is_equal => (first, false),
        Test::Previous if first != other && is_equal => (other, true),
        _ => return None,
    };
    let field = program.field_read_by(tester, atomic)?;
    // The call of a helper stands for the field of its receiver, as that of a getter does.
    let atomic = if tester.id == code.id { atomic } else { code.body.op(call).result };
    let sets_back = |write: OpSite| {
        let writer = program.code(write.method);
        let written = writer.operands(write.op).last().and_then(|&it| comparand(program, writer, it));
        let is_too_early = write.method == code.id && code.body.leads(Some(write.op), until, &[call]);
        written.is_none_or(|written| (written == value) == is_equal)
            && (is_too_early || !follows_claim(program, write, field))
    };
    (!writes(program, field).any(sets_back)).then_some(Claim { atomic, field, value, is_equal })
}

/// The calls that pass the field's object a value.
fn writes(program: &Program, field: FieldId) -> impl Iterator<Item = OpSite> {
    program.reads(field).iter().flat_map(|&(method, atomic)| {
        let code = program.code(method);
        let is_write = move |&op: &OpIndex| {
            code.callee_at(op).is_some() && matches!(code.operands(op), [first, _, ..] if *first == atomic)
        };
        code.body.indexed_ops().map(|(op, _)| op).filter(is_write).map(move |op| code.site(op))
    })
}

/// A method that has claimed the atomic sets it back when it is done, as it would release a lock.
fn follows_claim(program: &Program, write: OpSite, field: FieldId) -> bool {
    let code = program.code(write.method);
    let mut tests = (0..write.op).filter_map(|op| code.test_and_set(op));
    tests.any(|(tester, test)| tester.receiver_field(test) == Some(field))
}
