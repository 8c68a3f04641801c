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
        if let Some((value, comparison, bound)) = self.against_literal(comparison, left, right) {
            let outcome = |number| comparison.holds(number, bound);
            // From its least value up, the field gives one outcome.
            if let Some(least) = self.least(value).filter(|&least| least >= bound)
                && outcome(least) == outcome(i64::MAX)
            {
                return holds == outcome(least);
            }
            // It only asks whether a count is zero, as `>= 1` does.
            if outcome(0) != outcome(1) && outcome(1) == outcome(i64::MAX) && self.is_count(value) {
                return self.assume(value, holds != outcome(0), state);
            }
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

    /// The comparison with its literal on the right, if it has one.
    fn against_literal(
        &self,
        comparison: Comparison,
        left: ValueId,
        right: ValueId,
    ) -> Option<(ValueId, Comparison, i64)> {
        match self.code.int(right) {
            Some(bound) => Some((left, comparison, bound)),
            None => Some((right, comparison.swapped(), self.code.int(left)?)),
        }
    }

    /// What a model says that the static field is never below.
    fn least(&self, value: ValueId) -> Option<i64> {
        self.heap.program.field_model(self.code.static_read(value)?)?.at_least
    }

    fn is_count(&self, value: ValueId) -> bool {
        [Test::Pending, Test::Holds].iter().any(|&test| self.asked_by(value, test).is_some())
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
