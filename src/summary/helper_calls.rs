//! What a call of a helper does to its caller's path. Helpers call helpers, so each run is remembered.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::flow::{Exit, Flow, State, States};
use super::heap::{Env, EnvData, Obj, Objs};
use super::held::HeldSet;
use super::helpers::outcomes;
use super::pairs::{FrameId, Held, Lock, LockKind, Place, Thread};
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
    held: SmallVec<[Held; 2]>,
}

struct Effect {
    outcomes: Vec<Exit>,
    released: Vec<(Lock, bool)>,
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
        let has_nothing_to_release =
            || state.held.iter().all(|held| held.lock.kind.family() != LockKind::Exclusive);
        if !self.keeps_exits && self.summariser.helpers.only_releases(method) && has_nothing_to_release() {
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

        // A caller tests the result to learn whether it has the lock, or because `try` and `use` test any resource.
        let can_decline = |exit: &Exit| exit.result == Some(false) && exit.held.len() <= state.held.len();
        let result_tells =
            || effect.outcomes.iter().any(can_decline) || self.heap.program.returns_resource(method);
        let result = self.code.body.op(op).result;
        // The lock that it releases may be one of those held, under another name.
        let misses_lock = effect.released.iter().any(|&(_, was_held)| !was_held);
        let after = |exit: &Exit| {
            let mut facts = state.facts.clone();
            exit.done.iter().for_each(|&future| facts.mark_done(future, true));
            match exit.result {
                Some(false) => facts.set_value(result, false),
                _ if exit.held.len() > state.held.len() && result_tells() => {
                    facts.set_token(result);
                    let taken = exit.held.iter().filter(|held| held.at == IN_HELPER);
                    taken.for_each(|held| facts.set_object(self.heap.bare(held.lock.object), true));
                }
                Some(true) => facts.set_value(result, true),
                None => {}
            }
            if misses_lock {
                exit.held.iter().for_each(|held| facts.mark_surprised(held.lock.object));
            }
            let absolute = |held: &Held| Held {
                at: if held.at == IN_HELPER { call } else { state.held[held.at.frame.0 as usize].at },
                ..*held
            };
            State { held: exit.held.iter().map(absolute).collect(), thread: exit.thread, facts }
        };
        effect.outcomes.iter().map(after).collect()
    }

    fn effect(&mut self, start: Start) -> Rc<Effect> {
        if let Some(known) = self.heap.helper_runs.0.get(&start) {
            return known.clone();
        }
        let mut flow = Flow::new(self.summariser, self.heap, start.env, self.frame).with_exits();
        flow.depth = start.depth;
        let held: HeldSet = start.held.iter().copied().collect();
        let paths = flow.run(State::new(held, start.thread), &mut |_, _| false);
        let effect = Rc::new(Effect {
            outcomes: outcomes(self.heap.code(start.env), paths.exits, &paths.released, start.thread),
            released: paths.released,
        });
        self.heap.helper_runs.0.insert(start, effect.clone());
        effect
    }
}
