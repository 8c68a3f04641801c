//! The format of a model file. `docs/models.md` describes it for users.

use serde::Deserialize;

use super::syntax::{Names, Operand, Place, RunsOn};

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct ModelFile {
    pub class: Vec<ClassModel>,
    pub method: Vec<MethodModel>,
    pub field: Vec<FieldModel>,
    pub annotation: Vec<AnnotationModel>,
}

/// What is known of a type whether or not it is among the inputs.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ClassModel {
    /// Exact binary names, dotted.
    pub name: Names,
    /// Supertypes, direct or not.
    #[serde(default)]
    pub extends: Names,
    /// So many unrelated objects have this type that it says nothing: its methods' targets are
    /// never guessed, and a lock is never named after it. Not inherited.
    #[serde(default)]
    pub general: bool,
    /// Public, but not meant for outside code. Only for this key may `name` have a `*` at either end.
    #[serde(default)]
    pub internal: bool,
    /// Models stand for all its code and that of its nested classes, even if they are among the inputs. Not inherited.
    #[serde(default)]
    pub modelled: bool,
    /// A coroutine context that names no thread, such as a job.
    #[serde(default)]
    pub threadless: bool,
    /// A missing method with no model that is passed one of these is guessed to call these methods
    /// of it before it returns. Not inherited.
    #[serde(default)]
    pub called_at_once: Names,
}

/// What calling a method does. The effects of all entries that match add up; where two set the
/// same key, the one for the nearer class wins, and then the later one.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct MethodModel {
    /// Subtypes match too; their constructors only for `thread`. `*` at either end matches any text.
    pub class: Names,
    /// `*` at either end matches any text, but never a constructor (`<init>`).
    pub name: Names,
    /// Names that `name` must not match.
    #[serde(default)]
    pub except: Names,
    /// Parameter types as in Java, with full names. `*` is any type; a last `..` is any more.
    pub params: Option<Vec<String>>,

    pub lock: Option<LockEffect>,
    pub blocks: Option<Blocks>,
    pub awaits: Option<Awaits>,
    /// A loop that only repeats this test is a wait.
    pub polls: Option<Polls>,
    /// Can end a wait for this object.
    pub signals: Option<Operand>,
    /// Afterwards no wait for this future blocks, though its task may go on.
    pub cancels: Option<Operand>,
    /// Interrupts this thread, or the threads of this executor.
    pub interrupts: Option<Operand>,
    pub runs: Option<Runs>,
    /// The result is this operand.
    pub returns: Option<Operand>,
    /// These become elements of the receiver, or of the result of a static method.
    pub stores: Option<Vec<Operand>>,
    /// Takes items or permits from the receiver, without waiting for any.
    #[serde(default)]
    pub removes: bool,
    /// What it does about room in the receiver, if that is a queue which can get full.
    pub room: Option<Room>,
    /// Changes how many threads the receiver has, so that its `grows` says nothing.
    #[serde(default)]
    pub resizes: bool,
    pub makes: Option<Makes>,
    pub scales: Option<Scales>,
    pub stream: Option<StreamStep>,
    pub tests: Option<Test>,
    /// Returns only on this kind of thread.
    pub asserts: Option<ThreadKind>,
    /// Returns only if this operand is true.
    pub assumes: Option<Operand>,
    /// Initialises the class that this operand names.
    pub initialises: Option<Operand>,
    /// The thread on which a framework calls this method, its overrides, and lambdas for it.
    pub thread: Option<ThreadKind>,
    /// `thread` holds only for what is public, not static and uncalled among the inputs, and yields to other entries.
    #[serde(default)]
    pub if_uncalled: bool,
    /// The framework calls it only once waiting for the receiver no longer blocks.
    #[serde(default)]
    pub after_done: bool,
    /// Whether it declares a checked exception. Without this key, a call that sleeps, waits,
    /// uses a stream or the network, or opens a file does.
    pub throws: Option<bool>,
    /// Calls to it do nothing, and it is no entry point.
    pub skip: Option<bool>,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LockEffect {
    pub action: LockAction,
    #[serde(default)]
    pub on: Operand,
    #[serde(default)]
    pub mode: LockMode,
    #[serde(default = "yes")]
    pub reentrant: bool,
    /// False if something other than a release can end it too, so that keeping it is no leak.
    #[serde(default = "yes")]
    pub needs_release: bool,
    /// Only if `on` was made with this role.
    pub if_role: Option<Role>,
    /// Not if `on` is known to have been made with this role.
    pub unless_role: Option<Role>,
    /// Under the lock, the call also takes this operand's monitor, if that is a `synchronized` collection.
    pub reads: Option<Operand>,
}

