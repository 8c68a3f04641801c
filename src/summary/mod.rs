//! Critical pairs: which locks a thread holds when it wants another. It never decides what to report.
//!
//! A class is summarised by walking down from its entry points with the arguments substituted, so
//! a callee is seen with its caller's locks, lambdas, flags and thread. Classes do not depend on
//! each other's summaries, so they are walked in parallel and in any selection.

mod aims;
mod blocks;
mod calls;
mod census;
mod class_uses;
mod comparisons;
mod conditions;
mod descent;
mod effects;
mod entering;
mod events;
mod evidence;
mod exchanges;
mod exits;
mod facts;
mod flow;
mod goals;
mod guarded_by;
mod handles;
mod heap;
mod held;
mod held_above;
mod helper_calls;
mod helpers;
mod init_order;
mod interest;
mod locking;
mod names;
mod nearest_groups;
mod nearest_ui;
mod pairs;
mod partners;
mod passers;
mod phis;
mod premises;
mod queue;
mod reach;
mod relevance;
mod replay;
mod roots;
mod shared_list;
mod sharing;
mod signals;
mod strands;
mod takers;
mod task_threads;
mod thread_tests;
mod traits;
mod trimming;
mod upstream;
mod visited;
mod waits;
mod walk;

use std::sync::atomic::{AtomicUsize, Ordering};

pub use exits::{Exit, ExitKind};
pub use goals::Group;
pub use heap::{Certainty, Env, EnvData, Heap, Obj, Run, Term};
pub use helpers::Balance;
pub use names::{Anchor, LockName, NameStep};
pub use pairs::*;
pub use reach::Reach;
pub use takers::Takers;
pub use traits::Traits;
pub use upstream::Upstream;

use crate::program::{ClassId, Memo, MethodId, Program, Table};

pub struct Summariser<'p> {
    pub program: &'p Program,
    pub reach: Reach,
    /// Walks note each call under a lock that has no known target.
    pub counts_gaps: bool,
    /// The links of `reach`, by callee.
    callers: Table<reach::Link>,
    helpers: helpers::Helpers,
    goals: goals::Goals,
    given: Memo<MethodId, Vec<Group>>,
    dead_ends: Memo<(ClassId, Place), bool>,
    /// By class.
    init_cycles: Vec<Option<usize>>,
    /// By method.
    relevant: Vec<relevance::Positions>,
}

impl<'p> Summariser<'p> {
    pub fn new(program: &'p Program) -> Summariser<'p> {
        let mut summariser = Summariser {
            program,
            reach: Reach::default(),
            counts_gaps: false,
            callers: Table::default(),
            helpers: Default::default(),
            goals: Default::default(),
            given: Memo::default(),
            dead_ends: Memo::default(),
            relevant: Vec::new(),
            init_cycles: Vec::new(),
        };
        let mut seeds = reach::Seeds::new(program);
        summariser.find_helpers(&mut seeds.traits);
        // Each `join` has a part that keeps one thread busy, and beside it other work for the rest.
        let (callers, arguments);
        ((summariser.reach, callers, arguments), summariser.init_cycles) = rayon::join(
            || Reach::new(program, seeds),
            || {
                program.prepare();
                init_order::cycles(program)
            },
        );
        let reach = &summariser.reach;
        (summariser.goals, summariser.relevant) = rayon::join(
            || goals::Goals::new(&summariser, &summariser.censuses(), &callers),
            || relevance::relevant_parameters(program, reach, &arguments),
        );
        Summariser { callers, ..summariser }
    }

    /// In the order of `classes`, without those that have no entry point worth a walk.
    pub fn summarise(&self, classes: &[ClassId]) -> Vec<Summary> {
        // Neighbours call the same code, so a thread takes several in a row, but fewer toward the end.
        let next = AtomicUsize::new(0);
        let take_some = || {
            let count = (classes.len().saturating_sub(next.load(Ordering::Relaxed)) / 500).clamp(1, 32);
            let start = next.fetch_add(count, Ordering::Relaxed);
            start..start + count
        };
        let work = |_: rayon::BroadcastContext<'_>| {
            let mut spare = None;
            let places =
                std::iter::repeat_with(take_some).flatten().take_while(|&place| place < classes.len());
            places
                .filter_map(|place| Some((place, self.summarise_class(classes[place], &mut spare)?)))
                .collect::<Vec<_>>()
        };
        let mut summaries: Vec<_> = rayon::broadcast(work).into_iter().flatten().collect();
        summaries.sort_by_key(|&(place, _)| place);
        summaries.into_iter().map(|(_, summary)| summary).collect()
    }

    /// The pairs of one method, entry point or not, with all its callees followed.
    pub fn summarise_method(&self, method: MethodId) -> Summary {
        let mut walk = walk::Walk::new(self, self.program.owner(method));
        walk.is_exhaustive = true;
        let env = walk.heap.open_env(method, Run::WALKED);
        walk.start(env);
        walk.run();
        walk.finish().0
    }
}
