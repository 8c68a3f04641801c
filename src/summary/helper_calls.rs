//! What a call of a helper does to its caller's path. Helpers call helpers, so each run is remembered.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::exits::Exit;
use super::facts::Facts;
use super::flow::{Flow, Paths, Released, State, States};
use super::heap::{Env, EnvData, Obj, Objs};
use super::held::HeldSet;
use super::helpers::outcomes;
use super::pairs::{FrameId, Held, Lock, Place, Thread};
use crate::lift::ir::OpIndex;
use crate::limits::{HELPER_OPS, HELPER_OPS_PER_CLASS, HELPER_OPS_PER_OP, LOCKING_DEPTH};
use crate::program::{Code, MethodId};

/// Where a helper takes its locks, until its caller puts them down to the call.
pub(super) const IN_HELPER: Place = Place { frame: FrameId(u32::MAX), op: Some(0) };

#[derive(Default)]
pub(super) struct HelperRuns {
    effects: FxHashMap<Start, Rc<Effect>>,
    /// How many more ops the outermost call may run.
    left: usize,
    /// The ops of all runs.
    spent: usize,
    /// The helpers that the outermost call has run.
    entered: FxHashSet<MethodId>,
    /// For the helpers that took too many: by how many calls they are followed less deep.
    cuts: FxHashMap<MethodId, u8>,
}

/// All that a run depends on. The places of `held` are relative, so that calls in other places share it.
#[derive(Clone, PartialEq, Eq, Hash)]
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
        *self = HelperRuns::default();
    }

    pub fn has_cuts(&self) -> bool {
        !self.cuts.is_empty() || self.spent > HELPER_OPS_PER_CLASS
    }

    fn has_room_at(&self, depth: u8) -> bool {
        match depth {
            0 => self.spent <= HELPER_OPS_PER_CLASS,
            _ => depth < LOCKING_DEPTH && self.left > 0,
        }
    }

    fn count_run(&mut self, code: Code<'_>) {
        /// What it costs to start a run and to remember it.
        const OPS_OF_START: usize = 16;
        let ops = code.body.ops.len() + OPS_OF_START;
        // A long helper is no blow-up, so it brings room for itself and for its calls.
        let room = if self.entered.insert(code.id) { ops * HELPER_OPS_PER_OP } else { 0 };
        self.left = (self.left + room).saturating_sub(ops);
        self.spent += ops;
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
        let has_room = self.heap.helper_runs.has_room_at(self.depth);
        let is_followed = |&method: &MethodId| has_room && self.summariser.helpers.is_helper(method);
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
        let start = Start { env, thread: state.thread, depth: self.depth + 1, held };
        let effect = if self.depth == 0 { self.deepest_effect(method, start) } else { self.effect(start) };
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

    /// The runs multiply with each level of helpers. Stopping halfway could see a `lock` and not its `unlock`,
    /// so a call that takes too many starts again with one level less.
    fn deepest_effect(&mut self, method: MethodId, start: Start) -> Rc<Effect> {
        loop {
            let cut = self.heap.helper_runs.cuts.get(&method).copied().unwrap_or(0);
            self.heap.helper_runs.left = HELPER_OPS;
            self.heap.helper_runs.entered.clear();
            let effect = self.effect(Start { depth: start.depth + cut, ..start.clone() });
            if self.heap.helper_runs.left > 0 {
                return effect;
            }
            self.heap.helper_runs.cuts.insert(method, cut + 1);
        }
    }

    fn effect(&mut self, start: Start) -> Rc<Effect> {
        if let Some(known) = self.heap.helper_runs.effects.get(&start) {
            return known.clone();
        }
        let code = self.heap.code(start.env);
        self.heap.helper_runs.count_run(code);
        let mut flow = Flow::new(self.summariser, self.heap, start.env, self.frame).with_exits();
        flow.depth = start.depth;
        let held: HeldSet = start.held.iter().copied().collect();
        let paths = flow.run(State::new(held, start.thread), &mut |_, _| false);
        let Paths { exits, released, has_optional_lock, .. } = paths;
        let effect = Rc::new(Effect {
            outcomes: outcomes(exits, start.thread, self.summariser.helpers.only_tests(code.id)),
            released,
            has_optional_lock,
        });
        if self.heap.helper_runs.left > 0 {
            self.heap.helper_runs.effects.insert(start, effect.clone());
        }
        effect
    }
}
