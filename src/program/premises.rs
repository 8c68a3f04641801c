//! What it takes to get to an op, as far as a check can find that impossible.

use std::hash::{BuildHasher, Hash};

use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use super::{Code, OpSite, Program};
use crate::lift::ir::{Access, OpIndex, Value, ValueId};
use crate::models::{Role, Test};

/// Something that a way takes for granted, such as a flag's value. Premises are only compared, so a hash will do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Premise(u64);

impl Premise {
    pub fn of(what: impl Hash) -> Premise {
        Premise(FxBuildHasher.hash_one(what))
    }
}

impl Program {
    pub fn premises_at(&self, site: OpSite) -> &[Premise] {
        self.premises.get(site, || of_op(self.code(site.method), site.op))
    }
}

fn of_op(code: Code<'_>, op: OpIndex) -> SmallVec<[Premise; 2]> {
    let is_chosen = !code.body.block_at(op).is_unconditional();
    let tests = is_chosen.then(|| code.body.equalities(op)).into_iter().flatten();
    let of_tests = tests.filter_map(|([left, right], is_equal)| {
        of_test(code, left, right, is_equal).or_else(|| of_test(code, right, left, is_equal))
    });
    let of_arguments =
        code.operands(op).iter().enumerate().filter_map(|(index, &it)| of_argument(code, op, index, it));
    of_tests.chain(of_arguments).collect()
}

/// For a test whose outcome another thread's way, or a later test, can contradict.
fn of_test(code: Code<'_>, read: ValueId, other: ValueId, is_equal: bool) -> Option<Premise> {
    let (program, model_behind) = (code.program, |value| code.model_at(code.body.maker(value)?));
    if model_behind(read).is_some_and(|model| matches!(model.tests, Some(Test::Replaced | Test::Previous))) {
        return Some(Premise::of((code.receiver_field(code.body.maker(read)?), is_equal)));
    }
    let (read, constant) =
        code.equals_constant(read).map_or((read, code.static_read(other)), |(it, to)| (it, Some(to)));
    let (field, agrees) = program
        .field_read_by(code, read)
        .map(|field| (field, true))
        .or_else(|| program.null_test_by(code, read))?;
    let is_own_thread =
        model_behind(other).and_then(|model| model.makes).is_some_and(|it| it.role == Role::Current);
    let is_steady = program.field(field).access.contains(Access::FINAL)
        || program.is_setting(field)
        || (is_equal != agrees && code.bound(other) == Some(0) && !program.can_turn(field, true));
    (is_own_thread || (is_steady && !program.is_constant(field)))
        .then(|| Premise::of((field, code.bound(other), constant, is_equal == agrees)))
}

/// For a constant or a new object that the callee tests. A walk may drop it, but a replay does not.
fn of_argument(code: Code<'_>, call: OpIndex, index: usize, argument: ValueId) -> Option<Premise> {
    // A name's number differs from run to run.
    let premise = match code.body.value(argument) {
        Value::Static(field) => Premise::of(code.field(field)),
        Value::Text(text) => Premise::of(text.as_str()),
        Value::ClassLiteral(class) => Premise::of(code.type_name(class).as_str()),
        Value::Result(_) => Premise::of(code.new_class(argument)?.as_str()),
        _ => Premise::of(code.bound(argument)?),
    };
    let callee = code.program.code(code.callee_at(call)?.declared?);
    let is_it = |&value: &ValueId| callee.body.value(callee.body.uncast(value)) == Value::Param(index as u8);
    let mut tested = callee.body.indexed_ops().filter_map(|(op, _)| callee.tested_by(op));
    tested.any(|value| is_it(&value) || callee.body.inputs(value).iter().any(is_it)).then_some(premise)
}
