//! What an op does to the locks that a path holds, by itself or through a helper.

use super::flow::{Flow, State, States};
use super::heap::{Choice, Obj, Objs, Runner};
use super::pairs::{Hold, Lock, LockKind, Thread};
use crate::lift::ir::{Invoke, OpIndex, OpKind, ValueId};
use crate::models::{LockAction, LockEffect, MethodModel, RunsOn, ThreadKind};
use crate::program::Callee;

impl Flow<'_, '_> {
    pub(super) fn monitor(&mut self, op: OpIndex, state: &mut State) {
        let lock = Lock {
            object: self.heap.operand(self.env, self.code.operands(op)[0], op),
            kind: LockKind::Monitor,
        };
        if self.code.body.op(op).kind == OpKind::MonitorEnter {
            self.heap.hold(&mut state.held, lock, self.place(op), Hold::Taken);
        } else if let Some(last) = state
            .held
            .iter()
            .rposition(|held| held.lock.kind == LockKind::Monitor && held.how != Hold::Assumed)
        {
            // Compilers nest monitors, so the last one taken is the one released.
            state.held.edit().remove(last);
        }
    }

    pub(super) fn can_change_locks(&self, op: OpIndex) -> bool {
        let helpers = &self.summariser.helpers;
        self.code
            .callee_at(op)
            .is_some_and(|callee| callee.model().is_some() || helpers.may_be_helper(callee.member))
            || self.summariser.passed_helper(self.code, op).is_some()
    }

    /// For a call of the program's own check: the argument, and what it must be.
    pub(super) fn demand_at(&self, op: OpIndex) -> Option<(ValueId, bool)> {
        let (helpers, demand) = (&self.summariser.helpers, self.heap.program.demand_at(self.code, op)?);
        let check = self.code.callee_at(op).filter(|callee| callee.model().is_none())?.declared?;
        (!helpers.is_helper(check) || helpers.only_tests(check)).then_some(demand)
    }

    pub(super) fn call(&mut self, op: OpIndex, mut state: State) -> States {
        let OpKind::Call(callee, invoke) = self.code.body.op(op).kind else {
            return States::from_buf([state]);
        };
        let callee = self.code.callee(callee);
        self.update_facts(op, &mut state);
        match callee.model() {
            Some(model) if callee.is_replaced_by_model() => self.modelled_call(op, model, state),
            Some(model) if model.tests.is_some() || model.assumes.or(model.cancels).is_some() => {
                self.modelled_call(op, model, state)
            }
            _ if self.summariser.helpers.may_be_helper(callee.member) => match self.opener_of_closed(op) {
                Some(opener) => self.close(op, callee, opener, state),
                None => self.call_helper(op, callee, invoke, state),
            },
            _ if let Some((inner, argument)) = self.summariser.passed_helper(self.code, op) => {
                States::from_buf([self.release_by_argument(op, inner, argument, state)])
            }
            _ => States::from_buf([state]),
        }
    }

    /// Only a release counts. What else the argument learns or takes may rest on its runner's lock, thread or `catch`.
    fn release_by_argument(&mut self, op: OpIndex, inner: &Callee, argument: ValueId, state: State) -> State {
        if !state.holds_explicit_lock() {
            return state;
        }
        let argument = self.heap.operand(self.env, argument, op);
        let choices = self.heap.dispatch(inner, argument);
        match self.run_choices(op, &choices, &[], state.clone()).pop() {
            Some(after) if after.held.len() < state.held.len() => State { held: after.held, ..state },
            _ => state,
        }
    }

    fn call_helper(&mut self, op: OpIndex, callee: &Callee, invoke: Invoke, state: State) -> States {
        let args = self.heap.operands(self.env, op);
        if invoke != Invoke::Virtual {
            return self.run_helper(op, callee.declared, args, state);
        }
        let mut choices = self.heap.dispatch(callee, args[0]);
        let helpers = &self.summariser.helpers;
        let only_tests = |it: &Choice| matches!(it.runner, Runner::Method(it) if helpers.only_tests(it));
        // Each target asks about a thread or a lock of its own.
        let helper = callee.declared.filter(|&method| helpers.is_helper(method));
        if choices.len() > 1
            && choices.iter().any(only_tests)
            && helper.is_none_or(|it| helpers.only_tests(it))
        {
            return States::from_buf([state]);
        }
        // An override of a helper, such as a proxy's, is taken to do to the lock what the helper does.
        let is_it = |choice: &Choice| matches!(choice.runner, Runner::Method(it) if Some(it) == helper);
        if choices.iter().any(is_it) {
            choices.retain(|choice| is_it(choice));
        }
        self.run_choices(op, &choices, &args[1..], state)
    }

