//! The limits of the analysis, with what happens at each. Those on archives are in `input::limits`, and the
//! weights of strain in `checks::strain`.

/// Past this depth of annotations inside annotations, the class is skipped with a warning.
pub const ANNOTATION_NESTING: usize = 64;

/// Past this product of a method's branches and variables, the class is skipped with a warning.
pub const METHOD_COMPLEXITY: usize = 256 << 20;

/// A method with more ops, operands, values or blocks has its class skipped with a warning. Compilers stay below it.
/// Variables where paths meet can pass it, and those for which there is no room hold an unknown value.
pub const BODY_ITEMS: usize = 65_000;

/// A variable with more possible values may also hold an unknown one.
pub const PHI_INPUTS: usize = 16;

/// A class's further supertypes are not known.
pub const SUPERTYPES: usize = 256;

/// A flow is followed back through this many operators.
pub const OPERATORS: usize = 8;

/// A virtual call with more targets is followed only to those that stores and arguments point at.
pub const GUESSED_TARGETS: usize = 8;

/// Of a receiver's origins, this many give a call its targets.
pub const ORIGINS: usize = 32;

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

/// Where they branch, what is not seen after this many steps for one value is an unknown object.
pub const EVALUATION_STEPS: u32 = 2_000;

/// A serialiser is followed to the getters of this many objects in a row.
pub const PROPERTY_DEPTH: u8 = 2;

/// A wait for a future is followed back through this many earlier stages.
pub const STAGES: usize = 8;

/// A task is seen through this many wrappers; an executor, a stream or a call through twice as many.
pub const WRAPPERS: u8 = 4;

/// A method's signals, and the thread that it ran on, are looked for through this many calls.
pub const NEARBY_CALLS: u8 = 4;

/// A new object counts as shared if its maker, or a callee within this many calls, puts it in a collection.
pub const PUBLISHING_CALLS: u8 = 2;

/// A container is traced back to its field through this many elements, choices and getters.
pub const HOLDER_DEPTH: u8 = 4;

/// So it is inside a getter, and where a method calls itself on what a field holds.
pub const HOLDER_DEPTH_IN_GETTER: u8 = 2;
pub const HOLDER_DEPTH_OF_RECURSION: u8 = 6;

/// An argument is followed to the field that keeps it through this many calls on the same object.
pub const SETTER_DEPTH: u8 = 2;

/// An `interrupt` excuses a wait if it is in one of the last so many methods of the way.
pub const CALLS_SEARCHED_FOR_INTERRUPT: usize = 2;
/// How deep in its own helpers a producer is seen to look after its queue. Beyond, it is taken to fill it.
pub const CALLS_SEARCHED_FOR_ROOM: u8 = 2;

/// A getter is seen through if it passes its call on at most this often.
pub const GETTER_DEPTH: u8 = 4;

/// An argument is traced back to its parameters through this many calls and choices, and this many inputs of each.
/// One that is not found counts as unknown in the callee.
pub const SOURCE_DEPTH: u8 = 5;
pub const SOURCE_INPUTS: usize = 6;

/// A variable that no loop changes keeps its value through this many nested loops.
pub const NESTED_LOOPS: usize = 8;

/// A lock that a method takes or releases for its caller is seen through this many calls.
pub const LOCKING_DEPTH: u8 = 6;

/// A call of such a helper is followed less deep if it runs more ops than this, and some for each op of the helpers that
/// it gets to. Past the last, a class's walk follows no helper; no library of the corpus gets there. The report says so,
/// and the class's findings on explicit locks are of low confidence.
pub const HELPER_OPS: usize = 5_000;
pub const HELPER_OPS_PER_OP: usize = 16;
pub const HELPER_OPS_PER_CLASS: usize = 1_000_000;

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
/// For a method that is running already.
pub const DOUBT_OF_RECURSION: u32 = 1;
/// For a target that is one of several.
pub const DOUBT_OF_GUESS: u32 = 3;
/// Besides that, for a target that is not known to get to the call, while others are.
pub const DOUBT_OF_REMOTE: u32 = 1;

/// A method is not entered if it is running this often among the last `RECENT_CALLS` of its way.
pub const TURNS: usize = 2;
pub const RECENT_CALLS: usize = 8;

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

/// With the same locks and arguments, a method is entered by this many ways that have different premises, if they
/// part close to their entry points. Past `FREE_CALLS`, a call under a lock must also lead to one of the walk's goals.
/// If all of them are refuted, a cycle through a further one is missed.
pub const WAYS_PER_CALL: usize = 3;

/// A constant argument is a premise if a branch goes by it within this many calls.
pub const TESTED_ARGUMENT_CALLS: u8 = 2;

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

/// Where threads are started, these stand for `TURNS` and `RECENT_CALLS`.
pub const ORDERED_TURNS: usize = 3;
pub const RECENT_ORDERED_CALLS: usize = 48;

