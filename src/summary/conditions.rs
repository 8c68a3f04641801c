//! Which way a branch can go: constant arguments, flags, `tryLock` results and thread tests.

use smallvec::SmallVec;

use super::facts::{Fact, Facts};
use super::flow::{Flow, State};
use super::heap::{Number, Obj, Term};
use super::held::HeldSet;
use super::pairs::{Hold, Lock, LockKind, Thread};
use super::phis::Phis;
use crate::lift::ir::{
    Access, Arithmetic, BlockIndex, Comparison, Invoke, OpIndex, OpKind, UNKNOWN, Value, ValueId,
};
use crate::models::Test;
use crate::program::{FieldId, FieldInfo};

impl Flow<'_, '_> {
    /// Forgets what the op outdates, and notes the flag that it sets.
    pub(super) fn update_facts(&mut self, op: OpIndex, state: &mut State) {
        if let (OpKind::SetFlag(slot), &[value]) = (self.code.body.op(op).kind, self.code.operands(op)) {
            self.decide_phis(slot, value, state);
        }
        let (code, facts) = (self.code, &mut state.facts);
        match code.body.op(op).kind {
            OpKind::SetFlag(slot) => {
                facts.forget(|fact| matches!(fact, Fact::Flag(known, _) if known == slot));
                if let &[value] = code.operands(op)
                    && value != UNKNOWN
                {
                    facts.add(Fact::Flag(slot, value));
                }
            }
            OpKind::PutField(field) | OpKind::PutStatic(field) => {
                let is_written =
                    |object| self.heap.term(self.heap.bare(object)).field() == Some(code.field(field));
                facts.forget(
                    |fact| matches!(fact, Fact::Object(object, _) | Fact::Done(object) if is_written(object)),
                );
            }
            OpKind::Call(..) => {
                let result = code.body.op(op).result;
                let is_written = |object| {
                    let callee = code.callee_at(op).and_then(|callee| callee.declared);
                    callee.is_some_and(|callee| self.heap.is_replaced_in(callee, object))
                };
                let model = || code.model_at(op);
                let is_outdated = |object, field, truth: bool| {
                    // Other threads change fields while this one waits.
                    let waits =
                        || model().is_some_and(|model| model.blocks.is_some() || model.lock.is_some());
                    let is_changed =
                        || is_written(object) || model().is_some_and(|model| model.awaits.is_some());
                    // A flag that decides a `lock` and its `unlock` is mostly a copy, so exits go by its first value.
                    (!truth && waits())
                        || (!self.keeps_exits && self.heap.program.can_turn(field, truth) && is_changed())
                };
                facts.forget(|fact| match fact {
                    Fact::Value(value, _) | Fact::Token(value) => value == result,
                    Fact::Object(object, truth) => {
                        self.heap.term(object).field().is_some_and(|field| is_outdated(object, field, truth))
                    }
                    Fact::Done(future) => is_written(future),
                    _ => false,
                });
            }
            _ => {}
        }
    }

    /// Paths that set a flag in different places still agree on its truth where they meet.
    fn decide_phis(&mut self, slot: u16, value: ValueId, state: &mut State) {
        let (body, truth) =
            (self.code.body, self.truth(value, state).or_else(|| self.only_answer(value, state)));
        let phis = self.phis.get_or_insert_with(|| Phis::new(body));
        let mut others = SmallVec::<[_; 4]>::from_slice(phis.in_slot(slot));
        let mut carriers = SmallVec::<[ValueId; 4]>::from_slice(&[value]);
        // In a loop the value also gets to phis that come before it.
        while let Some(index) = others.iter().position(|phi| {
            value == UNKNOWN || body.list(phi.inputs).iter().any(|input| carriers.contains(input))
        }) {
            let phi = others.remove(index);
            carriers.push(phi.value);
            match phi.outlives_slot {
                true => state.facts.set_for_next_turn(phi.value, truth),
                false => state.facts.renew_value(phi.value, truth.filter(|_| phi.is_read)),
            }
        }
    }

    /// Decides the phis of a loop's head that [`Flow::decide_phis`] must leave as they are until then.
    pub(super) fn begin_turn(&self, head: BlockIndex, facts: &mut Facts) {
        let outliving = self.phis.iter().flat_map(Phis::outliving);
        for phi in outliving.filter(|phi| self.code.body.block_of_phi(phi.inputs) == head) {
            facts.renew_value(phi.value, facts.known(|truth| Fact::NextTurn(phi.value, truth)));
        }
    }