fn yes() -> bool {
    true
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum LockAction {
    Acquire,
    /// Never waits for good; holds the lock if the result is true or not zero.
    Try,
    /// With the mode `exclusive`, releases whichever mode is held.
    Release,
    /// Takes the lock, does what `runs` says, and releases it.
    During,
    /// The caller is known to hold it.
    Assert,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum LockMode {
    Monitor,
    /// On a `read-view` or `write-view`, that view's mode.
    #[default]
    Exclusive,
    Read,
    Write,
    /// A lock if `on` was made as a `semaphore` with a `count` of 1; otherwise only `awaits`
    /// and `signals` apply.
    Permit,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Blocks {
    pub kind: BlockKind,
    pub timeout: Option<Operand>,
    /// An operand that is a `[[field]]` with `millis`. Without it the timeout is in milliseconds.
    pub unit: Option<Operand>,
    #[serde(default)]
    pub zero_is_forever: bool,
    /// Only if this operand is the constant 0.
    pub if_zero: Option<Operand>,
    /// The stream that a call of kind `stream` uses.
    #[serde(default)]
    pub on: Operand,
}

impl Blocks {
    pub const UNTIMED_WAIT: Blocks = Blocks {
        kind: BlockKind::Wait,
        timeout: None,
        unit: None,
        zero_is_forever: false,
        if_zero: None,
        on: Operand { place: Place::This, element: false },
    };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum BlockKind {
    Sleep,
    Wait,
    Ipc,
    Disk,
    Network,
    /// `disk` or `network` if the stream was made with that role, or wraps one that was.
    Stream,
    Regex,
    /// Collects garbage.
    Gc,
    /// Runs code that others attached to the receiver.
    Callbacks,
}

/// Waits until `on` is signalled, or until the task whose `handle` it is has ended.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Awaits {
    #[serde(default)]
    pub on: Operand,
    /// Gives up the monitor of `on`, or with `exclusive` the lock of the `condition` that `on`
    /// is, and takes it again afterwards.
    pub releases: Option<LockMode>,
    /// It frees its thread, unless it is in a task that a call which `blocks` runs on the caller.
    #[serde(default)]
    pub suspends: bool,
    /// `on` is an executor, and the wait is for every task that it was given.
    #[serde(default)]
    pub tasks: bool,
}

/// Tests whether a wait for the receiver is over.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Polls {
    /// The result is true, or above zero, until then and not after.
    #[serde(default)]
    pub while_true: bool,
    #[serde(default)]
    pub tasks: bool,
}

impl Polls {
    pub fn as_wait(self) -> Awaits {
        Awaits { on: Operand::default(), releases: None, suspends: false, tasks: self.tasks }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Room {
    Awaits,
    Frees,
}

/// Calls a method of an operand, now or on another thread.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Runs {
    /// The methods are hooks that few objects have, so they count only if the task's declared class has them.
    #[serde(default)]
    pub if_declared: bool,
    /// The methods are getters, and all are called: those of the task, and of the objects that they return.
    #[serde(default)]
    pub getters: bool,
    /// A lambda, an object with one of `methods`, or a `wrapper` or `thread` around one.
    pub task: Operand,
    /// Further tasks that run where `task` does, as a callback for errors beside that for results.
    #[serde(default)]
    pub also: Vec<Operand>,
    pub methods: Names,
    /// Each of `methods` that the task has may be called, and not only the first.
    #[serde(default)]
    pub each: bool,
    /// The tasks are flows. One is followed through its operators, as far as it can be only one object.
    #[serde(default)]
    pub chain: bool,
    pub on: RunsOn,
    pub scope: Option<Scope>,
    /// What to wait for in order to wait for the task's end.
    pub handle: Option<Operand>,
    /// Where the task's result goes.
    pub gives: Option<Operand>,
    /// The receiver is a stream. If it is parallel, the task also runs on other threads, which the call waits for.
    #[serde(default)]
    pub stage: bool,
    /// A future that is complete before the task starts.
    pub after: Option<Operand>,
    /// The task's arguments, as far as they are known.
    #[serde(default)]
    pub with: Vec<Operand>,
}

/// What decides a coroutine's thread if its own context names none.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Scope {
    pub of: Operand,
    /// The getter by which a scope of the program's own gives its context.
    pub context: Names,
}

impl Runs {
    pub fn tasks(&self) -> impl Iterator<Item = Operand> {
        std::iter::once(self.task).chain(self.also.iter().copied())
    }
}

/// The result is a time: `count`, times the milliseconds of `unit`, times `by`, in the unit `per`.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Scales {
    pub count: Operand,
    pub unit: Option<Operand>,
    pub by: f64,
    pub per: Option<Operand>,
}

/// What a call does to a chain of stream stages.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum StreamStep {
    Parallel,
    Sequential,
    /// Runs the stages.
    End,
}

