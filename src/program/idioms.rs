//! Shapes of code that mean more than their ops say.

use super::{Callee, Code, FieldId, MethodId, OpSite, Program};
use crate::lift::descriptor;
use crate::lift::ir::{Access, Comparison, OpIndex, OpKind, Value, ValueId};
use crate::limits::{ENDLESS_WAIT, FLOW_STEPS, TEST_OPS, VIEWS};
use crate::models::{MethodModel, StreamStep, Test};

impl Program {
    /// Whether the timed wait is all that a loop does until it succeeds, or until a field changes with a signal.
    /// The op may also call a helper that only makes such a wait on a lock.
    pub fn is_polling(&self, code: Code<'_>, wait: OpIndex) -> bool {
        let body = code.body;
        if !body.block_at(wait).in_loop() {
            return false;
        }
        let is_on_lock = code
            .callee_at(wait)
            .is_some_and(|callee| self.needs_own_lock(callee) || self.only_waits_on_lock(callee));
        if !is_on_lock && self.insists(code, wait) {
            return true;
        }
        let is_in_turn =
            |&op: &OpIndex| op != wait && body.block_at(op).in_loop() && body.share_loop(wait, op);
        let others: Vec<OpIndex> = (0..body.ops.len() as OpIndex).filter(is_in_turn).collect();
        let is_logging = |op| {
            code.callee_at(op).is_some_and(|callee| callee.declared.is_none())
                && code
                    .model_at(op)
                    .is_none_or(|it| it.interrupts.is_none() && it.awaits.is_none() && it.lock.is_none())
        };
        let is_for_tasks = code.model_at(wait).is_some_and(MethodModel::awaits_tasks);
        let is_signalled = |&value: &ValueId| match body.value(value) {
            Value::Int(_) | Value::Long(_) | Value::Null => true,
            _ if !is_on_lock => value == body.op(wait).result,
            _ => self.field_read_by(code, value).is_some_and(|field| self.changes_with_signal(field)),
        };
        let is_idle = |&op: &OpIndex| match body.op(op).kind {
            OpKind::Branch(_) => code.operands(op).iter().all(is_signalled),
            OpKind::Call(..) => {
                (is_for_tasks && is_logging(op)) || self.field_read_by(code, body.op(op).result).is_some()
            }
            kind => matches!(kind, OpKind::MonitorEnter | OpKind::MonitorExit | OpKind::GetStatic(_)),
        };
        others.iter().any(|&op| matches!(body.op(op).kind, OpKind::Branch(_))) && others.iter().all(is_idle)
    }

    /// Whether the callee is a short method that waits on a monitor or a condition, and sees to an interrupt.
    pub fn only_waits_on_lock(&self, callee: &Callee) -> bool {
        let Some(helper) = self.short_target(callee) else { return false };
        let ops = || helper.body.indexed_ops().filter(|&(op, _)| !helper.is_in_handler(op));
        let is_wait = |op| helper.callee_at(op).is_some_and(|call| self.needs_own_lock(call));
        let is_plain = |kind| {
            matches!(kind, OpKind::MonitorEnter | OpKind::MonitorExit | OpKind::GetStatic(_) | OpKind::Return)
        };
        ops().any(|(op, _)| is_wait(op)) && ops().all(|(op, it)| is_wait(op) || is_plain(it.kind))
    }

    /// Whether the wait has no timeout, or by the code around it none that counts.
    pub fn can_be_endless(&self, code: Code<'_>, wait: OpIndex) -> bool {
        let Some(blocks) = code.model_at(wait).and_then(|model| model.blocks) else { return true };
        let Some(timeout) = blocks.timeout.filter(|_| !blocks.zero_is_forever) else { return true };
        let millis = || {
            let count = code.int(code.operand(wait, timeout)?)?;
            let unit = |unit| self.field_model(code.static_read(code.operand(wait, unit)?)?)?.millis;
            Some(count as f64 * blocks.unit.map_or(Some(1.0), unit)?)
        };
        millis().is_some_and(|millis| millis >= ENDLESS_WAIT) || self.is_polling(code, wait)
    }