    /// For the result of a test that nothing has branched on yet: its truth, if the path allows only one.
    fn only_answer(&mut self, value: ValueId, state: &State) -> Option<bool> {
        let test = self.code.body.maker(value)?;
        self.code.model_at(test)?.tests?;
        let [if_true, if_false] =
            [true, false].map(|truth| self.assume_test(test, truth, &mut state.clone()));
        (if_true != if_false).then_some(if_true)
    }

    /// Calls `take` with the index of each successor that the branch or switch can go to.
    pub(super) fn branch(&mut self, op: OpIndex, mut state: State, take: &mut impl FnMut(usize, &State)) {
        let operands = self.code.operands(op);
        let OpKind::Branch(comparison) = self.code.body.op(op).kind else {
            return self.open_cases(op, &state).into_iter().for_each(|edge| take(edge, &state));
        };
        if !self.is_stateful && self.is_opaque(operands[0]) {
            return (0..2).for_each(|edge| take(edge, &state));
        }
        let mut jumped = state.clone();
        let can_jump = self.assume_comparison(comparison, operands[0], operands[1], true, &mut jumped);
        let can_go_on = self.assume_comparison(comparison, operands[0], operands[1], false, &mut state);
        // A class whose locks are optional has them on when threads share it.
        let is_optional =
            can_jump && can_go_on && self.is_stateful && self.heap.program.skips_optional_lock(self.code, op);
        self.paths.has_optional_lock |= is_optional;
        if can_jump && !(is_optional && comparison == Comparison::Equal) {
            take(0, &jumped);
        }
        if can_go_on && !(is_optional && comparison == Comparison::NotEqual) {
            take(1, &state);
        }
    }

    /// Whether only flags and the results of calls could say anything about the value.
    fn is_opaque(&self, value: ValueId) -> bool {
        match self.code.body.value(value) {
            Value::Unknown | Value::Element { .. } | Value::Phi { .. } => true,
            Value::Arithmetic(kind, ..) => !matches!(kind, Arithmetic::Compare | Arithmetic::LeftOut),
            Value::Result(made) => {
                !self.code.allocates(made.op) && self.code.equals_constant(value).is_none()
            }
            Value::Field(_, field) => !self.heap.program.field_facts(self.code.field(field)).is_stable,
            _ => false,
        }
    }

    /// The indices of the successors that a branch or a switch can go to, if constants may decide.
    pub(super) fn ways_on(&mut self, op: OpIndex) -> Option<SmallVec<[usize; 2]>> {
        let body = self.code.body;
        let is_decidable = |value: ValueId| match body.value(value) {
            Value::Param(index) => self
                .heap
                .env(self.env)
                .args
                .get(usize::from(index))
                .is_some_and(|&arg| !matches!(self.heap.term(arg), Term::Param(..))),
            Value::Field(_, field) => self.heap.program.field_facts(self.code.field(field)).is_stable,
            Value::Static(field) => {
                let (program, field) = (self.heap.program, self.code.field(field));
                program.field_facts(field).is_stable || program.field_model(field).is_some()
            }
            Value::InstanceOf(..) => true,
            _ => false,
        };
        if !self.code.tested_by(op).is_some_and(is_decidable) {
            return None;
        }
        let mut edges = SmallVec::<[usize; 2]>::new();
        self.branch(op, State::new(HeldSet::default(), Thread::Unknown), &mut |edge, _| edges.push(edge));
        (!edges.is_empty()).then_some(edges)
    }

    pub(super) fn constant(&mut self, value: ValueId) -> Option<i64> {
        match self.code.body.value(value) {
            Value::Int(_) | Value::Long(_) => self.code.int(value),
            Value::Null | Value::Result(_) | Value::Phi { .. } => None,
            _ => self.steady_object(value).and_then(|object| self.heap.int(object)),
        }
    }

    fn open_cases(&mut self, switch: OpIndex, state: &State) -> SmallVec<[usize; 4]> {
        let (code, subject) = (self.code, self.code.operands(switch)[0]);
        let key = self.key_of_switch(subject);
        code.open_cases(switch, |label| match code.body.value(label) {
            Value::Int(number) => key.map(|key| key == i64::from(number)),
            Value::Null => self.truth(subject, state).map(|is_object| !is_object),
            Value::Text(name) if let Some(constant) = self.steady_static(subject) => {
                self.heap.program.is_constant_named(code, subject, constant, name)
            }
            Value::InstanceOf(..) => self.truth(label, state).filter(|fits| !fits),
            _ => None,
        })
    }