/// A class whose constructor receives its locks is walked once for each of this many `new`s.
pub const INSTANCES: usize = 8;

/// Strain adds up what must go right for the threads of a cycle to get from their locks to the next:
/// branches, guesses and length. Past these, a finding is not of high confidence, and not of medium.
pub const STRAIN_OF_HIGH: u32 = 2;
pub const STRAIN_OF_MEDIUM: u32 = 7;

/// A ring of three or more threads may have this much on each edge.
pub const STRAIN_OF_RING_EDGE: u32 = 3;

/// Past this sum, a cycle of initialisers, or a ring through a signal, is of low confidence.
pub const STRAIN_OF_DIRECT_CYCLE: u32 = 3;

/// Strain counts the last so many calls of a way.
pub const WEIGHED_CALLS: usize = 64;

/// With more guesses in all, a ring or a finding about one thread is of low confidence.
pub const GUESSES_OF_MEDIUM: u32 = 1;

/// With more guesses on one way, any finding is.
pub const GUESSES_OF_ONE_WAY: u32 = 2;

/// If two threads' objects cannot be made equal in this many steps, they count as different, and the cycle as refuted.
pub const UNIFICATION_STEPS: u32 = 400;

/// An object is rewritten by what has been assumed to this depth.
pub const RESOLUTION_DEPTH: u8 = 32;

/// A comparison orders two locks if their keys are within this depth of it, by this many inputs of each value.
pub const COMPARISON_DEPTH: u8 = 5;
pub const COMPARISON_INPUTS: usize = 4;

/// Past this strain, a stall of the UI thread or any other finding about one thread is of low confidence.
pub const STRAIN_OF_ONE_THREAD: u32 = 10;

/// A finding's way is checked again for dead branches, and searched for other hindrances, over its last so many calls.
pub const REPLAYED_CALLS: usize = 32;

/// A test that decides such a branch is seen through if it has at most this many ops, and to this depth.
pub const TEST_OPS: usize = 24;
pub const TEST_DEPTH: u8 = 6;

/// Constant arguments pick one of several values only within this many blocks from the start of a method.
pub const PICKER_BLOCKS: usize = 64;

/// A loop that repeats a test counts as a wait only if a turn has at most this many blocks.
pub const IDLE_LOOP_BLOCKS: usize = 12;

/// This many calls up from an acquisition are searched for the flags that it needs or that excuse a wait,
/// and for a test that two objects are one or differ. What lies further up refutes nothing.
pub const CALLS_SEARCHED_FOR_FLAGS: usize = 16;
pub const CALLS_SEARCHED_FOR_SAMENESS: usize = 8;

/// A switch on a field tells the threads apart only by the first so many constants of its enum.
pub const ENUM_CONSTANTS: usize = 64;

/// Two indices that take more steps to work out are not known to be equal.
pub const COMPUTATION_DEPTH: u8 = 6;

/// The search for a lock that all callers of an internal method hold gives up after this many callers.
pub const CALLERS_SEARCHED: usize = 200;

/// For two locks, this many of the best ways to hold one and want the other are tried.
pub const WAYS_PER_EDGE: usize = 16;

/// A ring compares each thread's way with every other's. Past this many comparisons, no more choices of ways are tried.
pub const WAY_COMPARISONS: usize = 65_536;

/// An edge is tried with this many of those that close a cycle with it, and with all for which it is among as many.
/// The report says if that leaves any out. Real libraries have up to 63.
pub const CLOSERS_PER_EDGE: usize = 64;

/// For each edge of a reported cycle, this many other places are tried as other sites.
pub const OTHER_WAYS: usize = 40;

/// Rings are made of edges that no shorter cycle has. Up to this length all are tried; beyond it, only the
/// shortest through each edge.
pub const RING_LENGTH: usize = 5;

/// A longer ring is not judged, as the work grows with the cube of its length. The report says so.
pub const LONGEST_RING: usize = 400;

/// The search for rings of three or more threads stops after this many steps in one strongly
/// connected component, and the report says so.
pub const RING_STEPS: usize = 1_000_000;

/// `impasse graph` refuses a graph with more edges.
pub const GRAPH_EDGES: usize = 500_000;

/// `impasse graph` lists no further cycle of three or more locks after this many steps, and counts the edges that are left.
pub const COVERING_STEPS: usize = 50_000_000;

/// If a third of all classes and more than this many can lead to a change, all are summarised.
pub const MOST_CLASSES: usize = 2_000;

/// A blocking call that lies behind more doubt than this is of low confidence.
pub const DOUBT_OF_STALL: u32 = 5;

/// The longest wait, in milliseconds, that is no stall: Android's limit for input events.
pub const TOLERABLE_WAIT: f64 = 5_000.0;

/// A wait with a timeout of this many milliseconds or more counts as one with none.
pub const ENDLESS_WAIT: f64 = 3_600_000.0;