    /// For the `close` of a resource that a call in this method has returned with a lock: that call.
    fn opener_of_closed(&self, op: OpIndex) -> Option<OpIndex> {
        let code = self.code;
        let (&[resource], OpKind::Call(_, Invoke::Virtual)) = (code.operands(op), code.body.op(op).kind)
        else {
            return None;
        };
        let opener = code.body.maker(code.body.uncast(resource))?;
        (code.callee_at(op)?.member.name == "close"
            && self.summariser.helpers.may_be_helper(code.callee_at(opener)?.member))
        .then_some(opener)
    }

    /// A lock that it releases under a name that is not held is the one that `opener` took, and never the caller's.
    fn close(&mut self, op: OpIndex, callee: &Callee, opener: OpIndex, state: State) -> States {
        let (earlier, held_before) = (std::mem::take(&mut self.paths.released), state.held.len());
        let mut states = self.call_helper(op, callee, Invoke::Virtual, state);
        let (matched, unmatched): (Vec<_>, Vec<_>) =
            std::mem::replace(&mut self.paths.released, earlier).into_iter().partition(|release| release.1);
        matched.into_iter().for_each(|release| self.paths.release(release));
        let opened = self.place(opener);
        for state in states.iter_mut().filter(|it| !unmatched.is_empty() && it.held.len() == held_before) {
            if let Some(held) = state
                .held
                .iter()
                .rfind(|held| held.at == opened && held.lock.kind.family() == LockKind::Exclusive)
            {
                self.release(held.lock, state);
            }
        }
        states
    }

    /// Follows the first target, if each is a helper or a reference to `unlock`.
    fn run_choices(&mut self, op: OpIndex, choices: &[Choice], rest: &[Obj], mut state: State) -> States {
        let mut targets = Vec::new();
        for choice in choices {
            let (callee, mut args) = match choice.runner {
                Runner::Lambda => self
                    .heap
                    .lambda_call(choice.receiver)
                    .map_or((None, Objs::new()), |(callee, _, args)| (Some(callee), args)),
                _ => (None, Objs::from_slice(&[choice.receiver])),
            };
            args.extend_from_slice(rest);
            let method = if let Runner::Method(method) = choice.runner {
                Some(method)
            } else {
                callee.and_then(|callee| callee.declared)
            };
            let release = callee
                .and_then(|callee| callee.model()?.lock)
                .filter(|effect| effect.action == LockAction::Release);
            if release.is_none() && !method.is_some_and(|method| self.summariser.helpers.is_helper(method)) {
                return States::from_buf([state]);
            }
            targets.push((method, release, args));
        }
        match targets.into_iter().next() {
            Some((_, Some(release), args)) => {
                let lock = args.first().and_then(|&object| self.heap.lock_of(release, object));
                lock.into_iter().for_each(|lock| self.release(lock, &mut state));
                States::from_buf([state])
            }
            Some((method, None, args)) => self.run_helper(op, method, args, state),
            None => States::from_buf([state]),
        }
    }

    fn release(&mut self, lock: Lock, state: &mut State) {
        let was_held = self.heap.release(&mut state.held, lock);
        self.paths.release(was_held.map_or((lock, false), |held| (held.lock, held.how != Hold::Assumed)));
    }

