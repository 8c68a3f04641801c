//! What a call of a helper does to its caller's path. Helpers call helpers, so each run is remembered.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::facts::Facts;
use super::flow::{Exit, Flow, Paths, Released, State, States};
use super::heap::{Env, EnvData, Obj, Objs};
use super::held::HeldSet;
use super::helpers::outcomes;
use super::pairs::{FrameId, Held, Lock, Place, Thread};
use crate::lift::ir::OpIndex;
use crate::limits::LOCKING_DEPTH;
use crate::program::MethodId;

/// Where a helper takes its locks, until its caller puts them down to the call.
pub(super) const IN_HELPER: Place = Place { frame: FrameId(u32::MAX), op: Some(0) };

#[derive(Default)]
pub(super) struct HelperRuns(FxHashMap<Start, Rc<Effect>>);

/// All that a run depends on. The places of `held` are relative, so that calls in other places share it.
#[derive(PartialEq, Eq, Hash)]
struct Start {
    env: Env,
    thread: Thread,
    depth: u8,
    held: SmallVec<[Held; 4]>,
}

struct Effect {
    outcomes: SmallVec<[Exit; 1]>,
    released: Released,
    has_optional_lock: bool,
}

impl HelperRuns {
    pub fn clear(&mut self) {
        self.0 = FxHashMap::default();
    }
}

impl Flow<'_, '_> {
    /// The states after a method that returns with other locks held, or knows its thread.
    pub(super) fn run_helper(
        &mut self,
        op: OpIndex,
        target: Option<MethodId>,
        args: Objs,
        state: State,
    ) -> States {
        let is_followed =
            |&method: &MethodId| self.depth < LOCKING_DEPTH && self.summariser.helpers.is_helper(method);
        let Some(method) = target.filter(is_followed) else { return States::from_buf([state]) };
        if !self.keeps_exits && self.summariser.helpers.only_releases(method) && !state.holds_explicit_lock()
        {
            return States::from_buf([state]);
        }
        let run = self.heap.env(self.env).run;
        let env = self.heap.intern_env(EnvData { method, args, run, call: Obj::UNKNOWN });
        let call = self.place(op);
        let relative = |(index, held): (u32, &Held)| {
            let at = Place { frame: FrameId(index), op: held.at.op.map(|_| 0) };
            Held { at: if held.at == call { IN_HELPER } else { at }, ..*held }
        };
        let held = (0..).zip(state.held.iter()).map(relative).collect();
        let effect = self.effect(Start { env, thread: state.thread, depth: self.depth + 1, held });
        effect.released.iter().for_each(|&release| self.paths.release(release));

        self.paths.has_optional_lock |= effect.has_optional_lock;
        let after = |exit: &Exit| {
            let absolute = |held: &Held| Held {
                at: if held.at == IN_HELPER { call } else { state.held[held.at.frame.0 as usize].at },
                ..*held
            };
            let facts = self.facts_after(op, method, &effect, exit, &state);
            State { held: exit.held.iter().map(absolute).collect(), thread: exit.thread, facts }
        };
        effect.outcomes.iter().map(after).collect()
    }

    fn facts_after(
        &self,
        op: OpIndex,
        method: MethodId,
        effect: &Effect,
        exit: &Exit,
        before: &State,
    ) -> Facts {
        let (mut facts, result) = (before.facts.clone(), self.code.body.op(op).result);
        let taken = || exit.held.iter().filter(|held| held.at == IN_HELPER).map(|held| held.lock.object);
        exit.done.iter().for_each(|&future| facts.mark_done(future, true));
        match exit.result {
            Some(false) => facts.set_value(result, false),
            _ if exit.held.len() > before.held.len() && self.tells_of_lock(op, method, effect, before) => {
                facts.set_token(result);
                taken().for_each(|object| facts.set_object(self.heap.bare(object), true));
            }
            Some(true) => facts.set_value(result, true),
            None => {}
        }
        // The caller may skip its `unlock` by the same test as the helper's.
        taken().filter(|_| effect.has_optional_lock).for_each(|object| facts.mark_surprised(object));
        // A lock that was released but not held may be a held one, under another name.
        let field = |lock: Lock| self.heap.term(self.heap.bare(lock.object)).field();
        for &(lock, _) in effect.released.iter().filter(|&&(_, was_held)| !was_held) {
            let namesakes = exit.held.iter().filter(|held| field(held.lock) == field(lock));
            namesakes.for_each(|held| facts.mark_surprised(held.lock.object));
        }
        facts
    }

    /// Whether the result says that the lock is held: the helper declines with `null`, or a `try` closes the result.
    fn tells_of_lock(&self, op: OpIndex, method: MethodId, effect: &Effect, before: &State) -> bool {
        let (code, program) = (self.code, self.heap.program);
        let declines = |exit: &Exit| exit.result == Some(false) && exit.held.len() <= before.held.len();
        let closes_it = |other: OpIndex| {
            code.operands(other).first().is_some_and(|&it| code.body.uncast(it) == code.body.op(op).result)
                && code
                    .callee_at(other)
                    .is_some_and(|callee| self.summariser.helpers.may_be_helper(callee.member))
        };
        let is_count = program.method(method).descriptor.ends_with(")I");
        (!is_count && effect.outcomes.iter().any(declines))
            || (program.returns_resource(method) && (op..code.body.ops.len() as OpIndex).any(closes_it))
    }

    fn effect(&mut self, start: Start) -> Rc<Effect> {
        if let Some(known) = self.heap.helper_runs.0.get(&start) {
            return known.clone();
        }
        let mut flow = Flow::new(self.summariser, self.heap, start.env, self.frame).with_exits();
        flow.depth = start.depth;
        let held: HeldSet = start.held.iter().copied().collect();
        let paths = flow.run(State::new(held, start.thread), &mut |_, _| false);
        let Paths { exits, released, has_optional_lock, .. } = paths;
        let effect = Rc::new(Effect { outcomes: outcomes(exits, start.thread), released, has_optional_lock });
        self.heap.helper_runs.0.insert(start, effect.clone());
        effect
    }
}