/// What kind of object a constructor makes or a method returns.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Makes {
    pub role: Role,
    pub of: Option<Operand>,
    /// A second future that a stage waits for, the flow before an operator, or what a wrapper stands for if `of` names no thread.
    pub also: Option<Operand>,
    pub count: Option<Operand>,
    pub grows: Option<Grows>,
}

/// A pool has `from` threads until its `queue` refuses a task.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Grows {
    pub from: Operand,
    pub queue: Operand,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Role {
    /// A new object, and no more is known.
    Fresh,
    /// Passes work or data on to `of`: a handler to its looper, a buffered stream to its source.
    Wrapper,
    /// A thread that runs `of`.
    Thread,
    /// Runs tasks one at a time on one background thread.
    Serial,
    /// Runs tasks on background threads; `serial` if `count` is the constant 1.
    Pool,
    /// A `pool` that has `count` threads, and queues the tasks for which none is free.
    FixedPool,
    /// The UI thread, or its looper, executor or dispatcher.
    Ui,
    /// The thread that makes the call, or its looper.
    Current,
    /// As `Current`, but unknown if the call is made on an executor, whose threads seldom have a looper.
    CurrentLooper,
    /// Runs a task at once, on the thread that hands it over.
    Direct,
    /// A step of a flow: it runs `of`, and the flow `also` before it.
    Operator,
    /// A future that is complete from the start.
    Done,
    /// A future that is complete only after `of` is.
    Stage,
    ReadView,
    WriteView,
    Condition,
    /// A semaphore with `count` permits.
    Semaphore,
    /// A queue that never gets full.
    Queue,
    /// A queue that holds `count` items.
    BoundedQueue,
    /// A queue that holds none: it only passes an item to a thread that waits.
    HandOff,
    /// A collection, or a wrapper of `of`, whose methods take its monitor.
    Synchronized,
    Disk,
    Network,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Test {
    /// True on the UI thread.
    UiThread,
    /// True on the thread that the receiver stands for.
    CurrentThread,
    /// True once waiting for the receiver no longer blocks.
    Done,
    /// A count that is zero once waiting for the receiver no longer blocks.
    Pending,
    /// Zero or `null` if the receiver has nothing for a thread to take.
    Stock,
    /// True in that case.
    Empty,
    /// Differs from thread to thread, in a way that is not followed.
    PerThread,
    /// True if the first two operands, the receiver included, are equal.
    Same,
    /// Compares the first two operands, the receiver included.
    Order,
    /// True if the caller holds the first operand, the receiver included.
    Holds,
    /// True if any thread holds the receiver.
    Locked,
    /// Equal to a `[[field]]` with the role `done` only once waiting for the receiver no longer blocks.
    State,
    /// True if the receiver held the first argument, and now holds something else.
    Replaced,
    /// What the receiver held before it was given the first argument.
    Previous,
    /// True if the only argument is `null`.
    Absent,
    /// False in that case.
    Present,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ThreadKind {
    Ui,
    Background,
    Any,
    /// The thread that the receiver is, or hands its work to.
    Own,
}

/// What a static field holds.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FieldModel {
    pub class: Names,
    pub name: Names,
    pub role: Option<Role>,
    /// A unit of time, in milliseconds.
    pub millis: Option<f64>,
    /// A number that is never below this.
    pub at_least: Option<i64>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct AnnotationModel {
    /// Simple names, which match in any package.
    pub name: Names,
    pub means: Meaning,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Meaning {
    UiThread,
    BackgroundThread,
    AnyThread,
    /// Its value names a lock that is held on entry.
    GuardedBy,
    Lockless,
    NonBlocking,
    /// Its values name rules to silence.
    Suppress,
    /// On a field or parameter: an executor that runs on the UI thread.
    UiExecutor,
    BackgroundExecutor,
    /// On a getter or its field: a serialiser does not read it.
    NotSerialised,
}
