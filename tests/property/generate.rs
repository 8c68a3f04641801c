//! Makes random programs, leaning toward the shapes in which verdicts are close: rings and guards.

use std::collections::VecDeque;

use crate::model::{Block, LockId, LockKind, LockName, Model, Shape, Statement, Storage};

/// SplitMix64, written out so that a seed means the same programs with any version of any crate.
pub struct Random(pub u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) % bound as u64) as usize
    }

    fn between(&mut self, low: usize, high: usize) -> usize {
        low + self.below(high - low + 1)
    }

    fn percent(&mut self, chance: usize) -> bool {
        self.below(100) < chance
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }
}

pub fn library(random: &mut Random) -> Model {
    let storage = random.pick(&[Storage::Static, Storage::Instance]);
    let mut generator = Generator::new(random, storage);
    let helpers = generator.helpers();
    let method_count =
        generator.random.between(2, 4).max(generator.locks.len() * usize::from(generator.is_ring));
    let methods = (0..method_count).map(|index| generator.entry(index)).collect();
    Model { storage, locks: generator.locks, helpers, shape: Shape::Library(methods) }
}

pub fn application(random: &mut Random) -> Model {
    let storage = random.pick(&[Storage::Local, Storage::Local, Storage::Static]);
    let mut generator = Generator::new(random, storage);
    let helpers = generator.helpers();
    let thread_count = generator.random.between(1, 3);
    let mut bodies: Vec<Block> = generator
        .starts_and_joins(thread_count)
        .into_iter()
        .enumerate()
        .map(|(index, events)| {
            generator.events = events;
            generator.entry(index)
        })
        .collect();
    let main = bodies.pop().unwrap();
    Model { storage, locks: generator.locks, helpers, shape: Shape::Application { main, threads: bodies } }
}

struct Generator<'a> {
    random: &'a mut Random,
    locks: Vec<LockKind>,
    helper_count: usize,
    /// Nested locks are mostly neighbours, so that cycles need three or four threads.
    is_ring: bool,
    /// The chance that an entry point runs under the last lock.
    guard_percent: usize,
    /// The starts and joins that the current body has yet to make.
    events: VecDeque<Statement>,
}

#[derive(Clone, Copy)]
struct Position {
    depth: usize,
    innermost: Option<LockId>,
    helper: Option<usize>,
    always_runs_once: bool,
}

impl<'a> Generator<'a> {
    fn new(random: &'a mut Random, storage: Storage) -> Self {
        let is_ring = random.percent(35);
        let count = random.between(if is_ring { 3 } else { 2 }, 4);
        let kinds = [LockKind::Monitor, LockKind::Monitor, LockKind::Reentrant];
        let mut locks: Vec<LockKind> = (0..count).map(|_| random.pick(&kinds)).collect();
        // There is always a monitor to pass to a helper.
        let may_be_own = storage != Storage::Local && random.percent(60);
        locks[random.below(count)] = if may_be_own { LockKind::OwnMonitor } else { LockKind::Monitor };
        let helper_count = random.between(0, if is_ring { 1 } else { 3 });
        let guard_percent = random.pick(if is_ring { &[0, 0, 40] } else { &[0, 60, 90] });
        Self { random, locks, helper_count, is_ring, guard_percent, events: VecDeque::new() }
    }

    fn helpers(&mut self) -> Vec<Block> {
        let start =
            |index| Position { depth: 1, innermost: None, helper: Some(index), always_runs_once: false };
        (0..self.helper_count).map(|index| self.block(start(index))).collect()
    }

    /// For each thread, and last for `main`, the threads that it starts and joins, in order.
    fn starts_and_joins(&mut self, thread_count: usize) -> Vec<VecDeque<Statement>> {
        let mut events = vec![VecDeque::new(); thread_count + 1];
        for thread in 0..thread_count {
            let later_body = |random: &mut Random| {
                if random.percent(75) { thread_count } else { random.between(thread + 1, thread_count) }
            };
            let (starter, joiner) = (later_body(self.random), later_body(self.random));
            let start_at = self.random.between(0, events[starter].len());
            events[starter].insert(start_at, Statement::Start(thread));
            if self.random.percent(80) {
                let earliest = if joiner == starter { start_at + 1 } else { 0 };
                let join_at = self.random.between(earliest, events[joiner].len());
                events[joiner].insert(join_at, Statement::Join(thread));
            }
        }
        events
    }

    fn entry(&mut self, index: usize) -> Block {
        let mut position = Position { depth: 0, innermost: None, helper: None, always_runs_once: true };
        let mut body = Block::new();
        while self.random.percent(50) {
            body.extend(self.events.pop_front());
        }
        if self.is_ring {
            let first = index % self.locks.len();
            (position.depth, position.innermost) = (2, Some(first));
            body.push(Statement::Locked(LockName::Fixed(first), self.block(position)));
        } else {
            body.extend(self.block(position));
        }
        if self.random.percent(self.guard_percent) {
            body = vec![Statement::Locked(LockName::Fixed(self.locks.len() - 1), body)];
        }
        body.extend(self.events.drain(..));
        body
    }

    fn block(&mut self, position: Position) -> Block {
        let length = match position.depth {
            0 | 1 => self.random.between(1, 2),
            2 => 1,
            3 if self.is_ring && position.innermost.is_some() => usize::from(self.random.percent(20)),
            3 => self.random.between(0, 1),
            _ => 0,
        };
        let mut block = Block::new();
        for _ in 0..length {
            let may_go_here =
                position.always_runs_once || matches!(self.events.front(), Some(Statement::Join(_)));
            if may_go_here && self.random.percent(35) {
                block.extend(self.events.pop_front());
            }
            block.push(self.statement(position));
        }
        block
    }

    fn statement(&mut self, position: Position) -> Statement {
        let nested = Position { depth: position.depth + 1, ..position };
        let conditional = Position { always_runs_once: false, ..nested };
        match self.random.below(if self.is_ring { 20 } else { 10 }) {
            0 => Statement::Branch(self.block(conditional), self.block(conditional)),
            1 => Statement::Loop(self.block(conditional)),
            2 | 3 if self.helper_count > 0 => self.call(position),
            4 | 5 if position.helper.is_some() => Statement::Locked(LockName::Parameter, self.block(nested)),
            _ => {
                let lock = match position.innermost {
                    Some(outer) if self.is_ring && self.random.percent(95) => (outer + 1) % self.locks.len(),
                    _ => self.random.below(self.locks.len()),
                };
                Statement::Locked(
                    LockName::Fixed(lock),
                    self.block(Position { innermost: Some(lock), ..nested }),
                )
            }
        }
    }

    fn call(&mut self, position: Position) -> Statement {
        let monitors: Vec<LockId> =
            (0..self.locks.len()).filter(|&lock| self.locks[lock] != LockKind::Reentrant).collect();
        let passes_on = position.helper.is_some() && self.random.percent(40);
        let argument =
            if passes_on { LockName::Parameter } else { LockName::Fixed(self.random.pick(&monitors)) };
        let call = Statement::Call(self.random.below(self.helper_count), argument);
        if position.helper.is_some() { Statement::Branch(vec![call], Block::new()) } else { call }
    }
}