    fn key_of_switch(&mut self, key: ValueId) -> Option<i64> {
        let Some(value) = self.code.enum_behind(key) else { return self.constant(key) };
        let constant = self.steady_static(value)?;
        self.heap.program.key_of_constant(self.code, key, constant)
    }

    /// The static field whose object the value is known to be.
    fn steady_static(&mut self, value: ValueId) -> Option<FieldId> {
        let object = self.steady_object(value)?;
        if let Term::Static(field) = self.heap.term(object) { Some(field) } else { None }
    }

    /// The object, if it is cheap to tell and can change only to `null` while the method runs.
    #[inline]
    pub(super) fn steady_object(&mut self, value: ValueId) -> Option<Obj> {
        let is_steady = match self.code.body.value(self.code.body.uncast(value)) {
            Value::Int(_) | Value::Long(_) | Value::Null | Value::Param(_) => true,
            Value::Arithmetic(kind, ..) => kind == Arithmetic::LeftOut,
            Value::Field(_, field) | Value::Static(field) => {
                self.heap.program.field_facts(self.code.field(field)).is_stable
            }
            _ => false,
        };
        is_steady.then(|| self.heap.value(self.env, value)).map(|object| self.heap.bare(object))
    }

    /// The object that a fact about `value` is kept under, so that it holds for another read too.
    fn subject(&mut self, value: ValueId) -> Option<Obj> {
        let is_path =
            matches!(self.code.body.value(value), Value::Field(..) | Value::Static(_) | Value::Phi { .. });
        self.steady_object(value).or_else(|| {
            let object = (self.is_stateful && is_path).then(|| self.heap.value(self.env, value))?;
            let is_number =
                matches!(self.heap.term(object), Term::Local(..)) && self.heap.type_of(object).is_none();
            (!is_number).then(|| self.heap.bare(object))
        })
    }

    /// What a phi is on this path, if a flag says.
    fn resolved(&self, value: ValueId, state: &State) -> ValueId {
        let body = self.code.body;
        let value = body.uncast(value);
        let Value::Phi { slot, .. } = body.value(value) else { return value };
        let is_stale = || self.phis.iter().flat_map(Phis::outliving).any(|phi| phi.value == value);
        let flag = state.facts.flag_in(slot).filter(|_| !is_stale());
        let inputs = |value| {
            if matches!(body.value(value), Value::Phi { .. }) { body.inputs(value) } else { SmallVec::new() }
        };
        let is_input = |&flag: &ValueId| {
            inputs(value).iter().any(|&input| {
                input == flag
                    || inputs(input).iter().any(|&deeper| deeper == flag || inputs(deeper).contains(&flag))
            })
        };
        flag.filter(is_input).unwrap_or(value)
    }

    pub(super) fn truth(&mut self, value: ValueId, state: &State) -> Option<bool> {
        let (program, code) = (self.heap.program, self.code);
        let (merged, value) = (value, self.resolved(value, state));
        if let Some(known) = [value, merged].into_iter().find_map(|value| state.facts.truth_of(value)) {
            return Some(known);
        }
        match code.body.value(value) {
            Value::Result(_) if let Some((other, constant)) = code.equals_constant(value) => {
                let other = self.steady_static(other)?;
                return [other, constant]
                    .into_iter()
                    .all(|field| program.is_one_of_a_kind(field))
                    .then_some(other == constant);
            }
            Value::Result(made) => return code.allocates(made.op).then_some(true),
            Value::Param(_) if code.is_this(value) => return Some(true),
            // Assertions are taken to be on, since they say what the caller must have done.
            Value::Static(field) if is_assertion_switch(program.field(code.field(field))) => {
                return Some(false);
            }
            Value::InstanceOf(inner, class) => {
                let object = self.steady_object(inner)?;
                let &[made] = &self.heap.definitions(object)[..] else { return None };
                let exact = self.heap.made_class(made)?;
                return (!program.may_be(exact, code.type_name(class))).then_some(false);
            }
            _ => {}
        }
        let object = self.subject(value)?;
        let is_merged = matches!(code.body.value(value), Value::Phi { .. });
        match self.heap.term(object) {
            Term::Int(int) if !is_merged => Some(int != Number(0)),
            Term::Null => Some(false),
            _ if !is_merged && self.heap.is_never_null(object) && !self.heap.may_be_null(self.env, value) => {
                Some(true)
            }
            _ if self.depth == 0 && self.leads_to_held_lock(value, state) => Some(true),
            _ => state.facts.known(|truth| Fact::Object(object, truth)),
        }
    }

