//! The oracle: tries every interleaving of up to four threads. It knows nothing of critical pairs.

use petgraph::algo::is_cyclic_directed;
use petgraph::graphmap::DiGraphMap;
use rustc_hash::FxHashSet;

use crate::model::{LockId, LockName, Model, Shape, Statement};

const MAX_THREADS: usize = 4;
/// Larger programs are not searched, since the states grow with the fourth power of this.
const MAX_STEPS: usize = 48;

type StepId = u8;
type LockSet = u8;
/// The step that each thread takes next.
type State = [StepId; MAX_THREADS];

const ENDED: StepId = 0;
const NOT_STARTED: StepId = 1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Outcome {
    /// The least number of threads that are stuck in any state from which none can move.
    pub stuck_threads: Option<usize>,
    /// Whether some lock is taken while another is held.
    pub nests_locks: bool,
    /// Whether no order of the locks fits all the nesting. Such a program may still be safe.
    pub has_order_cycle: bool,
}

/// `None` if the program is too large to search.
pub fn explore(model: &Model) -> Option<Outcome> {
    let at_rest = || Step { action: Action::Rest, held: 0, next: Vec::new() };
    let mut machine = Machine { model, steps: vec![at_rest(), at_rest()], starts: Vec::new() };
    let initial: Vec<State> = match &model.shape {
        Shape::Library(methods) => {
            // Every thread picks any method, or none.
            let mut entries = vec![ENDED];
            for method in methods {
                entries.extend(machine.body(method)?);
            }
            vec![[machine.add(Action::Choose, 0, entries)?; MAX_THREADS]]
        }
        Shape::Application { main, threads } => {
            for thread in threads {
                let entries = machine.body(thread)?;
                let start = machine.add(Action::Choose, 0, entries)?;
                machine.starts.push(start);
            }
            let entries = machine.body(main)?;
            entries.into_iter().map(|entry| [NOT_STARTED, NOT_STARTED, NOT_STARTED, entry]).collect()
        }
    };
    let nesting = machine.nesting();
    Some(Outcome {
        stuck_threads: machine.search(initial),
        nests_locks: nesting.edge_count() > 0,
        has_order_cycle: is_cyclic_directed(&nesting),
    })
}

#[derive(Clone, Copy)]
enum Action {
    Rest,
    Choose,
    Acquire(LockId),
    Release,
    Start(usize),
    Join(usize),
}

struct Step {
    action: Action,
    /// What a thread holds before it takes this step.
    held: LockSet,
    next: Vec<StepId>,
}

#[derive(Clone, Copy, PartialEq)]
struct Frame {
    helper: Option<usize>,
    parameter: LockId,
    held: LockSet,
}

/// The program with its calls inlined, as a graph of the steps that other threads can notice.
struct Machine<'a> {
    model: &'a Model,
    steps: Vec<Step>,
    starts: Vec<StepId>,
}

