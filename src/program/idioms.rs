//! Shapes of code that mean more than their ops say.

use super::{Code, FieldId, OpSite, Program};
use crate::lift::ir::{Access, Comparison, OpIndex, OpKind, Value, ValueId};
use crate::limits::{TEST_DEPTH, TEST_OPS, VIEWS};
use crate::models::Test;

impl Program {
    /// Whether the timed wait is all that a loop does until it succeeds, or until a field changes with a signal.
    pub fn is_polling(&self, code: Code<'_>, wait: OpIndex) -> bool {
        let body = code.body;
        if !body.block_at(wait).in_loop {
            return false;
        }
        let is_in_turn = |&op: &OpIndex| {
            op != wait
                && body.block_at(op).in_loop
                && body.leads(Some(wait), op, &[])
                && body.leads(Some(op), wait, &[])
        };
        let others: Vec<OpIndex> = (0..body.ops.len() as OpIndex).filter(is_in_turn).collect();
        let is_on_lock = code.callee_at(wait).is_some_and(|callee| self.needs_own_lock(callee));
        let is_signalled = |&value: &ValueId| match body.value(value) {
            Value::Int(_) | Value::Null => true,
            _ if !is_on_lock => value == body.op(wait).result,
            _ => self.field_read_by(code, value).is_some_and(|field| self.changes_with_signal(field)),
        };
        let is_idle = |&op: &OpIndex| match body.op(op).kind {
            OpKind::Branch(_) => code.operands(op).iter().all(is_signalled),
            OpKind::Call(..) => self.field_read_by(code, body.op(op).result).is_some(),
            kind => matches!(kind, OpKind::MonitorEnter | OpKind::MonitorExit | OpKind::GetStatic(_)),
        };
        others.iter().any(|&op| matches!(body.op(op).kind, OpKind::Branch(_))) && others.iter().all(is_idle)
    }

    fn changes_with_signal(&self, field: FieldId) -> bool {
        let signals = |write: &OpSite| {
            let code = self.code(write.method);
            code.method.name.is_initialiser()
                || code
                    .body
                    .indexed_ops()
                    .any(|(op, _)| code.model_at(op).is_some_and(|model| model.signals.is_some()))
        };
        self.writes(field).iter().all(signals)
    }

    /// Whether the op is a stage of a stream that earlier calls in its chain have made parallel.
    pub fn is_parallel_stage(&self, code: Code<'_>, op: OpIndex) -> bool {
        let earlier = |&op: &OpIndex| {
            code.callee_at(op)?;
            code.body.maker(code.body.uncast(*code.operands(op).first()?))
        };
        let mut chain = std::iter::successors(Some(op), earlier).take(VIEWS);
        code.model_at(op).and_then(|model| model.runs.as_ref()).is_some_and(|runs| runs.stage)
            && chain.find_map(|op| code.model_at(op)?.parallel) == Some(true)
    }

    /// Whether the value comes from something that tells threads apart, here or in a short method.
    pub fn is_per_thread(&self, code: Code<'_>, value: ValueId) -> bool {
        let tells_apart =
            |code: Code<'_>, op| code.model_at(op).is_some_and(|model| model.tests == Some(Test::PerThread));
        let is_source = |op| {
            let helper =
                code.callee_at(op).and_then(|callee| callee.declared).map(|method| self.code(method));
            tells_apart(code, op)
                || helper.is_some_and(|helper| {
                    let count = helper.body.ops.len();
                    count <= TEST_OPS && (0..count as OpIndex).any(|op| tells_apart(helper, op))
                })
        };
        let mut level = vec![value];
        for _ in 0..TEST_DEPTH {
            if level.iter().filter_map(|&value| code.body.maker(value)).any(is_source) {
                return true;
            }
            level = level.iter().flat_map(|&value| code.body.inputs(value)).take(TEST_OPS).collect();
        }
        false
    }

    /// Whether the branch only skips a `lock` or an `unlock`, for a lock that is `null` or a setting that is off.
    pub fn skips_optional_lock(&self, code: Code<'_>, branch: OpIndex) -> bool {
        let body = code.body;
        let successors = body.successors(body.block_of(branch));
        let (tested, zero, skip, guarded) = match (body.op(branch).kind, code.operands(branch), successors) {
            (OpKind::Branch(Comparison::Equal), &[tested, zero], &[skip, guarded])
            | (OpKind::Branch(Comparison::NotEqual), &[tested, zero], &[guarded, skip]) => {
                (tested, zero, skip, guarded)
            }
            _ => return false,
        };
        // A coverage tool's probes store into an array.
        let work = |block| body.ops_of(block).filter(|&op| body.op(op).kind != OpKind::PutElement);
        let has_no_else = body.successors(guarded) == [skip]
            || (work(skip).next().is_none() && body.successors(guarded) == body.successors(skip));
        let is_fixed = |field| self.field(field).access.contains(Access::FINAL) || self.is_setting(field);
        let is_lock_itself = || {
            let first = work(guarded).next().and_then(|op| code.operands(op).first().copied());
            first.is_some_and(|receiver| {
                let field = self.field_read_by(code, tested);
                body.uncast(receiver) == body.uncast(tested)
                    || (field.is_some() && field == self.field_read_by(code, receiver))
            })
        };
        has_no_else
            && work(guarded).any(|op| code.model_at(op).is_some_and(|model| model.lock.is_some()))
            && work(guarded).all(|op| code.model_at(op).is_some())
            && match body.value(zero) {
                Value::Null => is_lock_itself(),
                Value::Int(0) => self.field_read_by(code, tested).is_some_and(is_fixed),
                _ => false,
            }
    }
}
