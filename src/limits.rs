//! The limits of the analysis, with what happens at each. Those on archives are in `input::limits`, and the
//! weights of strain in `checks::strain`.

/// Past this depth of annotations inside annotations, the class is skipped with a warning.
pub const ANNOTATION_NESTING: usize = 64;

/// Past this product of a method's branches and variables, the class is skipped with a warning.
pub const METHOD_COMPLEXITY: usize = 256 << 20;

/// A variable with more possible values may also hold an unknown one.
pub const PHI_INPUTS: usize = 16;

/// A class's further supertypes are not known.
pub const SUPERTYPES: usize = 256;

/// A virtual call with more targets is followed only to those that stores and arguments point at.
pub const GUESSED_TARGETS: usize = 8;

/// A search for where a value comes from or goes to gives up here, and assumes outside code.
pub const FLOW_STEPS: usize = 200;

/// A call's receiver is traced back to a field through this many iterators, views and copies.
pub const VIEWS: usize = 12;

/// A field with more writes has no known definition.
pub const FIELD_WRITES: usize = 6;

/// An object counts as new if it comes through at most this many factories and choices.
pub const FACTORY_DEPTH: u8 = 4;

/// A longer access path is an unknown object, and its lock has no name.
pub const PATH_LENGTH: u8 = 12;

/// Fields beyond this many are dropped from the front of a lock's name.
pub const NAME_LENGTH: usize = 3;

/// Getters, constructors and aliases are seen through to this depth.
pub const EVALUATION_DEPTH: u8 = 24;

/// A serialiser is followed to the getters of this many objects in a row.
pub const PROPERTY_DEPTH: u8 = 2;

/// A wait for a future is followed back through this many earlier stages.
pub const STAGES: usize = 8;

/// Helpers that return with a lock taken or released are seen through to this depth.
pub const HELPER_DEPTH: u8 = 4;

/// A variable that no loop changes keeps its value through this many nested loops.
pub const NESTED_LOOPS: usize = 8;

/// A lock that a method takes or releases for its caller is seen through this many calls.
pub const LOCKING_DEPTH: u8 = 6;

/// A method with more blocks than this in loops leaves its caller's locks as they were. It would be run for each call.
pub const HELPER_LOOP_BLOCKS: usize = 48;

/// Paths that reach a block with yet other locks held are dropped.
pub const STATES_PER_BLOCK: usize = 16;

/// With more facts known on one path, the oldest are forgotten.
pub const FACTS_PER_PATH: usize = 16;

/// A method's further signals are not announced: only the locks held at them count as needed.
pub const SIGNALS_PER_METHOD: usize = 16;

/// With more locks held, the oldest are forgotten.
pub const HELD_LOCKS: usize = 24;

/// Doubt measures how far a walk has strayed from the lock that it holds. A call adds the
/// amounts below, and no call is followed past this sum.
pub const DOUBT: u32 = 9;
/// For a call to another class that only some paths make.
pub const DOUBT_OF_BRANCH: u32 = 1;
/// For a call on the way to a `throw`, or one that a static field switches on.
pub const DOUBT_OF_FAILURE: u32 = 3;
/// For a method that is running already. It is not entered a third time.
pub const DOUBT_OF_RECURSION: u32 = 1;
/// For a target that is one of several.
pub const DOUBT_OF_GUESS: u32 = 3;

/// Up to this doubt and depth, a walk follows every call that leads to a lock or blocks. So it does for
/// the first `FREE_CALLS` of a class, and some more for each entry point. Further off it follows
/// only calls that can be part of a finding, so the lock-order graph lacks the other edges.
pub const DOUBT_OF_NEIGHBOUR: u32 = 1;
pub const DEPTH_OF_NEIGHBOUR: u32 = 2;
pub const FREE_CALLS: usize = 40;
pub const FREE_CALLS_PER_ENTRY: usize = 2;

/// A lock that can close a cycle is looked for along ways with at most this much more doubt than the surest.
pub const DOUBT_OF_DETOUR: u32 = 3;

/// An edge of a ring of three or more threads is looked for up to this doubt.
pub const DOUBT_OF_RING_EDGE: u32 = 3;

/// Another lock of the held one's class is looked for up to this doubt.
pub const DOUBT_OF_SIBLING: u32 = 6;