    /// Whether the call is that of `close()` to its overload `close(0)` or `close(Long.MAX_VALUE)`, which may then
    /// wait for good. The overload's own walk knows no timeout.
    pub fn passes_no_timeout(&self, call: OpSite, callee: MethodId) -> bool {
        self.are_overloads(call.method, callee) && {
            let code = self.code(call.method);
            let is_endless = |(&value, parameter): (&ValueId, &str)| {
                parameter == "J"
                    && code.int(value).is_some_and(|time| time == 0 || time as f64 >= ENDLESS_WAIT)
            };
            let (callee, operands) = (self.method(callee), code.operands(call.op).iter());
            operands
                .skip((!callee.is_static()).into())
                .zip(descriptor::parameters(&callee.descriptor))
                .any(is_endless)
        }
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

    /// Whether the op is a stage in a chain of calls that makes its stream parallel, and runs it under the same locks.
    pub fn is_parallel_stage(&self, code: Code<'_>, op: OpIndex) -> bool {
        if !code.model_at(op).and_then(|model| model.runs.as_ref()).is_some_and(|runs| runs.stage) {
            return false;
        }
        let (body, step) = (code.body, |op| code.model_at(op)?.stream);
        let later = |&op: &OpIndex| {
            let mut rest =
                (op + 1..body.ops.len() as OpIndex).take_while(|&it| body.op(it).kind != OpKind::MonitorExit);
            rest.find(|&it| code.chain_before(it).next() == Some(op))
        };
        let end =
            std::iter::successors(Some(op), later).take(VIEWS).find(|&it| step(it) == Some(StreamStep::End));
        end.and_then(|end| code.chain_before(end).find_map(step)) == Some(StreamStep::Parallel)
    }

    /// Whether some method makes two objects point at each other through the field.
    pub fn is_set_both_ways(&self, field: FieldId) -> bool {
        let ends = |site: OpSite, holder: usize, value: usize| {
            let code = self.code(site.method);
            let end = |index: usize| code.operands(site.op).get(index).map(|&value| code.body.uncast(value));
            Some((site.method, end(holder)?, end(value)?))
        };
        let mut links: Vec<_> = self.writes(field).iter().filter_map(|&write| ends(write, 0, 1)).collect();
        for (setter, holder, value) in links.clone() {
            if let [Value::Param(holder), Value::Param(value)] =
                [holder, value].map(|end| self.method(setter).body.value(end))
            {
                links.extend(
                    self.callers(setter)
                        .take(FLOW_STEPS)
                        .filter_map(|call| ends(call, holder.into(), value.into())),
                );
            }
        }
        links.iter().any(|&(method, a, b)| a != b && links.contains(&(method, b, a)))
    }

    /// Whether the value is a test of something that tells threads apart, here or in a short method.
    pub fn is_per_thread(&self, code: Code<'_>, value: ValueId) -> bool {
        let helper =
            code.body.maker(value).and_then(|op| code.callee_at(op)?.declared).map(|it| self.code(it));
        let in_helper = |helper: Code<'_>| {
            let tested = helper.body.indexed_ops().filter_map(|(op, _)| helper.tested_by(op));
            helper.body.ops.len() <= TEST_OPS
                && tested.chain(helper.body.returned()).any(|value| tests_thread_mark(helper, value))
        };
        tests_thread_mark(code, value) || helper.is_some_and(in_helper)
    }

    /// Whether the branch only skips a `lock` or an `unlock`, for a lock that is `null` or a setting that is off.
    pub fn skips_optional_lock(&self, code: Code<'_>, branch: OpIndex) -> bool {
        let body = code.body;
        let (OpKind::Branch(comparison), &[tested, zero]) = (body.op(branch).kind, code.operands(branch))
        else {
            return false;
        };
        let (skip, guarded) = match (comparison, body.successors(body.block_of(branch))) {
            (Comparison::Equal, &[skip, guarded]) | (Comparison::NotEqual, &[guarded, skip]) => {
                (skip, guarded)
            }
            _ => return false,
        };
        let has_no_else = body.successors(guarded) == [skip]
            || (body.ops_of(skip).is_empty() && body.successors(guarded) == body.successors(skip));
        let is_fixed = |field| self.field(field).access.contains(Access::FINAL) || self.is_setting(field);
        let is_lock_itself = || {
            let first = body.ops_of(guarded).next().and_then(|op| code.operands(op).first().copied());
            first.is_some_and(|receiver| {
                let field = self.field_read_by(code, tested);
                body.uncast(receiver) == body.uncast(tested)
                    || (field.is_some() && field == self.field_read_by(code, receiver))
            })
        };
        has_no_else
            && body.ops_of(guarded).any(|op| code.model_at(op).is_some_and(|model| model.lock.is_some()))
            && body.ops_of(guarded).all(|op| code.model_at(op).is_some())
            && match body.value(zero) {
                Value::Null => is_lock_itself(),
                Value::Int(0) => self.field_read_by(code, tested).is_some_and(is_fixed),
                _ => false,
            }
    }
}

/// As in `name.equals("db")`, `flag.get().booleanValue()` or `id == owner`, but not a test for `null`.
fn tests_thread_mark(code: Code<'_>, value: ValueId) -> bool {
    let is_mark = |&input: &ValueId| {
        let maker = code.body.maker(code.body.uncast(input));
        maker.and_then(|op| code.model_at(op)).is_some_and(|model| model.tests == Some(Test::PerThread))
    };
    let is_object =
        code.body.maker(value).and_then(|op| code.callee_at(op)).is_some_and(|it| it.returns_object);
    !is_object
        && !matches!(code.body.value(value), Value::Cast(..))
        && code.body.inputs(value).iter().chain([&value]).any(is_mark)
}
