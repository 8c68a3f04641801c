//! The reasons why a cycle is no deadlock, in words.

/// Why threads cannot meet, from the least telling reason to the most.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Refutation {
    TooLong,
    Unlikely,
    DifferentObjects,
    NotShared,
    OwnedObjects,
    OneDirection,
    Ordered,
    Reentry,
    OnlyReaders,
    FreeSignaller,
    OneWayIn,
    OppositeFlags,
    NeverAtOnce,
    OneThread,
    Guard(String),
}

impl std::fmt::Display for Refutation {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(match self {
            Refutation::TooLong => "it is too long to be judged",
            Refutation::Unlikely => "no fact refutes it, but its ways are too long or need too many guesses",
            Refutation::DifferentObjects => "the threads lock different objects",
            Refutation::NotShared => "one of the objects is not shared yet",
            Refutation::OwnedObjects => "an object is only locked by the one that made it",
            Refutation::OneDirection => "the locks are only taken along links that form no cycle",
            Refutation::Ordered => "the code compares the two objects and locks them in that order",
            Refutation::Reentry => "a thread already holds the lock that it wants",
            Refutation::OnlyReaders => "readers do not wait for each other",
            Refutation::FreeSignaller => "another thread can end the wait",
            Refutation::OneWayIn => "the cycle can be entered from one end only",
            Refutation::OppositeFlags => "the threads need opposite values of a final field",
            Refutation::NeverAtOnce => "one side has ended before the other begins",
            Refutation::OneThread => "both sides run on one thread",
            Refutation::Guard(lock) => return write!(f, "both threads hold `{lock}`"),
        })
    }
}
