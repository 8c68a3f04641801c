//! Follows one method's paths, normal and exceptional, to learn what is held at each op.

use std::ops::Range;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Summariser;
use super::blocks::Blocks;
use super::exits::Exit;
use super::facts::Facts;
use super::heap::{Env, Heap};
use super::held::HeldSet;
use super::helper_calls::IN_HELPER;
use super::pairs::{FrameId, Lock, LockKind, Place, Thread};
use super::phis::Phis;
use crate::lift::ir::{BlockIndex, OpIndex, OpKind};
use crate::limits::{LOCKING_DEPTH, STATES_PER_BLOCK};
use crate::models::MethodModel;
use crate::program::{Callee, Code};

#[derive(Clone, Debug)]
pub struct State {
    pub held: HeldSet,
    pub thread: Thread,
    pub facts: Facts,
}

pub type States = SmallVec<[State; 1]>;

/// Each lock that some path releases by a call, and whether the method had taken it.
pub type Released = SmallVec<[(Lock, bool); 2]>;

#[derive(Default)]
pub struct Paths {
    /// The states before the ops that were asked for.
    pub visits: Vec<(OpIndex, State)>,
    pub exits: Vec<Exit>,
    pub released: Released,
    /// Some path that skips a lock was left out.
    pub has_optional_lock: bool,
}

pub struct Flow<'a, 'p> {
    pub(super) summariser: &'a Summariser<'p>,
    pub(super) heap: &'a mut Heap<'p>,
    pub(super) env: Env,
    pub(super) code: Code<'p>,
    /// Paths are told apart by flags and results too, not only by arguments.
    pub(super) is_stateful: bool,
    pub(super) frame: FrameId,
    /// How many calls of helpers lie between `frame` and this method.
    pub(super) depth: u8,
    pub(super) keeps_exits: bool,
    /// The blocks from here on lead to no op that is wanted.
    end: BlockIndex,
    /// Once a flag has been set.
    pub(super) phis: Option<Phis>,
    pub(super) paths: Paths,
}

impl<'a, 'p> Flow<'a, 'p> {
    #[inline]
    pub fn new(summariser: &'a Summariser<'p>, heap: &'a mut Heap<'p>, env: Env, frame: FrameId) -> Self {
        let code = heap.code(env);
        let is_stateful = summariser.helpers.is_stateful(code.id);
        Flow {
            summariser,
            heap,
            env,
            code,
            is_stateful,
            frame,
            depth: 0,
            keeps_exits: false,
            end: code.body.blocks.len() as BlockIndex,
            phis: None,
            paths: Paths::default(),
        }
    }

    pub fn with_exits(self) -> Self {
        Flow { keeps_exits: true, ..self }
    }

    /// Leaves out the paths that cannot get back to `last` or to an op before it.
    pub fn up_to(self, last: OpIndex) -> Self {
        let body = self.code.body;
        let end = self.end.min(body.block_of(last) + 1);
        let loops_back = (end..self.end).any(|block| body.edges(block).iter().any(|&next| next < end));
        if loops_back { self } else { Flow { end, ..self } }
    }

    pub fn run(mut self, start: State, is_wanted: &mut impl FnMut(OpIndex, &State) -> bool) -> Paths {
        let mut blocks = Blocks::new(self.end, start.thread);
        blocks.arrive(0, &start);
        let mut seen_up_to = 0;
        while let Some((block, state)) = blocks.pop() {
            let is_revisit = block < seen_up_to;
            seen_up_to = seen_up_to.max(block + 1);
            let visit = &mut |paths: &mut Paths, op, state: &State| {
                if is_wanted(op, state) {
                    paths.visit(op, state, is_revisit);
                }
            };
            match self.is_stateful || self.keeps_exits {
                true => self.run_block(block, state, &mut blocks, visit),
                false => self.run_simple_block(block, state, &mut blocks, visit),
            }
        }
        self.paths
    }