/// A method that is passed a task is entered for its sake up to this doubt.
pub const DOUBT_OF_TASK: u32 = 4;

/// A wait, or a lock that is held across one, is looked for up to this doubt.
pub const DOUBT_OF_WAIT: u32 = 4;

/// Once a class has this many pairs of two kinds of lock, no more are looked for far off. The
/// second figure is for two locks of one kind, where most pairs prove harmless.
pub const ENOUGH_PAIRS: [u32; 2] = [4, 24];

/// Of the locks that a method can reach, this many of the nearest count as able to close a cycle.
pub const NEAREST_LOCKS: usize = 24;

/// No call is followed past this many guesses under one lock.
pub const GUESSES: u32 = 3;

/// A method is entered with this many different arguments under the same locks: close to the class and
/// its lock, further off if it takes a lock, and further off if not. The last two are doubled during the free calls.
pub const CONTEXTS: [usize; 3] = [24, 3, 1];

/// A method is entered with this many different sets of other locks beside each held one.
pub const GUARD_SETS: usize = 8;

/// The walk of one class stops at this many calls, and this many more for each entry point.
/// The first visit to a method with no doubt on the way is not counted.
/// The nearest calls come first, and the report says how many classes stopped.
pub const CALLS_PER_CLASS: usize = 1_500;
pub const CALLS_PER_ENTRY: usize = 20;

/// A class initialiser is followed to the classes that it uses for this many calls, this deep,
/// and to this doubt.
pub const INIT_CALLS: usize = 300;
pub const INIT_DEPTH: u32 = 8;
pub const INIT_DOUBT: u32 = 3;

/// The order of starts and joins is followed exactly for this many calls of one class.
pub const ORDERED_CALLS: usize = 400;

/// A recursion that starts threads is unrolled this many times.
pub const UNROLLING: usize = 3;

/// A class whose constructor receives its locks is walked once for each of this many `new`s.
pub const INSTANCES: usize = 8;

/// Strain adds up what must go right for the threads of a cycle to get from their locks to the next:
/// branches, guesses and length. Past the first figure a finding is not of high confidence, and past
/// the second it is low. A ring of three or more threads may have the third on each edge.
pub const STRAIN: [u32; 3] = [2, 7, 3];

/// Past this strain, a stall of the UI thread or any other finding about one thread is of low confidence.
pub const STRAIN_OF_ONE_THREAD: u32 = 10;

/// A finding's way is checked again for dead branches over its last so many calls.
pub const REPLAYED_CALLS: usize = 32;

/// A test that decides such a branch is seen through if it has at most this many ops, and to this depth.
pub const TEST_OPS: usize = 24;
pub const TEST_DEPTH: u8 = 6;

/// This many calls up from an acquisition are searched for the flags that it needs, and for a test that
/// two locks are one. What lies further up refutes nothing.
pub const CALLS_SEARCHED_FOR_FLAGS: usize = 16;
pub const CALLS_SEARCHED_FOR_SAMENESS: usize = 8;

/// Two indices that take more steps to work out are not known to be equal.
pub const COMPUTATION_DEPTH: u8 = 6;

/// The search for a lock that all callers of an internal method hold gives up after this many callers.
pub const CALLERS_SEARCHED: usize = 200;

/// For two locks, this many of the best ways to hold one and want the other are tried.
pub const WAYS_PER_EDGE: usize = 16;

/// For each edge of a reported cycle, this many other places are tried as other sites.
pub const OTHER_WAYS: usize = 40;

/// Up to this length every ring is tried; beyond it, only the shortest through each edge.
pub const RING_LENGTH: usize = 5;

/// The search for rings of three or more threads stops after this many steps in one strongly
/// connected component, and the report says so.
pub const RING_STEPS: usize = 1_000_000;

/// A blocking call that lies behind more doubt than this is of low confidence.
pub const DOUBT_OF_STALL: u32 = 5;

/// The longest wait, in milliseconds, that is no stall: Android's limit for input events.
pub const TOLERABLE_WAIT: f64 = 5_000.0;

/// A wait with a timeout of this many milliseconds or more counts as one with none.
pub const ENDLESS_WAIT: f64 = 3_600_000.0;
