//! Finds the methods that leave their caller changed: with a lock taken or released, or its thread known.

use rayon::prelude::*;
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::exits::{Exit, ExitKind};
use super::flow::{Flow, Released, State};
use super::heap::{Heap, Run};
use super::held::HeldSet;
use super::pairs::{FrameId, Hold, Lock, LockKind, Thread};
use super::{Summariser, Traits};
use crate::lift::descriptor;
use crate::lift::ir::{MemberRef, OpIndex, OpKind, ValueId};
use crate::limits::{HELPER_LOOP_BLOCKS, LOCKING_DEPTH, TEST_OPS};
use crate::models::{MethodModel, Role, Test};
use crate::name::Name;
use crate::parallel::evenly;
use crate::program::{Callee, Code, MethodId};

#[derive(Default)]
pub struct Helpers {
    signatures: FxHashSet<(Name, Name)>,
    /// By method, like the next.
    changes: Vec<Option<Change>>,
    is_stateful: Vec<bool>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Change {
    /// It releases a lock of its caller's, and does nothing else to it.
    Releases,
    /// It answers or asserts which thread it is on, what that holds, or that a future is done. That depends on its caller.
    Tests,
    Other,
}

impl Helpers {
    pub fn only_releases(&self, method: MethodId) -> bool {
        self.changes[method.index()] == Some(Change::Releases)
    }

    pub fn is_helper(&self, method: MethodId) -> bool {
        self.changes[method.index()].is_some()
    }

    pub fn only_tests(&self, method: MethodId) -> bool {
        self.changes[method.index()] == Some(Change::Tests)
    }

    pub fn all(&self) -> impl Iterator<Item = MethodId> + '_ {
        (0..self.changes.len() as u32).map(MethodId).filter(|&method| self.is_helper(method))
    }

    pub fn may_be_helper(&self, member: MemberRef) -> bool {
        self.signatures.contains(&(member.name, member.descriptor))
    }

    /// Whether the method takes or releases a lock by a call, tests its thread, or calls a helper.
    pub fn is_stateful(&self, method: MethodId) -> bool {
        self.is_stateful[method.index()]
    }
}

/// What a method does to locks when it is called with none held.
pub struct Balance<'p> {
    pub heap: Heap<'p>,
    pub exits: Vec<Exit>,
    pub released: Released,
}

impl<'p> Summariser<'p> {
    pub(super) fn find_helpers(&mut self, traits: &mut [Traits]) {
        let program = self.program;
        self.helpers.is_stateful = traits.iter().map(|traits| traits.contains(Traits::STATEFUL)).collect();
        self.helpers.changes = vec![None; traits.len()];
        let mut candidates = self.stateful_methods();
        for _ in 0..LOCKING_DEPTH {
            // A method seems to be a helper as long as only one of the two that it calls in turn is known.
            let changes: Vec<(MethodId, Option<Change>)> = evenly(candidates)
                .map(|method| (method, self.change_to_caller(method)))
                .filter(|&(method, change)| change != self.helpers.changes[method.index()])
                .collect();
            candidates =
                changes.iter().flat_map(|&(it, _)| program.callers(it)).map(|call| call.method).collect();
            candidates.sort_unstable();
            candidates.dedup();
            candidates.iter().for_each(|method| self.helpers.is_stateful[method.index()] = true);
            if !changes.is_empty() {
                changes
                    .into_iter()
                    .for_each(|(method, change)| self.helpers.changes[method.index()] = change);
                self.helpers.signatures =
                    self.helpers.all().map(|helper| program.signature(helper)).collect();
            }
        }
        self.mark_callers(traits);
        for (lambda, callee) in program.class_ids().flat_map(|class| program.lambdas_of(class)) {
            let releases = callee.model().is_some_and(MethodModel::releases_lock);
            if releases || callee.declared.is_some_and(|method| self.helpers.is_helper(method)) {
                self.helpers.signatures.insert((lambda.name, lambda.descriptor));
            }
        }
    }

    /// What a helper's caller does next happens under the helper's lock, or on its thread.
    fn mark_callers(&mut self, traits: &mut [Traits]) {
        let mut pending: Vec<MethodId> = self.helpers.all().collect();
        while let Some(helper) = pending.pop() {
            let inherited = traits[helper.index()] & Traits::TESTS_THREAD;
            let takes_lock = inherited.is_empty() && !self.helpers.only_tests(helper);
            let added = Traits::STATEFUL | if takes_lock { Traits::OPENS } else { inherited };
            for caller in self.program.callers(helper).map(|call| call.method) {
                let is_new = !traits[caller.index()].contains(inherited);
                pending.extend((is_new && self.helpers.is_helper(caller)).then_some(caller));
                traits[caller.index()] |= added;
            }
        }
        self.helpers.is_stateful = traits.iter().map(|traits| traits.contains(Traits::STATEFUL)).collect();
    }

    pub fn stateful_methods(&self) -> Vec<MethodId> {
        self.program.method_ids().filter(|&method| self.helpers.is_stateful(method)).collect()
    }

    /// Whether the op is an `unlock`, or may call a helper.
    pub fn may_release(&self, code: Code<'_>, op: OpIndex) -> bool {
        code.callee_at(op).is_some_and(|callee| match callee.is_replaced_by_model() {
            true => callee.model().is_some_and(MethodModel::releases_lock),
            false => self.helpers.may_be_helper(callee.member),
        })
    }