    /// Calls `reach` with the ops of each block that can be reached, for a method in which what is held never changes.
    pub fn reachable_ops(mut self, mut reach: impl FnMut(Range<OpIndex>)) {
        let body = self.code.body;
        let mut is_reached = SmallVec::<[bool; 64]>::from_elem(false, body.blocks.len());
        for block in 0..self.end {
            if block != 0 && !is_reached[block as usize] {
                continue;
            }
            let ops = body.ops_of(block);
            reach(ops.clone());
            if block + 1 == self.end {
                break;
            }
            match ops.last().and_then(|last| self.ways_on(last)) {
                Some(edges) => {
                    edges
                        .into_iter()
                        .for_each(|edge| is_reached[body.successors(block)[edge] as usize] = true);
                    body.handlers(block).iter().for_each(|&next| is_reached[next as usize] = true);
                }
                None => body.edges(block).iter().for_each(|&next| is_reached[next as usize] = true),
            }
        }
    }

    /// [`Flow::run_block`] where only monitors and branches change the state, so that it stays one.
    fn run_simple_block(
        &mut self,
        block: BlockIndex,
        mut state: State,
        blocks: &mut Blocks,
        visit: &mut impl FnMut(&mut Paths, OpIndex, &State),
    ) {
        let body = self.code.body;
        let successors = body.successors(block);
        body.handlers(block).iter().for_each(|&handler| blocks.arrive(handler, &state));
        for op in body.ops_of(block) {
            visit(&mut self.paths, op, &state);
            match body.op(op).kind {
                OpKind::Branch(_) | OpKind::Switch => {
                    return self.branch(op, state, &mut |edge, state| blocks.arrive(successors[edge], state));
                }
                OpKind::MonitorEnter | OpKind::MonitorExit => self.monitor(op, &mut state),
                _ => {}
            }
        }
        successors.iter().for_each(|&next| blocks.arrive(next, &state));
    }

    fn run_block(
        &mut self,
        block: BlockIndex,
        mut state: State,
        blocks: &mut Blocks,
        visit: &mut impl FnMut(&mut Paths, OpIndex, &State),
    ) {
        let body = self.code.body;
        let (successors, handlers) = (body.successors(block), body.handlers(block));
        if body.blocks[block as usize].in_loop() {
            self.begin_turn(block, &mut state.facts);
        }
        // A `finally` block that unlocks must not seem to throw before it has done so.
        if !state.holds_explicit_lock() || !self.is_stateful {
            handlers.iter().for_each(|&handler| blocks.arrive(handler, &state));
        }
        let mut states = States::from_buf([state]);
        for op in body.ops_of(block) {
            let kind = body.op(op).kind;
            states.iter().for_each(|state| visit(&mut self.paths, op, state));
            let releases_first =
                self.is_stateful && states.iter().any(State::holds_explicit_lock) && self.releases_first(op);
            if releases_first {
                states = self.after_call(op, states);
            }
            let can_throw = self.is_stateful && !handlers.is_empty() && self.can_throw(op);
            for state in &states {
                if can_throw {
                    self.throw_to(handlers, op, state, blocks);
                }
                // A helper's caller goes on only from its returns.
                if self.keeps_exits && (kind == OpKind::Return || self.depth == 0) {
                    self.note_exit(op, handlers, state);
                }
            }
            match kind {
                OpKind::Branch(_) | OpKind::Switch => {
                    return states.drain(..).for_each(|state| {
                        self.branch(op, state, &mut |edge, state| blocks.arrive(successors[edge], state))
                    });
                }
                OpKind::MonitorEnter | OpKind::MonitorExit => {
                    states.iter_mut().for_each(|state| self.monitor(op, state))
                }
                _ if !self.is_stateful || releases_first => {}
                OpKind::Call(..) if self.heap.program.fails_at(self.code, op) => return,
                OpKind::Call(..) if let Some((value, truth)) = self.demand_at(op) => {
                    states.retain(|state| self.assume(value, truth, state))
                }
                OpKind::Call(..) if !self.can_change_locks(op) => {
                    states.iter_mut().for_each(|state| self.update_facts(op, state))
                }
                OpKind::Call(..) => states = self.after_call(op, states),
                _ => states.iter_mut().for_each(|state| self.update_facts(op, state)),
            }
        }
        for state in &states {
            successors.iter().for_each(|&next| blocks.arrive(next, state));
        }
    }

