//! The ways by which a path leaves its method, or goes to a handler.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::blocks::Blocks;
use super::flow::{Flow, State};
use super::heap::Obj;
use super::held::HeldSet;
use super::pairs::{Held, LockKind, Thread};
use crate::lift::ir::{BlockIndex, OpIndex, OpKind, Value, ValueId};
use crate::limits::VIEWS;
use crate::models::MethodModel;
use crate::program::Callee;

/// One way out of a method.
#[derive(Clone, Debug)]
pub struct Exit {
    pub op: OpIndex,
    pub kind: ExitKind,
    /// The way here needs an unchecked exception, or a helper left in doubt whether a lock is held.
    pub is_after_surprise: bool,
    /// If the result is true, or there is none: the futures that this shows to be done.
    pub done: Vec<Obj>,
    pub held: HeldSet,
    pub thread: Thread,
    /// Whether the result is true or an object, as against false, zero or `null`.
    pub result: Option<bool>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ExitKind {
    Return,
    Throw,
    /// A call that is declared to throw, in a method that is too.
    CheckedException,
    /// A loop is back at the op that took a lock which it still holds. A worker's loop may have no other way out.
    NextTurn,
    UncheckedException,
}

impl Flow<'_, '_> {
    /// Releasing a lock, getting hold of the lock to release, and taking one without interruption never fail.
    pub(super) fn can_throw(&self, op: OpIndex) -> bool {
        let Some(callee) = self.code.callee_at(op) else {
            return self.code.body.op(op).kind == OpKind::Throw;
        };
        let (program, operands) = (self.heap.program, self.code.operands(op));
        let is_release = callee.model().is_some_and(|model| model.releases_lock() || model.tests.is_some());
        let is_view = callee.model().is_some_and(MethodModel::gives_view);
        let is_helper = || self.summariser.helpers.may_be_helper(callee.member);
        let gives_lock = || {
            let later = (op + 1..self.code.body.ops.len() as OpIndex).take(VIEWS);
            later
                .filter(|&it| self.summariser.may_release(self.code, it))
                .any(|release| self.code.chain_before(release).any(|it| it == op))
        };
        let throws = || match callee.declared {
            Some(method) => {
                (program.has_body(method) || !(is_helper() || gives_lock())) && program.throws_checked(method)
            }
            None => callee.model().is_some_and(|model| model.throws == Some(true)),
        };
        let is_getter = operands.len() <= 1 && callee.declared.is_some() && callee.returns_object;
        let is_sure = callee.model().is_some_and(MethodModel::surely_takes_lock)
            && !callee.declared.is_some_and(|method| program.throws_checked(method));
        !is_release && !is_view && !is_sure && (!(is_getter || is_helper()) || throws())
    }

    /// Goes to the handlers, with the locks marked for which an exception from the op is a surprise.
    pub(super) fn throw_to(&self, handlers: &[BlockIndex], op: OpIndex, state: &State, blocks: &mut Blocks) {
        let code = self.code;
        let is_missing = |callee: &Callee| callee.declared.is_none() && callee.model().is_none();
        if self.keeps_exits && self.depth == 0 && code.callee_at(op).is_some_and(is_missing) {
            for &handler in handlers {
                // A handler round a `lockInterruptibly` is there for that, whatever missing code may declare.
                let is_for_acquisition = |taken: OpIndex| {
                    code.callee_at(taken).is_some_and(|callee| self.throws_checked(callee))
                        && code.body.handlers(code.body.block_of(taken)).contains(&handler)
                };
                blocks
                    .arrive(handler, &state.surprised_at(|held| held.at.op.is_some_and(is_for_acquisition)));
            }
        } else {
            let is_surprise = self.keeps_exits && self.throws_only_unchecked(op);
            let state = state.surprised_at(|_| is_surprise);
            handlers.iter().for_each(|&handler| blocks.arrive(handler, &state));
        }
    }

    fn throws_checked(&self, callee: &Callee) -> bool {
        match callee.declared {
            Some(method) => self.heap.program.throws_checked(method),
            None => callee.model().is_some_and(MethodModel::throws_checked),
        }
    }

    fn throws_only_unchecked(&self, op: OpIndex) -> bool {
        self.code.callee_at(op).is_some_and(|callee| match (callee.declared, callee.model()) {
            (Some(method), _) => !self.heap.program.throws_checked(method),
            (None, model) => model.is_some_and(MethodModel::throws_only_unchecked),
        })
    }

