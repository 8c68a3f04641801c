//! A random program, as the generator makes it, the Java printer writes it and the search runs it.

/// An index into [`Model::locks`].
pub type LockId = usize;

pub struct Model {
    pub storage: Storage,
    pub locks: Vec<LockKind>,
    /// Private methods. Each takes one monitor as a parameter.
    pub helpers: Vec<Block>,
    pub shape: Shape,
}

pub enum Shape {
    /// Public methods, of which any may run on any number of threads.
    Library(Vec<Block>),
    /// A `main` that runs once. Each thread is started once, by `main` or by a later thread.
    Application { main: Block, threads: Vec<Block> },
}

/// One program never mixes these, so a single set of lock objects shows all that can happen.
#[derive(Clone, Copy, PartialEq)]
pub enum Storage {
    Static,
    Instance,
    Local,
}

#[derive(Clone, Copy, PartialEq)]
pub enum LockKind {
    Monitor,
    /// `this`, or the class.
    OwnMonitor,
    Reentrant,
}

#[derive(Clone, Copy)]
pub enum LockName {
    Fixed(LockId),
    Parameter,
}

pub type Block = Vec<Statement>;

/// Every condition is a new coin toss, so each path through a method can be taken.
#[derive(Clone)]
pub enum Statement {
    Locked(LockName, Block),
    Branch(Block, Block),
    Loop(Block),
    /// A call that can recurse is always alone in an arm of a branch whose other arm is empty.
    Call(usize, LockName),
    Start(usize),
    Join(usize),
}
