//! Critical pairs: which locks a thread holds when it wants another. It never decides what to report.
//!
//! A class is summarised by walking down from its entry points with the arguments substituted, so
//! a callee is seen with its caller's locks, lambdas, flags and thread. Classes do not depend on
//! each other's summaries, so they are walked in parallel and in any selection.

mod aims;
mod calls;
mod census;
mod conditions;
mod effects;
mod events;
mod flow;
mod goals;
mod heap;
mod helpers;
mod init_order;
mod locking;
mod names;
mod nearest_ui;
mod numbering;
mod pairs;
mod reach;
mod relevance;
mod replay;
mod roots;
mod signals;
mod upstream;
mod visited;
mod walk;

use rayon::prelude::*;

pub use events::Traits;
pub use flow::{Exit, ExitKind};
pub use goals::Group;
pub use heap::{Certainty, Env, EnvData, Heap, Obj, Run, Term};
pub use helpers::Balance;
pub use names::{Anchor, LockName, NameStep};
pub use pairs::*;
pub use reach::Reach;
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
        let mut locals = Reach::scan(program);
        summariser.find_helpers(&mut locals);
        (summariser.reach, summariser.init_cycles) =
            rayon::join(|| Reach::new(program, &locals), || init_order::cycles(program));
        let callers = summariser.reach.callers();
        (summariser.goals, summariser.relevant) = rayon::join(
            || goals::Goals::new(&summariser, &callers),
            || relevance::relevant_parameters(program, &summariser.reach, &callers),
        );
        Summariser { callers, ..summariser }
    }

    /// In the order of `classes`, without those that have no entry point worth a walk.
    pub fn summarise(&self, classes: &[ClassId]) -> Vec<Summary> {
        classes.par_iter().with_max_len(8).filter_map(|&class| self.summarise_class(class)).collect()
    }

    /// The pairs of one method, entry point or not, with all its callees followed.
    pub fn summarise_method(&self, method: MethodId) -> Summary {
        let mut walk = walk::Walk::new(self, self.program.owner(method));
        walk.is_exhaustive = true;
        let env = walk.heap.open_env(method, Run::WALKED);
        walk.start(env);
        walk.run();
        walk.finish()
    }
}
