//! Interned names. They are small dense numbers, so that facts about them can stand in plain vectors.
//!
//! A name's number depends on which thread saw it first. So names sort by their text, and no result may
//! depend on the order of a hash table of them.

use std::cell::RefCell;
use std::cmp::Ordering;
use std::fmt;
use std::hash::BuildHasher;
use std::num::NonZeroU32;
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

use hashbrown::HashTable;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Name(NonZeroU32);

pub type NameMap<V> = FxHashMap<Name, V>;
pub type NameSet = FxHashSet<Name>;

/// The texts of the constants below, in their order.
const KNOWN: [&str; 7] = ["", "<init>", "<clinit>", "java.lang.Object", "java.lang.Throwable", "J", "D"];

impl Name {
    const EMPTY: Name = Name::at(0);
    pub const CONSTRUCTOR: Name = Name::at(1);
    pub const CLASS_INITIALISER: Name = Name::at(2);
    pub const OBJECT: Name = Name::at(3);
    pub const THROWABLE: Name = Name::at(4);
    /// Descriptors.
    pub const LONG: Name = Name::at(5);
    pub const DOUBLE: Name = Name::at(6);

    const fn at(index: usize) -> Name {
        Name(NonZeroU32::MIN.saturating_add(index as u32))
    }

    pub fn index(self) -> usize {
        self.0.get() as usize - 1
    }

    pub fn as_str(self) -> &'static str {
        NAMES.texts[self.index()]
    }

    /// `None` if nothing has this name.
    pub fn from_existing(text: &str) -> Option<Name> {
        let hash = FxBuildHasher.hash_one(text);
        NAMES.shard(hash).find(hash, |entry| entry.0 == text).map(|entry| entry.1)
    }

    /// Whether it is that of a constructor or a class initialiser.
    pub fn is_initialiser(self) -> bool {
        self == Name::CONSTRUCTOR || self == Name::CLASS_INITIALISER
    }
}

type Entry = (&'static str, Name);

struct Names {
    texts: boxcar::Vec<&'static str>,
    shards: [Mutex<HashTable<Entry>>; 64],
}

static NAMES: LazyLock<Names> = LazyLock::new(|| {
    let names = Names { texts: boxcar::Vec::new(), shards: std::array::from_fn(|_| Mutex::default()) };
    for text in KNOWN {
        names.intern(FxBuildHasher.hash_one(text), text);
    }
    names
});

impl Names {
    fn shard(&self, hash: u64) -> MutexGuard<'_, HashTable<Entry>> {
        self.shards[(hash >> 32) as usize % self.shards.len()].lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn intern(&self, hash: u64, text: &str) -> Entry {
        let mut shard = self.shard(hash);
        let entry = shard.entry(hash, |entry| entry.0 == text, |entry| FxBuildHasher.hash_one(entry.0));
        let new = || {
            let text: &'static str = Box::leak(text.into());
            (text, Name::at(self.texts.push(text)))
        };
        *entry.or_insert_with(new).get()
    }
}

impl From<&str> for Name {
    fn from(text: &str) -> Name {
        const REMEMBERED: usize = 8192;
        thread_local! {
            /// Most names have been seen a moment ago, and this spares them the lock.
            static RECENT: RefCell<Vec<(u32, Entry)>> = RefCell::new(vec![(0, ("", Name::EMPTY)); REMEMBERED]);
        }
        let hash = FxBuildHasher.hash_one(text);
        RECENT.with_borrow_mut(|recent| {
            let (check, entry) = &mut recent[(hash >> 40) as usize % REMEMBERED];
            if *check != hash as u32 || entry.0 != text {
                (*check, *entry) = (hash as u32, NAMES.intern(hash, text));
            }
            entry.1
        })
    }
}

impl From<&String> for Name {
    fn from(text: &String) -> Name {
        Name::from(text.as_str())
    }
}

impl Default for Name {
    fn default() -> Name {
        Name::EMPTY
    }
}

impl std::ops::Deref for Name {
    type Target = str;

    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl PartialEq<&str> for Name {
    fn eq(&self, text: &&str) -> bool {
        self.as_str() == *text
    }
}

impl Ord for Name {
    fn cmp(&self, other: &Name) -> Ordering {
        if self == other { Ordering::Equal } else { self.as_str().cmp(other.as_str()) }
    }
}

impl PartialOrd for Name {
    fn partial_cmp(&self, other: &Name) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_constants_have_their_texts() {
        let constants =
            [Name::default(), Name::CONSTRUCTOR, Name::CLASS_INITIALISER, Name::OBJECT, Name::THROWABLE];
        assert_eq!(
            constants,
            ["", "<init>", "<clinit>", "java.lang.Object", "java.lang.Throwable"].map(Name::from)
        );
        assert_eq!([Name::LONG, Name::DOUBLE], ["J", "D"].map(Name::from));
    }

    #[test]
    fn all_threads_give_a_text_one_name() {
        let names = || (0..20_000).map(|number| Name::from(&format!("name {number}"))).collect::<Vec<_>>();
        let (theirs, ours) = (std::thread::spawn(names), names());
        assert_eq!(theirs.join().unwrap(), ours);
        assert_eq!(ours[19_999], "name 19999");
        assert_eq!(Name::from_existing("name 7"), Some(ours[7]));
        assert_eq!(Name::from_existing("name 20000"), None);
    }

    #[test]
    fn names_sort_by_their_text() {
        assert!(Name::from("sorted b") > Name::from("sorted a"));
    }
}
