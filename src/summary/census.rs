//! What one method locks by its own code, by name, whoever calls it.

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::flow::{Flow, State};
use super::heap::{Env, Heap, Run};
use super::held::HeldSet;
use super::names::LockName;
use super::pairs::{FrameId, Hold, Lock, LockKind, Named, Place, Thread};
use super::reach::UNREACHABLE;
use super::{Summariser, Traits};
use crate::lift::ir::{OpIndex, OpKind};
use crate::models::{BlockKind, LockAction, MethodModel};
use crate::parallel::evenly;
use crate::program::{Code, MethodId, Program};

pub struct Census {
    pub method: MethodId,
    /// With `None` for a lock that only the callers can name.
    pub taken: Vec<(LockKind, Option<LockName>)>,
    /// Each lock that it takes by a call, it only tries for.
    pub only_tries: bool,
    pub nestings: Vec<Nesting>,
    pub blocks: bool,
    pub waits: bool,
}

/// An op under a lock.
pub struct Nesting {
    pub held: LockName,
    pub op: OpIndex,
    /// What the op itself takes.
    pub wanted: Vec<LockName>,
    pub blocks: bool,
    pub waits: bool,
}

impl Summariser<'_> {
    pub(super) fn censuses(&self) -> Vec<Census> {
        evenly(0..self.program.method_count() as u32)
            .map(MethodId)
            .filter(|&method| self.reach.distance(method) != UNREACHABLE)
            .filter_map(|method| self.census(method))
            .collect()
    }

    /// The read-write locks that something waits for good to write.
    pub fn write_locks(&self) -> &[LockName] {
        &self.goals.write_locks
    }

    /// Every lock that some method takes, in no order.
    pub fn taken_locks(&self) -> FxHashSet<LockName> {
        let taken = self
            .program
            .par_methods()
            .filter_map(|method| self.census(method))
            .flat_map_iter(|census| census.taken);
        taken.filter_map(|(_, name)| name).collect()
    }

    /// `None` if the method neither locks nor blocks by itself.
    pub fn census(&self, method: MethodId) -> Option<Census> {
        let (code, plan) = (self.program.code(method), self.reach.plan(method));
        let is_synchronized = self.reach.traits(method).contains(Traits::SYNCHRONIZED);
        let own_ops = || plan.iter().filter(|step| step.traits.contains(Traits::EVENT)).map(|step| step.op);
        let mut guards = self.program.guards_on_entry(method).peekable();
        if !is_synchronized
            && own_ops().next().is_none()
            && !self.helpers.is_stateful(method)
            && guards.peek().is_none()
        {
            return None;
        }
        let mut heap = Heap::new(self.program);
        let env = heap.open_env(method, Run::WALKED);
        let this = heap.env(env).args.first().copied().filter(|_| !code.method.is_static());
        let mut on_entry: Vec<Lock> = guards.filter_map(|guard| heap.guard(code, this, &guard)).collect();
        on_entry.extend(is_synchronized.then(|| heap.own_monitor(env)));
        let mut locks: Vec<Lock> = own_ops().filter_map(|op| lock_taken_at(&mut heap, env, op)).collect();
        locks.extend(on_entry.last().filter(|_| is_synchronized));
        let mut census = Census {
            method,
            taken: Vec::new(),
            only_tries: own_ops().all(|op| {
                code.model_at(op).and_then(|model| model.lock).is_none_or(|lock| match lock.action {
                    LockAction::Try => !self.program.insists(code, op),
                    action => action != LockAction::Acquire,
                })
            }),
            nestings: Vec::new(),
            blocks: own_ops().any(|op| blocks(&mut heap, env, op)),
            waits: own_ops().any(|op| waits(self.program, code, op)),
        };
        for &lock in &locks {
            let names = heap.names(lock);
            census.taken.extend(names.is_empty().then_some((lock.kind, None)));
            census.taken.extend(names.into_iter().map(|named| (lock.kind, Some(named.name))));
        }
        if plan.is_empty() || (locks.is_empty() && on_entry.is_empty() && !self.helpers.is_stateful(method)) {
            return Some(census);
        }
        let mut held = HeldSet::default();
        on_entry
            .into_iter()
            .for_each(|lock| heap.hold(&mut held, lock, Place { frame: FrameId(0), op: None }, Hold::Taken));
        let start = State::new(held, Thread::Unknown);
        let mut is_nested =
            |op, state: &State| !state.held.is_empty() && self.reach.step(method, op).is_some();
        let mut names = FxHashMap::default();
        for (op, state) in Flow::new(self, &mut heap, env, FrameId(0)).run(start, &mut is_nested).visits {
            let wanted =
                lock_taken_at(&mut heap, env, op).filter(|&lock| heap.reentered(&state.held, lock).is_none());
            let wanted: Vec<LockName> =
                wanted.into_iter().flat_map(|lock| heap.names(lock)).map(|named| named.name).collect();
            let given_up = state
                .held
                .last()
                .filter(|_| code.callee_at(op).is_some_and(|callee| self.program.needs_own_lock(callee)));
            for held in state.held.iter().filter(|held| given_up.is_none_or(|last| last.lock != held.lock)) {
                let blocks = blocks(&mut heap, env, op);
                let nesting = |named: &Named| Nesting {
                    held: named.name.clone(),
                    op,
                    wanted: wanted.clone(),
                    blocks,
                    waits: waits(self.program, code, op),
                };
                census.nestings.extend(
                    names.entry(held.lock).or_insert_with(|| heap.names(held.lock)).iter().map(nesting),
                );
            }
        }
        Some(census)
    }
}

fn lock_taken_at(heap: &mut Heap<'_>, env: Env, op: OpIndex) -> Option<Lock> {
    let code = heap.code(env);
    if code.body.op(op).kind == OpKind::MonitorEnter {
        return Some(Lock { object: heap.value(env, code.operands(op)[0]), kind: LockKind::Monitor });
    }
    let effect = code.model_at(op)?.lock.filter(|lock| lock.action != LockAction::Release)?;
    let object = heap.model_operand(env, op, effect.on);
    heap.lock_of(effect, object)
}

/// A stream that only the caller knows counts where it is opened.
fn blocks(heap: &mut Heap<'_>, env: Env, op: OpIndex) -> bool {
    heap.code(env).model_at(op).and_then(|model| model.blocks).is_some_and(|blocks| {
        let stream = (blocks.kind == BlockKind::Stream).then(|| heap.model_operand(env, op, blocks.on));
        stream.is_none_or(|stream| heap.kind_of_stream(stream).is_some())
    })
}

fn waits(program: &Program, code: Code<'_>, op: OpIndex) -> bool {
    (code.model_at(op).is_some_and(MethodModel::can_await) && program.can_be_endless(code, op))
        || program.is_parallel_stage(code, op)
}