    /// For a call such as `closeQuietly(guard)`, whose argument is made here: the call on it, which may be a helper's.
    pub(super) fn passed_helper(&self, code: Code<'p>, op: OpIndex) -> Option<(&'p Callee, ValueId)> {
        let is_made =
            |&value: &ValueId| code.body.maker(value).is_some_and(|made| code.callee_at(made).is_none());
        let found = code.operands(op).iter().any(is_made).then(|| code.call_on_argument(op))?;
        found.filter(|(callee, argument)| {
            is_made(argument) && callee.only_target().is_none() && self.helpers.may_be_helper(callee.member)
        })
    }

    pub fn balance(&self, method: MethodId) -> Balance<'p> {
        let mut heap = Heap::new(self.program);
        let env = heap.open_env(method, Run::WALKED);
        let start = State::new(HeldSet::default(), Thread::Unknown);
        let paths = Flow::new(self, &mut heap, env, FrameId(0)).with_exits().run(start, &mut |_, _| false);
        Balance { heap, exits: paths.exits, released: paths.released }
    }

    fn change_to_caller(&self, method: MethodId) -> Option<Change> {
        let blocks = &self.program.method(method).body.blocks;
        if blocks.iter().filter(|block| block.in_loop()).count() > HELPER_LOOP_BLOCKS {
            return None;
        }
        let Balance { exits, released, .. } = self.balance(method);
        let adds = |exit: &Exit| {
            !exit.held.is_empty()
                || exit.thread != Thread::Unknown
                || (exit.result.is_some() && !exit.done.is_empty())
        };
        let can_add = exits.iter().any(|exit| exit.kind == ExitKind::Return && adds(exit));
        if can_add && outcomes(exits, Thread::Unknown, false).iter().any(adds) {
            return Some(Change::Other);
        }
        // A method may release its caller's lock, and then take and release it for work of its own.
        let is_first = |index: usize, lock| released[..index].iter().all(|&(earlier, _)| earlier != lock);
        let is_callers = |(index, &(lock, was_held)): (usize, &(Lock, bool))| {
            !was_held && (!released.contains(&(lock, true)) || (!can_add && is_first(index, lock)))
        };
        if released.iter().enumerate().any(is_callers) {
            return Some(if can_add { Change::Other } else { Change::Releases });
        }
        self.is_test(self.program.code(method)).then_some(Change::Tests)
    }

    /// Whether it is short, and only returns or asserts the answer to such a test, or gives the thread or the looper
    /// for one, by itself or by another of its kind.
    fn is_test(&self, code: Code<'_>) -> bool {
        let callees = || code.body.indexed_ops().filter_map(|(op, _)| code.callee_at(op));
        let is_helper =
            |callee: &Callee| callee.declared.is_some_and(|method| self.helpers.only_tests(method));
        let asks = |callee: &Callee| {
            let is_test =
                |it: &MethodModel| matches!(it.tests, Some(Test::CurrentThread | Test::Holds | Test::Done));
            callee.model().is_some_and(|it| {
                it.gives_current_thread() || is_test(it) || it.makes.is_some_and(|it| it.role == Role::Ui)
            }) || is_helper(callee)
        };
        // A method that also works has a walk of its own, in which its assertion stands for its callers.
        let only_asserts = |op: OpIndex| {
            code.body.block_at(op).only_throws()
                || self.program.fails_at(code, op)
                || self.program.demand_at(code, op).is_some()
                || code.callee_at(op).is_none_or(|callee| {
                    asks(callee)
                        || callee.returns_object
                        || callee.model().is_some_and(|it| it.assumes.is_some())
                })
        };
        let passes_on = |callee: &Callee| callee.model().is_some_and(|it| it.returns.is_some());
        code.body.ops.len() <= TEST_OPS
            && callees().any(asks)
            && match descriptor::result(&code.method.descriptor) {
                "Z" => true,
                "V" => code
                    .body
                    .indexed_ops()
                    .all(|(op, it)| only_asserts(op) && it.kind != OpKind::MonitorEnter),
                result => descriptor::is_reference(result) && callees().all(|it| asks(it) || passes_on(it)),
            }
    }
}

/// The returns of a method as its caller can tell them apart, which is by their result.
/// Where paths with one result differ, only what they all hold is held: exclusively, if the modes differ.
pub fn outcomes(mut exits: Vec<Exit>, thread_before: Thread, is_test: bool) -> SmallVec<[Exit; 1]> {
    exits.retain(|exit| exit.kind == ExitKind::Return);
    let is_told_by_result = exits.iter().any(|exit| exit.result == Some(false));
    let mut merged = SmallVec::<[Exit; 1]>::new();
    for mut exit in exits {
        exit.held.drop_if(|held| !is_test && held.how == Hold::Assumed && held.at.op.is_some());
        let is_alike = |known: &&mut Exit| {
            !is_told_by_result || (known.result == Some(false)) == (exit.result == Some(false))
        };
        let Some(known) = merged.iter_mut().find(is_alike) else {
            merged.push(exit);
            continue;
        };
        if !known.held.is_like(&exit.held) {
            keep_held_in_both(&mut known.held, &mut exit.held);
        }
        known.done.retain(|future| exit.done.contains(future));
        known.thread = if known.thread == exit.thread { known.thread } else { thread_before };
        known.result = known.result.filter(|_| known.result == exit.result);
    }
    merged
}

fn keep_held_in_both(own: &mut HeldSet, other: &mut HeldSet) {
    own.edit().retain(|held| {
        let place = |is_it: fn(Lock, Lock) -> bool| other.iter().position(|it| is_it(it.lock, held.lock));
        let in_any_mode = |a: Lock, b: Lock| (a.object, a.kind.family()) == (b.object, b.kind.family());
        let Some(index) = place(|a, b| a == b).or_else(|| place(in_any_mode)) else { return false };
        if other.edit().remove(index).lock != held.lock {
            held.lock.kind = LockKind::Exclusive;
        }
        true
    });
}