    fn after_call(&mut self, op: OpIndex, mut states: States) -> States {
        if states.len() == 1 {
            return self.call(op, states.remove(0));
        }
        states.into_iter().flat_map(|state| self.call(op, state)).take(STATES_PER_BLOCK).collect()
    }

    /// Whether the op calls a helper that releases its caller's lock before it does anything that can throw.
    fn releases_first(&self, op: OpIndex) -> bool {
        let first_call = |callee: &&Callee| {
            let helper = callee.declared.filter(|&method| self.summariser.helpers.only_releases(method))?;
            let code = self.heap.program.code(helper);
            let mut calls = code.body.ops_of(0).filter_map(|op| code.callee_at(op));
            calls.find(|callee| !callee.model().is_some_and(MethodModel::gives_view))
        };
        let first = self.code.callee_at(op).as_ref().and_then(first_call);
        let mut inner = std::iter::successors(first, first_call).take(LOCKING_DEPTH.into());
        inner.any(|callee| callee.model().is_some_and(MethodModel::releases_lock))
    }

    pub(super) fn place(&self, op: OpIndex) -> Place {
        if self.depth == 0 { Place { frame: self.frame, op: Some(op) } } else { IN_HELPER }
    }
}

impl Paths {
    pub(super) fn release(&mut self, release: (Lock, bool)) {
        if !self.released.contains(&release) {
            self.released.push(release);
        }
    }

    /// The visits. An op that both sides of a thread test get to, as after `log(isUiThread())`, is on neither's thread.
    pub(super) fn on_any_thread(self, entry_thread: Thread) -> Vec<(OpIndex, State)> {
        if self.visits.iter().all(|(_, state)| state.thread == entry_thread) {
            return self.visits;
        }
        let (mut visits, mut by_op) =
            (Vec::<(OpIndex, State)>::new(), FxHashMap::<_, SmallVec<[usize; 2]>>::default());
        for (op, state) in self.visits {
            let earlier = by_op.entry(op).or_default();
            let is_other_side = |&&index: &&usize| {
                let known = &visits[index].1;
                known.thread != state.thread && known.held.is_like(&state.held)
            };
            match earlier.iter().find(is_other_side) {
                Some(&index) => {
                    visits[index].1.thread = entry_thread;
                    visits[index].1.facts.keep_common(&state.facts);
                }
                None => {
                    earlier.push(visits.len());
                    visits.push((op, state));
                }
            }
        }
        visits
    }

    fn visit(&mut self, op: OpIndex, state: &State, is_revisit: bool) {
        let earlier = self.visits.iter_mut().rev().take(if is_revisit { usize::MAX } else { 0 });
        match earlier.into_iter().find(|(known_op, known)| {
            *known_op == op && known.held.is_like(&state.held) && known.thread == state.thread
        }) {
            Some((_, known)) => _ = known.facts.keep_common(&state.facts),
            None => self.visits.push((op, state.clone())),
        }
    }
}

impl State {
    /// Nothing else is known.
    pub(super) fn new(held: HeldSet, thread: Thread) -> State {
        State { held, thread, facts: Facts::default() }
    }

    pub(super) fn holds_lock(&self) -> bool {
        self.held.iter().any(|held| held.lock.kind.is_real())
    }

    /// One that a call releases, as against a monitor.
    pub(super) fn holds_explicit_lock(&self) -> bool {
        self.held.iter().any(|held| held.lock.kind.family() == LockKind::Exclusive)
    }

    /// False if the thread is known to be the other kind.
    pub(super) fn assume_ui(&mut self, is_ui: bool) -> bool {
        let known = self.thread.is_ui();
        if known.is_none() {
            self.thread = if is_ui { Thread::Ui } else { Thread::Background };
        }
        known != Some(!is_ui)
    }
}
