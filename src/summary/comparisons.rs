//! What a path learns from comparing two values.

use super::facts::Fact;
use super::flow::{Flow, State};
use super::heap::{Obj, Term};
use crate::lift::ir::{Arithmetic, Comparison, Value, ValueId};
use crate::models::{Role, Test};

impl Flow<'_, '_> {
    /// This and the other `assume`s return false if the assumption cannot hold.
    pub(super) fn assume_comparison(
        &mut self,
        comparison: Comparison,
        left: ValueId,
        right: ValueId,
        holds: bool,
        state: &mut State,
    ) -> bool {
        let body = self.code.body;
        if let (Value::Arithmetic(Arithmetic::Compare, left, right), Value::Int(0)) =
            (body.value(left), body.value(right))
        {
            return self.assume_comparison(comparison, left, right, holds, state);
        }
        if let Some(right) = self.constant(right)
            && let Some(left) = self.constant(left)
        {
            return holds == comparison.holds(left, right);
        }
        if let Some(outcome) = self.compare_by_least(comparison, left, right) {
            return holds == outcome;
        }
        if let Some((count, holds_for_zero)) = self.count_against_zero(comparison, left, right) {
            return self.assume(count, holds != holds_for_zero, state);
        }
        let are_equal = match comparison {
            Comparison::Equal => holds,
            Comparison::NotEqual => !holds,
            Comparison::Less => return self.assume_less(left, right, holds, state),
            Comparison::GreaterOrEqual => return self.assume_less(left, right, !holds, state),
            Comparison::Greater => return self.assume_less(right, left, holds, state),
            Comparison::LessOrEqual => return self.assume_less(right, left, !holds, state),
        };
        match (body.value(left), body.value(right)) {
            (_, Value::Int(0) | Value::Null) => self.assume(left, !are_equal, state),
            (Value::Int(0) | Value::Null, _) => self.assume(right, !are_equal, state),
            _ => self.assume_same(left, right, are_equal, state),
        }
    }

    fn assume_less(&mut self, left: ValueId, right: ValueId, is_less: bool, state: &mut State) -> bool {
        let mut known =
            |value| self.is_stateful.then(|| self.steady_object(value))?.filter(|&it| it != Obj::UNKNOWN);
        let Some((left, right)) = known(left).zip(known(right)) else { return true };
        let can_hold = !state.facts.has(Fact::Less(left, right, !is_less));
        state.facts.add(Fact::Less(left, right, is_less));
        can_hold
    }

    /// The outcome, if one side is a field that a model keeps above the constant on the other.
    fn compare_by_least(&self, comparison: Comparison, left: ValueId, right: ValueId) -> Option<bool> {
        let least = |value| self.heap.program.field_model(self.code.static_read(value)?)?.at_least;
        let agreed = |low: bool, high: bool| (low == high).then_some(low);
        if let Some(constant) = self.code.int(right) {
            let least = least(left).filter(|&least| least >= constant)?;
            return agreed(comparison.holds(least, constant), comparison.holds(i64::MAX, constant));
        }
        let constant = self.code.int(left)?;
        let least = least(right).filter(|&least| least >= constant)?;
        agreed(comparison.holds(constant, least), comparison.holds(constant, i64::MAX))
    }

    /// For a comparison that only asks whether a count is zero, as `>= 1` does: the count, and the outcome if it is.
    fn count_against_zero(
        &self,
        comparison: Comparison,
        left: ValueId,
        right: ValueId,
    ) -> Option<(ValueId, bool)> {
        let is_count =
            |value| [Test::Pending, Test::Holds].iter().any(|&test| self.asked_by(value, test).is_some());
        let (count, [zero, one, many]) = match (self.code.int(left), self.code.int(right)) {
            (None, Some(bound)) => (left, [0, 1, i64::MAX].map(|count| comparison.holds(count, bound))),
            (Some(bound), None) => (right, [0, 1, i64::MAX].map(|count| comparison.holds(bound, count))),
            _ => return None,
        };
        (zero != one && one == many && is_count(count)).then_some((count, zero))
    }

    pub(super) fn assume_same(
        &mut self,
        left: ValueId,
        right: ValueId,
        are_same: bool,
        state: &mut State,
    ) -> bool {
        if let (Some(left), Some(right)) = (self.steady_object(left), self.steady_object(right)) {
            let is_constant = |object| match self.heap.term(object) {
                Term::Static(field) => self.heap.program.field_facts(field).is_owned,
                _ => false,
            };
            if left != Obj::UNKNOWN && (left == right || (is_constant(left) && is_constant(right))) {
                return (left == right) == are_same;
            }
            if self.is_stateful && left != Obj::UNKNOWN && right != Obj::UNKNOWN {
                if state.facts.has(Fact::Equal(left, right, !are_same)) {
                    return false;
                }
                state.facts.add(Fact::Equal(left, right, are_same));
            }
        }
        if !self.is_stateful {
            return true;
        }
        for (one, other) in [(left, right), (right, left)] {
            if let Some(task) = self.asked_by(one, Test::State)
                && self.is_final_state(other)
            {
                let task = self.heap.value(self.env, task);
                state.facts.mark_done(task, are_same);
            }
        }
        // Two threads' numbers or names are equal if the threads are.
        let threads = self.asked_by(left, Test::PerThread).zip(self.asked_by(right, Test::PerThread));
        let (left, right) = threads.unwrap_or((left, right));
        let (left, right) = (self.heap.value(self.env, left), self.heap.value(self.env, right));
        for (one, other) in [(left, right), (right, left)] {
            if self.heap.is_current_thread(one) {
                return self.assume_on(other, are_same, state);
            }
        }
        true
    }

    /// The receiver of the call that gave the value, if that call is such a test.
    fn asked_by(&self, value: ValueId, test: Test) -> Option<ValueId> {
        let call = self.code.body.maker(value)?;
        self.code
            .operands(call)
            .first()
            .copied()
            .filter(|_| self.code.model_at(call).is_some_and(|it| it.tests == Some(test)))
    }

    fn is_final_state(&self, value: ValueId) -> bool {
        let model = self.code.static_read(value).and_then(|field| self.heap.program.field_model(field));
        model.is_some_and(|model| model.role == Some(Role::Done))
    }
}
