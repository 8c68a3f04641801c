//! What it takes to get to an op, as far as a check can find that impossible.

use std::hash::{BuildHasher, Hash};

use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use super::{Code, FieldId, MethodId, OpSite, Program};
use crate::lift::ir::{Access, Invoke, OpIndex, OpKind, Value, ValueId};
use crate::limits::TESTED_ARGUMENT_CALLS;
use crate::models::MethodModel;

/// Something that a way takes for granted, such as a flag's value. Premises are only compared, so a hash will do.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Premise(u64);

impl Premise {
    pub fn of(what: impl Hash) -> Premise {
        Premise(FxBuildHasher.hash_one(what))
    }
}

impl Program {
    pub fn premises_at(&self, site: OpSite) -> &[Premise] {
        let code = self.code(site.method);
        let is_given =
            |&value: &ValueId| !matches!(code.body.value(value), Value::Param(_) | Value::Field(..));
        // Most ops have none, and are not worth an entry.
        if code.body.block_at(site.op).is_unconditional() && !code.operands(site.op).iter().any(is_given) {
            return &[];
        }
        self.premises.get(site, || of_op(code, site.op))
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
    let of_cases = code.cases_around(op).filter_map(|case| {
        let field =
            code.program.field_read_by(code, case.subject).filter(|&it| is_steady(code.program, it))?;
        Some(Premise::of((field, code.site(case.switch), case.edge)))
    });
    of_tests.chain(of_cases).chain(of_arguments).collect()
}

fn is_steady(program: &Program, field: FieldId) -> bool {
    program.field(field).access.contains(Access::FINAL) || program.is_setting(field)
}

/// For a test whose outcome another thread's way, or a later test, can contradict.
fn of_test(code: Code<'_>, read: ValueId, other: ValueId, is_equal: bool) -> Option<Premise> {
    let (program, model_behind) = (code.program, |value| code.model_at(code.body.maker(value)?));
    if let Some((code, call)) = code.body.maker(read).and_then(|call| code.test_and_set(call)) {
        let [atomic, values @ ..] = code.operands(call) else { return None };
        let values: SmallVec<[_; 2]> = values.iter().map(|&it| constant(code, it)).collect();
        return Some(Premise::of((code.receiver_field(call), holder(code, *atomic), values, is_equal)));
    }
    let (read, equalled) = code.equals_constant(read).map_or((read, None), |(it, to)| (it, Some(to)));
    let test = program.field_test_by(code, read);
    let asked = test.as_ref().map(|test| (test.field, test.is_false_if_equal));
    let (field, agrees) = program.field_read_by(code, read).map(|field| (field, true)).or(asked)?;
    let is_own_thread = test.is_some_and(|test| test.is_for_thread)
        || model_behind(other).is_some_and(MethodModel::gives_current_thread);
    let is_steady = is_steady(program, field)
        || (is_equal != agrees && code.bound(other) == Some(0) && program.stays_set(field));
    (is_own_thread || (is_steady && !program.is_constant(field))).then(|| {
        Premise::of((field, holder(code, read), constant(code, other), equalled, is_equal == agrees))
    })
}

/// Whose field is read. `None` for the method's own object, which is the same in most callers.
fn holder(code: Code<'_>, read: ValueId) -> Option<(MethodId, ValueId)> {
    code.body.inputs(read).first().filter(|&&holder| !code.is_this(holder)).map(|&holder| (code.id, holder))
}

/// For a constant or a new object that the callee tests. A walk may drop it, but a replay does not.
fn of_argument(code: Code<'_>, call: OpIndex, index: usize, argument: ValueId) -> Option<Premise> {
    let made = || {
        let Value::Result(made) = code.body.value(argument) else { return None };
        let parts: SmallVec<[_; 4]> =
            code.operands(made.constructor()?).iter().map(|&it| constant(code, it)).collect();
        Some(Premise::of((code.new_class(argument)?.as_str(), parts)))
    };
    constant(code, argument)
        .or_else(made)
        .filter(|_| is_tested_below(code, call, index, TESTED_ARGUMENT_CALLS))
}

/// By a name's text, since its number differs from run to run.
fn constant(code: Code<'_>, value: ValueId) -> Option<Premise> {
    Some(match code.body.value(value) {
        Value::Static(field) => Premise::of(code.field(field)),
        Value::Text(text) => Premise::of(text.as_str()),
        Value::ClassLiteral(class) => Premise::of(code.type_name(class).as_str()),
        _ => Premise::of(code.bound(value)?),
    })
}

/// Whether a branch goes by the call's operand at `index`, within `depth` calls.
fn is_tested_below(code: Code<'_>, call: OpIndex, index: usize, depth: u8) -> bool {
    let (OpKind::Call(callee, invoke), Some(depth)) = (code.body.op(call).kind, depth.checked_sub(1)) else {
        return false;
    };
    let targets = code.callee(callee).methods(invoke == Invoke::Virtual);
    targets.map(|target| code.program.code(target)).any(|callee| {
        let is_it =
            |&value: &ValueId| callee.body.value(callee.body.uncast(value)) == Value::Param(index as u8);
        callee.body.indexed_ops().any(|(op, _)| match callee.tested_by(op) {
            Some(value) => is_it(&value) || callee.body.inputs(value).iter().any(is_it),
            None => callee
                .operands(op)
                .iter()
                .position(is_it)
                .is_some_and(|at| is_tested_below(callee, op, at, depth)),
        })
    })
}