    /// `None` if the method cannot be left at the op.
    fn exit_kind(&self, op: OpIndex) -> Option<ExitKind> {
        let (program, body) = (self.heap.program, self.code.body);
        // The end of a `finally` block throws what it caught, which is none of these.
        let is_own = |&thrown: &ValueId| {
            let thrown = body.uncast(thrown);
            matches!(
                body.value(thrown),
                Value::Result(_) | Value::Field(..) | Value::Static(_) | Value::Param(_)
            ) && !self.code.is_for_impossible_case(thrown)
        };
        Some(match body.op(op).kind {
            OpKind::Return => ExitKind::Return,
            OpKind::Throw if !body.block_at(op).is_rare() && self.code.operands(op).iter().any(is_own) => {
                ExitKind::Throw
            }
            OpKind::Throw => ExitKind::UncheckedException,
            OpKind::Call(..) if program.throws_at(self.code, op) => ExitKind::Throw,
            OpKind::Call(callee, _) if self.can_throw(op) => {
                match self.throws_checked(self.code.callee(callee)) && program.throws_checked(self.code.id) {
                    true => ExitKind::CheckedException,
                    false => ExitKind::UncheckedException,
                }
            }
            _ => return None,
        })
    }

    /// Whether the handlers only throw again what they catch and release no lock, as those of a `synchronized` block.
    fn only_pass_on(&self, handlers: &[BlockIndex]) -> bool {
        let body = self.code.body;
        let intervenes = |op| match body.op(op).kind {
            OpKind::Throw => self.exit_kind(op) == Some(ExitKind::Throw),
            _ => self.summariser.may_release(self.code, op),
        };
        let (mut seen, mut pending) = (FxHashSet::default(), handlers.to_vec());
        while let Some(block) = pending.pop() {
            if !body.blocks[usize::from(block)].only_throws() || body.ops_of(block).any(intervenes) {
                return false;
            }
            pending.extend(body.edges(block).iter().filter(|&&next| seen.insert(next)));
        }
        true
    }

    /// [`Flow::exit_kind`] for an op inside `handlers`, as one path gets there.
    fn way_out(&self, op: OpIndex, handlers: &[BlockIndex], state: &State) -> Option<ExitKind> {
        let is_return = self.code.body.op(op).kind == OpKind::Return;
        if state.held.iter().any(|held| held.at.op == Some(op) && held.lock.kind != LockKind::Monitor) {
            Some(ExitKind::NextTurn)
        } else if is_return || handlers.is_empty() {
            self.exit_kind(op)
        } else if state.holds_explicit_lock() {
            self.exit_kind(op)
                .filter(|&kind| kind != ExitKind::UncheckedException && self.only_pass_on(handlers))
        } else {
            None
        }
    }

    pub(super) fn note_exit(&mut self, op: OpIndex, handlers: &[BlockIndex], state: &State) {
        let Some(kind) = self.way_out(op, handlers, state) else { return };
        let operand = self.code.operands(op).first().copied();
        let is_test = self.code.method.descriptor.ends_with(")Z");
        let exit = |state: State, result| {
            let is_after_surprise = state.held.iter().any(|held| state.facts.is_surprised(held.lock.object));
            let done = state
                .facts
                .done()
                .filter(|_| operand.is_none() || (is_test && result == Some(true)))
                .collect();
            Exit { op, kind, is_after_surprise, done, held: state.held, thread: state.thread, result }
        };
        match operand.filter(|_| kind == ExitKind::Return) {
            // The result may be a test that nothing has branched on yet.
            Some(value) if is_test => {
                for truth in [true, false] {
                    let mut state = state.clone();
                    if self.assume(value, truth, &mut state) {
                        self.paths.exits.push(exit(state, Some(truth)));
                    }
                }
            }
            value => {
                let result = value.and_then(|value| self.truth(value, state));
                self.paths.exits.push(exit(state.clone(), result));
            }
        }
    }
}

impl State {
    fn surprised_at(&self, is_it: impl Fn(&Held) -> bool) -> Cow<'_, State> {
        let mut state = Cow::Borrowed(self);
        for held in self.held.iter().filter(|held| is_it(held)) {
            state.to_mut().facts.mark_surprised(held.lock.object);
        }
        state
    }
}