impl Machine<'_> {
    fn add(&mut self, action: Action, held: LockSet, next: Vec<StepId>) -> Option<StepId> {
        self.steps.push(Step { action, held, next });
        (self.steps.len() <= MAX_STEPS).then(|| (self.steps.len() - 1) as StepId)
    }

    fn body(&mut self, body: &[Statement]) -> Option<Vec<StepId>> {
        self.block(body, &[Frame { helper: None, parameter: 0, held: 0 }], 0, vec![ENDED])
    }

    /// The steps with which `block` can begin, if one of `next` follows it.
    fn block(
        &mut self,
        block: &[Statement],
        stack: &[Frame],
        held: LockSet,
        next: Vec<StepId>,
    ) -> Option<Vec<StepId>> {
        block.iter().rev().try_fold(next, |next, statement| self.statement(statement, stack, held, next))
    }

    fn statement(
        &mut self,
        statement: &Statement,
        stack: &[Frame],
        held: LockSet,
        next: Vec<StepId>,
    ) -> Option<Vec<StepId>> {
        let resolve = |name: &LockName| match name {
            LockName::Fixed(lock) => *lock,
            LockName::Parameter => stack[stack.len() - 1].parameter,
        };
        Some(match statement {
            Statement::Locked(name, body) if held & 1 << resolve(name) != 0 => {
                self.block(body, stack, held, next)?
            }
            Statement::Locked(name, body) => {
                let inside = held | 1 << resolve(name);
                let release = self.add(Action::Release, inside, next)?;
                let first = self.block(body, stack, inside, vec![release])?;
                vec![self.add(Action::Acquire(resolve(name)), held, first)?]
            }
            Statement::Branch(then, otherwise) => {
                let mut first = self.block(then, stack, held, next.clone())?;
                first.extend(self.block(otherwise, stack, held, next)?);
                first.sort_unstable();
                first.dedup();
                first
            }
            Statement::Loop(body) => {
                let head = self.add(Action::Choose, held, next)?;
                let first = self.block(body, stack, held, vec![head])?;
                self.steps[head as usize].next.extend(first);
                vec![head]
            }
            Statement::Call(helper, argument) => {
                let frame = Frame { helper: Some(*helper), parameter: resolve(argument), held };
                // A call just like one in progress can reach nothing that the outer one cannot.
                if stack.contains(&frame) {
                    return Some(next);
                }
                self.block(&self.model.helpers[*helper], &[stack, &[frame]].concat(), held, next)?
            }
            Statement::Start(thread) => vec![self.add(Action::Start(*thread), held, next)?],
            Statement::Join(thread) => vec![self.add(Action::Join(*thread), held, next)?],
        })
    }

    /// An edge from each lock that is held to the one that is then taken.
    fn nesting(&self) -> DiGraphMap<LockId, ()> {
        let mut graph = DiGraphMap::new();
        for step in &self.steps {
            if let Action::Acquire(inner) = step.action {
                let outer_locks = (0..self.model.locks.len()).filter(|lock| step.held & 1 << lock != 0);
                graph.extend(outer_locks.map(|outer| (outer, inner)));
            }
        }
        graph
    }

    /// Every loop can end, so a deadlock of some threads leads to a state in which none can move.
    fn search(&self, mut pending: Vec<State>) -> Option<usize> {
        let threads_are_alike = matches!(self.model.shape, Shape::Library(_));
        let mut seen = FxHashSet::default();
        let mut least_stuck = None;
        while let Some(state) = pending.pop() {
            let mut has_moved = false;
            for thread in (0..MAX_THREADS).filter(|&thread| self.can_move(&state, thread)) {
                has_moved = true;
                let step = &self.steps[state[thread] as usize];
                for &next in &step.next {
                    let mut successor = state;
                    successor[thread] = next;
                    if let Action::Start(child) = step.action {
                        successor[child] = self.starts[child];
                    }
                    if threads_are_alike {
                        successor.sort_unstable();
                    }
                    if seen.insert(u32::from_ne_bytes(successor)) {
                        pending.push(successor);
                    }
                }
            }
            let stuck = state.iter().filter(|&&step| step > NOT_STARTED).count();
            if !has_moved && stuck > 0 {
                least_stuck = Some(stuck.min(least_stuck.unwrap_or(stuck)));
            }
            // No thread can wait for itself here, so two is the least there is.
            if least_stuck == Some(2) {
                break;
            }
        }
        least_stuck
    }

    fn can_move(&self, state: &State, thread: usize) -> bool {
        match self.steps[state[thread] as usize].action {
            Action::Rest => false,
            Action::Acquire(lock) => {
                state.iter().all(|&step| self.steps[step as usize].held & 1 << lock == 0)
            }
            // As in Java, joining a thread that has not been started returns at once.
            Action::Join(child) => state[child] == ENDED || state[child] == NOT_STARTED,
            Action::Choose | Action::Release | Action::Start(_) => true,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Block, LockKind, Storage};

    fn nested(locks: &[LockId], innermost: Block) -> Block {
        locks.iter().rev().fold(innermost, |body, &lock| vec![Statement::Locked(LockName::Fixed(lock), body)])
    }

    fn stuck_threads(shape: Shape) -> Option<usize> {
        let model =
            Model { storage: Storage::Static, locks: vec![LockKind::Monitor; 4], helpers: Vec::new(), shape };
        explore(&model).unwrap().stuck_threads
    }

    fn library(methods: &[&[LockId]]) -> Option<usize> {
        stuck_threads(Shape::Library(methods.iter().map(|locks| nested(locks, Block::new())).collect()))
    }

    #[test]
    fn the_search_knows_rings_guards_and_reentry() {
        assert_eq!(library(&[&[0, 1], &[1, 0]]), Some(2));
        assert_eq!(library(&[&[0, 1], &[1, 2], &[2, 3], &[3, 0]]), Some(4));
        assert_eq!(library(&[&[2, 0, 1], &[2, 1, 0]]), None);
        assert_eq!(library(&[&[0, 1], &[0, 1, 0]]), None);
    }

    #[test]
    fn the_search_knows_starts_and_joins() {
        let with_child = |main: &[Block]| {
            stuck_threads(Shape::Application {
                main: main.concat(),
                threads: vec![nested(&[0, 1], Block::new())],
            })
        };
        let (start, join) = (|| vec![Statement::Start(0)], || vec![Statement::Join(0)]);
        let reversed = || nested(&[1, 0], Block::new());
        assert_eq!(with_child(&[start(), reversed(), join()]), Some(2));
        assert_eq!(with_child(&[reversed(), start(), join(), reversed()]), None);
        assert_eq!(with_child(&[start(), nested(&[1], join())]), Some(2));
        assert_eq!(with_child(&[nested(&[1], start()), nested(&[2], join())]), None);
    }
}