    fn modelled_call(&mut self, op: OpIndex, model: &MethodModel, mut state: State) -> States {
        if let Some(effect) = model.lock {
            return self.lock_call(op, effect, state);
        }
        if let Some(runs) = &model.runs
            && let Some(handle) = runs.handle
            && (runs.on == RunsOn::Caller || (runs.on, state.thread) == (RunsOn::UiOrCaller, Thread::Ui))
        {
            // Another thread may be running a task that is shared.
            let task = self.heap.model_operand(self.env, op, handle);
            state.facts.mark_done(task, self.heap.is_local(task));
        }
        if let Some(runs) = model.runs.as_ref().filter(|runs| {
            runs.on == RunsOn::Caller
                && !runs.if_declared
                && !runs.getters
                && state.held.iter().any(|held| held.lock.kind != LockKind::Monitor)
        }) {
            let task = self.heap.model_operand(self.env, op, runs.task);
            let choices = self.heap.task_runners(task, &runs.methods);
            return self.run_choices(op, &choices, &[], state);
        }
        let mut is_possible = true;
        if let Some(kind @ (ThreadKind::Ui | ThreadKind::Background)) = model.asserts {
            is_possible = state.assume_ui(kind == ThreadKind::Ui);
        }
        if let Some(value) = model.assumes.and_then(|operand| self.code.operand(op, operand)) {
            is_possible &= self.assume(value, true, &mut state);
        }
        if let Some(awaited) =
            model.awaited_end().filter(|_| model.awaits.is_some_and(|it| it.releases.is_none()))
        {
            state.facts.mark_done(
                self.heap.model_operand(self.env, op, awaited),
                model.is_busy_wait() || model.blocks.is_some_and(|blocks| blocks.timeout.is_none()),
            );
        }
        if let Some(future) = model.completed() {
            state.facts.mark_done(self.heap.model_operand(self.env, op, future), true);
        }
        is_possible.then_some(state).into_iter().collect()
    }

    /// Whether a loop makes the call in each turn, tests for `null` apart.
    fn is_for_each(&self, op: OpIndex) -> bool {
        self.code.body.block_at(op).in_loop() && self.code.body.tests_before(op) == 1
    }

    /// Releases the held locks of a list that was made for the call, as in `unlockAll(a, b)`. False if it has none.
    fn releases_list(&mut self, effect: LockEffect, element: Lock, state: &mut State) -> bool {
        if state.held.iter().any(|held| held.lock == element) {
            return false;
        }
        let listed = self.heap.local_elements(element.object).into_iter().filter(|&it| it != Obj::UNKNOWN);
        let mut locks: Vec<Lock> = listed.filter_map(|object| self.heap.lock_of(effect, object)).collect();
        locks.retain(|&lock| state.held.iter().any(|held| self.heap.is_same_lock(held.lock, lock)));
        locks.iter().for_each(|&lock| self.release(lock, state));
        !locks.is_empty()
    }

    /// Whether it wants to write under a read lock that an earlier op of this method has taken.
    fn waits_for_itself(&self, op: OpIndex, lock: Lock, state: &State) -> bool {
        let holds = |kind| state.held.iter().find(|held| held.lock == Lock { kind, ..lock });
        lock.kind == LockKind::Write
            && holds(LockKind::Write).is_none()
            && holds(LockKind::Read).is_some_and(|held| {
                held.at.op.is_some_and(|taken| {
                    taken < op && !(taken..op).any(|it| self.summariser.may_release(self.code, it))
                })
            })
    }

    fn lock_call(&mut self, op: OpIndex, effect: LockEffect, mut state: State) -> States {
        let object = self
            .code
            .operand(op, effect.on)
            .map_or(Obj::UNKNOWN, |value| self.heap.operand(self.env, value, op));
        let Some(lock) =
            (effect.action != LockAction::During).then(|| self.heap.lock_of(effect, object)).flatten()
        else {
            return States::from_buf([state]);
        };
        if lock.kind == LockKind::Read && self.code.is_counted_step(op) {
            return States::from_buf([state]);
        }
        let how = if effect.reentrant { Hold::Taken } else { Hold::TakenOnce };
        let mut failed = None;
        match effect.action {
            LockAction::Release if self.is_for_each(op) && self.releases_list(effect, lock, &mut state) => {}
            LockAction::Release => self.release(lock, &mut state),
            LockAction::Assert => self.heap.hold(&mut state.held, lock, self.place(op), Hold::Assumed),
            // The thread stays here, which is the finding. What would follow is no leak.
            LockAction::Acquire
                if self.keeps_exits && self.depth == 0 && self.waits_for_itself(op, lock, &state) =>
            {
                return States::new();
            }
            action => {
                if action == LockAction::Try {
                    let result = self.code.body.op(op).result;
                    failed.insert(state.clone()).facts.set_value(result, false);
                    state.facts.set_value(result, true);
                }
                state.facts.set_object(self.heap.bare(object), true);
                self.heap.hold(&mut state.held, lock, self.place(op), how);
            }
        }
        std::iter::once(state).chain(failed).collect()
    }
}