    /// Whether the value is an argument without which a lock that is held could not have been taken.
    fn leads_to_held_lock(&self, value: ValueId, state: &State) -> bool {
        let code = self.code;
        let holder = |&value: &ValueId| match code.body.value(value) {
            Value::Field(holder, _) | Value::Cast(holder, _) => Some(holder),
            _ => None,
        };
        let receiver = |op| {
            code.operands(op)
                .first()
                .copied()
                .filter(|_| !matches!(code.body.op(op).kind, OpKind::Call(_, Invoke::Static)))
        };
        let taken = state.held.iter().filter(|held| {
            held.how == Hold::Taken && held.lock.kind.is_real() && held.at.frame == self.frame
        });
        matches!(code.body.value(value), Value::Param(_))
            && taken
                .filter_map(|held| held.at.op)
                .any(|op| std::iter::successors(receiver(op), holder).any(|it| it == value))
    }

    pub(super) fn assume(&mut self, value: ValueId, truth: bool, state: &mut State) -> bool {
        if let Some(known) = self.truth(value, state) {
            return known == truth;
        }
        let value = self.resolved(value, state);
        let is_nullable = matches!(self.code.body.value(value), Value::Phi { .. });
        match self.code.body.value(value) {
            Value::Result(made) if self.is_stateful => {
                if !self.code.is_only_branched_on(made.op) {
                    state.facts.set_value(value, truth);
                }
                return self.assume_test(made.op, truth, state);
            }
            Value::InstanceOf(tested, class) if !truth => {
                return !self.is_own_thread_of_class(tested, self.code.type_name(class), state);
            }
            _ if is_nullable && !truth => {}
            Value::Field(_, field) | Value::Static(field)
                if !truth
                    && matches!(state.thread, Thread::Serial(_))
                    && self
                        .heap
                        .program
                        .field(self.code.field(field))
                        .type_name()
                        .is_some_and(|it| self.heap.program.is_thread_type(it))
                    && self.subject(value).is_some_and(|thread| self.is_own_thread(thread, state)) =>
            {
                return false;
            }
            _ => self.subject(value).into_iter().for_each(|object| state.facts.set_object(object, truth)),
        }
        true
    }

    fn assume_test(&mut self, op: OpIndex, truth: bool, state: &mut State) -> bool {
        let operands = self.code.operands(op);
        let Some(test) = self.code.model_at(op).and_then(|model| model.tests) else { return true };
        let first = operands.first().map_or(Obj::UNKNOWN, |&value| self.heap.value(self.env, value));
        match (test, operands) {
            (Test::UiThread, _) => state.assume_ui(truth),
            (Test::CurrentThread, _) => self.assume_on(first, truth, state),
            (Test::Same, &[left, right, ..]) => self.assume_same(left, right, truth, state),
            (Test::Done | Test::Pending, _) => {
                state.facts.mark_done(first, truth == (test == Test::Done));
                true
            }
            (Test::Holds, _) => {
                let is_monitor = matches!(self.code.body.op(op).kind, OpKind::Call(_, Invoke::Static));
                let lock = if is_monitor {
                    Lock { object: first, kind: LockKind::Monitor }
                } else {
                    self.heap.explicit_lock(first, LockKind::Exclusive)
                };
                let is_held = self.holds_for_writing(state, lock);
                // Under another name it is held already, and a release that follows is meant for that hold.
                if truth && (is_monitor || self.heap.entry_released_by(&state.held, lock).is_none()) {
                    self.heap.hold(&mut state.held, lock, self.place(op), Hold::Assumed);
                }
                truth || !is_held
            }
            (Test::Locked, _) => {
                let lock = self.heap.explicit_lock(first, LockKind::Exclusive);
                truth || !self.holds_for_writing(state, lock)
            }
            _ => true,
        }
    }

    /// A test that is asked of a read-write lock itself is about its write lock.
    fn holds_for_writing(&self, state: &State, lock: Lock) -> bool {
        let kind = if lock.kind == LockKind::Exclusive { LockKind::Write } else { lock.kind };
        self.heap.reentered(&state.held, Lock { kind, ..lock }).is_some()
    }
}

/// The field that compilers make for `assert`, which is true while assertions are off.
fn is_assertion_switch(field: &FieldInfo) -> bool {
    field.descriptor == "Z" && field.access.contains(Access::SYNTHETIC | Access::FINAL)
}
